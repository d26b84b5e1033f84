/**
 * G_M without its useless edges, and with each path that offers no choice taken as one arc. A
 * cycle uses all of such a chain or none of it, so a search pays only for the junctions.
 */
import type { OrientedGraph } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { type Arc, arcsAt, onCycles } from "./digraph.ts";

export interface Chain extends Arc {
  readonly edges: readonly number[];
}

export interface Chains {
  /** The ends of chains are numbered from 0 up to this. */
  readonly junctionCount: number;
  readonly chains: readonly Chain[];
}

/** Every edge that lies on a cycle of G_M is in exactly one chain; no other edge is in any. */
export function* contract({ vertexCount, tail, head }: OrientedGraph): Task<Chains> {
  const all = Array.from(tail, (from, edge) => ({ tail: from, head: head[edge], edge }));
  yield;
  const arcs = onCycles(vertexCount, all);
  yield;
  const leaving = arcsAt(vertexCount, arcs, "tail");
  const entering = arcsAt(vertexCount, arcs, "head");

  yield;
  const junction = new Int32Array(vertexCount).fill(-1);
  let junctionCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (leaving[vertex].length > 1 || entering[vertex].length > 1) {
      junction[vertex] = junctionCount++;
    }
  }

  const chains: Chain[] = [];
  const taken = new Uint8Array(all.length);
  function follow(first: number): void {
    const edges = [first];
    let end = head[first];
    while (junction[end] < 0) {
      edges.push(leaving[end][0].edge);
      end = leaving[end][0].head;
    }
    for (const edge of edges) taken[edge] = 1;
    chains.push({ tail: junction[tail[first]], head: junction[end], edges });
  }

  for (const arc of arcs) if (junction[arc.tail] >= 0) follow(arc.edge);
  // What is left are cycles that meet no other. Each becomes a loop at one of its vertices.
  for (const arc of arcs) {
    if (taken[arc.edge]) continue;
    junction[arc.tail] = junctionCount++;
    follow(arc.edge);
  }
  return { junctionCount, chains };
}
