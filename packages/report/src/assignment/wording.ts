/** An assignment in plain sentences, for the terminal, the report and the page alike. */
import type {
  Assignment,
  GoalOutcome,
  LimitUse,
  Side,
  Solution,
  StopReason,
} from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { counted, printable, quote } from "@exact-matching/core/internal/text";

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
  return outcome.value === null
    ? boundInWords(outcome)
    : `${outcome.value}, ${boundInWords(outcome)}`;
}

export function boundInWords({ goal, value, bound }: GoalOutcome): string {
  const maximize = /^\s*max/i.test(goal);
  if (bound === null) return value === null ? "nothing is known" : "not proved to be the best";
  if (bound === value) return `the ${maximize ? "most" : "least"} possible`;
  return `nothing ${maximize ? "above" : "below"} ${bound} is possible`;
}

/** How near a rule is to its limit, as in "0 to 3 in each of 37 groups; 12 are at the limit". */
export function useInWords({ groups, least, most, atLower, atUpper, nearest }: LimitUse): string {
  if (nearest === undefined) return "applies to nothing";
  const { group, value, lower, upper } = nearest;
  const isFixed = lower === upper && atLower === groups && atUpper === groups;
  const isUpper = upper !== null && (lower === null || upper - value <= value - lower);
  const limit = isUpper ? upper : lower;
  const bound = isUpper ? "limit" : "minimum";
  if (group === undefined) {
    if (isFixed || limit === null) return `${value}, as required`;
    return value === limit ? `${value}, at the ${bound}` : `${value}; the ${bound} is ${limit}`;
  }
  const range = `${least === most ? least : `${least} to ${most}`} in ${groups > 1 ? "each of " : ""}${counted(groups, "group")}`;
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

/** The sides on which some name is in no pair. The names are as the user wrote them. */
export function leftOut({
  unmatched,
}: Pick<Solution, "unmatched">): { side: Side; names: readonly string[] }[] {
  return (["left", "right"] as const)
    .map((side) => ({ side, names: unmatched[side] }))
    .filter(({ names }) => names.length > 0);
}
