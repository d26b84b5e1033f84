/** The question of `assign` and `tradeoff`: the pairs, more tables, and rules. */
import { ArgumentError, type BySide } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { readText } from "@exact-matching/io";
import {
  type BuiltProblem,
  buildProblem,
  parseRule,
  type Rule,
  RuleError,
  readRules,
} from "@exact-matching/rules";
import { type Loaded, titleOf } from "./loaded.ts";
import type { Input, InputOptions } from "./options.ts";
import { joinRemarks } from "./remarks.ts";
import { isSource, nameOf, readSource, type Source, whole } from "./source.ts";
import { statedReading } from "./stated-reading.ts";
import { readTables, sidesOf, type Tables } from "./tables.ts";

/** Rules as text or as values, and files that have a rule on each line. */
export type Rules = readonly (string | Rule | Source)[];

export interface LoadedProblem extends Loaded, Omit<BuiltProblem, "notes"> {
  /** The headings of the two columns of names. */
  readonly sides: BySide<string>;
  /** The rank or value of what nobody chose. */
  readonly unlisted?: number;
}

interface PlacedRule {
  readonly rule: string | Rule;
  /** Its file and line, if it has any. */
  readonly place?: string;
}

export async function loadProblem(
  input: Input,
  rules: Rules,
  options: InputOptions = {},
): Promise<LoadedProblem> {
  if (!Array.isArray(rules)) {
    throw new ArgumentError(`expected a list of rules, not ${quote(rules)}`);
  }
  const placed = await placeRules(rules, options);
  // A slip in a rule should not wait for a large file.
  for (const [at, { rule }] of isSource(input) ? placed.entries() : []) {
    if (typeof rule === "string") placing(placed, () => parseRule(rule), at);
  }
  const tables = await readTables(input, options);
  const all = placed.map(({ rule }) => rule);
  return placing(placed, () => problemOf(input, tables, all, options));
}

export function problemOf(
  input: Input,
  tables: Tables,
  rules: readonly (string | Rule)[],
  options: InputOptions,
): LoadedProblem {
  const { notes, ...built } = buildProblem(tables.pairs, rules, tables.options);
  return {
    ...built,
    title: titleOf(input),
    sides: sidesOf(tables.pairs),
    ...(options.unlisted !== undefined && { unlisted: options.unlisted }),
    reading: statedReading(input, options),
    remarks: joinRemarks(tables.remarks, { warnings: notes }),
  };
}

async function placeRules(rules: Rules, { encoding }: InputOptions): Promise<PlacedRule[]> {
  const placed: PlacedRule[] = [];
  for (const rule of rules) {
    if (!isSource(rule)) {
      placed.push({ rule });
      continue;
    }
    const file = await readSource(rule, (content, own) => readText(whole(content), own.encoding), {
      encoding,
    });
    for (const { text, line } of readRules(file)) {
      placed.push({ rule: text, place: `${nameOf(rule)}: line ${line}` });
    }
  }
  return placed;
}

/** Names a faulty rule from a file by its line, and not by its number among all rules. */
function placing<T>(rules: readonly PlacedRule[], step: () => T, position?: number): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const rule = position ?? error.rule;
    if (rule === undefined) throw error;
    const { place } = rules[rule] ?? {};
    const named = place ? `${place}: rule ` : `rule ${rule + 1}, `;
    throw Object.assign(error, { rule, message: named + error.message.replace(/^rule \d+, /, "") });
  }
}
