/**
 * A table of pairs and its rules, made into a `Problem`. A proof is about what this returns, so the
 * result depends on no table's order of rows. Limits keep the order of `rules`, where the assumed
 * ones come first, and the limit for alternatives is the last.
 */
import { ArgumentError, type ChosenPair, type PairTable, type Problem } from "@exact-matching/core";
import { adoptProblem } from "@exact-matching/core/internal/problem";
import { complete, type Task } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { insistOnValues } from "../expression/insist.ts";
import { type Definition, define } from "../expression/let.ts";
import type { JoinReport } from "../join/report.ts";
import type { LetRule } from "../language/expression.ts";
import { formatRule } from "../language/format.ts";
import { formatLet } from "../language/format-expression.ts";
import { readRule } from "../language/parse.ts";
import { readLet, seesLet } from "../language/parse-expression.ts";
import { Reader } from "../language/reader.ts";
import type { Wish } from "../language/rule.ts";
import { generate } from "../lists/generate.ts";
import { type Opened, open, type Pairs } from "../lists/open.ts";
import { bansOf, type Stated } from "../lists/pruning.ts";
import { isDue } from "../steps.ts";
import type { TableOptions } from "../table/options.ts";
import type { Sheet } from "../table/sheet.ts";
import { pairNumber, rowFinder } from "../view/chosen-rows.ts";
import { type SideViews, sideViews } from "../view/sides.ts";
import { assumedRules } from "./assumptions.ts";
import { checkLimit, measuresOf } from "./measures.ts";

export interface BuiltProblem {
  readonly problem: Problem;
  /** What was taken in a way that the user may not have meant. */
  readonly notes: string[];
  /** The rows of these pairs, with all their columns and then the joined ones. */
  rowsOf(pairs: readonly ChosenPair[]): PairTable;
  /** Where these pairs stand in the table, from 0. Of identical rows, the first. */
  positionsOf(pairs: readonly ChosenPair[]): number[];
}

export interface Built extends BuiltProblem, SideViews {
  /** That the files may not mean what was read, and what settles it. */
  readonly warnings: string[];
  /** Of `tables`, and then of `pairTables`. */
  readonly joins: JoinReport[];
  /** The positions in the problem's `rules` of the `none` rules whose pairs were never made. */
  readonly pruned: number[];
}

/** Its `notes` begin with the warnings. */
export function buildProblem(
  pairs: Pairs,
  rules: readonly (string | Wish | LetRule)[],
  options: TableOptions = {},
): BuiltProblem {
  const { problem, warnings, notes, rowsOf, positionsOf } = complete(
    buildInSteps(pairs, rules, options),
  );
  return { problem, notes: [...warnings, ...notes], rowsOf, positionsOf };
}

/** Can be stopped while it makes pairs, computes a `let` or applies the rules. */
export function* buildInSteps(
  pairs: Pairs,
  rules: readonly (string | Wish | LetRule)[],
  options: TableOptions = {},
): Task<Built> {
  if (!Array.isArray(rules)) {
    throw new ArgumentError(`buildProblem: expected a list of rules, not ${quote(rules)}`);
  }
  checkLimit(rules.length, "rules");
  const sources = rules.map(readerOf);
  const lets: Definition[] = [];
  const parsed: Stated[] = [];
  for (const source of sources) {
    if (seesLet(source)) lets.push({ source, rule: readLet(source) });
    else parsed.push({ source, rule: readRule(source) });
  }
  const opened = open("buildProblem", pairs, options);
  const sheet = yield* sheetOf(opened, lets, parsed);

  const stated = parsed.map((rule) => ({ ...rule, sheet }));
  const assumed = assumedRules(sheet, stated).map((rule) => {
    const source = readerOf(rule);
    return { source, rule: readRule(source), sheet };
  });
  const statements = [...assumed, ...stated];
  const all = [...assumed.map(({ source }) => source), ...sources];
  checkLimit(all.length, "rules");
  // No statement is a `let`.
  const positions = statements.map(
    ({ source }, at) => assumed.length + (source.position ?? at - assumed.length),
  );
  const { limits, goals } = yield* measuresOf(sheet, statements, positions);
  const pruned = positions.filter((_, at) => sheet.pruned.has(statements[at].source));

  const { leftNames, rightNames, left, right, rows } = sheet.pairs;
  const problem = adoptProblem({
    kind: "problem",
    pool: sheet.schema.pool,
    leftNames,
    rightNames,
    pairCount: sheet.count,
    left,
    right,
    rules: all.map(({ text }) => text),
    assumed: assumed.map((_, position) => position),
    limits,
    goals,
    ...(sheet.empty !== undefined && { empty: sheet.empty }),
    ...(pruned.length > 0 && { pruned }),
  });
  return {
    problem,
    notes: [...sheet.notes],
    warnings: [...sheet.warnings],
    joins: opened.joins,
    pruned,
    rowsOf: rowFinder(sheet),
    positionsOf: (chosen) =>
      chosen.map((pair) => pairNumber(sheet, pair)).map((pair) => rows?.[pair] ?? pair),
    ...sideViews(sheet, lets),
  };
}

/** The pairs, made from the lists if need be, with every `let` computed. */
function* sheetOf(
  { sheet: given, product }: Opened,
  lets: readonly Definition[],
  statements: readonly Stated[],
): Task<Sheet> {
  const fields = lets.flatMap((definition) => define(given.schema, definition));
  const sources = lets.map(({ source }) => source);
  const sheet = product ? yield* generate(given, product, statements, sources) : given;
  for (const [at, field] of fields.entries()) {
    if (isDue(at, sheet.count)) yield;
    if (field.formula) yield* sheet.compute(field, field.formula);
  }
  yield* insistOnValues(sheet, fields, bansOf(statements));
  return sheet;
}

/** A typed rule goes by way of its text, which is all that a result keeps of it. */
function readerOf(given: string | Wish | LetRule, position?: number): Reader {
  if (typeof given === "string") return new Reader(given, position);
  try {
    const isLet = typeof given === "object" && given !== null && "let" in given;
    return new Reader(isLet ? formatLet(given) : formatRule(given), position);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(error.message.replace("formatRule", `rule ${(position ?? 0) + 1}`));
  }
}
