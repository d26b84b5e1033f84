/**
 * The nested rows of a model as a flow network. Each row is a node, with an arc that carries the
 * row's value: from its parent in family 0, and to its parent in family 1. `NO_ROW` is the hub,
 * and the parent of the outermost rows. A pair is an arc from its innermost row of family 0 to its
 * innermost row of family 1. The reduced cost of a row's arc is then that row's multiplier.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { type Band, NO_ROW } from "../../model/bands.portable.ts";
import { pairLines, transpose } from "../../model/matrix.portable.ts";
import { bySize, LEFT_OUT, nestRows } from "./nesting.portable.ts";
import { ownersOf, withoutHelpers } from "./owners.portable.ts";

/** The pairs' arcs come first, then an arc for each row. That of a row left out is idle. */
export interface Arcs {
  readonly nodeCount: int;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** By row. */
  readonly family: Int8Array;
  /** The nested rows, each after its parent. */
  readonly outermostFirst: Int32Array;
  /** By helper, of which there are so many after the pairs: its row, or `NO_ROW`, and its coefficient there. */
  readonly owner: Int32Array;
  readonly sign: Int8Array;
}

export interface RowNetwork extends Arcs {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  /** The pairs of row `r` are `members[firstMember[r]]` up to `members[firstMember[r + 1] - 1]`. */
  readonly firstMember: Int32Array;
  readonly members: Int32Array;
}

export interface Constraints {
  readonly pairCount: int;
  readonly bands: readonly Band[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export function buildNetwork(model: Constraints, firstHelper: int): RowNetwork {
  const { pairCount, bands, least, most } = model;
  const nodeCount = most.length;
  const byVariable = pairLines(bands, pairCount, nodeCount);
  const byPair = withoutHelpers(byVariable, firstHelper);
  const byRow = transpose(byPair, nodeCount);
  const { start, index } = byRow;
  const owners = ownersOf(byVariable, firstHelper, byRow);
  const { owner, sign, isBarred } = owners;
  const family = nestRows(bands, byPair, byRow, isBarred);
  const tail = new Int32Array(pairCount + nodeCount);
  const head = new Int32Array(tail.length);
  const lower = new Int32Array(tail.length);
  const upper = new Int32Array(tail.length).fill(1, 0, pairCount);
  const order = bySize(byRow, -1);
  let count = 0;
  for (let turn = 0; turn < nodeCount; turn++) {
    const row = order[turn];
    if (family[row] === LEFT_OUT) continue;
    order[count++] = row;
    const innermost = family[row] === 0 ? tail : head;
    const parent = start[row] < start[row + 1] ? innermost[index[start[row]]] : NO_ROW;
    for (let at = start[row]; at < start[row + 1]; at++) innermost[index[at]] = row;
    const arc = pairCount + row;
    tail[arc] = family[row] === 0 ? parent : row;
    head[arc] = family[row] === 0 ? row : parent;
    // A bound that the pairs keep anyway is moved out of reach, so that it gets no multiplier.
    const isFixed = model.lower[row] === model.upper[row];
    lower[arc] = (
      model.lower[row] > least[row] || isFixed ? model.lower[row] : least[row] - 1
    ) as int;
    upper[arc] = (
      model.upper[row] < most[row] || isFixed ? model.upper[row] : most[row] + 1
    ) as int;
  }
  for (let helper = 0; helper < owner.length; helper++) {
    if (family[owner[helper]] === LEFT_OUT) owner[helper] = NO_ROW;
    const beside = pairCount + owner[helper];
    tail[firstHelper + helper] = sign[helper] < 0 ? tail[beside] : head[beside];
    head[firstHelper + helper] = sign[helper] < 0 ? head[beside] : tail[beside];
  }
  const outermostFirst = order.subarray(0, count);
  return {
    owner,
    sign,
    nodeCount,
    tail,
    head,
    lower,
    upper,
    family,
    outermostFirst,
    firstMember: start,
    members: index,
  };
}

/** The multiplier of each row under these potentials. */
export function multipliersOf(network: Arcs, potential: Float64Array): Float64Array {
  const { tail, head, nodeCount } = network;
  const multipliers = new Float64Array(nodeCount);
  for (let row = 0, arc = tail.length - nodeCount; row < nodeCount; row++, arc++) {
    multipliers[row] = potential[tail[arc]] - potential[head[arc]];
  }
  return multipliers;
}

export function potentialsOf(network: Arcs, multipliers: Float64Array): Float64Array {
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
export function flowOf(network: Arcs, use: Float64Array): Int32Array {
  const { tail, head, family, outermostFirst, owner, sign } = network;
  const firstHelper = use.length - owner.length;
  const flow = new Int32Array(tail.length);
  const ofRow = flow.subarray(use.length);
  for (let pair = 0; pair < firstHelper; pair++) {
    if (use[pair] <= 0.5) continue;
    flow[pair] = 1;
    ofRow[tail[pair]]++;
    ofRow[head[pair]]++;
  }
  for (let at = outermostFirst.length - 1; at >= 0; at--) {
    const row = outermostFirst[at];
    const parent = family[row] === 0 ? tail[use.length + row] : head[use.length + row];
    ofRow[parent] += ofRow[row];
  }
  for (let helper = 0; helper < owner.length; helper++) {
    if (use[firstHelper + helper] <= 0.5) continue;
    flow[firstHelper + helper] = 1;
    ofRow[owner[helper]] += sign[helper] as int;
  }
  ofRow[NO_ROW] = 0;
  return flow;
}

/** Whether an arc with room joins two components. */
export function crossesComponents(network: RowNetwork, component: Int32Array): boolean {
  const { tail, head, lower, upper } = network;
  for (let arc = 0; arc < tail.length; arc++) {
    if (lower[arc] < upper[arc] && component[tail[arc]] !== component[head[arc]]) return true;
  }
  return false;
}
