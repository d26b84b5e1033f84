/** Typed rules as text that parses back to them, whatever their headings and values hold. */
import { PLAIN_NUMBER } from "../decimal.ts";
import { formatPredicate } from "./format-condition.ts";
import { type Bound, groupColumns, isGoal, type LimitRule, type Rule } from "./rule.ts";
import { checkFields, heading, list, refuse } from "./spelling.ts";

const AMOUNT_FIELDS = ["exactly", "atLeast", "atMost", "none", "all"] as const;

export function formatRule(rule: Rule): string {
  if (typeof rule !== "object" || rule === null) refuse("a rule is text or an object", rule);
  const total = rule.total === undefined ? [] : ["total", heading(rule.total)];
  const where = rule.where === undefined ? "" : formatPredicate(rule.where);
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
