/** A reader leaves out most empty rows of a vast matrix, and a certificate may name them. */
import type { Graph, Side } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";

const SIDES = ["left", "right"] as const;

/** The graph at its declared size, if `result` needs that. Both have the same matchings. */
export function asCertified(graph: Graph, result: unknown): Graph {
  const { declared } = graph;
  if (!declared || !SIDES.some((side) => namesOthers(result, graph, side))) return graph;
  const [leftNames, rightNames] = SIDES.map((side) => {
    const names = [...graph[`${side}Names`]];
    const known = new Set(names);
    for (let number = 1; names.length < declared[side]; number++) {
      if (!known.has(`${number}`)) names.push(`${number}`);
    }
    return names;
  });
  const [leftCount, rightCount] = [leftNames.length, rightNames.length];
  return adoptGraph({ ...graph, leftCount, rightCount, leftNames, rightNames });
}

/** Only two parts of a certificate name vertices without edges. It has not been checked yet. */
function namesOthers(result: unknown, graph: Graph, side: Side): boolean {
  const { hall, counts } = Object(Object(result).certificate);
  const known = new Set<unknown>(graph[`${side}Names`]);
  const lists: unknown[] = [hall?.side === side && hall.vertices, counts?.vertices?.[side]];
  return lists.some((names) => Array.isArray(names) && names.some((name) => !known.has(name)));
}
