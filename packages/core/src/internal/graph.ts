// Building and validating graphs and matchings.
export { edgeWeight } from "../graph/alternating.ts";
export { adoptGraph, checkEdge, checkGraph, checkWholeGraph } from "../graph/graph.ts";
export { checkPerfect } from "../graph/matching.ts";
