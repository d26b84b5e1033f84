import type { Graph } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import { counted } from "@exact-matching/core/internal/text";

/**
 * Keeps the first of each set of equal edges, so a pair with both colours keeps one of each. The
 * graph takes over the arrays.
 */
export function distinctEdges(
  left: Int32Array,
  right: Int32Array,
  red: Uint8Array,
  leftNames: readonly string[],
  rightNames: readonly string[],
): { graph: Graph; notes: string[] } {
  const [leftCount, rightCount, count] = [leftNames.length, rightNames.length, red.length];
  const { isRepeat, bothColors } = findRepeats(left, right, red, leftCount, rightCount);
  let kept = 0;
  for (let edge = 0; edge < count; edge++) {
    if (isRepeat[edge]) continue;
    left[kept] = left[edge];
    right[kept] = right[edge];
    red[kept++] = red[edge];
  }
  const notes: string[] = [];
  if (kept < count) notes.push(`Merged ${counted(count - kept, "repeated edge")}.`);
  if (bothColors > 0) {
    notes.push(`${counted(bothColors, "pair has", "pairs have")} both a red and a blue edge.`);
  }
  const edges = { left: left.slice(0, kept), right: right.slice(0, kept), red: red.slice(0, kept) };
  return { graph: adoptGraph({ leftCount, rightCount, ...edges, leftNames, rightNames }), notes };
}

/** Linear time, and no key of the form left * n + right, which could overflow. */
function findRepeats(
  left: Int32Array,
  right: Int32Array,
  red: Uint8Array,
  leftCount: number,
  rightCount: number,
): { isRepeat: Uint8Array; bothColors: number } {
  const count = red.length;
  // A stable counting sort by left end, carrying along what the second pass reads.
  const next = new Int32Array(leftCount + 1);
  for (let edge = 0; edge < count; edge++) next[left[edge] + 1]++;
  for (let vertex = 0; vertex < leftCount; vertex++) next[vertex + 1] += next[vertex];
  const sorted = new Int32Array(2 * count);
  for (let edge = 0; edge < count; edge++) {
    const at = 2 * next[left[edge]]++;
    sorted[at] = edge;
    sorted[at + 1] = 2 * right[edge] + red[edge];
  }

  const isRepeat = new Uint8Array(count);
  const lastPartner = new Int32Array(2 * rightCount).fill(-1);
  let bothColors = 0;
  for (let vertex = 0, at = 0; vertex < leftCount; vertex++) {
    for (; at < next[vertex]; at++) {
      const coloredEnd = sorted[2 * at + 1];
      if (lastPartner[coloredEnd] === vertex) isRepeat[sorted[2 * at]] = 1;
      else if (lastPartner[coloredEnd ^ 1] === vertex) bothColors++;
      lastPartner[coloredEnd] = vertex;
    }
  }
  return { isRepeat, bothColors };
}
