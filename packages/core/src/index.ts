export { ArgumentError, ExactMatchingError, InputError, LimitError } from "./errors.ts";
export type { Cycle, OrientedGraph } from "./graph/alternating.ts";
export {
  flipCycle,
  isAlternatingCycle,
  orient,
  symmetricDifference,
  weigh,
} from "./graph/alternating.ts";
export { graphFromArrays, graphFromEdges } from "./graph/builders.ts";
export type { Color, Edge, Graph, GraphArrays, Side } from "./graph/graph.ts";
export { edgeAt, limits } from "./graph/graph.ts";
export type { Matching } from "./graph/matching.ts";
export { matchedEdges, matchingFromEdges, namedPairs, redCount } from "./graph/matching.ts";
export type { TraceStep, Tuple } from "./graph/trace.ts";
export type { Progress, RunOptions } from "./options.ts";
export { poolFromArrays, poolFromEdges, poolFromGraph, poolNotes } from "./pool/builders.ts";
export type { PoolCertificate, PoolProof, TutteWitness } from "./pool/certificate.ts";
export type { Pool, PoolArrays } from "./pool/pool.ts";
export type { PoolCounts, PoolCover, PoolResult } from "./pool/result.ts";
export type {
  AssignmentCertificate,
  BoundStep,
  Branch,
  Combination,
  CutStep,
  GoalProof,
  OddSets,
  ProofNode,
  ProofStep,
  Refutation,
  RepairProof,
} from "./problem/certificate.ts";
export {
  type Goal,
  type GoalWish,
  type Limit,
  type Measure,
  type Problem,
  problemLimits,
  type Terms,
} from "./problem/problem.ts";
export type {
  ApproximateAssignment,
  Assignment,
  AssignProgress,
  ChosenPair,
  Culprit,
  GoalOutcome,
  InfeasibleAssignment,
  LimitUse,
  OptimalAssignment,
  Repair,
  Rounding,
  Solution,
  Tradeoff,
  TradeoffPoint,
  UnknownAssignment,
} from "./problem/result.ts";
export type { Codes, Column, NumberColumn, PairTable, Table, TextColumn } from "./problem/table.ts";
export type {
  BySide,
  Certificate,
  HallViolator,
  Labels,
  Proof,
  Run,
} from "./result/certificate.ts";
export type {
  AlmostPerfectResult,
  ApproximateResult,
  Counts,
  Cover,
  InfeasibleResult,
  OptimalResult,
  RelaxedResult,
  Result,
  StopReason,
  TwoSidedResult,
  UnknownResult,
} from "./result/result.ts";
