import type { Graph } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { addEdge, emptyDraft, shuffled } from "./draft.ts";

/**
 * A graph with at most `size` vertices a side and every irregularity that input may have: unequal
 * or empty sides, parallel edges, isolated vertices, one colour only.
 */
export function smallRandom({
  seed,
  size = 6,
}: {
  readonly seed: number;
  readonly size?: number;
}): Graph {
  const random = seededRandom(seed);
  const sideCount = (): number => Math.max(random(size + 1), random(size + 1));
  const leftCount = sideCount();
  const rightCount = random(2) ? leftCount : sideCount();
  const smaller = Math.min(leftCount, rightCount);
  const redInEight = random(9);
  const color = (): number => (random(8) < redInEight ? 1 : 0);

  const draft = emptyDraft(leftCount, rightCount);
  // Few sparse graphs have a matching that covers a side, unless one is planted.
  if (random(3) > 0) {
    for (let vertex = 0; vertex < smaller; vertex++) addEdge(draft, vertex, vertex, color());
  }
  for (let edges = random(3 * smaller + 1); edges > 0; edges--) {
    addEdge(draft, random(leftCount), random(rightCount), color());
  }
  return shuffled(draft, random);
}
