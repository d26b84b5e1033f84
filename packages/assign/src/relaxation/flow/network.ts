/**
 * The nested rows of a model as a flow network. Each row is a node, with an arc that carries the
 * row's value: from its parent in family 0, and to its parent in family 1. `NO_ROW` is the hub,
 * and the parent of the outermost rows. A pair is an arc from its innermost row of family 0 to its
 * innermost row of family 1. The reduced cost of a row's arc is then that row's multiplier.
 */
import type { FlowNetwork } from "@exact-matching/matching/internal/flow";
import { matrixOf } from "../../model/matrix.ts";
import { type Model, NO_ROW } from "../../model/model.ts";
import { LEFT_OUT, nestRows } from "./nesting.ts";

/** The pairs' arcs come first, then an arc for each row. That of a row left out is idle. */
export interface RowNetwork extends FlowNetwork {
  readonly family: Int8Array;
  /** The nested rows, each after its parent. */
  readonly outermostFirst: Int32Array;
}

const built: WeakMap<Model, RowNetwork> = new WeakMap();

/** The model must have no impossible row. */
export function networkOf(model: Model): RowNetwork {
  let network = built.get(model);
  if (!network) {
    network = buildNetwork(model);
    built.set(model, network);
  }
  return network;
}

function buildNetwork(model: Model): RowNetwork {
  const { pairCount, most } = model;
  const { start, index } = matrixOf(model).byRow;
  const family = nestRows(model);
  const arcCount = pairCount + family.length;
  const [tail, head, lower, upper] = [0, 1, 2, 3].map(() => new Int32Array(arcCount));
  upper.fill(1, 0, pairCount);
  const outermostFirst = bySize(family, start);
  for (const row of outermostFirst) {
    const innermost = family[row] === 0 ? tail : head;
    const parent = start[row] < start[row + 1] ? innermost[index[start[row]]] : NO_ROW;
    for (let at = start[row]; at < start[row + 1]; at++) innermost[index[at]] = row;
    const arc = pairCount + row;
    tail[arc] = family[row] === 0 ? parent : row;
    head[arc] = family[row] === 0 ? row : parent;
    // A bound that the pairs keep anyway is moved out of reach, so that it gets no multiplier.
    const isFixed = model.lower[row] === model.upper[row];
    lower[arc] = model.lower[row] > 0 || isFixed ? model.lower[row] : -1;
    upper[arc] = model.upper[row] < most[row] || isFixed ? model.upper[row] : most[row] + 1;
  }
  return { nodeCount: family.length, tail, head, lower, upper, family, outermostFirst };
}

/** The nested rows from the largest, by a counting sort. */
function bySize(family: Int8Array, start: Int32Array): Int32Array {
  let largest = 0;
  for (let row = 0; row < family.length; row++) {
    if (family[row] !== LEFT_OUT) largest = Math.max(largest, start[row + 1] - start[row]);
  }
  const next = new Int32Array(largest + 2);
  const rank = (row: number): number => largest - (start[row + 1] - start[row]);
  for (let row = 0; row < family.length; row++) if (family[row] !== LEFT_OUT) next[rank(row) + 1]++;
  for (let at = 0; at <= largest; at++) next[at + 1] += next[at];
  const order = new Int32Array(next[largest + 1]);
  for (let row = 0; row < family.length; row++) {
    if (family[row] !== LEFT_OUT) order[next[rank(row)]++] = row;
  }
  return order;
}

/** The multiplier of each row under these potentials. */
export function multipliersOf(
  { tail, head, nodeCount }: RowNetwork,
  potential: ArrayLike<number>,
): Float64Array {
  const multipliers = new Float64Array(nodeCount);
  for (let row = 0, arc = tail.length - nodeCount; row < nodeCount; row++, arc++) {
    multipliers[row] = potential[tail[arc]] - potential[head[arc]];
  }
  return multipliers;
}

export function potentialsOf(network: RowNetwork, multipliers: Float64Array): Float64Array {
  const { tail, head, nodeCount, family, outermostFirst } = network;
  const potential = new Float64Array(nodeCount);
  for (let at = 0; at < outermostFirst.length; at++) {
    const row = outermostFirst[at];
    const arc = tail.length - nodeCount + row;
    potential[row] =
      family[row] === 0
        ? potential[tail[arc]] - multipliers[row]
        : potential[head[arc]] + multipliers[row];
  }
  return potential;
}

/** The flow that balances at every node, given each pair's use. */
export function flowOf(network: RowNetwork, use: Float64Array): Int32Array {
  const { tail, head, family, outermostFirst } = network;
  const flow = new Int32Array(tail.length);
  const ofRow = flow.subarray(use.length);
  for (let pair = 0; pair < use.length; pair++) {
    if (use[pair] <= 0.5) continue;
    flow[pair] = 1;
    ofRow[tail[pair]]++;
    ofRow[head[pair]]++;
  }
  for (let at = outermostFirst.length - 1; at >= 0; at--) {
    const row = outermostFirst[at];
    ofRow[(family[row] === 0 ? tail : head)[use.length + row]] += ofRow[row];
  }
  ofRow[NO_ROW] = 0;
  return flow;
}
