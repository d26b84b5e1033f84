/** What duals prove: a bound on the weights, edges that no matching uses, and edges too far off. */
import type { Task } from "@exact-matching/core/internal/task";
import type { Bound } from "../../bipartite/rules/labels.ts";
import { subgraph } from "../../bipartite/rules/weighted.ts";
import { onCheapCycles } from "../../bipartite/rules/window.ts";
import type { Field } from "../../field.ts";
import { checkDuals, type Duals } from "./duals.ts";
import type { PoolGraph } from "./graph.ts";

export function checkBound(graph: PoolGraph, proof: Field): Bound & Duals {
  const sign = proof.get("rule").oneOf(["at-least", "at-most"]) === "at-least" ? 1 : -1;
  const duals = checkDuals(graph, proof, sign);
  return { ...duals, sign, sum: sign * Math.ceil(duals.value / 2) };
}

/** Where nothing costs anything and the value is 0, the slacks of a perfect matching are all 0. */
export function prune(graph: PoolGraph, proof: Field): PoolGraph {
  const { value, slack } = checkDuals(graph, proof, 0);
  if (value !== 0) throw proof.fault(`the duals must have the value 0, not ${value}`);
  return subgraph(graph, (edge) => slack[edge] === 0);
}

/**
 * The slacks of a perfect matching within `distance` of the bound add up to at most `budget`. It
 * differs from the partners by alternating cycles, each of which is also one in the bipartite graph
 * that has every vertex on both sides and every edge in both directions.
 */
export function* narrowToWindow(
  graph: PoolGraph,
  bound: Bound & Duals,
  partners: Field,
  distance: number,
): Task<PoolGraph> {
  const { size, left, right } = graph;
  const budget = 2 * (bound.sign * bound.sum + distance) - bound.value;
  if (!partners.present) return subgraph(graph, (edge) => bound.slack[edge] <= budget);
  partners.integers(size, 0, size - 1).forEach((partner, vertex, all) => {
    if (all[partner] !== vertex) throw partners.at(vertex).fault("must be its partner's partner");
  });
  const doubled = {
    size,
    left: new Int32Array([...left, ...right]),
    right: new Int32Array([...right, ...left]),
  };
  const cost = new Float64Array([...bound.slack, ...bound.slack]);
  const kept = yield* onCheapCycles(doubled, cost, partners, budget);
  return subgraph(graph, (edge) => kept[edge] === 1);
}
