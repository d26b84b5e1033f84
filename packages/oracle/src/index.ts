export { type EnumerationOptions, enumerateCounts, enumerateMatchings } from "./enumeration.ts";
export { type IlpOptions, type IlpResult, solveIlp } from "./ilp.ts";
export { enumeratePoolCounts } from "./pool/enumeration.ts";
export { type PoolIlpResult, solvePoolIlp } from "./pool/ilp.ts";
