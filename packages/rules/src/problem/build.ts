/**
 * A table of pairs and its rules, made into a `Problem`. A proof is about what this returns, so the
 * result depends on no table's order of rows. Limits keep the order of `rules`, where the assumed
 * ones come first, and the limit for alternatives is the last.
 */
import {
  ArgumentError,
  type ChosenPair,
  type Goal,
  type Limit,
  LimitError,
  type PairTable,
  type Problem,
  problemLimits,
  type Table,
} from "@exact-matching/core";
import { adoptProblem } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { type Matches, matchesOf } from "../condition/matches.ts";
import { formatRule } from "../language/format.ts";
import { Parser } from "../language/parse.ts";
import { type GoalRule, groupColumns, isGoal, type Rule } from "../language/rule.ts";
import type { Scope } from "../scope.ts";
import { chosenRows, pairNumber } from "../table/chosen-rows.ts";
import { checkTables, type TableOptions } from "../table/options.ts";
import { Sheet } from "../table/sheet.ts";
import { assumedRules, limitedSide, type Statement } from "./assumptions.ts";
import { type Groups, groupsOf, keysOf } from "./groups.ts";
import { alternativesLimit, limitOf } from "./limit.ts";
import { type Summing, totalOf } from "./totals.ts";

export interface BuiltProblem {
  readonly problem: Problem;
  /** What was taken in a way that the user may not have meant. */
  readonly notes: string[];
  /** The rows of these pairs, with all their columns and then the joined ones. */
  rowsOf(pairs: readonly ChosenPair[]): Table;
  /** Where these pairs stand in the table, from 0. Of identical rows, the first. */
  positionsOf(pairs: readonly ChosenPair[]): number[];
}

export function buildProblem(
  pairs: PairTable,
  rules: readonly (string | Rule)[],
  options: TableOptions = {},
): BuiltProblem {
  checkTables("buildProblem", pairs, options);
  if (!Array.isArray(rules)) {
    throw new ArgumentError(`buildProblem: expected a list of rules, not ${quote(rules)}`);
  }
  checkLimit(rules.length, "rules");
  const parsed = rules.map(parse);
  const sheet = new Sheet(pairs, options);
  const stated = parsed.map((rule) => ({ ...rule, sheet }));
  const assumed = assumedRules(sheet, stated).map((rule) => ({ ...parse(rule), sheet }));
  const statements = [...assumed, ...stated];
  checkLimit(statements.length, "rules");

  const { leftNames, rightNames, left, right } = sheet.pairs;
  const problem = adoptProblem({
    kind: "problem",
    pool: sheet.schema.pool,
    leftNames,
    rightNames,
    pairCount: sheet.count,
    left,
    right,
    rules: statements.map(({ source }) => source.text),
    assumed: assumed.map((_, position) => position),
    ...measuresOf(sheet, statements),
    ...(sheet.empty !== undefined && { empty: sheet.empty }),
  });
  return {
    problem,
    notes: [...sheet.notes],
    rowsOf: (chosen) => chosenRows(sheet, chosen),
    positionsOf: (chosen) => chosen.map((pair) => sheet.pairs.rows[pairNumber(sheet, pair)]),
  };
}

/** A typed rule goes by way of its text, which is all that a result keeps of it. */
function parse(given: string | Rule, position?: number): Omit<Statement, "sheet"> {
  const source = new Parser(typeof given === "string" ? given : textOf(given, position), position);
  return { source, rule: source.rule() };
}

function textOf(rule: Rule, position: number = 0): string {
  try {
    return formatRule(rule);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(error.message.replace("formatRule", `rule ${position + 1}`));
  }
}

function measuresOf(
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
  const summing = { removed, mostPairs: sheet.count };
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

function checkLimit(size: number, what: keyof typeof COUNTED): void {
  const limit = problemLimits[what];
  if (size > limit) throw new LimitError(`${size} ${COUNTED[what]} exceed the limit of ${limit}`);
}
