/** The graphs that proofs speak of: equal sides, and a weight of 0 or more on each edge. */

/** Each edge stands for a matching of the perfect form and weighs its red count, so none overflows. */
export interface WeightedGraph {
  /** The number of vertices on each side. */
  readonly size: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly weight: Int32Array;
}

/** The items with key `g` are `items[start[g]]` up to `items[start[g + 1] - 1]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** The sum over the left vertices of their heaviest edge, which no matching exceeds. */
export function heaviestSum({ size, left, weight }: WeightedGraph): number {
  const heaviest = new Int32Array(size);
  let sum = 0;
  for (let edge = 0; edge < left.length; edge++) {
    const gain = weight[edge] - heaviest[left[edge]];
    if (gain <= 0) continue;
    heaviest[left[edge]] = weight[edge];
    sum += gain;
  }
  return sum;
}

/** The same vertices with the edges that pass a test. */
export function subgraph(graph: WeightedGraph, keep: (edge: number) => boolean): WeightedGraph {
  const kept = new Int32Array(graph.left.length);
  let count = 0;
  for (let edge = 0; edge < kept.length; edge++) if (keep(edge)) kept[count++] = edge;
  return withEdges(graph, kept.subarray(0, count));
}

/** The same vertices with these edges. */
export function withEdges(graph: WeightedGraph, edges: Int32Array): WeightedGraph {
  return {
    size: graph.size,
    left: gather(graph.left, edges),
    right: gather(graph.right, edges),
    weight: gather(graph.weight, edges),
  };
}

/** The positions of the flags that are set. Where few are, it passes four at a time. */
export function flagged(flags: Uint8Array): Int32Array {
  const positions = new Int32Array(flags.length);
  return positions.subarray(0, listFlagged(flags, positions));
}

function listFlagged(flags: Uint8Array, positions: Int32Array): number {
  const words = new DataView(flags.buffer, flags.byteOffset, flags.length);
  let count = 0;
  for (let at = 0; at < flags.length; at++) {
    if (flags[at]) positions[count++] = at;
    while (at + 4 < flags.length && words.getInt32(at + 1, true) === 0) at += 4;
  }
  return count;
}

/** `values[index]` for each of `indices`. */
export function gather(values: ArrayLike<number>, indices: Int32Array): Int32Array {
  const gathered = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) gathered[at] = values[indices[at]];
  return gathered;
}

/** Sorts the items 0, 1, … by their keys, which are below `keyCount`. A key of -1 drops its item. */
export function groupBy(keys: Int32Array, keyCount: number): Groups {
  const start = new Int32Array(keyCount + 1);
  for (let item = 0; item < keys.length; item++) if (keys[item] >= 0) start[keys[item]]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const items = new Int32Array(start[keyCount]);
  for (let item = keys.length - 1; item >= 0; item--) {
    if (keys[item] >= 0) items[--start[keys[item]]] = item;
  }
  return { start, items };
}

export function describeEdge({ left, right, weight }: WeightedGraph, edge: number): string {
  return `the edge (${left[edge]}, ${right[edge]}) of weight ${weight[edge]}`;
}
