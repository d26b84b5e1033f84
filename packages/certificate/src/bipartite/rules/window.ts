/**
 * The window rule. A perfect matching's distance from the bound is the sum of its reduced costs,
 * none of them negative. It differs from a matching of reduced cost 0 by alternating cycles, so
 * within `slack` of the bound it uses only edges on a cycle that costs at most `slack`.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../../field.ts";
import { pace } from "../../pace.ts";
import type { Costs } from "./labels.ts";
import { gather, groupBy, subgraph, type WeightedGraph } from "./weighted.ts";

/** A graph's edges without their weights. */
type Ends = Omit<WeightedGraph, "weight">;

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
  return subgraph(graph, (edge) => kept[edge] === 1);
}

/** Flags the edges on an alternating cycle that costs at most `slack`. No cost is negative. */
export function* onCheapCycles(
  graph: Ends,
  cost: Costs,
  partners: Field,
  slack: number,
): Task<Uint8Array> {
  const { size, left, right } = graph;
  // An edge into a right vertex displaces that vertex's owner, who must then take another edge.
  const { owner, exit } = readPartners(graph, cost, partners);
  const { kept, open } = afterTwoSteps(graph, cost, owner, exit, slack);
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
  return kept;
}

/**
 * Decides the edges that need no search, and lists the rest. An edge to a vertex's own partner is a
 * cycle by itself. Any other is followed by one that takes the displaced owner to another partner.
 */
function afterTwoSteps(
  { left, right }: Ends,
  cost: Costs,
  owner: Int32Array,
  exit: Float64Array,
  slack: number,
): { kept: Uint8Array; open: Int32Array } {
  const kept = new Uint8Array(cost.length);
  const open = new Int32Array(cost.length);
  let count = 0;
  for (let edge = 0; edge < cost.length; edge++) {
    const displaced = owner[right[edge]];
    if (displaced === left[edge]) kept[edge] = cost[edge] <= slack ? 1 : 0;
    else if (cost[edge] + exit[displaced] <= slack) open[count++] = edge;
  }
  return { kept, open: open.subarray(0, count) };
}

/**
 * Checks that the partners match every vertex at reduced cost 0. Returns their inverse, and the
 * least that it costs each left vertex to take another partner.
 */
function readPartners(
  { size, left, right }: Ends,
  cost: Costs,
  partners: Field,
): { owner: Int32Array; exit: Float64Array } {
  const partner = new Int32Array(partners.integers(size, 0, size - 1));
  const isTight = new Uint8Array(size);
  const exit = new Float64Array(size).fill(Infinity);
  for (let edge = 0; edge < cost.length; edge++) {
    const vertex = left[edge];
    if (partner[vertex] !== right[edge]) {
      if (cost[edge] < exit[vertex]) exit[vertex] = cost[edge];
    } else if (cost[edge] === 0) isTight[vertex] = 1;
  }
  const owner = new Int32Array(size).fill(-1);
  for (let vertex = 0; vertex < size; vertex++) {
    const to = partner[vertex];
    if (owner[to] >= 0) throw partners.at(vertex).fault(`right vertex ${to} occurs twice`);
    if (!isTight[vertex]) {
      throw partners.at(vertex).fault(`there is no edge (${vertex}, ${to}) of reduced cost 0`);
    }
    owner[to] = vertex;
  }
  return { owner, exit };
}
