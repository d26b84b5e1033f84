/**
 * What to ask for instead of rules that conflict. Each piece of advice is a new list of rules, and is
 * offered only once it has been solved, with what it gives.
 */
import type { Assignment, InfeasibleAssignment, Problem, Repair } from "@exact-matching/core";
import { counted, printable, quoteAll } from "@exact-matching/core/internal/text";
import { formatRule, isLet, parseWish, RuleError, type WideLimit } from "@exact-matching/rules";
import { bounded, isGoal, keysIn } from "@exact-matching/rules/internal/wishes";

export interface Advice {
  /** What to change, and what that gives. */
  readonly text: string;
  /** The stated rules after the change. */
  readonly rules: readonly string[];
}

/** Solves other rules on the same pairs. Undefined if there is no time left for that. */
export type Attempt = (
  rules: readonly string[],
  isFirst: boolean,
) => Promise<Assignment | undefined>;

interface Change {
  readonly opening: string;
  readonly words: string;
  readonly rules: readonly string[];
  /** The rules that became a `prefer`. */
  readonly softened: readonly string[];
}

/** Each piece costs a search. The result's repairs cover the other rules. */
const MOST_ADVICE = 2;
const MOST_PAIRS = "maximize count";
/** Where an exception to one rule leaves another conflict, so many rules get one. */
const MOST_SOFTENED = 3;

export function statedRules({ rules, assumed }: Problem): string[] {
  return rules.filter((_, at) => !assumed.includes(at));
}

export async function adviceOn(
  problem: Problem,
  result: InfeasibleAssignment,
  attempt: Attempt,
): Promise<Advice[]> {
  const stated = statedRules(problem);
  const advice: Advice[] = [];
  /** Sets of rules whose exceptions were enough. To soften more beside them would be no other advice. */
  const enough: (readonly string[])[] = [];
  const tried = new Set<string>();
  async function offer(change: Change): Promise<void> {
    const { softened } = change;
    const isOffered = enough.some((rules) => rules.every((rule) => softened.includes(rule)));
    if (advice.length === MOST_ADVICE || isOffered) return;
    tried.add(softened.join("\n"));
    const outcome = await attempt(change.rules, advice.length === 0).catch(unlessMistake);
    if (outcome?.pairs?.length) {
      const missed = softened.filter((_, at) => outcome.goals[at].value !== 0);
      if (missed.length > 0 && !tried.has(missed.join("\n")))
        return offer(exception(stated, result, missed));
      if (softened.length > 0) enough.push(softened);
      advice.push({
        text: `${advice.length > 0 ? "Or" : change.opening} ${change.words} ${gains(outcome, softened)}`,
        rules: change.rules,
      });
    } else if (
      outcome?.status === "infeasible" &&
      softened.length > 0 &&
      softened.length < MOST_SOFTENED
    ) {
      const next = grouped(outcome).at(0);
      if (next) await offer(exception(stated, result, [...softened, next]));
    }
  }
  // A limit on one sum has one least change. For groups, moving every limit alike would give away too much.
  const sums = (result.repairs ?? []).filter(({ rule }) => keysIn(parseWish(rule)).length === 0);
  for (const repair of sums) await offer(replacement(stated, repair));
  for (const rule of grouped(result)) await offer(exception(stated, result, [rule]));
  // A repair removes one conflict only. An exception is the least under all the rules.
  for (const rule of (result.conflict ?? []).toReversed()) {
    if (advice.length === 0 && !grouped(result).includes(rule))
      await offer(exception(stated, result, [rule]));
  }
  return advice;
}

/** A rule that no longer forbids its pairs needs numbers for them, which they may lack. */
function unlessMistake(error: unknown): undefined {
  if (error instanceof RuleError) return undefined;
  throw error;
}

/** The conflict's rules that have groups. Those that ask for pairs come first, since a capacity is seldom free to choose. */
function grouped({ conflict = [] }: InfeasibleAssignment): string[] {
  const asks = (rule: string): number => {
    const { exactly, atLeast, all } = parseWish(rule) as WideLimit;
    return +((exactly ?? atLeast ?? all) !== undefined);
  };
  return conflict
    .filter((rule) => keysIn(parseWish(rule)).length > 0)
    .sort((one, other) => asks(other) - asks(one));
}

function replacement(stated: readonly string[], repair: Repair): Change {
  const limit = parseWish(repair.rule) as WideLimit;
  const isSpent = limit.all
    ? repair.atLeast === 0
    : limit.total === undefined &&
      limit.mean === undefined &&
      repair.atLeast === 0 &&
      (limit.exactly ?? limit.atMost) === undefined;
  const changed = isSpent ? [] : [formatRule(bounded(limit, repair))];
  return {
    // A mean is a fraction, and its repair is the least only in the rule's own decimals.
    opening: limit.mean === undefined ? "For the least change," : "To remove the conflict,",
    words: isSpent
      ? `remove ${said(repair.rule)}.`
      : `write ${said(changed[0])} in place of ${said(repair.rule)}.`,
    rules: stated.flatMap((rule) => (rule === repair.rule ? changed : rule)),
    softened: [],
  };
}

function exception(
  stated: readonly string[],
  { assumed }: Assignment,
  softened: readonly string[],
): Change {
  // An assumed goal would come before the exceptions, and take all the room that they give.
  const first = [
    ...softened.map((rule) => `prefer ${rule}`),
    ...assumed.filter((rule) => rule === MOST_PAIRS),
  ];
  const dropped = softened.filter((rule) => stated.includes(rule));
  const rest = stated.filter((rule) => !dropped.includes(rule));
  const at = rest.findIndex(isAim);
  const rules = rest.toSpliced(at < 0 ? rest.length : at, 0, ...first);
  const instead = dropped.length > 0 ? ` in place of ${dropped.map(said).join(" and ")}` : "";
  const where = at < 0 ? "" : ", before the goals";
  return {
    opening: "For the least exception,",
    words: `write ${first.map(said).join(" and then ")}${instead}${where}.`,
    rules,
    softened,
  };
}

/** Whether a rule has a place in the order of goals. */
function isAim(text: string): boolean {
  const rule = isLet(text) ? {} : parseWish(text);
  return isGoal(rule) || "prefer" in rule || "lottery" in rule;
}

function gains({ status, pairs, goals }: Assignment, softened: readonly string[]): string {
  const exceptions = goals.slice(0, softened.length);
  const misses = exceptions.flatMap(({ missed = [] }) => missed);
  const names = misses.map(({ group = "" }) => group);
  const few =
    misses.length <= 3
      ? misses
          .map(({ group, value }) =>
            group === undefined ? `it comes to ${value}` : `${quoteAll([group])} has ${value}`,
          )
          .join(" and ")
      : undefined;
  const total = exceptions.map(({ value }) => value).join(" and ");
  const missing = few ?? `${misses.length} miss it, by ${total} in all: ${quoteAll(names, 8)}`;
  const values = goals
    .slice(softened.length)
    .filter(({ goal }) => goal !== MOST_PAIRS && !/^lottery /i.test(goal))
    .map(({ goal, value }) => `, ${value} for ${said(goal)}`);
  const caveat = status === "optimal" ? "" : " A longer search may do better.";
  return `${misses.length > 0 ? `Then ${missing}. ` : ""}That gives ${counted(pairs?.length ?? 0, "pair")}${values.join("")}.${caveat}`;
}

function said(rule: string): string {
  return `"${printable(rule)}"`;
}
