/** A matrix of one pool gives each pair twice, or once in a triangle. */
import { type Column, InputError, type PairTable } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import { type Listed, noted } from "../reading.ts";
import { Names } from "../table/names.ts";
import { keepRows, lineFinder, namesOf } from "../table/pair-table.ts";
import type { Palette } from "../table/palette.ts";
import { fold, shortened } from "../text/fold.ts";

/** A computed matrix may be symmetric only up to its last digits. */
const ROUNDING = 1e-12;

/** Keeps one cell for each pair, and none of the diagonal. Throws if the two halves disagree. */
export function foldHalves(listed: Listed, palette: Palette): Listed {
  const { table, valueColumn = 2 } = listed;
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const values = table.columns[valueColumn];
  const mirrors = findMirrors(table);
  const isTriangle = mirrors.every((mirror, row) => mirror < 0 || mirror === row);
  const [rowNames, columnNames] = [new Set(left.texts), new Set(right.texts)];
  let diagonal = 0;
  const folded = keepRows(listed, (row) => {
    const mirror = mirrors[row];
    if (mirror === row) diagonal++;
    if (mirror >= 0 && agree(values, row, mirror, palette)) return row < mirror;
    const [one, other] = [cellText(left, row), cellText(right, row)];
    if (mirror < 0 && (isTriangle || !rowNames.has(other) || !columnNames.has(one))) return true;
    const cells = [row, mirror].map((cell) => (cell < 0 ? "" : cellText(values, cell)));
    const advice =
      cells.some((cell) => fold(shortened(cell)) === "0") && mirror >= 0
        ? "if 0 only fills the other triangle, give --skip 0"
        : "make them equal, or leave one triangle empty";
    throw new InputError(
      `the two halves of the matrix disagree: row ${quote(one)}, column ${quote(other)} has ${quote(cells[0])}, but row ${quote(other)}, column ${quote(one)} has ${mirror < 0 ? "no pair" : quote(cells[1])}; ${advice}`,
      lineFinder(listed)(row),
    );
  });
  const note = `Ignored ${counted(diagonal, "cell")} on the diagonal, since nobody is paired with themselves.`;
  return noted(folded, { notes: [diagonal > 0 && note] });
}

/** For each row, one with the same two names the other way round, or -1. Linear time. */
function findMirrors(table: PairTable): Int32Array {
  const names = new Names("left");
  const [from, to] = (["left", "right"] as const).map((side) => {
    const { texts, codes } = namesOf(table, side);
    const numbers = texts.map((name) => names.numberOf(name));
    return new Int32Array(codes).map((code) => numbers[code]);
  });
  // Each name has a chain of the rows in which it is the lesser one.
  const first = new Int32Array(names.list.length).fill(-1);
  const next = new Int32Array(table.rowCount);
  for (let row = table.rowCount - 1; row >= 0; row--) {
    const lesser = Math.min(from[row], to[row]);
    next[row] = first[lesser];
    first[lesser] = row;
  }
  const mirrors = new Int32Array(table.rowCount).fill(-1);
  const lastRowWith = new Int32Array(names.list.length).fill(-1);
  for (let name = 0; name < first.length; name++) {
    for (let row = first[name]; row >= 0; row = next[row]) {
      const greater = Math.max(from[row], to[row]);
      const earlier = greater === name ? row : lastRowWith[greater];
      if (earlier >= 0 && from[earlier] === to[row] && to[earlier] === from[row]) {
        mirrors[row] = earlier;
        mirrors[earlier] = row;
      } else lastRowWith[greater] = row;
    }
  }
  return mirrors;
}

function agree(column: Column, row: number, mirror: number, palette: Palette): boolean {
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.abs(a);
  if (column.kind === "number") return isNear(column.numbers[row], column.numbers[mirror]);
  if (column.codes[row] === column.codes[mirror]) return true;
  const [one, other] = [cellText(column, row), cellText(column, mirror)];
  const isSameColor = palette.read(one) !== undefined && palette.read(one) === palette.read(other);
  return fold(one) === fold(other) || isSameColor || isNear(Number(one), Number(other));
}
