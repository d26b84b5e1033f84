/** The limits on how a proof about red counts may nest, for two sides and for a pool. */
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import type { Field } from "../../field.ts";
import type { WeightedGraph } from "./weighted.ts";

/** What a step inherits from the steps around it. */
export interface Scope {
  readonly graph?: WeightedGraph;
  /** No matching of the graph weighs more. */
  readonly ceiling: number;
  readonly depth: number;
  /** How many more edges and vertices the nested steps may keep in memory. */
  readonly room: number;
}

export function outermost(root: WeightedGraph, ceiling: number): Scope {
  return { ceiling, depth: 0, room: proofLimits.room + proofLimits.copies * bulk(root) };
}

/** The scope of a step about `graph`, none of whose perfect matchings is above `ceilingOf` it. */
export function enter(
  graph: WeightedGraph,
  proof: Field,
  outer: Scope,
  ceilingOf: (graph: WeightedGraph) => number,
): Scope {
  const depth = outer.depth + 1;
  if (depth > proofLimits.depth)
    throw proof.fault(`the proof is nested more than ${proofLimits.depth} levels deep`);
  if (graph === outer.graph) return { ...outer, depth };
  const room = outer.room - bulk(graph);
  if (room < 0) throw proof.fault("the proof nests too many large graphs to check in memory");
  return { graph, ceiling: Math.min(outer.ceiling, ceilingOf(graph)), depth, room };
}

export function bulk(graph: WeightedGraph): number {
  return graph.size + graph.weight.length;
}
