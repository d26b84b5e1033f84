/**
 * A table of pairs and its rules, made into a `Problem`. A proof is about what this returns, so the
 * result depends on no table's order of rows. Limits keep the order of `rules`, where the assumed
 * ones come first, and the limit for alternatives is the last.
 */
import { ArgumentError, type ChosenPair, type PairTable, type Problem } from "@exact-matching/core";
import { adoptProblem } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { formatRule } from "../language/format.ts";
import { readRule } from "../language/parse.ts";
import { Reader } from "../language/reader.ts";
import type { Rule } from "../language/rule.ts";
import { chosenRows, pairNumber } from "../table/chosen-rows.ts";
import { checkTables, type TableOptions } from "../table/options.ts";
import { Sheet } from "../table/sheet.ts";
import { assumedRules, type Statement } from "./assumptions.ts";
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
  const source = new Reader(typeof given === "string" ? given : textOf(given, position), position);
  return { source, rule: readRule(source) };
}

function textOf(rule: Rule, position: number = 0): string {
  try {
    return formatRule(rule);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(error.message.replace("formatRule", `rule ${position + 1}`));
  }
}
