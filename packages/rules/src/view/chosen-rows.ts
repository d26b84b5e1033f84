/** From the pairs of a result back to the user's rows. */
import { ArgumentError, type ChosenPair, type Column, type PairTable } from "@exact-matching/core";
import { cellText, findPair } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { gather } from "../sort.ts";
import { isOwn, namesReverse } from "../table/columns.ts";
import { textColumn } from "../table/from-values.ts";
import type { Sheet } from "../table/sheet.ts";

/** Gives the rows of chosen pairs. Call it last: it lets go of the columns that are as long as all pairs. */
export function rowFinder(sheet: Sheet): (chosen: readonly ChosenPair[]) => PairTable {
  const { schema, pairs } = sheet;
  // The cells of a pair from lists follow from its two names, so they can be computed again.
  const needsAll =
    pairs.rows || schema.fields.some(({ formula }) => formula && namesReverse(formula.source));
  if (!needsAll) sheet.forget();
  return (chosen) => {
    const numbers = chosen.map((pair) => pairNumber(sheet, pair));
    if (needsAll) return rowsAt(sheet, numbers);
    const sorted = [...new Set(numbers)].sort((a, b) => a - b);
    const places = new Map(sorted.map((pair, place) => [pair, place]));
    const part = sheet.over(gather(pairs.left, sorted), gather(pairs.right, sorted), new Set());
    return rowsAt(
      part,
      numbers.map((pair) => places.get(pair) ?? 0),
    );
  };
}

/** These pairs, with all their columns. */
export function rowsAt(sheet: Sheet, numbers: readonly number[]): PairTable {
  const { schema, pairs } = sheet;
  const { rows } = pairs;
  // A pool's row keeps its own direction, so the joined columns must follow it.
  const turned = numbers.map(
    (pair) =>
      rows && cellText(schema.left.column, rows[pair]) !== pairs.leftNames[pairs.left[pair]],
  );
  const columns = schema.fields.map((field): Column => {
    const { column, twin = field } = field;
    const texts = numbers.map((pair, at) => {
      if (rows && isOwn(field)) return cellText(column, rows[pair]);
      const cells = sheet.cells(turned[at] ? twin : field);
      return cells.text(cells.slot(pair));
    });
    return columnLike(
      column,
      isOwn(field) ? (field.word ?? column.heading) : schema.nameOf(field),
      texts,
    );
  });
  const [left, right] = [schema.left, schema.right].map((side) => schema.fields.indexOf(side));
  return { name: schema.left.table.name, rowCount: numbers.length, columns, left, right };
}

/** A column of the same kind, with these cells. */
export function columnLike(column: Column, heading: string, texts: readonly string[]): Column {
  if (column.kind === "text") return { ...column, ...textColumn(heading, texts) };
  return { kind: "number", heading, numbers: Float64Array.from(texts, Number.parseFloat) };
}

export function pairNumber({ pairs, schema }: Sheet, chosen: ChosenPair): number {
  const pair = findPair({ ...pairs, pool: schema.pool }, chosen);
  if (pair >= 0) return pair;
  throw new ArgumentError(
    `the table has no such pair of ${quote(chosen.left)} and ${quote(chosen.right)}`,
  );
}
