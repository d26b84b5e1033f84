/**
 * The names and pairs in their canonical order, which certificates rely on and which is frozen with
 * version 2 of results: names ascend by UTF-16 code units, and pairs by left name, by right name,
 * and then by the text of their other cells, in the order of their headings.
 * Identical rows are one pair.
 */
import { LimitError, type PairTable, problemLimits, type TextColumn } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import { bucketSort, compareTexts, gather, identity, isAscending, rankTexts } from "../sort.ts";
import type { Schema } from "./columns.ts";
import { placeOf } from "./join.ts";

export interface OrderedPairs {
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** The table's row for each pair. Pairs that were made from lists have none. */
  readonly rows?: Int32Array;
  /** In a pool's table, the directions in which each pair's row is listed. */
  readonly ways?: Uint8Array;
  /** The pairs that have the same ends as the one before. */
  readonly repeats: readonly number[];
}

/** The bits of `ways`: from the pair's left end to its right, and the other way. */
export const FORTH = 1;
export const BACK = 2;

/** Whether a pool's pair is listed only from its right end to its left. */
export function isTurned({ ways }: OrderedPairs, pair: number): boolean {
  return ways?.[pair] === BACK;
}

const FEW = 32;

export function orderPairs(table: PairTable, schema: Schema, notes: Set<string>): OrderedPairs {
  if (table.rowCount > problemLimits.pairs) {
    throw new LimitError(`${table.rowCount} pairs exceed the limit of ${problemLimits.pairs}`);
  }
  const { leftNames, rightNames, left, right } = numberNames(table, schema);
  const listed = schema.pool ? turnForth(left, right) : undefined;
  const ways = listed && new Uint8Array(listed.length);
  const rows = sortByEnds(left, right, leftNames.length, rightNames.length);

  const others = table.columns
    .filter((_, at) => at !== table.left && at !== table.right)
    .sort((a, b) => compareTexts(a.heading, b.heading));
  function compareCells(a: number, b: number): number {
    const column = others.find((other) => cellText(other, a) !== cellText(other, b));
    return column ? compareTexts(cellText(column, a), cellText(column, b)) : 0;
  }
  const repeats: number[] = [];
  const loops: number[] = [];
  let count = 0;
  for (let from = 0, to = 1; from < rows.length; from = to++) {
    const a = left[from];
    const b = right[from];
    while (to < rows.length && left[to] === a && right[to] === b) to++;
    if (schema.pool && a === b) {
      loops.push(a);
      continue;
    }
    if (to > from + 1) rows.subarray(from, to).sort(compareCells);
    for (let at = from; at < to; at++) {
      const isCopy = at > from && compareCells(rows[count - 1], rows[at]) === 0;
      if (ways) ways[count - Number(isCopy)] |= listed[rows[at]];
      if (isCopy) continue;
      if (at > from) repeats.push(count);
      left[count] = a;
      right[count] = b;
      rows[count++] = rows[at];
    }
  }

  if (loops.length > 0) {
    notes.add(
      `Nobody is their own partner, so such rows were ignored for ${counted(loops.length, "name")}, ` +
        `such as ${quote(leftNames[loops[0]])}.`,
    );
  }
  if (repeats.length > 0) {
    const [pair] = repeats;
    notes.add(
      `${quote(leftNames[left[pair]])} and ${quote(rightNames[right[pair]])} have rows that differ ` +
        `(${placeOf(table, rows[pair])})${schema.pool ? ", in whichever direction" : ""}. Such rows ` +
        `are alternatives: any one may be used, but no more (${counted(repeats.length, "extra row")} in all).`,
    );
  }
  const kept = (array: Int32Array): Int32Array => array.subarray(0, count);
  return {
    leftNames,
    rightNames,
    left: kept(left),
    right: kept(right),
    rows: kept(rows),
    ways,
    repeats,
  };
}

/** Makes the smaller end of each row its left, and returns the way in which it was listed. */
function turnForth(left: Int32Array, right: Int32Array): Uint8Array {
  const ways = new Uint8Array(left.length).fill(FORTH);
  for (let row = 0; row < left.length; row++) {
    if (left[row] > right[row]) [left[row], right[row], ways[row]] = [right[row], left[row], BACK];
  }
  return ways;
}

/** The sorted names, with those that are only in a joined table, and the ends of each row. */
function numberNames(table: PairTable, schema: Schema): Omit<OrderedPairs, "rows" | "repeats"> {
  const [a, b] = [table.left, table.right].map((at) => table.columns[at] as TextColumn);
  const first = rankTexts(schema.namesOf("left"));
  const second = schema.pool
    ? { sorted: first.sorted, rank: first.rank.subarray(a.texts.length) }
    : rankTexts(schema.namesOf("right"));
  return {
    leftNames: first.sorted,
    rightNames: second.sorted,
    left: gather(first.rank, a.codes),
    right: gather(second.rank, b.codes),
  };
}

/** Sorts both arrays in place, and returns where each entry came from. */
function sortByEnds(
  left: Int32Array,
  right: Int32Array,
  lefts: number,
  rights: number,
): Int32Array {
  const { items: rows, first } = bucketSort(left, lefts);
  if (!isAscending(left)) right.set(gather(right, rows));
  for (let name = 0; name < lefts; name++) {
    const from = first[name];
    const to = first[name + 1];
    left.fill(name, from, to);
    if (to - from <= FEW) insertionSort(right, rows, from, to);
    else sortTogether(right.subarray(from, to), rows.subarray(from, to), rights);
  }
  return rows;
}

/** Allocates nothing, for the many names of a sparse table. */
function insertionSort(keys: Int32Array, rows: Int32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const key = keys[next];
    const row = rows[next];
    let at = next;
    for (; at > from && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      rows[at] = rows[at - 1];
    }
    keys[at] = key;
    rows[at] = row;
  }
}

function sortTogether(keys: Int32Array, rows: Int32Array, keyCount: number): void {
  if (isAscending(keys)) return;
  const order =
    keyCount < FEW * keys.length
      ? bucketSort(keys, keyCount).items
      : identity(keys.length).sort((a, b) => keys[a] - keys[b]);
  keys.set(gather(keys, order));
  rows.set(gather(rows, order));
}

/** The first pair with these ends, or else the first after where it would stand. */
export function seekPair({ left, right }: OrderedPairs, a: number, b: number): number {
  let low = 0;
  for (let high = left.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (left[middle] < a || (left[middle] === a && right[middle] < b)) low = middle + 1;
    else high = middle;
  }
  return low;
}
