/** From the pairs of a result back to the user's rows. */
import { ArgumentError, type ChosenPair, type Column, type PairTable } from "@exact-matching/core";
import { cellText, findPair } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { textColumn } from "./from-values.ts";
import type { Sheet } from "./sheet.ts";

export function chosenRows(sheet: Sheet, chosen: readonly ChosenPair[]): PairTable {
  const { schema, pairs } = sheet;
  const numbers = chosen.map((pair) => pairNumber(sheet, pair));
  const rows = numbers.map((pair) => pairs.rows[pair]);
  // A pool's row keeps its own direction, so the joined columns must follow it.
  const turned = numbers.map(
    (pair, at) => cellText(schema.left.column, rows[at]) !== pairs.leftNames[pairs.left[pair]],
  );
  const columns = schema.fields.map((field): Column => {
    const { column, key, twin = field } = field;
    const heading = key ? schema.nameOf(field) : column.heading;
    const texts = numbers.map((pair, at) => {
      if (!key) return cellText(column, rows[at]);
      const cells = sheet.cells(turned[at] ? twin : field);
      return cells.text(cells.slot(pair));
    });
    if (column.kind === "text") return { ...column, ...textColumn(heading, texts) };
    return { kind: "number", heading, numbers: Float64Array.from(texts, Number.parseFloat) };
  });
  const [left, right] = [schema.left, schema.right].map((side) => schema.fields.indexOf(side));
  return { name: schema.left.table.name, rowCount: chosen.length, columns, left, right };
}

export function pairNumber({ pairs, schema }: Sheet, chosen: ChosenPair): number {
  const pair = findPair({ ...pairs, pool: schema.pool }, chosen);
  if (pair >= 0) return pair;
  throw new ArgumentError(
    `the table has no such pair of ${quote(chosen.left)} and ${quote(chosen.right)}`,
  );
}
