/**
 *     limit  = ["each" column {"," column} ":"] ["total" column] amount ["where" condition]
 *     goal   = ("minimize" | "maximize") ("count" | "total" column) ["where" condition]
 *     amount = "exactly" n | "at most" n | "at least" n | n "to" n | "none" | "all"
 */
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import { isCondition } from "./condition.ts";
import { readFinalPredicate } from "./parse-condition.ts";
import { Reader } from "./reader.ts";
import type { Bound, GoalRule, LimitRule, Rule } from "./rule.ts";

const GOALS = ["minimize", "maximize"] as const;
const AMOUNTS = ["exactly", "at most", "at least", "none", "all"];

export function parseRule(text: string): Rule {
  return readRule(new Reader(text));
}

export function readRule(reader: Reader): Rule {
  const goal = GOALS.find((word) => reader.take(word) || reader.take(word.replace("z", "s")));
  const rule = goal ? readGoal(reader, goal) : readLimit(reader);
  if (!reader.take("where")) {
    reader.end(["where"]);
    return rule;
  }
  const where = readFinalPredicate(reader);
  if (!isCondition(where)) reader.fail('a Rule has no "or", "contains" or "is empty"');
  return { ...rule, where };
}

function readGoal(reader: Reader, goal: GoalRule["goal"]): GoalRule {
  if (reader.take("count")) return { goal };
  if (reader.take("total")) return { goal, total: reader.column() };
  reader.expected(["count", "total"]);
}

function readLimit(reader: Reader): LimitRule {
  const each = reader.take("each") ? reader.list(",", () => reader.column()) : undefined;
  if (each && !reader.take(":")) reader.expected([":"]);
  const total = reader.take("total") ? reader.column() : undefined;
  return { ...(each && { each }), ...(total !== undefined && { total }), ...readAmount(reader) };
}

function readAmount(reader: Reader): LimitRule {
  const first = reader.next;
  if (reader.take("none")) return { none: true };
  if (reader.take("all")) return { all: true };
  if (reader.take("exactly")) return { exactly: readBound(reader) };
  if (reader.take("at")) {
    if (reader.take("most")) return { atMost: readBound(reader) };
    if (reader.take("least")) return { atLeast: readBound(reader) };
    reader.expected(["most", "least"]);
  }
  if (!reader.sees("to", 1)) {
    const openings = reader.atStart ? ["each", "total", ...GOALS] : [];
    reader.expected([...openings, ...AMOUNTS], 'a range such as "2 to 4"');
  }
  const atLeast = readBound(reader);
  reader.take("to");
  const atMost = readBound(reader);
  if (typeof atLeast === "number" && typeof atMost === "number" && atLeast > atMost) {
    reader.failAt(`the range is empty; did you mean "${atMost} to ${atLeast}"?`, first.from);
  }
  return { atLeast, atMost };
}

function readBound(reader: Reader): Bound {
  const { kind, text } = reader.next;
  if (kind !== "word" && kind !== "heading") reader.expected([], "a number or a column");
  if (kind === "word" && /^[\d.]+%$/.test(text)) reader.expected([], "a count or a sum");
  reader.skip();
  if (kind === "heading" || !PLAIN_NUMBER.test(text)) return { column: text };
  return fitsDouble(text) ? Number(text) + 0 : { decimal: text };
}
