/** Signs that the two sides of a file are really one pool of names. */
import { counted, quoteAll } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import { rowsWhere } from "../table/column.ts";
import { hashOf } from "../table/names.ts";
import { namesOf } from "../table/pair-table.ts";
import { isNumeral } from "../table/values.ts";

export const SYMMETRY_WARNING =
  "The matrix is symmetric, but its rows and its columns were read as two separate sides. If they are the same things, to be paired among themselves, give --pool.";

export function warnOfSharedNames(listed: Listed): string[] {
  const [left, right] = [namesOf(listed.table, "left"), namesOf(listed.table, "right")];
  const shared = sharedNames(left.texts, right.texts);
  if (shared.length === 0) return [];
  // Two sides are often both numbered. A pair of a number with itself shows that they are two.
  if (shared.every(isNumeral)) {
    if (listed.unit === "cell") return isSymmetric(listed) ? [SYMMETRY_WARNING] : [];
    const isLoop = (code: number, row: number): boolean =>
      left.texts[code] === right.texts[right.codes[row]];
    if (left.codes.some(isLoop)) return [];
  }
  return [
    `${counted(shared.length, "name stands", "names stand")} on both sides (${quoteAll(shared, 3)}), and each was read as two different things that get a partner each. If the names are one set, to be paired among themselves, give --pool.`,
  ];
}

/** A set of a million names is slow to build, so each side is first sifted by the other's hashes. */
function sharedNames(left: readonly string[], right: readonly string[]): string[] {
  const [leftHashes, rightHashes] = [hashesOf(left), hashesOf(right)];
  const lefts = mayBeAmong(leftHashes, rightHashes);
  const rights = mayBeAmong(
    rightHashes,
    lefts.map((at) => leftHashes[at]),
  );
  const names = new Set(Array.from(rights, (at) => right[at]));
  return names.size === 0
    ? []
    : Array.from(lefts, (at) => left[at]).filter((name) => names.has(name));
}

function hashesOf(names: readonly string[]): Int32Array {
  const hashes = new Int32Array(names.length);
  for (let at = 0; at < names.length; at++) hashes[at] = hashOf(names[at]);
  return hashes;
}

/** The positions of all the hashes that are among the others, and of a few more. */
function mayBeAmong(hashes: Int32Array, others: Int32Array): Int32Array {
  const mask = 2 ** (32 - Math.clz32(others.length >>> 1)) - 1;
  const words = new Int32Array(mask + 1);
  const bitsOf = (hash: number): number => (1 << (hash >>> 27)) | (1 << (hash >>> 22));
  for (let at = 0; at < others.length; at++) words[others[at] & mask] |= bitsOf(others[at]);
  return rowsWhere(hashes.length, (at) => (~words[hashes[at] & mask] & bitsOf(hashes[at])) === 0);
}

/** Compares a hash of the cells with that of their mirror images, which is enough for a warning. */
function isSymmetric({ table, valueColumn = 2 }: Listed): boolean {
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  if (left.texts.length !== right.texts.length || left.texts.length < 3) return false;
  const [leftHashes, rightHashes] = [hashesOf(left.texts), hashesOf(right.texts)];
  const column = table.columns[valueColumn];
  let [balance, isDiagonal] = [0, true];
  for (let row = 0; row < table.rowCount; row++) {
    const one = leftHashes[left.codes[row]];
    const other = rightHashes[right.codes[row]];
    const value = column.kind === "text" ? column.codes[row] : (column.numbers[row] * 1e6) | 0;
    const weight = 2 * value + 1;
    balance =
      (balance + Math.imul(weight, Math.imul(one, other >> 7) - Math.imul(other, one >> 7))) | 0;
    isDiagonal &&= one === other;
  }
  return balance === 0 && !isDiagonal;
}
