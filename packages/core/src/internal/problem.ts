// Reading a problem and a selection of its pairs.

export { capacities } from "../bridges/capacity.ts";
export { isIdle } from "../bridges/draft.ts";
export { goalValue, isWorst } from "../bridges/goal.ts";
export { isPlain, standingOf } from "../bridges/limit.ts";
export { assignmentProofLimits } from "../problem/certificate.ts";
export { firstRows, inUnits, NO_RULE, type Selection } from "../problem/problem.ts";
export { cellText, lineOf } from "../problem/table.ts";
export { adoptProblem, checkProblem } from "../problem/validation.ts";
export { type Caps, capsAt, type Program, programOf, variableCount } from "../program/program.ts";
export {
  culpritOf,
  describeRepair,
  isEvidence,
  isStated,
  limitOf,
  limitRules,
  loosened,
  premisesOf,
  withOnly,
  withOnlyCulprits,
} from "../solution/conflict.ts";
export { describeProblem, gapAllowance, isWithinGap } from "../solution/description.ts";
export {
  describeGoal,
  describeSelection,
  difference,
  findPair,
  namesIn,
  rowValues,
  stated,
} from "../solution/selection.ts";
