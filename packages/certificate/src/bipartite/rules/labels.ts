/** The rules that label the vertices. A perfect matching meets each label once, so they add up. */
import type { Labels } from "@exact-matching/core";
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Field } from "../../field.ts";
import { describeEdge, type WeightedGraph } from "./weighted.ts";

export const LARGEST_LABEL = 2 ** 31 - 1;

/** Every perfect matching weighs at least `sum` if `sign` is 1, and at most `sum` if it is -1. */
export interface Bound {
  readonly sign: 1 | -1;
  readonly sum: number;
}

/** Reduced costs, none negative. Where they are clamped, the largest stands for all beyond it. */
export type Costs = Float64Array | Uint8ClampedArray;

/** Writes each edge's reduced cost, its distance from its ends' sum, into `cost` if that is given. */
export function checkBound(graph: WeightedGraph, proof: Field, cost?: Costs): Bound {
  const sign = proof.get("rule").oneOf(["at-least", "at-most"]) === "at-least" ? 1 : -1;
  const potentials = proof.get("potentials");
  const labels = readLabels(graph, potentials);
  const edge = firstNegative(graph, labels, sign, cost);
  if (edge < 0) return { sign, sum: labels.sum };
  const ends = labels.left[graph.left[edge]] + labels.right[graph.right[edge]];
  const wrong = sign > 0 ? "lighter" : "heavier";
  throw potentials.fault(`${describeEdge(graph, edge)} is ${wrong} than its ends' sum, ${ends}`);
}

/** The first edge whose reduced cost is negative, or -1. */
function firstNegative(
  { left: from, right: to, weight }: WeightedGraph,
  { left, right }: Labels,
  sign: number,
  cost: Costs | undefined,
): number {
  for (let edge = 0; edge < weight.length; edge++) {
    const ends = left[from[edge]] + right[to[edge]];
    const reduced = sign > 0 ? weight[edge] - ends : ends - weight[edge];
    if (reduced < 0) return edge;
    if (cost !== undefined) cost[edge] = reduced;
  }
  return -1;
}

/** The weights up to `ceiling` that lie at least `distance` from the bound, on its allowed side. */
export function beyond({ sign, sum }: Bound, distance: number, ceiling: number): CountSet {
  return sign > 0
    ? progression(Math.max(sum + distance, 0), ceiling)
    : progression(0, Math.min(sum - distance, ceiling));
}

export function checkCongruence(graph: WeightedGraph, proof: Field, ceiling: number): CountSet {
  const modulus = proof.get("modulus").integer(2, LARGEST_LABEL);
  const residues = proof.get("residues");
  const { left, right, sum } = readLabels(graph, residues);
  for (let edge = 0; edge < graph.weight.length; edge++) {
    const ends = left[graph.left[edge]] + right[graph.right[edge]];
    if (Math.abs(graph.weight[edge] - ends) % modulus === 0) continue;
    throw residues.fault(
      `${describeEdge(graph, edge)} is not congruent to its ends' sum, ${ends}, modulo ${modulus}`,
    );
  }
  return progression(((sum % modulus) + modulus) % modulus, ceiling, modulus);
}

function readLabels({ size }: WeightedGraph, labels: Field): Labels & { readonly sum: number } {
  const left = labels.get("left").integers(size, -LARGEST_LABEL, LARGEST_LABEL);
  const right = labels.get("right").integers(size, -LARGEST_LABEL, LARGEST_LABEL);
  let sum = 0;
  let magnitude = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    sum += left[vertex] + right[vertex];
    magnitude += Math.abs(left[vertex]) + Math.abs(right[vertex]);
  }
  if (magnitude > 2 ** 52) throw labels.fault("the absolute values add up to more than 2^52");
  return { left, right, sum };
}
