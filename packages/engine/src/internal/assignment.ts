// The way of `assign` and `tradeoff`.

export type { SearchStatistics } from "@exact-matching/assign";
export { answerAssign, integerProgram } from "../answer/assign.ts";
export { answerTradeoff } from "../answer/tradeoff.ts";
export { type Description, describeInput } from "../input/description.ts";
export { columnsOf, type LoadedProblem, loadProblem, type Rules } from "../input/problem.ts";
export { type Read, readEach, readTables } from "../input/tables.ts";
