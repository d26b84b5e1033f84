/** One goal: a coefficient for each pair, or the groups and the measure of a wish. */
import type { Goal, GoalWish, Limit } from "@exact-matching/core";
import { hashOf, mixed } from "@exact-matching/core/internal/hash";
import { isLimit, isLottery, type WideGoal, type Wish } from "../language/rule.ts";
import type { OrderedPairs } from "../table/order.ts";
import { limitOf, type Subject } from "./limit.ts";
import { type Summing, totalOf } from "./totals.ts";

export function goalOf(subject: Subject, rule: Wish, summing: Summing): Goal {
  const { sheet, position, matching } = subject;
  if (isLottery(rule)) {
    const seed = String(rule.lottery);
    const coefficient = lotteryWeights(sheet.pairs, seed);
    return { rule: position, decimals: 0, rounded: false, maximize: false, coefficient, seed };
  }
  if (isLimit(rule)) return wishOf("prefer", limitOf(subject, rule, summing), false);

  const { total, distinct, column } = rule;
  const maximize = rule.goal === "maximize";
  if (column !== undefined) {
    const { decimals, rounded, coefficients } = totalOf(
      subject,
      column,
      matching,
      { ...summing, mostPairs: 0 },
      { apart: true },
    );
    const over = limitOf(subject, {}, summing);
    const terms = coefficients.map((coefficient) => ({ ...over.terms[0], coefficient }));
    return wishOf("worst pair", { ...over, decimals, rounded, terms }, maximize);
  }
  const kind = kindOf(rule);
  if (kind) return wishOf(kind, limitOf(subject, { total, distinct }, summing), maximize);

  const { decimals, rounded, coefficients } =
    total === undefined
      ? {
          decimals: 0,
          rounded: false,
          coefficients: [new Float64Array(matching?.length ?? sheet.count).fill(1)],
        }
      : totalOf(subject, total, matching, summing);
  const coefficient = matching ? new Float64Array(sheet.count) : coefficients[0];
  matching?.forEach((pair, term) => {
    coefficient[pair] = coefficients[0][term];
  });
  return { rule: position, decimals, rounded, maximize, coefficient };
}

function kindOf({ goal, worst, distinct }: WideGoal): GoalWish["kind"] | undefined {
  if (goal === "balance") return "balance";
  return worst ? "worst group" : distinct === undefined ? undefined : "distinct";
}

function wishOf(kind: GoalWish["kind"], over: Limit, maximize: boolean): Goal {
  const { rule, decimals, rounded } = over;
  return {
    rule,
    decimals,
    rounded,
    maximize,
    coefficient: new Float64Array(0),
    wish: { kind, over },
  };
}

/** The top 24 bits of the hash of the seed and the two names, with a line feed after each but the last. */
function lotteryWeights(
  { leftNames, rightNames, left, right }: OrderedPairs,
  seed: string,
): Float64Array {
  const encoder = new TextEncoder();
  const starts = leftNames.map((name) => hashOf(encoder.encode(`${seed}\n${name}\n`)));
  const ends = rightNames.map((name) => encoder.encode(name));
  const weights = new Float64Array(left.length);
  for (let pair = 0; pair < left.length; pair++)
    weights[pair] = mixed(hashOf(ends[right[pair]], starts[left[pair]])) >>> 8;
  return weights;
}
