/** The limits and goals of all rules together, within the sizes that a problem may have. */
import {
  type Goal,
  type Limit,
  LimitError,
  type Problem,
  problemLimits,
} from "@exact-matching/core";
import { type Matches, matchesOf } from "../condition/matches.ts";
import { type GoalRule, groupColumns, isGoal } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import type { Sheet } from "../table/sheet.ts";
import { limitedSide, type Statement } from "./assumptions.ts";
import { type Groups, groupsOf, keysOf } from "./groups.ts";
import { alternativesLimit, limitOf } from "./limit.ts";
import { type Summing, totalOf } from "./totals.ts";

export function measuresOf(
  sheet: Sheet,
  statements: readonly Statement[],
): Pick<Problem, "limits" | "goals"> {
  const groups = groupAll(sheet, statements);
  const matches = matchAll(sheet, statements, groups);
  const removed = new Uint8Array(sheet.count);
  statements.forEach(({ rule }, at) => {
    if (isGoal(rule) || !rule.none || rule.total !== undefined || !groups[at].complete) return;
    if (!rule.where) removed.fill(1);
    for (const pair of matches[at]?.pairs ?? []) removed[pair] = 1;
  });
  for (const match of matches) match?.insist(removed);

  // The sides' own counts come first, since they tell how many values a total can add up.
  const summing = { removed, mostPairs: sheet.count, known: new Map() };
  const sides = statements.map((statement, at) => {
    const { rule } = statement;
    if (isGoal(rule) || rule.total !== undefined || !limitedSide(statement)) return undefined;
    const limit = limitOf(statement, rule, groups[at], undefined, summing);
    const ends = limit.upper.reduce((sum, upper) => sum + Math.max(upper, 0), 0);
    summing.mostPairs = Math.min(summing.mostPairs, Math.floor(ends / limit.terms.length));
    return limit;
  });

  const limits: Limit[] = [];
  const goals: Goal[] = [];
  statements.forEach((statement, at) => {
    const { rule } = statement;
    const pairs = matches[at]?.pairs;
    if (isGoal(rule)) goals.push({ rule: at, ...goalOf(statement, rule, pairs, summing) });
    else
      limits.push({
        rule: at,
        ...(sides[at] ?? limitOf(statement, rule, groups[at], pairs, summing)),
      });
  });
  if (sheet.pairs.repeats.length > 0) limits.push(alternativesLimit(sheet.pairs));
  checkLimit(
    limits.reduce((rows, { lower }) => rows + lower.length, 0),
    "rows",
  );
  return { limits, goals };
}

/** Rules with the same keys share their groups. */
function groupAll(sheet: Sheet, statements: readonly Statement[]): Groups[] {
  const known = new Map<string, Groups>();
  let rows = 0;
  return statements.map((statement) => {
    const { rule } = statement;
    const keys = keysOf(statement, isGoal(rule) ? [] : groupColumns(rule));
    const id = keys[0].map((key) => sheet.schema.fields.indexOf(key)).join();
    const groups = known.get(id) ?? groupsOf(sheet, keys);
    known.set(id, groups);
    if (!isGoal(rule)) rows += groups.count;
    checkLimit(rows, "rows");
    return groups;
  });
}

function matchAll(
  sheet: Sheet,
  statements: readonly Statement[],
  groups: readonly Groups[],
): (Matches | undefined)[] {
  const isDense = ({ rule }: Statement): boolean => isGoal(rule) || !rule.where;
  let terms = 0;
  statements.forEach((statement, at) => {
    if (isDense(statement)) terms += groups[at].ends.length * sheet.count;
  });
  checkLimit(terms, "terms");
  return statements.map((statement, at) => {
    const matches = statement.rule.where && matchesOf(statement, statement.rule.where);
    if (matches && !isDense(statement)) terms += groups[at].ends.length * matches.pairs.length;
    checkLimit(terms, "terms");
    return matches;
  });
}

function goalOf(
  scope: Scope,
  { goal, total }: GoalRule,
  pairs: Int32Array | undefined,
  summing: Summing,
): Omit<Goal, "rule"> {
  const { count } = scope.sheet;
  const measure =
    total === undefined
      ? {
          decimals: 0,
          rounded: false,
          coefficient: new Float64Array(pairs?.length ?? count).fill(1),
        }
      : totalOf(scope, total, pairs, summing);
  const coefficient = pairs ? new Float64Array(count) : measure.coefficient;
  pairs?.forEach((pair, term) => {
    coefficient[pair] = measure.coefficient[term];
  });
  return { ...measure, maximize: goal === "maximize", coefficient };
}

const COUNTED = {
  rules: "rules, with the assumed ones,",
  rows: "groups, over all rules,",
  terms: "pairs counted, over all rules,",
};

export function checkLimit(size: number, what: keyof typeof COUNTED): void {
  const limit = problemLimits[what];
  if (size > limit) throw new LimitError(`${size} ${COUNTED[what]} exceed the limit of ${limit}`);
}
