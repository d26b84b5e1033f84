/** The question behind `why`: the same rules, and a last one that asks for a pair that meets a condition. */
import type { Verdict } from "@exact-matching/certificate";
import { formatPredicate, type Predicate, parsePredicate } from "@exact-matching/rules";

const DEMAND = "at least 1 where ";

/** Throws a `RuleError` unless it is a condition. */
export function conditionText(condition: string | Predicate): string {
  if (typeof condition !== "string") return formatPredicate(condition);
  parsePredicate(condition);
  return condition.trim();
}

export function demanding(rules: readonly string[], condition: string): string[] {
  return [...rules, DEMAND + condition];
}

/** Why an unchecked `why` is no answer to its result's question, if it is not. */
export function strayWhy(result: {
  readonly rules?: unknown;
  readonly empty?: unknown;
  readonly why?: unknown;
}): string | undefined {
  const { rules, empty, why } = Object(result.why);
  const last = Array.isArray(rules) ? rules.at(-1) : undefined;
  const isSame =
    String(last).startsWith(DEMAND) &&
    JSON.stringify(rules.slice(0, -1)) === JSON.stringify(result.rules);
  return isSame && empty === result.empty && why === undefined
    ? undefined
    : `why.rules: must be the result's rules, and then "${DEMAND}" with a condition`;
}

/** The verdict on a result and on its `why` together. */
export function withWhy<Other extends { readonly accepted: boolean | null }>(
  { unchecked = [], ...verdict }: Acceptance,
  ofWhy: Verdict | Other,
): Verdict | Other {
  if (ofWhy.accepted === null) return ofWhy;
  const own = ofWhy as Verdict;
  if (!own.accepted) return { accepted: false, reason: `why.${own.reason}` };
  const unread = [
    ...unchecked.filter((field) => field !== "why"),
    ...(own.unchecked ?? []).map((field) => `why.${field}`),
  ];
  return {
    ...verdict,
    established: [
      ...verdict.established,
      ...own.established.map((fact) => `With the last rule of "why": ${fact}`),
    ],
    ...(unread.length > 0 && { unchecked: unread }),
  };
}

type Acceptance = Extract<Verdict, { accepted: true }>;
