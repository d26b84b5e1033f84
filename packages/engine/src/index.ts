// The entry of the package `exact-matching`: the everyday API. It runs in a browser too.
// The oracle is left out, since it needs glpk.js, which is GPL-3.0.
export type { ApproximateOptions } from "@exact-matching/approx";
export type { SearchStatistics } from "@exact-matching/assign";
export {
  type Audit,
  audit,
  type StoppedCheck,
  type Verdict,
  type VerifyOptions,
  verify,
  verifyAsync,
} from "@exact-matching/certificate";
export {
  type AlmostPerfectResult,
  type ApproximateResult,
  ArgumentError,
  type Assignment,
  type AssignProgress,
  type Certificate,
  type ChosenPair,
  type Color,
  type Counts,
  type Cover,
  type Cycle,
  type Edge,
  ExactMatchingError,
  type Graph,
  type GraphArrays,
  graphFromArrays,
  graphFromEdges,
  type HallViolator,
  type InfeasibleResult,
  InputError,
  LimitError,
  limits,
  type Matching,
  matchingFromEdges,
  type OptimalResult,
  type PairTable,
  type Pool,
  type PoolArrays,
  type PoolCounts,
  type PoolCover,
  type PoolResult,
  type Problem,
  type Progress,
  type Proof,
  poolFromArrays,
  poolFromEdges,
  poolFromGraph,
  poolNotes,
  problemLimits,
  type RelaxedResult,
  type Result,
  type Run,
  type RunOptions,
  type Side,
  type StopReason,
  type Table,
  type TraceStep,
  type Tradeoff,
  type Tuple,
  type TutteWitness,
  type TwoSidedResult,
  type UnknownResult,
} from "@exact-matching/core";
export { type LpOptions, writeLp } from "@exact-matching/core/internal/integer-program";
export type { CountsOptions, SolveOptions } from "@exact-matching/exact";
export {
  type Case,
  type FileOptions,
  type Format,
  type Layout,
  openGraph,
  type Reading,
  type ReadOptions,
  readCase,
  readGraph,
  readPairs,
  readResult,
  readTable,
  readText,
  type StoredFile,
  writeCase,
  writeJson,
  writeTableCsv,
  writeWorkbook,
} from "@exact-matching/io";
export {
  type AssignmentReportOptions,
  type AuditReportOptions,
  assignmentReport,
  auditReport,
  type CountsReportOptions,
  countsReport,
  type ResultReportOptions,
  resultReport,
  resultReportAsync,
  type TradeoffReportOptions,
  tradeoffReport,
} from "@exact-matching/report";
export {
  type BuiltProblem,
  type Condition,
  type Expression,
  formatRule,
  type GoalRule,
  graphWhere,
  type JoinReport,
  type LetRule,
  type LimitRule,
  type LotteryRule,
  type Predicate,
  parseRule,
  parseWish,
  type Rule,
  RuleError,
  readRules,
  type WideGoal,
  type WideLimit,
  type Wish,
} from "@exact-matching/rules";
export type { Advice } from "./answer/advice.ts";
export type { Provenance } from "./answer/answer.ts";
export { type CheckOptions, RejectedResultError } from "./answer/check.ts";
export type {
  GraphInputOptions,
  Input,
  InputOptions,
  Pairs,
  PairTableInput,
  Rows,
  TableInput,
} from "./input/options.ts";
export type { Source } from "./input/source.ts";
export type { StatedFile, StatedReading } from "./input/stated-reading.ts";
export {
  type AssignOptions,
  type AssignResult,
  assign,
  type TradeoffOptions,
  tradeoff,
} from "./library/assign.ts";
export { type Handouts, handouts } from "./library/handouts.ts";
export {
  assignMatrix,
  type Matrix,
  type MatrixOptions,
  type MatrixResult,
} from "./library/matrix.ts";
export {
  buildProblem,
  type OpenedProblem,
  openProblem,
  type ProblemOptions,
} from "./library/problem.ts";
export { type InputReport, readInput } from "./library/read.ts";
export { almostPerfect, approximate, counts, solve, twoSided } from "./library/solve.ts";
export { verifyAssignment, verifyResult } from "./library/verify.ts";
export type { Rules } from "./question/problem.ts";
