/**
 * The rules that label the vertices. Labels count halves of a weight, since an odd cycle can ask
 * for that. With a potential y for each vertex and a multiplier z >= 0 for each set S, let
 *
 *     slack(uv) = 2 cost(uv) - y(u) - y(v) + the sum of z(S) over the sets that hold u and v
 *     value     = the sum of y, less the sum of z(S) floor(|S| / 2).
 *
 * A perfect matching meets each vertex once and has at most floor(|S| / 2) edges inside S, so twice
 * its cost is at least the value plus its edges' slacks (Edmonds).
 */
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import { LARGEST_LABEL } from "../../bipartite/rules/labels.ts";
import { describeEdge, groupBy } from "../../bipartite/rules/weighted.ts";
import type { Field } from "../../field.ts";
import type { PoolGraph } from "./graph.ts";

/** Keeps every sum exact. */
const LARGEST_TOTAL = 2 ** 51;

export interface Duals {
  readonly value: number;
  /** By edge. None is negative. */
  readonly slack: Float64Array;
}

/** An edge costs `sign` times its weight. */
export function checkDuals(graph: PoolGraph, proof: Field, sign: number): Duals {
  const { left, right, weight } = graph;
  const potentials = readLabels(graph, proof.get("potentials"));
  const sets = proof.get("oddSets");
  const { inside: slack, total } = sets.present
    ? readOddSets(graph, sets)
    : { inside: new Float64Array(weight.length), total: 0 };
  for (let edge = 0; edge < weight.length; edge++) {
    slack[edge] += 2 * sign * weight[edge] - potentials.of[left[edge]] - potentials.of[right[edge]];
    if (slack[edge] < 0) throw proof.fault(`${describeEdge(graph, edge)} has slack ${slack[edge]}`);
  }
  return { value: potentials.sum - total, slack };
}

export function checkCongruence(graph: PoolGraph, proof: Field, ceiling: number): CountSet {
  const modulus = proof.get("modulus").integer(2, LARGEST_LABEL);
  const residues = proof.get("residues");
  const { of, sum } = readLabels(graph, residues);
  for (let edge = 0; edge < graph.weight.length; edge++) {
    const ends = of[graph.left[edge]] + of[graph.right[edge]];
    if ((2 * graph.weight[edge] - ends) % (2 * modulus) === 0) continue;
    throw residues.fault(
      `twice ${describeEdge(graph, edge)} is not congruent to its ends' sum, ${ends}, modulo ${2 * modulus}`,
    );
  }
  if (sum % 2 !== 0) return 0n;
  return progression((((sum / 2) % modulus) + modulus) % modulus, ceiling, modulus);
}

function readLabels({ size }: PoolGraph, labels: Field): { of: readonly number[]; sum: number } {
  const of = labels.integers(size, -LARGEST_LABEL, LARGEST_LABEL);
  if (of.reduce((sum, label) => sum + Math.abs(label), 0) > LARGEST_TOTAL) {
    throw labels.fault("the absolute values add up to more than 2^51");
  }
  return { of, sum: of.reduce((sum, label) => sum + label, 0) };
}

/** For each edge, the multipliers of the sets that hold it; and what the sets take off the value. */
function readOddSets(graph: PoolGraph, sets: Field): { inside: Float64Array; total: number } {
  const { size, left, right } = graph;
  const order = sets.get("order");
  const place = new Int32Array(size).fill(-1);
  order.integers(size, 0, size - 1).forEach((vertex, at) => {
    if (place[vertex] >= 0) throw order.at(at).fault(`vertex ${vertex} occurs twice`);
    place[vertex] = at;
  });
  const multipliers = sets.get("multipliers").integers(undefined, 0, LARGEST_LABEL);
  const from = sets.get("from").integers(multipliers.length, 0, size - 1);
  const to = sets.get("to").integers(multipliers.length, 0, size);
  let total = 0;
  multipliers.forEach((multiplier, set) => {
    if (to[set] - from[set] < 2) throw sets.fault(`set ${set} has fewer than two vertices`);
    total += multiplier * Math.floor((to[set] - from[set]) / 2);
  });
  if (total > LARGEST_TOTAL) throw sets.fault("the sets take more than 2^51 off the value");

  // One sweep along the order, however deep the sets nest. When it comes to an edge's first end, a
  // Fenwick tree holds the sets that have begun, and adds up those that reach past the second end.
  const beginning = groupBy(new Int32Array(from), size);
  const edges = groupBy(
    left.map((end, edge) => Math.min(place[end], place[right[edge]])),
    size,
  );
  const tree = new Float64Array(size + 1);
  const inside = new Float64Array(left.length);
  for (let first = 0; first < size; first++) {
    for (let at = beginning.start[first]; at < beginning.start[first + 1]; at++) {
      const set = beginning.items[at];
      for (let node = to[set]; node > 0; node -= node & -node) tree[node] += multipliers[set];
    }
    for (let at = edges.start[first]; at < edges.start[first + 1]; at++) {
      const edge = edges.items[at];
      const second = Math.max(place[left[edge]], place[right[edge]]);
      for (let node = second + 1; node <= size; node += node & -node) inside[edge] += tree[node];
    }
  }
  return { inside, total };
}
