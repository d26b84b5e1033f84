/** Typed rules as text that parses back to them, whatever their headings and values hold. */
import { PLAIN_NUMBER } from "../decimal.ts";
import { formatPredicate } from "./format-condition.ts";
import {
  type Bound,
  isGoal,
  isLottery,
  type Key,
  keysIn,
  type LotteryRule,
  type Rule,
  type WideGoal,
  type WideLimit,
  type Wish,
} from "./rule.ts";
import { checkFields, heading, list, refuse } from "./spelling.ts";
import { enclose } from "./tokens.ts";

const AMOUNT_FIELDS = ["exactly", "atLeast", "atMost", "none", "all"] as const;

export function formatRule(rule: Wish): string;
export function formatRule(rule: Rule): string;
export function formatRule(rule: Wish): string {
  if (typeof rule !== "object" || rule === null) refuse("a rule is text or an object", rule);
  if (isLottery(rule)) return lottery(rule);
  const where = rule.where === undefined ? "" : formatPredicate(rule.where);
  return [
    ...(isGoal(rule) ? goal(rule) : limit(rule)),
    ...(where === "" ? [] : ["where", where]),
  ].join(" ");
}

function lottery(rule: LotteryRule): string {
  checkFields(rule, ["lottery"]);
  const { lottery: seed } = rule;
  if (typeof seed !== "string" && !Number.isFinite(seed))
    refuse("a lottery's seed is text or a number", seed);
  return `lottery ${/^\w+$/.test(String(seed)) ? seed : enclose(String(seed), '"')}`;
}

function goal(rule: WideGoal): string[] {
  const per = ["per", keys(rule)];
  if (rule.goal === "balance") {
    checkFields(rule, ["goal", "per", "where"]);
    return per[1] ? ["balance count", ...per] : refuse("balance has per", "nothing");
  }
  if (rule.goal !== "minimize" && rule.goal !== "maximize") {
    refuse('goal is "minimize" or "maximize", or "balance"', rule.goal);
  }
  if (!flag(rule, "worst")) {
    checkFields(rule, ["goal", "total", "distinct", "where"]);
    return [rule.goal, measure(rule) ?? "count"];
  }
  const opening = rule.goal === "minimize" ? "minimize largest" : "maximize smallest";
  checkFields(rule, [
    "goal",
    "worst",
    "where",
    ...(rule.column === undefined ? ["total", "per"] : ["column"]),
  ]);
  if (rule.column !== undefined) return [opening, heading(rule.column)];
  return per[1]
    ? [opening, measure(rule) ?? "count", ...per]
    : refuse("worst has column or per", "nothing");
}

function limit(rule: WideLimit): string[] {
  checkFields(rule, [
    "each",
    "total",
    ...AMOUNT_FIELDS,
    "where",
    "goal",
    "prefer",
    "mean",
    "distinct",
    "orNone",
  ]);
  const each = keys(rule);
  const words = [
    flag(rule, "prefer") && "prefer",
    each && `each ${each}:`,
    measure(rule),
    flag(rule, "orNone") && "none or",
  ];
  return [...words.filter((word): word is string => !!word), amount(rule)];
}

function keys(rule: Wish): string {
  function key(given: Key): string {
    if (typeof given !== "object" || given === null) return heading(given);
    checkFields(given, ["running", "column"]);
    if (!Number.isInteger(given.running) || given.running < 1)
      refuse("running is a whole number, 1 or more", given.running);
    return `${given.running} running ${heading(given.column)}`;
  }
  return list(isGoal(rule) ? "per" : "each", keysIn(rule))
    .map(key)
    .join(", ");
}

function measure(rule: Pick<WideLimit, "total" | "mean" | "distinct">): string | undefined {
  const given = (["total", "mean", "distinct"] as const).filter(
    (field) => rule[field] !== undefined,
  );
  if (given.length > 1) refuse("a rule has one measure", given.join(" and "));
  return given[0] && `${given[0]} ${heading(rule[given[0]] as string)}`;
}

function flag<Field extends string>(
  rule: { readonly [Own in Field]?: true },
  field: Field,
): boolean {
  if (rule[field] !== undefined && rule[field] !== true) refuse(`${field} is true`, rule[field]);
  return rule[field] === true;
}

function amount(rule: WideLimit): string {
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
