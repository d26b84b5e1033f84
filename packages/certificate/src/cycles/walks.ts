import type { Cycle, OrientedGraph } from "@exact-matching/core";

/**
 * Splits a walk in G_M into simple cycles and a simple path with the walk's own ends, by cutting
 * out a cycle whenever the walk comes back to a vertex. A closed walk leaves an empty path.
 */
export function untangle(
  { tail, head }: OrientedGraph,
  walk: readonly number[],
): { readonly path: number[]; readonly cycles: Cycle[] } {
  const path: number[] = [];
  const cycles: Cycle[] = [];
  const leftAt = new Map<number, number>();
  for (const edge of walk) {
    leftAt.set(tail[edge], path.length);
    path.push(edge);
    const earlier = leftAt.get(head[edge]);
    if (earlier === undefined) continue;
    const cycle = path.splice(earlier);
    for (const cut of cycle) leftAt.delete(tail[cut]);
    cycles.push(cycle);
  }
  return { path, cycles };
}
