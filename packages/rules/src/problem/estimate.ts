/** How many terms the rules' conditions will give, from a sample: counting them takes long. */
import { seededRandom, type Task } from "@exact-matching/core/internal/task";
import type { Check } from "../condition/check.ts";
import { inSteps } from "../steps.ts";

export interface Condition {
  readonly check: Check;
  /** The terms for each pair that meets it: 1 or 2. */
  readonly ends: number;
}

/** Over all conditions. */
const DRAWS = 2 ** 19;
/** A count that is within its room is taken for more in at most one of e^SURENESS samples. */
const SURENESS = 50;

/**
 * The estimate, if it is so far beyond `room` that the true count cannot be within it.
 *
 * Each condition gets its own draws, so `found` is a sum of independent terms from 0 to 2. Were its
 * mean at most `allowed`, its variance would be at most twice that, and Bernstein's inequality
 * gives the margin, however the pairs that meet the conditions lie.
 */
export function* surelyBeyond(
  room: number,
  conditions: readonly Condition[],
  pairCount: number,
): Task<number | undefined> {
  const random = seededRandom(1);
  const draws = Math.ceil(DRAWS / conditions.length);
  let found = 0;
  for (const { check, ends } of conditions) {
    function sample(from: number, to: number): void {
      for (let draw = from; draw < to; draw++) if (check.holds(random(pairCount))) found += ends;
    }
    yield;
    yield* inSteps(draws, undefined, sample, check.size);
  }
  const allowed = (room * draws) / pairCount;
  const margin = 2 * Math.sqrt(allowed * SURENESS) + (4 / 3) * SURENESS;
  return found > allowed + margin ? (found / draws) * pairCount : undefined;
}
