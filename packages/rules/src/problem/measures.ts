/** The limits and goals of all rules together, within the sizes that a problem may have. */
import {
  type Goal,
  type Limit,
  LimitError,
  type Problem,
  problemLimits,
} from "@exact-matching/core";
import { type Matches, matchesOf } from "../condition/matches.ts";
import { isLimit, isSum, keysIn, type WideLimit, type Wish } from "../language/rule.ts";
import type { Sheet } from "../table/sheet.ts";
import { limitedSide, type Statement } from "./assumptions.ts";
import { goalOf } from "./goal.ts";
import { type Groups, groupsOf, keysOf } from "./groups.ts";
import { alternativesLimit, limitOf, type Subject } from "./limit.ts";
import { runsOf } from "./runs.ts";

/** `positions` are those of the statements among the problem's rules. */
export function measuresOf(
  sheet: Sheet,
  statements: readonly Statement[],
  positions: readonly number[],
): Pick<Problem, "limits" | "goals"> {
  const groups = groupAll(sheet, statements);
  const matches = matchAll(sheet, statements, groups);
  const bans = [...statements.keys()].filter(
    (at) => isBan(statements[at].rule) && groups[at].complete,
  );
  const removed = new Uint8Array(sheet.count);
  for (const at of bans) {
    if (!matches[at]) removed.fill(1);
    for (const pair of matches[at]?.pairs ?? []) removed[pair] = 1;
  }
  for (const match of matches) match?.insist(removed);

  function removersOf(pairs: Int32Array): number[] {
    const left = new Set(pairs);
    const removesSome = (at: number): boolean =>
      matches[at]?.pairs.filter((pair) => left.delete(pair)).length !== 0;
    return bans.filter(removesSome).map((at) => positions[at]);
  }
  const subjects = statements.map(
    (statement, at): Subject => ({
      ...statement,
      position: positions[at],
      groups: groups[at],
      runs: keysIn(statement.rule).flatMap((key) =>
        typeof key === "string" ? [] : runsOf(statement, key.column, key.running, removed),
      ),
      matching: matches[at]?.pairs,
      removersOf,
    }),
  );
  checkRuns(subjects);

  // The sides' own counts come first, since they tell how many values a total can add up.
  const summing = { removed, mostPairs: sheet.count, known: new Map() };
  const sides = statements.map((statement, at) => {
    const { rule } = statement;
    if (
      !isHard(rule) ||
      (rule.total ?? rule.mean ?? rule.distinct) !== undefined ||
      !limitedSide(statement)
    )
      return undefined;
    const limit = limitOf(subjects[at], rule, summing);
    const ends = limit.upper.reduce((sum, upper) => sum + Math.max(upper, 0), 0);
    summing.mostPairs = Math.min(summing.mostPairs, Math.floor(ends / limit.terms.length));
    return limit;
  });

  const limits: Limit[] = [];
  const goals: Goal[] = [];
  statements.forEach(({ rule }, at) => {
    if (isHard(rule)) limits.push(sides[at] ?? limitOf(subjects[at], rule, summing));
    else goals.push(goalOf(subjects[at], rule, summing));
  });
  if (sheet.pairs.repeats.length > 0) limits.push(alternativesLimit(sheet.pairs));
  checkLimit(
    limits.reduce((rows, { lower }) => rows + lower.length, 0),
    "rows",
  );
  return { limits, goals };
}

function isHard(rule: Wish): rule is WideLimit {
  return isLimit(rule) && !rule.prefer;
}

/** Whether it forbids every pair of its groups that meets its condition. */
function isBan(rule: Wish): boolean {
  return (
    isLimit(rule) &&
    isSum(rule) &&
    !!rule.none &&
    rule.total === undefined &&
    keysIn(rule).every((key) => typeof key === "string")
  );
}

/** Runs multiply a rule's groups and terms, so their number is known before any is made. */
function checkRuns(subjects: readonly Subject[]): void {
  let [rows, terms] = [0, 0];
  for (const { sheet, groups, runs, matching } of subjects.filter((own) => own.runs.length > 0)) {
    rows += runs.reduce((product, { count }) => product * count, groups.count);
    terms += runs.reduce(
      (product, { count, length }) => product * Math.min(count, length),
      groups.ends.length * (matching?.length ?? sheet.count),
    );
  }
  checkLimit(rows, "rows");
  checkLimit(terms, "terms");
}

/** Rules with the same keys share their groups. */
function groupAll(sheet: Sheet, statements: readonly Statement[]): Groups[] {
  const known = new Map<string, Groups>();
  let rows = 0;
  return statements.map((statement) => {
    const { rule } = statement;
    const keys = keysOf(
      statement,
      keysIn(rule).filter((key) => typeof key === "string"),
    );
    const id = keys[0].map((key) => sheet.schema.fields.indexOf(key)).join();
    const groups = known.get(id) ?? groupsOf(sheet, keys);
    known.set(id, groups);
    if (isLimit(rule) || keys[0].length > 0) rows += groups.count;
    checkLimit(rows, "rows");
    return groups;
  });
}

function matchAll(
  sheet: Sheet,
  statements: readonly Statement[],
  groups: readonly Groups[],
): (Matches | undefined)[] {
  const isDense = ({ rule }: Statement): boolean => (!isLimit(rule) && isSum(rule)) || !rule.where;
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

const COUNTED = {
  rules: "rules, with the assumed ones,",
  rows: "groups, over all rules,",
  terms: "pairs counted, over all rules,",
};

export function checkLimit(size: number, what: keyof typeof COUNTED): void {
  const limit = problemLimits[what];
  if (size > limit) throw new LimitError(`${size} ${COUNTED[what]} exceed the limit of ${limit}`);
}
