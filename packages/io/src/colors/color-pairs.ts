import { InputError, type TextColumn } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import type { Request } from "../options.ts";
import { settlePairs } from "../pairs/settle-pairs.ts";
import { type Colored, type Listed, noted } from "../reading.ts";
import { lineFinder, namesOf } from "../table/pair-table.ts";
import { Palette } from "../table/palette.ts";
import { checkColors } from "./colors.ts";
import { distinctEdges } from "./distinct-edges.ts";

/** The graph of a table whose values are colours. */
export function colorPairs(listed: Listed, request: Request): Colored {
  // The reader of Matrix Market has made signs into colours, and said so.
  const isSigned = listed.unit === "entry";
  const palette = isSigned ? new Palette({}) : request.palette;
  const { valueColumn, unit } = listed;
  if (valueColumn === undefined) {
    const headings = quoteAll(listed.table.columns.map(({ heading }) => heading));
    throw new InputError(
      `none of the columns ${headings} is known to hold colours; name it with --color, or say which pairs are red with --red-where`,
      listed.headerLine ?? lineFinder(listed)(0),
    );
  }
  const unlisted = request.options.unlisted?.toString();
  if (unlisted !== undefined && (palette.read(unlisted) ?? "skip") === "skip") {
    throw new InputError(
      `--unlisted ${unlisted} is not a known colour; give it to --red or --blue too, or say which pairs are red with --red-where`,
    );
  }
  const values = listed.table.columns[valueColumn] as TextColumn;
  const colors = checkColors(values, palette, unit, lineFinder(listed));
  const { table, ...account } = settlePairs(noted(listed, colors), request);

  const { texts, codes } = table.columns[valueColumn] as TextColumn;
  const isRed = Uint8Array.from(texts, (text) => (palette.read(text) === "red" ? 1 : 0));
  const red = new Uint8Array(table.rowCount);
  for (let row = 0; row < red.length; row++) red[row] = isRed[codes[row]];
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const ends = (names: TextColumn): Int32Array =>
    names.codes instanceof Int32Array ? names.codes : new Int32Array(names.codes);
  const { graph, notes } = distinctEdges(ends(left), ends(right), red, left.texts, right.texts);
  const clauses = isSigned ? account.clauses : [...account.clauses, colors.clause];
  return noted({ ...account, graph, clauses }, { notes });
}
