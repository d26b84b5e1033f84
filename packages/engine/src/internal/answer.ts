// What every answer has in common.
export type { Answer } from "../answer/answer.ts";
export { RejectedResultError } from "../answer/check.ts";
export { OUTPUTS, type Output, writeOutput, writeReport } from "../answer/files.ts";
export type { AskOracle, Oracle, OracleRun } from "../oracle/oracle.ts";
