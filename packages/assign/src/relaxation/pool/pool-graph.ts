/** A model of a pool as a graph, whose vertices are rows and whose edges are open pairs. */
import { type GeneralGraph, generalGraph } from "@exact-matching/matching/internal/blossom";
import { loops } from "../../loops.ts";
import { NO_ROW } from "../../model/bands.portable.ts";
import { type Model, perModel } from "../../model/model.ts";
import { type Names, namesAt, rowsByName } from "../../model/names.ts";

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

export const poolGraphOf: (model: Model) => PoolGraph = perModel(build);

/** The model has names. */
function build(model: Model): PoolGraph {
  const names = model.names as Names;
  const rowOf = rowsByName(model, names);
  const [ones, others] = namesAt(names, model.pairs);
  const { edgesOf } = loops.on(model.pairCount);
  const { vertexCount, left, right, pairAt } = edgesOf(ones, others, rowOf, model.upper);
  const nameAt = new Int32Array(vertexCount).fill(-1);
  for (let name = 0; name < rowOf.length; name++)
    if (rowOf[name] !== NO_ROW) nameAt[rowOf[name]] = name;
  return { ...generalGraph(vertexCount, left, right), nameAt, pairAt };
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
