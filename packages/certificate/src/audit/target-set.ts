/** The definition of a target set and Lemma 12's sum, apart from how the set was built. */
import {
  ArgumentError,
  type Cycle,
  isAlternatingCycle,
  redCount,
  type Tuple,
  weigh,
} from "@exact-matching/core";
import { edgeWeight } from "@exact-matching/core/internal/graph";
import { counted, quote } from "@exact-matching/core/internal/text";
import { positiveCyclesOfDifference } from "./construction/c-plus.ts";
import { edgeName } from "./explanation.ts";
import type { TargetSetCheck, TargetSum } from "./findings.ts";
import { checkTuple } from "./tuple.ts";

type Rejection = Extract<TargetSetCheck, { accepted: false }>;

/** Whether `cycles`, each a list of edge numbers in the direction of G_M, are a target set. */
export function checkTargetSet(tuple: Tuple, cycles: readonly Cycle[]): TargetSetCheck {
  checkTuple("checkTargetSet", tuple);
  if (!Array.isArray(cycles)) {
    throw new ArgumentError(`checkTargetSet: expected a list of cycles, not ${quote(cycles)}`);
  }
  const { graph, matching } = tuple;
  const positive = positiveCyclesOfDifference(tuple);
  if (positive.length !== 1) {
    const found = counted(positive.length, "positive cycle");
    return reject("c-plus", `M Δ M* has ${found}, so there is no cycle C+`);
  }
  const cPlus = new Set(positive[0].cycle);

  const malformed = checkCycles(tuple, cycles);
  if (malformed) return malformed;

  const load = new Int32Array(graph.edgeCount);
  for (const cycle of cycles) for (const edge of cycle) load[edge]++;

  for (const edge of cPlus) {
    if (edgeWeight(graph, matching, edge) > 0 && load[edge] === 0) {
      return reject(1, `${edgeName(graph, edge)} is a positive edge of C+ that no cycle contains`);
    }
  }
  for (const [index, cycle] of (cycles as readonly Cycle[]).entries()) {
    const starts = cycle.filter((e, at) => cPlus.has(e) && !cPlus.has(cycle.at(at - 1) as number));
    if (starts.length !== 1) {
      return reject(2, `cycle ${index} meets C+ in ${starts.length} paths, not in one`);
    }
  }
  for (const edge of matching) {
    if (graph.red[edge] && load[edge] > 2) {
      return reject(3, `${edgeName(graph, edge)} is a negative edge in ${load[edge]} cycles`);
    }
  }
  return { accepted: true, sum: targetSum(tuple, positive[0].cycle, cycles) };
}

/** The terms of Lemma 12. */
export function targetSum(
  { graph, matching }: Tuple,
  cPlus: Cycle,
  cycles: readonly Cycle[],
): TargetSum {
  const weights = cycles.map((cycle) => weigh(graph, matching, cycle).weight);
  return {
    weights,
    total: weights.reduce((sum, weight) => sum + weight, 0),
    positiveOnCPlus: weigh(graph, matching, cPlus).positive,
    negativeInGraph: redCount(graph, matching),
  };
}

/** What the definition presupposes: a set of non-positive cycles of G_M. */
function checkCycles({ graph, matching }: Tuple, cycles: readonly Cycle[]): Rejection | undefined {
  const seen = new Map<string, number>();
  for (const [index, cycle] of cycles.entries()) {
    if (!Array.isArray(cycle) || !isAlternatingCycle(graph, matching, [...cycle])) {
      return reject("cycle", `entry ${index} is not a simple directed cycle of G_M`);
    }
    const key = cycle.toSorted((a, b) => a - b).join();
    if (seen.has(key)) return reject("cycle", `entry ${index} repeats cycle ${seen.get(key)}`);
    seen.set(key, index);
    const { weight } = weigh(graph, matching, cycle);
    if (weight > 0)
      return reject("non-positive", `cycle ${index} is positive: it weighs ${weight}`);
  }
  return undefined;
}

function reject(failed: Rejection["failed"], reason: string): Rejection {
  return { accepted: false, failed, reason };
}
