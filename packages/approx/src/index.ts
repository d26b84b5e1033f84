export { type Algorithm1Result, algorithm1 } from "./algorithm1.ts";
export { almostPerfect } from "./almost-perfect.ts";
export { type ApproximateOptions, approximate } from "./approximate.ts";
export { positiveCycle } from "./cycles/positive-cycle.ts";
export { twoSided } from "./two-sided.ts";
