/**
 * Every cover of a pool as a perfect matching. Where some names must stay free, the padded form of
 * docs/pools.md gives each odd component of the Gallai-Edmonds decomposition a stand-in, and each
 * vertex of the barrier a twin.
 */
import type { Pool, TutteWitness } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import {
  generalGraph,
  type MaximumPairing,
  maximumPairing,
  type Obstacle,
  type Pairing,
} from "@exact-matching/matching/internal/blossom";
import { type Piece, pairUp, wholePiece } from "./piece.ts";

export function* largestMatching({ vertexCount, left, right }: Pool): Task<MaximumPairing> {
  yield "finding a maximum matching";
  return yield* maximumPairing(generalGraph(vertexCount, left, right));
}

/** Nothing if a matching is perfect. */
export function tutteWitness({ names }: Pool, obstacle: Obstacle): TutteWitness | undefined {
  if (obstacle.oddComponents === 0) return undefined;
  const groups = Array.from({ length: obstacle.oddComponents }, (): string[] => []);
  obstacle.component.forEach((group, vertex) => {
    if (group >= 0) groups[group].push(names[vertex]);
  });
  return { barrier: Array.from(obstacle.barrier, (vertex) => names[vertex]), groups };
}

/** The pool's edges keep their numbers, and the blue padding follows them. */
export function paddedForm(pool: Pool, largest: MaximumPairing): Piece {
  const { vertexCount, edgeCount } = pool;
  const { barrier, component, oddComponents } = largest;
  const size = vertexCount + oddComponents + barrier.length;
  const [left, right] = [[], []] as number[][];
  const matched: number[] = [];
  function pad(vertex: number, group: number, isMatched: boolean): void {
    if (isMatched) matched.push(edgeCount + left.length);
    left.push(vertex);
    right.push(vertexCount + group);
  }

  component.forEach((group, vertex) => {
    if (group >= 0) pad(vertex, group, largest.pairing[vertex] < 0);
  });
  const twin = new Int32Array(vertexCount).fill(-1);
  barrier.forEach((vertex, at) => {
    twin[vertex] = vertexCount + oddComponents + at;
  });
  for (const [near, far] of [
    [pool.left, pool.right],
    [pool.right, pool.left],
  ]) {
    near.forEach((vertex, edge) => {
      const group = component[far[edge]];
      if (twin[vertex] >= 0 && group >= 0)
        pad(twin[vertex], group, largest.pairing[vertex] === edge);
    });
  }

  const graph = generalGraph(size, joined(pool.left, left), joined(pool.right, right));
  const pairing = joined(largest.pairing, new Int32Array(size - vertexCount));
  for (const edge of matched) pairUp(graph, pairing, edge);
  const weight = joined(pool.red, new Int32Array(left.length));
  return wholePiece({ graph, weight }, pairing, largest.size);
}

/** The pool's own edges in a matching of its padded form, in the order of their left ends. */
export function ownEdges({ edgeCount, left }: Pool, pairing: Pairing): Int32Array {
  return pairing.filter((edge, vertex) => edge < edgeCount && left[edge] === vertex);
}

function joined(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
