/** The input of `assign` and `tradeoff`: the pairs, more tables, and rules. */
import { existsSync } from "node:fs";
import type { BySide, ChosenPair, PairTable, Problem } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { readText } from "@exact-matching/io";
import { buildProblem, parseRule, RuleError, readRules } from "@exact-matching/rules";
import { UsageError } from "../exit/usage-error.ts";
import { displayName, load, locate } from "./input.ts";
import { joinRemarks, type Remarks } from "./remarks.ts";
import { loadTables, type TableFlags } from "./tables.ts";

export interface ProblemFlags extends TableFlags {
  readonly rules?: readonly string[];
}

export interface PlacedRule {
  readonly text: string;
  /** Where it stands, unless that is the command line. */
  readonly place?: string;
}

export interface LoadedProblem {
  readonly problem: Problem;
  readonly rowsOf: (chosen: readonly ChosenPair[]) => PairTable;
  /** The headings of the two columns of names. */
  readonly sides: BySide<string>;
  readonly remarks: Remarks;
}

/** The rules of the files, and then those of the command line. */
export async function loadRules(
  typed: readonly string[],
  { rules: files = [], encoding }: ProblemFlags,
): Promise<PlacedRule[]> {
  const rules: PlacedRule[] = [];
  for (const file of files) {
    for (const { text, line } of readRules(
      await load(file, (bytes) => readText(bytes, encoding)),
    )) {
      rules.push({ text, place: `${displayName(file)}: line ${line}` });
    }
  }
  for (const text of typed) checkIsRule(text);
  return [...rules, ...typed.map((text) => ({ text }))];
}

export async function loadProblem(
  file: string,
  rules: readonly PlacedRule[],
  flags: TableFlags,
): Promise<LoadedProblem> {
  // A slip in a rule should not wait for a large file.
  for (const { text, place } of rules)
    placing(
      () => parseRule(text),
      () => place,
    );
  const { pairs, tables, remarks } = await loadTables(file, flags);
  const texts = rules.map(({ text }) => text);
  const { problem, notes, rowsOf } = placing(
    () => buildProblem(pairs, texts, { tables, pool: flags.pool, empty: flags.empty }),
    (position) => rules[position ?? -1]?.place,
  );
  const { columns, left, right } = pairs;
  return {
    problem,
    rowsOf,
    sides: { left: columns[left].heading, right: columns[right].heading },
    remarks: joinRemarks(remarks, { warnings: notes }),
  };
}

/** Names a faulty rule by its place and its text, and not by its number among all rules. */
function placing<T>(step: () => T, placeOf: (position?: number) => string | undefined): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const place = placeOf(error.rule);
    throw new UsageError(
      `${place ? `${place}: ` : ""}rule ${error.message.replace(/^rule \d+, /, "")}`,
      { cause: error },
    );
  }
}

/** The two slips that make something else arrive as a rule. */
function checkIsRule(text: string): void {
  if (/\.\w+$/.test(locate(text).path) && existsSync(locate(text).path)) {
    throw new UsageError(`${quote(text)} is a file, not a rule. Put --table or --rules before it`);
  }
  if (/^(each|total|exactly|at|m(in|ax)imi[sz]e)$/i.test(text)) {
    throw new UsageError(`${quote(text)} is only the start of a rule. Put each rule in quotes`);
  }
}
