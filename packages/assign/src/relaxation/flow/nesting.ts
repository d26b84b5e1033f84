/**
 * Sorts a model's counting rows into two families, within each of which any two rows are nested or
 * disjoint: the bihierarchy of Budish, Che, Kojima and Milgrom. Two rows _cross_ if they share a
 * pair and neither holds the other, so the families are a 2-colouring of the crossings. Rows are
 * taken in order of preference, and one that would close an odd cycle is left out. If all the rows
 * form a bihierarchy, none is.
 */
import { type Lines, matrixOf } from "../../model/matrix.ts";
import { type Model, NO_ROW } from "../../model/model.ts";

export const LEFT_OUT = -1;

/** By row: its family, 0 or 1, or `LEFT_OUT`. */
export function nestRows(model: Model): Int8Array {
  const { byPair, byRow } = matrixOf(model);
  const rowCount = model.rows.length;
  const families = new ParityForest(rowCount);
  const isTaken = new Uint8Array(rowCount);
  const shared = new Int32Array(rowCount);
  const met = new Int32Array(rowCount);
  const size = (row: number): number => byRow.start[row + 1] - byRow.start[row];

  for (const row of inOrderOfPreference(model, size)) {
    if (!isCounting(byRow, row)) continue;
    const count = meet(row, byRow, byPair, isTaken, shared, met);
    let crossed = 0;
    for (let at = 0; at < count; at++) {
      const other = met[at];
      if (shared[other] < Math.min(size(row), size(other))) met[crossed++] = other;
      shared[other] = 0;
    }
    isTaken[row] = +families.oppose(row, met, crossed);
  }
  const family = new Int8Array(rowCount);
  for (let row = 0; row < rowCount; row++)
    family[row] = isTaken[row] ? families.parity(row) : LEFT_OUT;
  return family;
}

/** First the rows of the bands that hold every pair, and then the others from the smallest. */
function inOrderOfPreference({ bands, rows }: Model, size: (row: number) => number): number[] {
  const order: number[] = [];
  const isListed = new Uint8Array(rows.length);
  isListed[NO_ROW] = 1;
  for (const { firstRow, pair, row, coefficient } of bands) {
    if (!pair && !coefficient) listRows(row, firstRow, isListed, order);
  }
  const rest: number[] = [];
  for (let row = 0; row < rows.length; row++) if (!isListed[row]) rest.push(row);
  return order.concat(rest.sort((one, other) => size(one) - size(other)));
}

function listRows(row: Int32Array, firstRow: number, isListed: Uint8Array, order: number[]): void {
  for (let term = 0; term < row.length; term++) {
    if (isListed[firstRow + row[term]]) continue;
    isListed[firstRow + row[term]] = 1;
    order.push(firstRow + row[term]);
  }
}

function isCounting({ start, value }: Lines, row: number): boolean {
  for (let at = start[row]; at < start[row + 1]; at++) if (value[at] !== 1) return false;
  return true;
}

/** Lists in `met` the taken rows that share pairs with `row`, with how many in `shared`. */
function meet(
  row: number,
  byRow: Lines,
  byPair: Lines,
  isTaken: Uint8Array,
  shared: Int32Array,
  met: Int32Array,
): number {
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

  constructor(size: number) {
    this.parent = new Int32Array(size).fill(-1);
    this.flip = new Uint8Array(size);
    this.asked = new Int32Array(size);
  }

  parity(row: number): number {
    return this.find(row) & 1;
  }

  /** Puts a new row opposite to the first `count` of `others`, unless they are already opposed. */
  oppose(row: number, others: Int32Array, count: number): boolean {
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
  private find(row: number): number {
    let parity = 0;
    let at = row;
    for (; this.parent[at] >= 0; at = this.parent[at]) parity ^= this.flip[at];
    return 2 * at + parity;
  }
}
