/** The limits and goals of all rules together, within the sizes that a problem may have. */
import {
  type Goal,
  type Limit,
  LimitError,
  type Problem,
  problemLimits,
} from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { mark } from "../condition/bans.ts";
import type { Check } from "../condition/check.ts";
import { checkOf, directionsOf, type Matches, matchesIn, noted } from "../condition/matches.ts";
import { isLimit, isSum, keysIn, type WideLimit, type Wish } from "../language/rule.ts";
import { isDue, mapInSteps, progress } from "../steps.ts";
import type { Sheet } from "../table/sheet.ts";
import { limitedSide, type Statement } from "./assumptions.ts";
import { surelyBeyond } from "./estimate.ts";
import { goalOf } from "./goal.ts";
import { type Groups, groupsOf, keysOf } from "./groups.ts";
import { alternativesLimit, limitOf, type Subject } from "./limit.ts";
import { runsOf } from "./runs.ts";

const PHASE = "applying the rules";

/** `positions` are those of the statements among the problem's rules. */
export function* measuresOf(
  sheet: Sheet,
  statements: readonly Statement[],
  positions: readonly number[],
): Task<Pick<Problem, "limits" | "goals">> {
  const groups = yield* groupAll(sheet, statements);
  const matches = yield* matchAll(sheet, statements, groups);
  const bans = [...statements.keys()].filter(
    (at) => isBan(statements[at].rule) && groups[at].complete,
  );
  const removed = new Uint8Array(sheet.count);
  yield* eachRule(sheet, bans, (at) => {
    const pairs = matches[at]?.pairs;
    if (pairs) mark(removed, pairs);
    else removed.fill(1);
  });
  yield* eachRule(sheet, matches, (match) => match?.insist(removed));

  function removersOf(pairs: Int32Array): number[] {
    const left = new Set(pairs);
    const removesSome = (at: number): boolean =>
      matches[at]?.pairs.filter((pair) => left.delete(pair)).length !== 0;
    return bans.filter(removesSome).map((at) => positions[at]);
  }
  const subjects = yield* eachRule(
    sheet,
    statements,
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
  const sides = yield* eachRule(sheet, statements, (statement, at) => {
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
  yield* eachRule(sheet, statements, ({ rule }, at) => {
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

/** A rule's work is a few passes over the pairs and the names. */
function eachRule<Item, Result>(
  { count, pairs }: Sheet,
  items: readonly Item[],
  work: (item: Item, at: number) => Result,
): Task<Result[]> {
  const weight = count + pairs.leftNames.length + pairs.rightNames.length;
  return mapInSteps(items, PHASE, weight, work);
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
function groupAll(sheet: Sheet, statements: readonly Statement[]): Task<Groups[]> {
  const known = new Map<string, Groups>();
  let rows = 0;
  return eachRule(sheet, statements, (statement) => {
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

function* matchAll(
  sheet: Sheet,
  statements: readonly Statement[],
  groups: readonly Groups[],
): Task<(Matches | undefined)[]> {
  const isDense = ({ rule }: Statement): boolean => (!isLimit(rule) && isSum(rule)) || !rule.where;
  const termsOfAll = (own: readonly number[]): number =>
    own.reduce((sum, at) => sum + groups[at].ends.length * sheet.count, 0);
  const sparse = [...statements.keys()].filter((at) => !isDense(statements[at]));
  const most = termsOfAll([...statements.keys()]);
  let terms = most - termsOfAll(sparse);
  checkLimit(terms, "terms");

  const compiled: Check[][][] = [];
  function directionsAt(at: number): Check[][] {
    compiled[at] ??= directionsOf(statements[at], statements[at].rule.where ?? []);
    return compiled[at];
  }
  if (most > problemLimits.terms) {
    const conditions = yield* eachRule(sheet, sparse, (at) => ({
      check: checkOf(directionsAt(at)),
      ends: groups[at].ends.length,
    }));
    const estimate = yield* surelyBeyond(problemLimits.terms - terms, conditions, sheet.count);
    if (estimate) checkLimit(Number((terms + estimate).toPrecision(3)), "terms", "about ");
  }

  // Rules with the same condition share its pairs.
  const known = new Map<string, Matches>();
  const all: (Matches | undefined)[] = [];
  for (const [at, statement] of statements.entries()) {
    if (isDue(at, sheet.count)) yield progress(PHASE, at, statements.length);
    if (!statement.rule.where) continue;
    const [directions, id] = [directionsAt(at), JSON.stringify(statement.rule.where)];
    const matches = known.get(id) ?? (yield* matchesIn(sheet, directions));
    known.set(id, matches);
    if (!isDense(statement)) terms += groups[at].ends.length * matches.pairs.length;
    checkLimit(terms, "terms");
    all[at] = noted(statement, matches);
  }
  return all;
}

const COUNTED = {
  rules: "rules, with the assumed ones,",
  rows: "groups, over all rules,",
  terms: "pairs counted, over all rules,",
};

export function checkLimit(size: number, what: keyof typeof COUNTED, hedge: string = ""): void {
  const limit = problemLimits[what];
  if (size > limit)
    throw new LimitError(`${hedge}${size} ${COUNTED[what]} exceed the limit of ${limit}`);
}
