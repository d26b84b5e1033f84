/**
 * Every matching of a pool, built up one vertex at a time: a vertex that is not yet taken stays free
 * or takes a later one. Beginnings that have taken the same later vertices continue alike, so they
 * are kept together. Exponential: for small pools.
 */
import type { Pool } from "@exact-matching/core";
import { checkPoolQuestion } from "@exact-matching/core/internal/pool";
import type { EnumerationOptions } from "../enumeration.ts";

/** Of the beginnings that have taken some set of vertices: the most pairs, and the red counts with those. */
interface Largest {
  readonly pairs: number;
  readonly reds: Set<number>;
}

/** The red counts of the allowed matchings, ascending. Empty if there is no such matching. */
export function enumeratePoolCounts(pool: Pool, options: EnumerationOptions = {}): number[] {
  const { cover } = checkPoolQuestion("enumeratePoolCounts", pool, 0, options);
  const later = pool.names.map((): { bit: bigint; red: number }[] => []);
  pool.left.forEach((one, edge) => {
    const other = pool.right[edge];
    const bit = 1n << BigInt(Math.abs(one - other));
    later[Math.min(one, other)].push({ bit, red: pool.red[edge] });
  });

  // Bit i of a key says whether the i-th vertex from the present one is taken.
  let beginnings = new Map<bigint, Largest>([[0n, { pairs: 0, reds: new Set([0]) }]]);
  for (const edges of later) {
    const next = new Map<bigint, Largest>();
    for (const [taken, { pairs, reds }] of beginnings) {
      if (taken & 1n || cover === "maximum") merge(next, taken >> 1n, pairs, reds, 0);
      if (taken & 1n) continue;
      for (const { bit, red } of edges) {
        if (!(taken & bit)) merge(next, (taken | bit) >> 1n, pairs + 1, reds, red);
      }
    }
    beginnings = next;
  }
  return [...(beginnings.get(0n)?.reds ?? [])].sort((a, b) => a - b);
}

function merge(
  beginnings: Map<bigint, Largest>,
  taken: bigint,
  pairs: number,
  reds: Set<number>,
  gain: number,
): void {
  const known = beginnings.get(taken);
  if (known && known.pairs > pairs) return;
  const largest = known?.pairs === pairs ? known : { pairs, reds: new Set<number>() };
  for (const red of reds) largest.reds.add(red + gain);
  beginnings.set(taken, largest);
}
