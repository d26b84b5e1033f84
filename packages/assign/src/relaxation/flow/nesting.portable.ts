/**
 * Sorts a model's counting rows into two families, within each of which any two rows are nested or
 * disjoint: the bihierarchy of Budish, Che, Kojima and Milgrom. Two rows _cross_ if they share a
 * pair and neither holds the other, so the families are a 2-colouring of the crossings. Rows are
 * taken in order of preference, and one that would close an odd cycle is left out. If all the rows
 * form a bihierarchy, none is, unless each pair lies in hundreds of them.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { type Band, NO_ROW } from "../../model/bands.portable.ts";
import type { Lines } from "../../model/matrix.portable.ts";

export const LEFT_OUT: int = -1;

/**
 * Comparing rows costs the square of a pair's rows, and cannot be stopped. So it ends after so many
 * looks for each term, and a tenth of a second more. A row that is left out counts once it is broken.
 */
const LOOKS_A_TERM: number = 16;
const SPARE_LOOKS: number = 2 ** 25;

/** By row: its family, 0 or 1, or `LEFT_OUT`. */
export function nestRows(
  bands: readonly Band[],
  byPair: Lines,
  byRow: Lines,
  isBarred: Uint8Array,
): Int8Array {
  const rowCount = byRow.start.length - 1;
  const families = new ParityForest(rowCount);
  const isTaken = new Uint8Array(rowCount);
  const shared = new Int32Array(rowCount);
  const met = new Int32Array(rowCount);
  const order = inOrderOfPreference(bands, byRow);
  let looks = SPARE_LOOKS + LOOKS_A_TERM * (byRow.index.length as number);
  for (let turn = 0; turn < order.length && looks > 0; turn++) {
    const row = order[turn];
    if (isBarred[row] || !isCounting(byRow, row)) continue;
    for (let at = byRow.start[row]; at < byRow.start[row + 1]; at++)
      looks -= sizeOf(byPair, byRow.index[at]) as number;
    const count = meet(row, byRow, byPair, isTaken, shared, met);
    let crossed = 0;
    for (let at = 0; at < count; at++) {
      const other = met[at];
      if (shared[other] < sizeOf(byRow, row) && shared[other] < sizeOf(byRow, other))
        met[crossed++] = other;
      shared[other] = 0;
    }
    if (families.oppose(row, met, crossed)) isTaken[row] = 1;
  }
  const family = new Int8Array(rowCount);
  for (let row = 0; row < rowCount; row++)
    family[row] = isTaken[row] ? families.parity(row) : LEFT_OUT;
  return family;
}

/** First the rows of the bands that hold every pair, and then the others from the smallest. */
function inOrderOfPreference(bands: readonly Band[], byRow: Lines): Int32Array {
  const isListed = new Uint8Array(byRow.start.length - 1);
  const order = new Int32Array(isListed.length - 1);
  let count = 0;
  isListed[NO_ROW] = 1;
  for (let band = 0; band < bands.length; band++) {
    const { firstRow, pair, row, coefficient } = bands[band];
    for (let term = 0; !pair && !coefficient && term < row.length; term++) {
      if (isListed[firstRow + row[term]]) continue;
      isListed[firstRow + row[term]] = 1;
      order[count++] = firstRow + row[term];
    }
  }
  const all = bySize(byRow, 1);
  for (let at = 0; at < all.length; at++) if (!isListed[all[at]]) order[count++] = all[at];
  return order;
}

/** The rows from the smallest, or with `sign` -1 from the largest, by a stable counting sort. */
export function bySize(byRow: Lines, sign: int): Int32Array {
  const order = new Int32Array(byRow.start.length - 1);
  let largest = 0;
  for (let row = 0; row < order.length; row++) {
    if (sizeOf(byRow, row) > largest) largest = sizeOf(byRow, row);
  }
  const empty = sign > 0 ? 0 : largest;
  const next = new Int32Array(largest + 2);
  for (let row = 0; row < order.length; row++) {
    const rank = empty + sign * sizeOf(byRow, row);
    next[rank + 1]++;
  }
  for (let at = 0; at <= largest; at++) next[at + 1] += next[at];
  for (let row = 0; row < order.length; row++) {
    const rank = empty + sign * sizeOf(byRow, row);
    order[next[rank]++] = row;
  }
  return order;
}

function sizeOf(lines: Lines, line: int): int {
  return lines.start[line + 1] - lines.start[line];
}

function isCounting(byRow: Lines, row: int): boolean {
  const { start, value } = byRow;
  for (let at = start[row]; at < start[row + 1]; at++) if (value[at] !== 1) return false;
  return true;
}

/** Lists in `met` the taken rows that share pairs with `row`, with how many in `shared`. */
function meet(
  row: int,
  byRow: Lines,
  byPair: Lines,
  isTaken: Uint8Array,
  shared: Int32Array,
  met: Int32Array,
): int {
  let count = 0;
  for (let member = byRow.start[row]; member < byRow.start[row + 1]; member++) {
    const pair = byRow.index[member];
    for (let at = byPair.start[pair]; at < byPair.start[pair + 1]; at++) {
      const other = byPair.index[at];
      if (isTaken[other] && shared[other]++ === 0) met[count++] = other;
    }
  }
  return count;
}

/** Union and find, where each row knows whether it is in the same family as its set's root. */
class ParityForest {
  /** At a root, the negated size of its set. */
  private readonly parent: Int32Array;
  private readonly flip: Uint8Array;
  /** At a root: the last row that asked something of its set, doubled, plus the parity asked. */
  private readonly asked: Int32Array;

  constructor(size: int) {
    this.parent = new Int32Array(size).fill(-1);
    this.flip = new Uint8Array(size);
    this.asked = new Int32Array(size);
  }

  parity(row: int): int {
    return this.find(row) & 1;
  }

  /** Puts a new row opposite to the first `count` of `others`, unless they are already opposed. */
  oppose(row: int, others: Int32Array, count: int): boolean {
    const { asked, parent, flip } = this;
    for (let at = 0; at < count; at++) {
      const found = this.find(others[at]);
      const wish = 2 * row + (found & 1);
      if (asked[found >> 1] === (wish ^ 1)) return false;
      asked[found >> 1] = wish;
    }
    for (let at = 0; at < count; at++) {
      const own = this.find(row);
      const other = this.find(others[at]);
      if (own >> 1 === other >> 1) continue;
      const isLarger = parent[own >> 1] < parent[other >> 1];
      const root = (isLarger ? own : other) >> 1;
      const child = (isLarger ? other : own) >> 1;
      parent[root] += parent[child];
      parent[child] = root;
      flip[child] = (own ^ other ^ 1) & 1;
    }
    return true;
  }

  /** The root, doubled, plus the parity. Union by size keeps the way short. */
  private find(row: int): int {
    let parity = 0;
    let at = row;
    for (; this.parent[at] >= 0; at = this.parent[at]) parity ^= this.flip[at];
    return 2 * at + parity;
  }
}
