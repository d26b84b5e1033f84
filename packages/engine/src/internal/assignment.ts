// The way of `assign` and `tradeoff`.

export type { SearchStatistics } from "@exact-matching/assign";
export type { Advice } from "../answer/advice.ts";
export { answerAssign, integerProgram } from "../answer/assign.ts";
export { answerTradeoff } from "../answer/tradeoff.ts";
export { type Read, readEach } from "../input/reads.ts";
export { readTables } from "../input/tables.ts";
export { type Description, describeInput } from "../question/description.ts";
export { columnsOf, type LoadedProblem, loadProblem, type Rules } from "../question/problem.ts";
