export { type OptimizeOptions, optimize } from "./optimize.ts";
export type { SearchOptions } from "./options.ts";
export type { PartStatistics, SearchStatistics } from "./statistics.ts";
export { type TradeoffOptions, tradeoff } from "./tradeoff/tradeoff.ts";
