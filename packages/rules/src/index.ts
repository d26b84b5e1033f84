export { type GraphOptions, graphWhere } from "./condition/graph-where.ts";
export type { Clause, Condition, Predicate, Test, Value } from "./language/condition.ts";
export { formatRule } from "./language/format.ts";
export { formatCondition, formatPredicate } from "./language/format-condition.ts";
export { RuleError } from "./language/mistake.ts";
export { parseRule } from "./language/parse.ts";
export { parseCondition, parsePredicate } from "./language/parse-condition.ts";
export { holdGoal, withBounds } from "./language/rewrite.ts";
export type { Bound, GoalRule, LimitRule, Rule } from "./language/rule.ts";
export { type RuleLine, readRules } from "./language/rules-file.ts";
export { type BuiltProblem, buildProblem } from "./problem/build.ts";
export {
  joinedTableFromObjects,
  type ObjectOptions,
  tableFromMatrix,
  tableFromObjects,
} from "./table/from-values.ts";
export { type KnownColumn, knownColumns } from "./table/known-columns.ts";
export type { TableOptions } from "./table/options.ts";
