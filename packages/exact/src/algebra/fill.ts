/**
 * Plans Gaussian elimination on a sparse matrix from its pattern alone. The pivots are the entries
 * of a perfect matching, so none is zero for all values. Markowitz's rule orders them: the next one
 * is that which costs the fewest products.
 */
import { ownersOf } from "@exact-matching/matching/internal/network";
import type { Pattern } from "./route.ts";

/** Limits that keep the lists small, and the planning to a few hundredths of a second. */
const MAX_ARCS = 1 << 17;
const MAX_VISITS = 1 << 24;

/** Rows are the left vertices, and each column has the number of the row that is matched to it. */
export interface Fill {
  /** The column of each right vertex. */
  readonly columnOf: Int32Array;
  /** The rows in the order of their pivots. */
  readonly sequence: readonly number[];
  /** For each row, the earlier rows that are added to it, in order. */
  readonly lower: readonly (readonly number[])[];
  /** For each row, the columns besides its own that it has after that. */
  readonly upper: readonly (readonly number[])[];
  /** The total length of those lists. */
  readonly entries: number;
  readonly products: number;
}

/** Gives up if the plan grows too large, or would take more than `budget` products. */
export function planFill({ network, diagonal }: Pattern, budget: number): Fill | undefined {
  const { leftCount: size, start, head } = network;
  if (head.length > MAX_ARCS) return undefined;
  const columnOf = ownersOf(network, diagonal);
  const lower: number[][] = [];
  const upper: number[][] = [];
  /** The rows that have had an entry in each column, and how many of them remain. */
  const holders: number[][] = [];
  const height = new Int32Array(size);
  const waiting: number[] = [];
  for (let row = 0; row < size; row++) {
    lower.push([]);
    upper.push([]);
    holders.push([]);
    waiting.push(row);
  }

  const seen = new Int32Array(size);
  let stamp = 0;
  let visits = 0;
  function extend(row: number, columns: readonly number[]): void {
    const own = upper[row];
    visits += own.length + columns.length;
    const mark = ++stamp;
    seen[row] = mark;
    for (let at = 0; at < own.length; at++) seen[own[at]] = mark;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      if (seen[column] === mark) continue;
      seen[column] = mark;
      own.push(column);
      holders[column].push(row);
      height[column]++;
    }
  }
  for (let row = 0; row < size; row++) {
    const columns: number[] = [];
    for (let arc = start[row]; arc < start[row + 1]; arc++) columns.push(columnOf[head[arc]]);
    extend(row, columns);
  }

  const sequence: number[] = [];
  const done = new Uint8Array(size);
  let entries = 0;
  let products = 0;
  while (waiting.length > 0) {
    const pivot = takeCheapest(waiting, upper, height);
    products += upper[pivot].length * height[pivot];
    entries += upper[pivot].length + height[pivot];
    // Even the cheapest pivot leaves a dense square behind, which will have to be eliminated too.
    const ahead = Math.min(upper[pivot].length, height[pivot]) ** 3 / 4;
    if (products + ahead > budget || visits + 2 * ahead > MAX_VISITS) return undefined;
    sequence.push(pivot);
    done[pivot] = 1;
    for (const column of upper[pivot]) height[column]--;
    for (const row of holders[pivot]) {
      if (done[row]) continue;
      takeAt(upper[row], upper[row].indexOf(pivot));
      lower[row].push(pivot);
      extend(row, upper[pivot]);
    }
  }
  return { columnOf, sequence, lower, upper, entries, products };
}

function takeCheapest(waiting: number[], upper: readonly number[][], height: Int32Array): number {
  let best = 0;
  let least = Infinity;
  for (let at = 0; at < waiting.length; at++) {
    const products = upper[waiting[at]].length * height[waiting[at]];
    if (products >= least) continue;
    best = at;
    least = products;
  }
  return takeAt(waiting, best);
}

/** Removes an item from a list whose order does not matter. */
function takeAt(list: number[], at: number): number {
  const item = list[at];
  list[at] = list[list.length - 1];
  list.pop();
  return item;
}
