/**
 * The window rule. A perfect matching's distance from the bound is the sum of its reduced costs,
 * none of them negative. It differs from a matching of reduced cost 0 by alternating cycles, so
 * within `slack` of the bound it uses only edges on a cycle that costs at most `slack`.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../../field.ts";
import { pace } from "../../pace.ts";
import type { Costs } from "./labels.ts";
import { flagged, gather, groupBy, type WeightedGraph, withEdges } from "./weighted.ts";

/** A graph's edges without their weights. */
type Ends = Omit<WeightedGraph, "weight">;

/** What the left vertices can do, given their partners. */
interface Choices {
  /** Whether each has an edge of cost 0 to its partner. */
  readonly isTight: Uint8Array;
  /** The least that it costs each to take another partner. */
  readonly exit: Float64Array;
  /** Flags the edges that are known to lie on a cheap cycle. */
  readonly kept: Uint8Array;
}

/** Room for costs. All that exceed `slack` are alike to a window, so a byte is usually enough. */
export function costsFor(slack: number, length: number): Costs {
  return slack < 255 ? new Uint8ClampedArray(length) : new Float64Array(length);
}

export function* narrowToWindow(
  graph: WeightedGraph,
  cost: Costs,
  partners: Field,
  slack: number,
): Task<WeightedGraph> {
  const kept = yield* onCheapCycles(graph, cost, partners, slack);
  return withEdges(graph, flagged(kept));
}

/** Flags the edges on an alternating cycle that costs at most `slack`. No cost is negative. */
export function* onCheapCycles(
  graph: Ends,
  cost: Costs,
  partners: Field,
  slack: number,
): Task<Uint8Array> {
  const partner = partners.integers(graph.size, 0, graph.size - 1);
  const choices = listChoices(graph, cost, partner, slack);
  // An edge into a right vertex displaces that vertex's owner, who must then take another edge.
  const owner = ownersOf(partner, choices.isTight, partners);
  // Every cycle through two owners or more has two exits.
  if (2 * least(choices.exit) <= slack) yield* flagLongCycles(graph, cost, owner, choices, slack);
  return choices.kept;
}

function* flagLongCycles(
  graph: Ends,
  cost: Costs,
  owner: Int32Array,
  { exit, kept }: Choices,
  slack: number,
): Task<void> {
  const { size, left, right } = graph;
  const open = afterTwoSteps(graph, cost, owner, exit, slack);
  const displaced = gather(owner, gather(right, open));
  const { start, items } = groupBy(gather(left, open), size);
  const undecided = new Int32Array(size);
  for (let at = 0; at < open.length; at++) undecided[displaced[at]]++;

  // Dijkstra's search from each owner, with one bucket for each distance. An edge that displaces
  // the root closes a cycle. The search enters no vertex that it could not afford to leave.
  const settledBy = new Int32Array(size).fill(-1);
  function searchFrom(root: number): number {
    let steps = 1;
    const buckets: (number[] | undefined)[] = [[root]];
    for (let distance = 0; distance < buckets.length; distance++) {
      for (const vertex of buckets[distance] ?? []) {
        if (settledBy[vertex] === root || undecided[root] === 0) continue;
        settledBy[vertex] = root;
        steps += start[vertex + 1] - start[vertex];
        for (let at = start[vertex]; at < start[vertex + 1]; at++) {
          const edge = open[items[at]];
          const next = displaced[items[at]];
          const length = distance + cost[edge];
          if (length > slack) continue;
          if (next === root) {
            kept[edge] = 1;
            undecided[root]--;
          } else if (settledBy[next] !== root && length + exit[next] <= slack) {
            buckets[length] ??= [];
            buckets[length].push(next);
          }
        }
      }
    }
    return steps + buckets.length;
  }
  const isDue = pace();
  for (let root = 0; root < size && open.length > 0; root++) if (isDue(searchFrom(root))) yield;
}

/** The edges to another's partner that leave the displaced owner enough to take an exit. */
function afterTwoSteps(
  { left, right }: Ends,
  cost: Costs,
  owner: Int32Array,
  exit: Float64Array,
  slack: number,
): Int32Array {
  const open = new Int32Array(cost.length);
  let count = 0;
  for (let edge = 0; edge < cost.length; edge++) {
    const displaced = owner[right[edge]];
    if (displaced !== left[edge] && cost[edge] + exit[displaced] <= slack) open[count++] = edge;
  }
  return open.subarray(0, count);
}

function listChoices(
  { size, left, right }: Ends,
  cost: Costs,
  partner: readonly number[],
  slack: number,
): Choices {
  const isTight = new Uint8Array(size);
  const exit = new Float64Array(size).fill(Infinity);
  const kept = new Uint8Array(cost.length);
  const choices = { isTight, exit, kept };
  for (let edge = 0; edge < cost.length; edge++) {
    const vertex = left[edge];
    if (partner[vertex] !== right[edge]) {
      if (cost[edge] < exit[vertex]) exit[vertex] = cost[edge];
    } else {
      if (cost[edge] === 0) isTight[vertex] = 1;
      // An edge to a vertex's own partner is a cycle by itself.
      if (cost[edge] <= slack) kept[edge] = 1;
    }
  }
  return choices;
}

/** Checks that the partners match every vertex at reduced cost 0, and returns their inverse. */
function ownersOf(partner: readonly number[], isTight: Uint8Array, place: Field): Int32Array {
  const owner = new Int32Array(partner.length).fill(-1);
  for (let vertex = 0; vertex < partner.length; vertex++) {
    const to = partner[vertex];
    if (owner[to] >= 0) throw place.at(vertex).fault(`right vertex ${to} occurs twice`);
    if (!isTight[vertex]) {
      throw place.at(vertex).fault(`there is no edge (${vertex}, ${to}) of reduced cost 0`);
    }
    owner[to] = vertex;
  }
  return owner;
}

function least(costs: Float64Array): number {
  let found = Infinity;
  for (let at = 0; at < costs.length; at++) if (costs[at] < found) found = costs[at];
  return found;
}
