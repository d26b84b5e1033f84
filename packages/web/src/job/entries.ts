/** A job's rules. They are values: text is parsed as it comes in, and formatted as it goes out. */
import {
  formatLet,
  formatRule,
  isLet,
  type LetRule,
  parseLet,
  parseWish,
  printable,
  RuleError,
  readRules,
  type WideGoal,
  type WideLimit,
  type Wish,
} from "@exact-matching/engine/internal/language";

export type Statement = Wish | LetRule;
export type Lottery = Extract<Wish, { lottery: unknown }>;

export interface Entry {
  readonly id: number;
  /** A string is what the user typed and no rule yet. */
  readonly rule: Statement | string;
  /** The comment that followed its text. */
  readonly note?: string;
  /** Whether it holds a point of the trade-off, which the next point replaces. */
  readonly isPoint?: true;
}

export const GROUPS = ["columns", "musts", "goals"] as const;
export type Group = (typeof GROUPS)[number];

export function isColumn(rule: Entry["rule"]): rule is LetRule {
  return typeof rule === "object" && "let" in rule;
}

export function isLottery(rule: Entry["rule"]): rule is Lottery {
  return typeof rule === "object" && "lottery" in rule;
}

export function isGoal(rule: Entry["rule"]): rule is Exclude<WideGoal, Lottery> {
  return typeof rule === "object" && "goal" in rule;
}

export function isLimit(rule: Entry["rule"]): rule is WideLimit {
  return typeof rule === "object" && !isColumn(rule) && !isLottery(rule) && !isGoal(rule);
}

export function groupOf(rule: Entry["rule"]): Group {
  if (isColumn(rule)) return "columns";
  return typeof rule === "string" || (isLimit(rule) && !rule.prefer) ? "musts" : "goals";
}

/** As they are shown and solved. Only the order within a group has a meaning. */
export function inOrder(entries: readonly Entry[]): Entry[] {
  return GROUPS.flatMap((group) => entries.filter(({ rule }) => groupOf(rule) === group));
}

/** A sum hardly ever has ties for a fairer goal to settle, so a new goal goes where it has a say. */
export function withAdded(entries: readonly Entry[], entry: Entry): Entry[] {
  const isLater = ({ rule }: Entry): boolean =>
    groupOf(rule) === "goals" && precedence(rule) > precedence(entry.rule);
  const at = entries.findIndex(isLater);
  return inOrder(entries.toSpliced(at < 0 ? entries.length : at, 0, entry));
}

function precedence(rule: Entry["rule"]): number {
  if (groupOf(rule) !== "goals") return Number.POSITIVE_INFINITY;
  if (isLottery(rule)) return 3;
  if (!isGoal(rule) || rule.worst || rule.goal === "balance" || rule.distinct) return 1;
  return rule.total === undefined && !rule.where?.length ? 0 : 2;
}

export function textOf(rule: Entry["rule"]): string {
  if (typeof rule === "string") return rule;
  return isColumn(rule) ? formatLet(rule) : formatRule(rule);
}

/** The rules to solve. */
export function textsOf(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ rule }) => readRules(textOf(rule)).map(({ text }) => text));
}

export function parseStatement(text: string): Statement {
  return isLet(text) ? parseLet(text) : parseWish(text);
}

export function entryOf(id: number, text: string): Entry {
  const rule = parsed(text);
  if (!rule) return { id, rule: text };
  // The comment starts at the first # before which the rule is whole.
  const comment = [...text.matchAll(/#/g)].find(({ index }) => {
    const before = parsed(text.slice(0, index));
    return before && textOf(before) === textOf(rule);
  });
  return { id, rule, ...(comment && { note: text.slice(comment.index + 1).trim() }) };
}

function parsed(text: string): Statement | undefined {
  try {
    return parseStatement(text);
  } catch (error) {
    if (error instanceof RuleError) return undefined;
    throw error;
  }
}

/** A file with a slip or two is still one of rules. Throws if it is some other file. */
export function entriesOfFile(file: string): Entry[] {
  const entries = readRules(file).map(({ text }, at) => entryOf(at + 1, text));
  const faulty = entries.filter(({ rule }) => typeof rule === "string");
  if (entries.length === 0) throw new Error("it holds no rules");
  if (2 * faulty.length > entries.length) throw new Error("most of its lines are not rules");
  return inOrder(entries);
}

/** The byte-order mark overrides an `--encoding` that was chosen for the data. */
export function rulesFileOf(command: string, rules: readonly string[]): string {
  return [`\ufeff# ${printable(command)}`, ...rules, ""].join("\n");
}

const COLUMN_FIELDS = new Set(["column", "columns", "each", "per", "total", "mean", "distinct"]);

/** Rules, or any part of them, with other names for some columns. */
export function renamed<Value>(value: Value, names: ReadonlyMap<string, string>): Value {
  function walk(part: unknown, field: string): unknown {
    if (Array.isArray(part)) return part.map((item) => walk(item, field));
    if (typeof part === "object" && part !== null) {
      // A bare word may be a value, as in `role = student`, but hardly one with a point in it.
      const column = "word" in part && `${part.word}`.includes(".") && names.get(`${part.word}`);
      if (column) return { column };
      return Object.fromEntries(Object.entries(part).map(([key, own]) => [key, walk(own, key)]));
    }
    return typeof part === "string" && COLUMN_FIELDS.has(field) ? (names.get(part) ?? part) : part;
  }
  return walk(value, "") as Value;
}
