export { type LpOptions, writeLp } from "@exact-matching/core/internal/integer-program";
export { type EnumerationOptions, enumerateCounts, enumerateMatchings } from "./enumeration.ts";
export { type IlpOptions, type IlpResult, solveIlp } from "./ilp.ts";
export { enumeratePoolCounts } from "./pool/enumeration.ts";
export { type PoolIlpResult, solvePoolIlp } from "./pool/ilp.ts";
export { enumerateBest, enumerateSolutions, type ProblemSolution } from "./problem/enumeration.ts";
export { type ProblemIlpOptions, type ProblemIlpResult, solveProblemIlp } from "./problem/ilp.ts";
