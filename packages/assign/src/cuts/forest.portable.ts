import type { int } from "@exact-matching/core/internal/portable";
import { multipliersOf, type RowNetwork } from "../relaxation/flow/network.portable.ts";

/**
 * Multipliers of the nested rows that cancel the coefficient of each pair in a spanning forest. A
 * row with room keeps its ends level.
 */
export function cancelOnForest(network: RowNetwork, coefficient: Float64Array): Float64Array {
  const { nodeCount, tail, head, lower, upper } = network;
  const forest = new Forest(nodeCount);
  for (let arc = tail.length - 1; arc >= 0; arc--) {
    if (lower[arc] < upper[arc])
      forest.join(tail[arc], head[arc], arc < coefficient.length ? coefficient[arc] : 0);
  }
  const depth = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) depth[node] = 0 - forest.height(node);
  return multipliersOf(network, depth);
}

/** Union and find, where each node knows how far it is above its parent. */
class Forest {
  /** At a root, the negated size of its tree. */
  private readonly parent: Int32Array;
  private readonly above: Float64Array;

  constructor(size: int) {
    this.parent = new Int32Array(size).fill(-1);
    this.above = new Float64Array(size);
  }

  /** Puts `head` so far above `tail`, unless they are in one tree. */
  join(tail: int, head: int, rise: number): void {
    const { parent, above } = this;
    const from = this.root(tail);
    const to = this.root(head);
    if (from === to) return;
    const gap = this.height(tail) + rise - this.height(head);
    const root = parent[from] < parent[to] ? from : to;
    const child = from + to - root;
    parent[root] += parent[child];
    parent[child] = root;
    above[child] = child === to ? gap : 0 - gap;
  }

  height(node: int): number {
    let height: number = 0;
    for (let at = node; this.parent[at] >= 0; at = this.parent[at]) height += this.above[at];
    return height;
  }

  private root(node: int): int {
    let at = node;
    while (this.parent[at] >= 0) at = this.parent[at];
    return at;
  }
}
