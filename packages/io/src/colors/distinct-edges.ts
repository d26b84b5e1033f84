import type { Graph } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import { counted } from "@exact-matching/core/internal/text";
import { findSuspects } from "./suspect-edges.ts";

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
  const [leftCount, rightCount] = [leftNames.length, rightNames.length];
  const suspects = findSuspects(left, right);
  const { repeats, bothColors } = findRepeats(left, right, red, suspects, leftCount, rightCount);
  const notes: string[] = [];
  let edges = { left, right, red };
  if (repeats.length > 0) {
    const isRepeat = new Uint8Array(red.length);
    for (const edge of repeats) isRepeat[edge] = 1;
    edges = {
      left: without(left, isRepeat),
      right: without(right, isRepeat),
      red: without(red, isRepeat),
    };
    notes.push(`Merged ${counted(repeats.length, "repeated edge")}.`);
  }
  if (bothColors > 0) {
    notes.push(`${counted(bothColors, "pair has", "pairs have")} both a red and a blue edge.`);
  }
  return { graph: adoptGraph({ leftCount, rightCount, ...edges, leftNames, rightNames }), notes };
}

function without<Values extends Int32Array | Uint8Array>(
  values: Values,
  isRepeat: Uint8Array,
): Values {
  let kept = 0;
  for (let edge = 0; edge < values.length; edge++)
    if (!isRepeat[edge]) values[kept++] = values[edge];
  return values.slice(0, kept) as Values;
}

/** Linear time, and no key of the form left * n + right, which could overflow. */
function findRepeats(
  left: Int32Array,
  right: Int32Array,
  red: Uint8Array,
  edges: Int32Array,
  leftCount: number,
  rightCount: number,
): { repeats: Int32Array; bothColors: number } {
  const count = edges.length;
  // A stable counting sort by left end, carrying along what the second pass reads.
  const next = new Int32Array(leftCount + 1);
  for (let at = 0; at < count; at++) next[left[edges[at]] + 1]++;
  for (let vertex = 0; vertex < leftCount; vertex++) next[vertex + 1] += next[vertex];
  const sorted = new Int32Array(2 * count);
  for (let from = 0; from < count; from++) {
    const edge = edges[from];
    const at = 2 * next[left[edge]]++;
    sorted[at] = edge;
    sorted[at + 1] = 2 * right[edge] + red[edge];
  }

  const repeats = new Int32Array(count);
  let repeated = 0;
  const lastPartner = new Int32Array(2 * rightCount).fill(-1);
  let bothColors = 0;
  for (let vertex = 0, at = 0; vertex < leftCount; vertex++) {
    for (; at < next[vertex]; at++) {
      const coloredEnd = sorted[2 * at + 1];
      if (lastPartner[coloredEnd] === vertex) repeats[repeated++] = sorted[2 * at];
      else if (lastPartner[coloredEnd ^ 1] === vertex) bothColors++;
      lastPartner[coloredEnd] = vertex;
    }
  }
  return { repeats: repeats.subarray(0, repeated), bothColors };
}
