// The way of `solve` and `counts`. It loads nothing of `assign`.
export {
  answerCounts,
  answerSolve,
  type MatchingResult,
  METHODS,
  type Method,
  POOL_METHODS,
} from "../answer/solve.ts";
export { type LoadedGraph, loadGraph } from "../question/graph.ts";
