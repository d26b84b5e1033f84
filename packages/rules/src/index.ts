export type { JoinReport, NearMiss } from "./join/report.ts";
export type { Clause, Condition, Predicate, Test, Value } from "./language/condition.ts";
export type { Expression, LetRule } from "./language/expression.ts";
export { formatRule } from "./language/format.ts";
export { formatCondition, formatPredicate } from "./language/format-condition.ts";
export { formatLet } from "./language/format-expression.ts";
export { nearest, RuleError } from "./language/mistake.ts";
export { parseRule, parseWish } from "./language/parse.ts";
export { parseCondition, parsePredicate } from "./language/parse-condition.ts";
export { isLet, parseLet } from "./language/parse-expression.ts";
export { holdGoal, withBounds } from "./language/rewrite.ts";
export type {
  Bound,
  GoalRule,
  Key,
  LimitRule,
  LotteryRule,
  Rule,
  WideGoal,
  WideLimit,
  Wish,
} from "./language/rule.ts";
export { type RuleLine, readRules } from "./language/rules-file.ts";
export type { Pairs } from "./lists/open.ts";
export type { Lists } from "./lists/people.ts";
export { type Built, type BuiltProblem, buildInSteps, buildProblem } from "./problem/build.ts";
export {
  joinedTableFromObjects,
  type ObjectOptions,
  pairsInSteps,
  tableFromMatrix,
  tableFromObjects,
  tableInSteps,
} from "./table/from-values.ts";
export {
  type JoinedPairs,
  type JoinedTable,
  type JoinKey,
  parseOn,
  type TableOptions,
} from "./table/options.ts";
export { type GraphOptions, graphWhere } from "./view/graph-where.ts";
export { type ColumnOptions, type KnownColumn, knownColumns } from "./view/known-columns.ts";
export { namesOnSides, type Preview, previewPairs } from "./view/preview.ts";
