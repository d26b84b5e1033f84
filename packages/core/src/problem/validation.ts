/** Validates a problem that `rules` did not build, such as a structured clone or a caller's own. */

import { ArgumentError } from "../errors.ts";
import { checkSize } from "../graph/graph.ts";
import { quote } from "../text.ts";
import {
  type GoalWish,
  type Limit,
  type Measure,
  NO_RULE,
  type Problem,
  problemLimits,
  type Terms,
} from "./problem.ts";

const adopted: WeakSet<Problem> = new WeakSet();

/** Marks a problem that is known to be valid and that nobody will write to again. */
export function adoptProblem(problem: Problem): Problem {
  adopted.add(Object.freeze(problem));
  return problem;
}

export function checkProblem(call: string, problem: Problem): void {
  if (adopted.has(problem)) return;
  if (problem?.kind !== "problem") {
    throw new ArgumentError(`${call}: expected a problem from buildProblem, not ${quote(problem)}`);
  }
  const fault = namesFault(problem) ?? pairsFault(problem) ?? rulesFault(problem);
  if (fault) throw new ArgumentError(`${call}: the problem is invalid: ${fault}`);
  const rows = problem.limits.reduce((sum, { lower }) => sum + lower.length, 0);
  const sizes = { rules: problem.rules.length, pairs: problem.pairCount, rows };
  for (const what of ["rules", "pairs", "rows"] as const) {
    checkSize(call, sizes[what], what, problemLimits[what]);
  }
}

function namesFault({ pool, leftNames, rightNames }: Problem): string | undefined {
  const isAscending = (names: readonly string[]): boolean =>
    isListOfText(names) && names.every((name, at) => at === 0 || names[at - 1] < name);
  if (typeof pool !== "boolean") return "pool must be true or false";
  if (!isAscending(leftNames) || !isAscending(rightNames)) {
    return "leftNames and rightNames must be lists of distinct strings in ascending order";
  }
  const isOneList = (): boolean =>
    leftNames.length === rightNames.length &&
    leftNames.every((name, at) => name === rightNames[at]);
  return pool && !isOneList() ? "a pool must have one list of names" : undefined;
}

function pairsFault(problem: Problem): string | undefined {
  const { pool, pairCount, left, right, leftNames, rightNames } = problem;
  if (
    !isIndices(left, pairCount, leftNames.length) ||
    !isIndices(right, pairCount, rightNames.length)
  ) {
    return "left and right must be Int32Arrays with a name's number for each pair";
  }
  for (let pair = 0; pair < pairCount; pair++) {
    const step = pair > 0 ? left[pair] - left[pair - 1] || right[pair] - right[pair - 1] : 0;
    if (step < 0 || (pool && left[pair] >= right[pair])) return `pair ${pair} is out of order`;
  }
  return undefined;
}

function rulesFault(problem: Problem): string | undefined {
  const { rules, assumed, limits, goals, empty, pairCount } = problem;
  if (!isListOfText(rules) || ![assumed, limits, goals].every(Array.isArray)) {
    return "rules, assumed, limits and goals must be lists";
  }
  const isRule = (rule: number): boolean => Number.isInteger(rule) && rule in rules;
  const isMeasure = (measure: Measure): boolean =>
    Number.isInteger(measure?.decimals) && typeof measure.rounded === "boolean";
  if (!assumed.every(isRule)) return "assumed must hold positions in rules";
  if (empty !== undefined && !Number.isFinite(empty)) return "empty must be a number";
  const isLimit = (limit: Limit): boolean =>
    isMeasure(limit) &&
    (isRule(limit.rule) || limit.rule === NO_RULE) &&
    isBounds(limit.lower, limit.lower?.length, -Infinity) &&
    isBounds(limit.upper, limit.lower.length, Infinity) &&
    (!limit.groups || (isListOfText(limit.groups) && limit.groups.length === limit.lower.length)) &&
    [undefined, "mean", "distinct"].includes(limit.kind) &&
    Array.isArray(limit.terms) &&
    limit.terms.every((terms) => isTerms(terms, pairCount, limit.lower.length));
  for (const [number, limit] of limits.entries()) {
    if (!isLimit(limit))
      return `limit ${number} must have a rule, whole bounds, and terms within its rows`;
  }
  for (const [number, goal] of goals.entries()) {
    const isSound =
      isMeasure(goal) &&
      isRule(goal.rule) &&
      typeof goal.maximize === "boolean" &&
      isCoefficients(goal.coefficient, goal.wish ? 0 : pairCount) &&
      (!goal.wish || (isLimit(goal.wish.over) && isWish(goal.wish, goal.maximize)));
    if (!isSound)
      return `goal ${number} must have a rule, a direction, and a whole number for each pair`;
  }
  return undefined;
}

/** What each bridge takes for granted. */
function isWish({ kind, over }: GoalWish, maximize: boolean): boolean {
  const isSum = !over.kind && !over.orNone;
  const isCount = isSum && over.terms.every(({ coefficient }) => !coefficient);
  const isOne = over.lower.length === 1;
  const fits = {
    "worst pair": isSum && isOne && over.terms.every(({ coefficient }) => coefficient),
    "worst group": isSum,
    balance: isCount && !maximize,
    prefer: !maximize,
    distinct: isOne,
  };
  return fits[kind] === true;
}

function isTerms(terms: Terms, pairCount: number, rowCount: number): boolean {
  const size = terms?.pair?.length ?? pairCount;
  const { pair, row, coefficient } = terms ?? {};
  const isAscending = (pairs: Int32Array): boolean =>
    isIndices(pairs, size, pairCount) &&
    pairs.every((next, at) => at === 0 || pairs[at - 1] < next);
  return (
    isIndices(row, size, rowCount) &&
    (pair === undefined || isAscending(pair)) &&
    (coefficient === undefined || isCoefficients(coefficient, size))
  );
}

function isListOfText(list: readonly string[]): boolean {
  return Array.isArray(list) && list.findIndex((text) => typeof text !== "string") < 0;
}

function isIndices(values: Int32Array, length: number, count: number): boolean {
  if (!isArrayOf("Int32Array", values) || values.length !== length) return false;
  for (let at = 0; at < length; at++) if (values[at] < 0 || values[at] >= count) return false;
  return true;
}

function isCoefficients(values: Float64Array, length: number): boolean {
  if (!isArrayOf("Float64Array", values) || values.length !== length) return false;
  for (let at = 0; at < length; at++) {
    if (!Number.isInteger(values[at]) || Math.abs(values[at]) > problemLimits.sum) return false;
  }
  return true;
}

function isBounds(values: Float64Array, length: number, none: number): boolean {
  if (!isArrayOf("Float64Array", values) || values.length !== length) return false;
  return values.every((value) => value === none || Number.isInteger(value));
}

/** By name, since `instanceof` fails for an array from another realm, such as a frame or `vm`. */
function isArrayOf(kind: string, values: Int32Array | Float64Array): boolean {
  return ArrayBuffer.isView(values) && values[Symbol.toStringTag] === kind;
}
