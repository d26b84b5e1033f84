// Building and validating graphs and matchings.
export { edgeWeight } from "../alternating.ts";
export { adoptGraph, checkEdge, checkGraph } from "../graph.ts";
export { checkPerfect } from "../matching.ts";
