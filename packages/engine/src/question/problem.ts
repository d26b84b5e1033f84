/** The question of `assign` and `tradeoff`: the pairs, more tables, and rules. */
import { ArgumentError, type ChosenPair } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { readText, warnOfChosen } from "@exact-matching/io";
import {
  type Built,
  buildInSteps,
  isLet,
  type KnownColumn,
  knownColumns,
  type LetRule,
  parseLet,
  parseWish,
  RuleError,
  readRules,
  type Wish,
} from "@exact-matching/rules";
import { accountOf, explained } from "../input/account.ts";
import type { Input, InputOptions } from "../input/options.ts";
import { isSource, nameOf, readSource, type Source, whole } from "../input/source.ts";
import { awaited, type Following, run } from "../input/steps.ts";
import { readTables, type Tables, tablesOf } from "../input/tables.ts";
import { type Loaded, titleOf } from "./loaded.ts";

export type AnyRule = string | Wish | LetRule;

/** Rules as text or as values, and files that have a rule on each line. */
export type Rules = readonly (AnyRule | Source)[];

export interface LoadedProblem extends Loaded, Omit<Built, "notes" | "warnings"> {
  /** The rank or value of what nobody chose. */
  readonly unlisted?: number;
  /** What only the answer can show, such as a chosen pair whose cell says "no". */
  warnOf(chosen: readonly ChosenPair[]): string[];
  /** The problem of other rules on the same tables, which are not read again. */
  under(rules: readonly string[]): Task<Built>;
}

interface PlacedRule {
  readonly rule: AnyRule;
  /** Its file and line, if it has any. */
  readonly place?: string;
}

export function loadProblem(
  input: Input,
  rules: Rules,
  options: InputOptions & Following = {},
): Promise<LoadedProblem> {
  return run(problemOf(input, rules, options), options);
}

export function* problemOf(input: Input, rules: Rules, options: InputOptions): Task<LoadedProblem> {
  const placed = yield* placeRules(rules, options);
  // A slip in a rule should not wait for a large file.
  for (const [at, { rule }] of isSource(input) ? placed.entries() : []) {
    try {
      if (typeof rule === "string") checkSyntax(rule);
    } catch (error) {
      throw withPlace(error, placed, at);
    }
  }
  const tables = yield* tablesOf(input, options);
  try {
    const all = placed.map(({ rule }) => rule);
    const { notes, warnings, ...built } = yield* buildInSteps(tables.pairs, all, tables.options);
    return {
      ...built,
      title: titleOf(input),
      ...(options.unlisted !== undefined && { unlisted: options.unlisted }),
      ...accountOf(tables, { ...built, warnings, notes }, options),
      under: (others) => buildInSteps(tables.pairs, others, tables.options),
      warnOf: (chosen) => refusalsAmong(tables, built, chosen),
    };
  } catch (error) {
    throw explained(withPlace(error, placed), tables);
  }
}

/** Throws a `RuleError` unless the text is a rule. */
export function checkSyntax(text: string): void {
  (isLet(text) ? parseLet : parseWish)(text);
}

/** The columns that rules can name, with those that `rules` add. */
export async function columnsOf(
  input: Input,
  rules: readonly string[],
  options: InputOptions,
): Promise<KnownColumn[]> {
  const tables = await readTables(input, options);
  return knownColumns(tables.pairs, { ...tables.options, rules });
}

/** A column that a rule names has been thought of. */
function refusalsAmong(
  { reads, pairs }: Tables,
  { problem, positionsOf }: Pick<Built, "problem" | "positionsOf">,
  chosen: readonly ChosenPair[],
): string[] {
  if (!reads.first.source || "list" in pairs) return [];
  const words = problem.rules.join("\n").toLowerCase();
  const columns = pairs.columns.map((column, at) => {
    const isNames = at === pairs.left || at === pairs.right;
    return !isNames && words.includes(column.heading.toLowerCase())
      ? { ...column, heading: "" }
      : column;
  });
  const rows = positionsOf(chosen).filter((row) => row < pairs.rowCount);
  return warnOfChosen({ ...pairs, columns }, rows);
}

function* placeRules(rules: Rules, { encoding }: InputOptions): Task<PlacedRule[]> {
  if (!Array.isArray(rules))
    throw new ArgumentError(`expected a list of rules, not ${quote(rules)}`);
  const placed: PlacedRule[] = [];
  for (const rule of rules) {
    if (!isSource(rule)) {
      placed.push({ rule });
      continue;
    }
    const file = yield* awaited(
      readSource(rule, (content, own) => readText(whole(content), own.encoding), { encoding }),
    );
    for (const { text, line } of readRules(file)) {
      placed.push({ rule: text, place: `${nameOf(rule)}: line ${line}` });
    }
  }
  return placed;
}

/** Names a faulty rule from a file by its line, and not by its number among all rules. */
function withPlace(error: unknown, rules: readonly PlacedRule[], position?: number): unknown {
  if (!(error instanceof RuleError)) return error;
  const rule = position ?? error.rule;
  if (rule === undefined) return error;
  const { place } = rules[rule] ?? {};
  const named = place ? `${place}: rule ` : `rule ${rule + 1}, `;
  return Object.assign(error, { rule, message: named + error.message.replace(/^rule \d+, /, "") });
}
