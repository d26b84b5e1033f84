/** Signs that the two sides of a file are really one pool of names. */
import { counted, quoteAll } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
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

/** A set of a million names is slow to build, so a bit for each hash sifts them first. */
function sharedNames(left: readonly string[], right: readonly string[]): string[] {
  const bits = new Int32Array(2 ** Math.ceil(Math.log2(right.length + 1)));
  const wordOf = (hash: number): number => (hash >>> 5) & (bits.length - 1);
  for (const name of right) {
    const hash = hashOf(name);
    bits[wordOf(hash)] |= 1 << hash;
  }
  const candidates = left.filter((name) => {
    const hash = hashOf(name);
    return (bits[wordOf(hash)] >>> hash) & 1;
  });
  const unconfirmed = new Set(candidates);
  for (const name of right) unconfirmed.delete(name);
  return candidates.filter((name) => !unconfirmed.has(name));
}

/** Compares a hash of the cells with that of their mirror images, which is enough for a warning. */
function isSymmetric({ table, valueColumn = 2 }: Listed): boolean {
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  if (left.texts.length !== right.texts.length || left.texts.length < 3) return false;
  const [leftHashes, rightHashes] = [left.texts.map(hashOf), right.texts.map(hashOf)];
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
