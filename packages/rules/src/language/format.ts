/** Typed rules as text that parses back to them, whatever their headings and values hold. */
import { ArgumentError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../decimal.ts";
import { fold, nearest } from "./mistake.ts";
import {
  type Bound,
  type ColumnReference,
  type Condition,
  comparisons,
  groupColumns,
  isGoal,
  type LimitRule,
  type Rule,
  type Test,
  type Value,
} from "./rule.ts";
import { enclose, isWord } from "./tokens.ts";

const KEYWORDS = /^(each|total|count|exactly|at|to|none|all|where|and|not|in|m(in|ax)imi[sz]e)$/;
const AMOUNT_FIELDS = ["exactly", "atLeast", "atMost", "none", "all"] as const;

export function formatRule(rule: Rule): string {
  if (typeof rule !== "object" || rule === null) refuse("a rule is text or an object", rule);
  const total = rule.total === undefined ? [] : ["total", heading(rule.total)];
  const where = rule.where === undefined ? "" : formatCondition(rule.where);
  const ending = where === "" ? [] : ["where", where];
  if (isGoal(rule)) {
    checkFields(rule, ["goal", "total", "where"]);
    if (rule.goal !== "minimize" && rule.goal !== "maximize") {
      refuse('goal is "minimize" or "maximize"', rule.goal);
    }
    return [rule.goal, ...(total.length > 0 ? total : ["count"]), ...ending].join(" ");
  }
  checkFields(rule, ["each", "total", ...AMOUNT_FIELDS, "where", "goal"]);
  const groups = list("each", groupColumns(rule)).map(heading);
  const each = groups.length > 0 ? [`each ${groups.join(", ")}:`] : [];
  return [...each, ...total, amount(rule), ...ending].join(" ");
}

export function formatCondition(condition: Condition): string {
  return list("where", condition).map(test).join(" and ");
}

/** A heading as a rule spells it. */
export function heading(name: string): string {
  if (typeof name !== "string") refuse("a heading is text", name);
  const bare = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !KEYWORDS.test(fold(name));
  return bare ? name : enclose(name, "[");
}

function amount(rule: LimitRule): string {
  const given = AMOUNT_FIELDS.filter((field) => rule[field] !== undefined).join(" and ");
  if (given === "exactly") return `exactly ${bound(rule.exactly)}`;
  if (given === "atLeast") return `at least ${bound(rule.atLeast)}`;
  if (given === "atMost") return `at most ${bound(rule.atMost)}`;
  if (given === "atLeast and atMost") return `${bound(rule.atLeast)} to ${bound(rule.atMost)}`;
  if (given !== "none" && given !== "all") {
    refuse("a limit has exactly, none, all, or atLeast and atMost", given || "nothing");
  }
  return rule[given] === true ? given : refuse(`${given} is true`, rule[given]);
}

function bound(given: Bound | undefined): string {
  if (Number.isFinite(given)) return String(given);
  if (typeof given === "object" && given !== null) {
    if ("column" in given) return heading(given.column);
    if (PLAIN_NUMBER.test(given.decimal)) return given.decimal;
  }
  refuse("a bound is a finite number or { column }", given);
}

function test(given: Test): string {
  if (typeof given !== "object" || given === null) refuse("a test is an object", given);
  const start = `${heading(given.column)} ${given.is}`;
  if (given.is === "in" || given.is === "not in") {
    const values = list("values", given.values);
    if (values.length === 0) refuse("values has an entry", "nothing");
    return `${start} (${values.map(value).join(", ")})`;
  }
  if (!comparisons.includes(given.is))
    refuse(`"is" is ${comparisons.join(", ")}, in or not in`, given.is);
  return `${start} ${value("value" in given ? given.value : undefined)}`;
}

function value(given: Value | ColumnReference | undefined): string {
  if (typeof given === "string") return enclose(given, '"');
  if (Number.isFinite(given)) return String(given);
  if (typeof given === "object" && given !== null) {
    if ("column" in given && typeof given.column === "string") return enclose(given.column, "[");
    if ("word" in given && isWord(given.word)) return given.word;
  }
  refuse("a value is text, a finite number or { column }", given);
}

function list<Item>(field: string, items: readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? items : refuse(`${field} is a list`, items);
}

/** A misspelt field would silently drop part of the rule. */
function checkFields(rule: Rule, fields: readonly string[]): void {
  for (const [field, given] of Object.entries(rule)) {
    if (given === undefined || fields.includes(field)) continue;
    const meant = nearest(field, fields);
    const advice = meant ? `did you mean ${quote(meant)}?` : `it may have ${fields.join(", ")}`;
    throw new ArgumentError(`formatRule: this rule cannot have ${quote(field)}; ${advice}`);
  }
}

function refuse(expectation: string, found: unknown): never {
  throw new ArgumentError(`formatRule: ${expectation}, but found ${quote(found)}`);
}
