/**
 * Every allowed matching, by backtracking. It branches on an undecided vertex with the fewest
 * choices, so a path of degree-two vertices is decided once. Exponential: for small graphs.
 */
import { type Cover, type Graph, type Matching, redCount } from "@exact-matching/core";
import { checkOptions } from "@exact-matching/core/internal/question";
import { incidentEdges, requiredPairs } from "./required-pairs.ts";

export interface EnumerationOptions {
  /** The default is "smaller-side". */
  readonly cover?: Cover;
}

/** The choice to leave a vertex unmatched. Every other choice is an edge number. */
const FREE = -1;

/** Each allowed matching once, as an array of its own. Parallel edges make distinct matchings. */
export function enumerateMatchings(
  graph: Graph,
  options: EnumerationOptions = {},
): Iterable<Matching> {
  const cover = checkOptions("enumerateMatchings", graph, options);
  return { [Symbol.iterator]: () => backtrack(graph, cover) };
}

/** The red counts of the allowed matchings, ascending. Empty if there is no such matching. */
export function enumerateCounts(graph: Graph, options: EnumerationOptions = {}): number[] {
  const cover = checkOptions("enumerateCounts", graph, options);
  const counts = new Set<number>();
  for (const matching of backtrack(graph, cover)) counts.add(redCount(graph, matching));
  return [...counts].sort((a, b) => a - b);
}

function* backtrack(graph: Graph, cover: Cover): Generator<Matching, void, void> {
  const { leftCount, rightCount, left, right } = graph;
  const pairs = requiredPairs(graph, cover);
  if (pairs === undefined) return;
  const incident = incidentEdges(graph);
  const decided = new Uint8Array(incident.length);
  const matching = new Int32Array(leftCount).fill(-1);
  /** How many more vertices of each side may stay unmatched. */
  const spare = { left: leftCount - pairs, right: rightCount - pairs };

  function choicesAt(vertex: number): number[] {
    const choices = incident[vertex].filter(
      (edge) => !decided[left[edge]] && !decided[leftCount + right[edge]],
    );
    if (spare[vertex < leftCount ? "left" : "right"] > 0) choices.push(FREE);
    return choices;
  }

  /** Makes a choice, or takes it back. */
  function toggle(vertex: number, choice: number): void {
    if (choice === FREE) {
      decided[vertex] ^= 1;
      spare[vertex < leftCount ? "left" : "right"] += decided[vertex] ? -1 : 1;
    } else {
      decided[left[choice]] ^= 1;
      decided[leftCount + right[choice]] ^= 1;
      matching[left[choice]] = decided[vertex] ? choice : -1;
    }
  }

  /** Undefined once every vertex is decided. */
  function narrowestBranch(): Branch | undefined {
    let best: Branch | undefined;
    for (let vertex = 0; vertex < incident.length; vertex++) {
      if (decided[vertex]) continue;
      const choices = choicesAt(vertex);
      if (choices.length <= 1) return { vertex, choices, tried: 0 };
      if (!best || choices.length < best.choices.length) best = { vertex, choices, tried: 0 };
    }
    return best;
  }

  const stack: Branch[] = [];
  do {
    const deeper = narrowestBranch();
    if (deeper) stack.push(deeper);
    else yield matching.slice();
    for (let branch = stack.at(-1); branch; branch = stack.at(-1)) {
      if (branch.tried > 0) toggle(branch.vertex, branch.choices[branch.tried - 1]);
      if (branch.tried < branch.choices.length) {
        toggle(branch.vertex, branch.choices[branch.tried++]);
        break;
      }
      stack.pop();
    }
  } while (stack.length > 0);
}

interface Branch {
  readonly vertex: number;
  readonly choices: readonly number[];
  /** How many choices have been made so far. The last of them is in force. */
  tried: number;
}
