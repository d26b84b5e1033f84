export { type GraphOptions, graphWhere } from "./condition/graph-where.ts";
export { formatCondition, formatRule } from "./language/format.ts";
export { RuleError } from "./language/mistake.ts";
export { parseCondition, parseRule } from "./language/parse.ts";
export { holdGoal, withBounds } from "./language/rewrite.ts";
export type { Bound, Condition, GoalRule, LimitRule, Rule, Test, Value } from "./language/rule.ts";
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
