/**
 * Congruences in a pool. If every name has one partner, the pairs that join two groups are as many
 * as either group's names, modulo 2. In general a row's coefficients are, modulo some divisor, sums
 * of a number at each end. An odd cycle can make these numbers halves, so the row is taken twice.
 */

import { denseRow } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { isBipartite, type PoolGraph, poolGraphOf } from "../../relaxation/pool/pool-graph.ts";
import type { Cycles, Recipe } from "../cut.ts";

/** Undefined unless the model is a pool with an odd cycle. */
export function poolCycles(model: Model): Cycles | undefined {
  const graph = model.names && poolGraphOf(model);
  if (!graph || isBipartite(graph)) return undefined;
  const hasRoom = (row: number): boolean => model.lower[row] < model.upper[row];
  return {
    keeps: (row: number): boolean => graph.nameAt[row] >= 0,
    cancel: (row: number): Float64Array => congruenceOf(model, graph, row, hasRoom).multipliers,
  };
}

/**
 * Multipliers, 2 for `row` and others for the names, under which the coefficients cancel along a
 * spanning forest and one odd cycle in each of its trees. A name that `isPinned` gets none.
 * The divisor is that of all the coefficients that remain.
 */
export function congruenceOf(
  model: Model,
  graph: PoolGraph,
  row: number,
  isPinned: (row: number) => boolean,
): Recipe {
  const { vertexCount, ends, firstArc, arcs, heads, nameAt, pairAt } = graph;
  const coefficient = denseRow(model, row);
  const multiplier = new Float64Array(vertexCount);
  /** Which way a vertex's multiplier moves with that of its tree's root. */
  const sign = new Int8Array(vertexCount);

  const restOf = (edge: number): number =>
    2 * coefficient[pairAt[edge]] + multiplier[ends[2 * edge]] + multiplier[ends[2 * edge + 1]];

  /** Grows the trees of these roots, and returns how far the roots must move to cancel an odd cycle. */
  function grow(reached: number[]): number {
    let shift: number | undefined;
    for (const root of reached) sign[root] = 1;
    for (const vertex of reached) {
      for (let slot = firstArc[vertex]; slot < firstArc[vertex + 1]; slot++) {
        const head = heads[slot];
        const rest = restOf(arcs[slot] >> 1);
        if (sign[head] === sign[vertex]) shift ??= -rest / (2 * sign[head]);
        if (sign[head] !== 0) continue;
        sign[head] = -sign[vertex];
        multiplier[head] = -rest;
        reached.push(head);
      }
    }
    return shift ?? 0;
  }

  grow([...nameAt.keys()].filter((vertex) => nameAt[vertex] < 0 || isPinned(vertex)));
  for (let root = 0; root < vertexCount; root++) {
    if (sign[root] !== 0) continue;
    const tree = [root];
    const shift = grow(tree);
    for (const vertex of tree) multiplier[vertex] += sign[vertex] * shift;
  }
  let divisor = 0;
  for (let edge = 0; edge < pairAt.length && divisor !== 2; edge++) {
    for (let rest = Math.abs(restOf(edge)); rest > 0; ) [divisor, rest] = [rest, divisor % rest];
  }
  multiplier[row] = 2;
  return { multipliers: multiplier.slice(0, model.rows.length), divisor };
}
