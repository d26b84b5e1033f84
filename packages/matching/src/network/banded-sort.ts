/**
 * A stable counting sort of edges by their left end, for so many rows that each write of a plain one
 * would miss the cache. The edges are first dealt into a few hundred bands of rows, and each band is
 * then sorted while it fits.
 */
import { rowStarts } from "./rows.ts";

/** Edges as columns. */
interface Arcs {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly weight: Int32Array;
}

interface SortedArcs extends Arcs {
  /** Where each row begins, and where the last one ends. */
  readonly start: Int32Array;
  /** Each arc's position before. */
  readonly origin: Int32Array;
}

const BANDS = 2 ** 8;

/** An edge whose tail is negative is left out. */
export function bandedSort(rowCount: number, edges: Arcs): SortedArcs {
  const shift = Math.ceil(Math.log2(Math.max(rowCount / BANDS, 1)));
  const bandStart = rowStarts(Math.ceil(rowCount / 2 ** shift), edges.tail, shift);
  const arcCount = bandStart[bandStart.length - 1];
  const sorted = {
    start: new Int32Array(rowCount + 1),
    tail: new Int32Array(arcCount),
    head: new Int32Array(arcCount),
    weight: new Int32Array(arcCount),
    origin: new Int32Array(arcCount),
  };
  deal(edges, sorted, bandStart.slice(), shift);
  sortBands(sorted, bandStart, shift);
  return sorted;
}

function deal({ tail, head, weight }: Arcs, to: SortedArcs, next: Int32Array, shift: number): void {
  for (let edge = 0; edge < tail.length; edge++) {
    if (tail[edge] < 0) continue;
    const arc = next[tail[edge] >> shift]++;
    to.tail[arc] = tail[edge];
    to.head[arc] = head[edge];
    to.weight[arc] = weight[edge];
    to.origin[arc] = edge;
  }
}

function sortBands(arcs: SortedArcs, bandStart: Int32Array, shift: number): void {
  const { start, tail, head, weight, origin } = arcs;
  let largest = 0;
  for (let band = 1; band < bandStart.length; band++)
    largest = Math.max(largest, bandStart[band] - bandStart[band - 1]);
  const [place, copy] = [new Int32Array(largest), new Int32Array(largest)];
  for (let band = 0; band + 1 < bandStart.length; band++) {
    const [from, to] = [bandStart[band], bandStart[band + 1]];
    const rows = start.subarray(band << shift, ((band + 1) << shift) + 1);
    rank(tail.subarray(from, to), band << shift, rows, place);
    for (const column of [tail, head, weight, origin])
      permute(column.subarray(from, to), place, copy);
  }
}

/** Fills in `start` for one band, whose first entry is set, and each arc's `place` within the band. */
function rank(tail: Int32Array, firstRow: number, start: Int32Array, place: Int32Array): void {
  const next = new Int32Array(start.length);
  for (let arc = 0; arc < tail.length; arc++) next[tail[arc] - firstRow + 1]++;
  for (let row = 1; row < next.length; row++) {
    next[row] += next[row - 1];
    start[row] = start[0] + next[row];
  }
  for (let arc = 0; arc < tail.length; arc++) place[arc] = next[tail[arc] - firstRow]++;
}

function permute(values: Int32Array, place: Int32Array, copy: Int32Array): void {
  copy.set(values);
  for (let at = 0; at < values.length; at++) values[place[at]] = copy[at];
}
