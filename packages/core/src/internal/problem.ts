// Reading a problem and a selection of its pairs.
export { assignmentProofLimits } from "../problem/certificate.ts";
export {
  culpritOf,
  describeRepair,
  limitOf,
  limitRules,
  loosened,
  withOnly,
  withOnlyCulprits,
} from "../problem/conflict.ts";
export { describeProblem, gapAllowance, isWithinGap } from "../problem/description.ts";
export { firstRows, inUnits, NO_RULE } from "../problem/problem.ts";
export {
  describeSelection,
  findPair,
  goalValue,
  rowValues,
  type Selection,
} from "../problem/selection.ts";
export { cellText, lineOf } from "../problem/table.ts";
export { adoptProblem, checkProblem } from "../problem/validation.ts";
