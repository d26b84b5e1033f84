/** A model of a pool as a graph, whose vertices are rows and whose edges are open pairs. */
import { type GeneralGraph, generalGraph } from "@exact-matching/matching/internal/blossom";
import { type Model, NO_ROW, pairNumber } from "../model/model.ts";
import { type Names, rowsByName } from "./names.ts";

/**
 * A row that is not a name's is a vertex without edges. Where a name has no row, and so no limit,
 * each of its pairs ends at a vertex of its own, numbered after the rows. The pairs of a name that
 * has no room are left out.
 */
export interface PoolGraph extends GeneralGraph {
  /** By vertex: its name, or -1. */
  readonly nameAt: Int32Array;
  /** By edge: the position of its pair. */
  readonly pairAt: Int32Array;
}

export function poolGraphOf(model: Model, names: Names): PoolGraph {
  const { pairCount, upper } = model;
  const rowOf = rowsByName(model, names);
  const [left, right, pairAt] = [0, 1, 2].map(() => new Int32Array(pairCount));
  let vertexCount = model.rows.length;
  let edgeCount = 0;
  for (let pair = 0; pair < pairCount; pair++) {
    const one = rowOf[names.left[pairNumber(model, pair)]];
    const other = rowOf[names.right[pairNumber(model, pair)]];
    if (upper[one] === 0 || upper[other] === 0) continue;
    left[edgeCount] = one === NO_ROW ? vertexCount++ : one;
    right[edgeCount] = other === NO_ROW ? vertexCount++ : other;
    pairAt[edgeCount++] = pair;
  }
  const nameAt = new Int32Array(vertexCount).fill(-1);
  for (let name = 0; name < rowOf.length; name++)
    if (rowOf[name] !== NO_ROW) nameAt[rowOf[name]] = name;
  const graph = generalGraph(vertexCount, left.subarray(0, edgeCount), right);
  // A spread would give V8 a new shape now and then, and the kernel would be compiled again.
  return Object.assign(graph, { nameAt, pairAt: pairAt.subarray(0, edgeCount) });
}

export function isBipartite({ vertexCount, firstArc, heads }: GeneralGraph): boolean {
  const side = new Int8Array(vertexCount);
  for (let first = 0; first < vertexCount; first++) {
    if (side[first] !== 0) continue;
    side[first] = 1;
    const queue = [first];
    for (const vertex of queue) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        if (side[heads[slot]] === side[vertex]) return false;
        if (side[heads[slot]] === 0) queue.push(heads[slot]);
        side[heads[slot]] = -side[vertex];
      }
    }
  }
  return true;
}
