export { type OptimizeOptions, optimize } from "./optimize.ts";
export type { SearchOptions } from "./options.ts";
export { type TradeoffOptions, tradeoff } from "./tradeoff/tradeoff.ts";
