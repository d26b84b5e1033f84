/**
 * The long strides of the search. One depth-first pass follows only the arcs that lose no ground,
 * so each arc back into the current path closes an alternating cycle that gains, and the gain is a
 * difference of two running sums. A deep path offers cycles of nearly every weight. Linear time.
 */
import type { Walk } from "@exact-matching/matching/internal/network";

/** What to do with a cycle: flip it and go on, flip it and end the pass, or leave it. */
export type Ruling = "flip" | "flip and stop" | "leave";

const DONE = -1;

/**
 * Offers `judge` cycles that change the weight by `direction * gain` with a positive gain. The
 * pass begins at vertex `first`. Returns the number of steps taken.
 */
export function sweep(
  walk: Walk,
  direction: number,
  first: number,
  judge: (gain: number) => Ruling,
): number {
  const { leftCount: size, start, head, weight } = walk.network;
  const { matching, owner } = walk;
  // Depths count from 1, so that 0 marks a vertex that has not been seen.
  const depthOf = new Int32Array(size);
  const path = new Int32Array(size + 1);
  const arcAt = new Int32Array(size + 1);
  const gainTo = new Int32Array(size + 1);
  let steps = 0;

  for (let offset = 0; offset < size; offset++) {
    const root = (first + offset) % size;
    if (depthOf[root] !== 0) continue;
    let depth = 1;
    depthOf[root] = 1;
    path[1] = root;
    arcAt[1] = start[root] - 1;
    for (; depth > 0; steps++) {
      const vertex = path[depth];
      const arc = ++arcAt[depth];
      if (arc === start[vertex + 1]) {
        depthOf[vertex] = DONE;
        depth--;
        continue;
      }
      const step = direction * (weight[arc] - weight[matching[vertex]]);
      if (step < 0) continue;
      const next = owner[head[arc]];
      const joins = depthOf[next];
      if (joins === 0) {
        gainTo[depth + 1] = gainTo[depth] + step;
        depthOf[next] = ++depth;
        path[depth] = next;
        arcAt[depth] = start[next] - 1;
      } else if (joins !== DONE) {
        const gain = gainTo[depth] + step - gainTo[joins];
        const ruling = gain > 0 ? judge(gain) : "leave";
        if (ruling === "leave") continue;
        for (; depth >= joins; depth--) {
          walk.take(arcAt[depth]);
          depthOf[path[depth]] = DONE;
        }
        if (ruling === "flip and stop") return steps;
      }
    }
  }
  return steps;
}
