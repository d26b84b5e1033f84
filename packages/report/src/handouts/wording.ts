/** An assignment in plain sentences, for the terminal, the report and the page alike. */
import type {
  Assignment,
  Culprit,
  GoalOutcome,
  InfeasibleAssignment,
  LimitUse,
  Repair,
  StopReason,
  Tradeoff,
} from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Noun } from "./nouns.ts";

export function assignmentHeadline(result: Assignment): string {
  if (result.status === "infeasible") return "No assignment keeps all of these rules.";
  if (result.pairs === null) return "No assignment was found, and none was ruled out.";
  const pairs = counted(result.pairs.length, "pair");
  switch (result.status) {
    case "optimal":
      return result.goals.length > 0
        ? `The best assignment has ${pairs}.`
        : `This assignment of ${pairs} keeps every rule.`;
    case "approximate":
      return `This assignment of ${pairs} is within ${result.gap}% of the best.`;
    case "unknown":
      return `The best assignment so far has ${pairs}; a better one may exist.`;
  }
}

/** What is proved of a goal's value, as in "12, the least possible". */
export function goalInWords(outcome: GoalOutcome): string {
  return outcome.value === null || isLottery(outcome)
    ? boundInWords(outcome)
    : `${outcome.value}, ${boundInWords(outcome)}`;
}

/** A lottery's value is a sum of hashes, which says nothing to a reader. */
export function isLottery({ goal }: GoalOutcome): boolean {
  return /^\s*lottery/i.test(goal);
}

export function boundInWords(outcome: GoalOutcome): string {
  const { goal, value, bound } = outcome;
  if (isLottery(outcome)) return value !== null && value === bound ? "drawn" : "not settled";
  const what = outcome.missed ? " miss" : /^\s*balance/i.test(goal) ? " sum of squared loads" : "";
  const maximize = /^\s*max/i.test(goal);
  if (bound === null) return value === null ? "nothing is known" : "not proved to be the best";
  if (bound === value) return `the ${maximize ? "most" : "least"} possible${what}`;
  return `nothing ${maximize ? "above" : "below"} ${bound} is possible`;
}

/** How near a rule is to its limit, as in "0 to 3 in each of 37 groups; 12 are at the limit". */
export function useInWords(use: LimitUse, noun: Noun = { one: "group", many: "groups" }): string {
  const closed = use.closed?.length ?? 0;
  if (closed === 0) return openUseInWords(use, noun);
  const open =
    closed < use.groups ? `${openUseInWords({ ...use, groups: use.groups - closed }, noun)}; ` : "";
  return `${open}${closed} did not open`;
}

function openUseInWords(
  { groups, least, most, atLower, atUpper, nearest }: LimitUse,
  noun: Noun,
): string {
  if (nearest === undefined) return "applies to nothing";
  const { group, value, lower, upper } = nearest;
  const isFixed = lower === upper && atLower === groups && atUpper === groups;
  const isUpper = upper !== null && (lower === null || upper - value <= value - lower);
  const limit = isUpper ? upper : lower;
  const bound = isUpper ? "limit" : "minimum";
  if (group === undefined) {
    // Only `none or`, and the mean of no pairs, keep a rule from outside its bounds.
    if (value < (lower ?? value) || value > (upper ?? value)) return "none, which the rule allows";
    if (isFixed || limit === null) return `${value}, as required`;
    return value === limit ? `${value}, at the ${bound}` : `${value}; the ${bound} is ${limit}`;
  }
  const range = `${least === most ? least : `${least} to ${most}`} in ${groups > 1 ? "each of " : ""}${counted(groups, noun.one, noun.many)}`;
  if (isFixed || limit === null) return `${range}, as required`;
  const reached = [
    ...(atUpper > 0 ? [`${counted(atUpper, "is", "are")} at the limit`] : []),
    ...(atLower > 0 ? [`${counted(atLower, "is", "are")} at the minimum`] : []),
  ];
  return reached.length > 0
    ? `${range}; ${reached.join(" and ")}`
    : `${range}; nearest is ${quote(group)}, with ${value} against a ${bound} of ${limit}`;
}

/** What else a reader must know to take the numbers rightly. */
export function assignmentRemarks(
  result: Pick<Assignment, "empty" | "rounded"> & { readonly stopped?: StopReason },
): string[] {
  const { empty, rounded = [], stopped } = result;
  return [
    ...(stopped ? [explainStop(stopped)] : []),
    ...(empty === undefined ? [] : [`Empty cells count as ${empty}.`]),
    ...rounded.map(
      ({ rule, unit }) =>
        `The values of "${printable(rule)}" were rounded to multiples of ${unit}, and the proof is about the rounded ones.`,
    ),
  ];
}

export function conflictHeading({ conflict, minimal }: InfeasibleAssignment): string {
  if (!conflict) return "The rules cannot all hold.";
  if (conflict.length === 0) return "The pairs allow no assignment, whatever the rules.";
  if (conflict.length === 1) return "This rule cannot hold.";
  return minimal
    ? `These ${conflict.length} rules cannot hold together, but without any one of them the others can.`
    : "These rules cannot hold together. It was not shown that each is needed, so some may play no part.";
}

/** Who the conflict is about, as in `these 2 need at least 2 in all: "Ana", "Ben"`. */
export function culpritInWords(culprit: Culprit): string {
  const { groups } = culprit;
  if (groups.length > 1) return `${culpritsDemand(culprit)}: ${quoteAll(groups)}`;
  return culpritsDemand(culprit, groups.length === 0 ? "it" : quote(groups[0]));
}

/** The same without the names, as in "these 2 need at least 2 in all". */
export function culpritsDemand({ side, groups, total }: Culprit, one: string = "this one"): string {
  const [verb, amount] = side === "lower" ? ["need", "at least"] : ["allow", "at most"];
  return groups.length > 1
    ? `these ${groups.length} ${verb} ${amount} ${total} in all`
    : `${one} ${verb}s ${amount} ${total}`;
}

/** As in "the least change that removes the conflict is to raise the limit to 6". */
/** Advice has been tried, and takes the place of its rule's repairs. A minimum of 0 is none: it would let nothing be chosen. */
export function repairsBeside(
  { repairs = [] }: InfeasibleAssignment,
  advice: readonly { readonly text: string }[],
): readonly Repair[] {
  const isAdvised = (rule: string): boolean =>
    advice.some(({ text }) => text.includes(`${printable(rule)}"`));
  return repairs.filter(({ rule, atLeast }) => atLeast !== 0 && !isAdvised(rule));
}

export function repairInWords({ side, by, atLeast, atMost }: Repair): string {
  const lower =
    atLeast === undefined ? `lower every minimum by ${by}` : `lower the minimum to ${atLeast}`;
  const raise =
    atMost === undefined ? `raise every limit by ${by}` : `raise the limit to ${atMost}`;
  const change = { lower, upper: raise, both: `${lower} and ${raise}` }[side];
  return `the least change that removes the conflict is to ${change}`;
}

export function tradeoffHeadline({ complete, points }: Tradeoff): string {
  const count = counted(points.length, "best trade-off");
  if (!complete) return `The search was stopped with ${count} found; there may be more.`;
  if (points.length === 0) return "No assignment keeps all of these rules.";
  return points.length === 1
    ? "One assignment is the best for both goals, so nothing has to be traded."
    : `There are ${count} between the two goals.`;
}
