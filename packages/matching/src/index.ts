export { blocks, removeUselessEdges } from "./blocks/blocks.ts";
export type { Blocks } from "./blocks/components.ts";
export type { ExtremeMatching, ForcedMatching, NoPerfectMatching } from "./extremes/extremes.ts";
export { fewestRed, fewestRedThrough, mostRed } from "./extremes/extremes.ts";
export { type MaximumMatching, maximumMatching } from "./maximum/maximum-matching.ts";
