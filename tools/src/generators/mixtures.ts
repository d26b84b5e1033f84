import type { Graph } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { addEdge, emptyDraft, shuffled } from "./draft.ts";

/** The graphs side by side. If each has equal sides, the red counts are the sums of theirs. */
export function disjointUnion(graphs: readonly Graph[], seed: number): Graph {
  return linkedUnion(graphs, seed, 0);
}

/**
 * The graphs in a circle, with `links` random edges from the left side of each to the right side of
 * the next. A perfect matching uses equally many of them at every joint.
 */
export function linkedUnion(graphs: readonly Graph[], seed: number, links: number = 2): Graph {
  const random = seededRandom(seed);
  const draft = emptyDraft(0, 0);
  graphs.forEach((graph, index) => {
    const { leftCount: firstLeft, rightCount: firstRight } = draft;
    draft.leftCount += graph.leftCount;
    draft.rightCount += graph.rightCount;
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      addEdge(draft, firstLeft + graph.left[edge], firstRight + graph.right[edge], graph.red[edge]);
    }
    const last = index === graphs.length - 1;
    const next = graphs[last ? 0 : index + 1];
    for (let link = 0; link < links && graph.leftCount > 0 && next.rightCount > 0; link++) {
      const left = firstLeft + random(graph.leftCount);
      const right = (last ? 0 : draft.rightCount) + random(next.rightCount);
      addEdge(draft, left, right, random(2));
    }
  });
  return shuffled(draft, random);
}
