import { type Graph, graphFromArrays } from "@exact-matching/core";
import { type Random, shuffle } from "@exact-matching/core/internal/task";

/** A graph under construction. */
export interface Draft {
  leftCount: number;
  rightCount: number;
  readonly left: number[];
  readonly right: number[];
  readonly red: number[];
}

export function emptyDraft(leftCount: number, rightCount: number): Draft {
  return { leftCount, rightCount, left: [], right: [], red: [] };
}

export function addEdge(draft: Draft, left: number, right: number, red: number): void {
  draft.left.push(left);
  draft.right.push(right);
  draft.red.push(red);
}

/**
 * Adds a path that acts as an edge worth `weight` red edges. It runs red, blue, …, red through new
 * vertices, so a perfect matching takes all of its red edges or all of its blue ones.
 */
export function addPath(draft: Draft, left: number, right: number, weight: number): void {
  let from = left;
  for (let step = 1; step < weight; step++) {
    const through = draft.rightCount++;
    addEdge(draft, from, through, 1);
    from = draft.leftCount++;
    addEdge(draft, from, through, 0);
  }
  addEdge(draft, from, right, weight > 0 ? 1 : 0);
}

/** The graph with its vertices and edges in random order, so that no solver profits from ours. */
export function shuffled(draft: Draft, random: Random): Graph {
  const { leftCount, rightCount } = draft;
  const newLeft = permutation(leftCount, random);
  const newRight = permutation(rightCount, random);
  const order = permutation(draft.red.length, random);
  return graphFromArrays({
    leftCount,
    rightCount,
    left: order.map((edge) => draft.left[edge]).map((vertex) => newLeft[vertex]),
    right: order.map((edge) => draft.right[edge]).map((vertex) => newRight[vertex]),
    red: order.map((edge) => draft.red[edge]),
  });
}

export function permutation(size: number, random: Random): Int32Array {
  return shuffle(
    new Int32Array(size).map((_, index) => index),
    random,
  );
}
