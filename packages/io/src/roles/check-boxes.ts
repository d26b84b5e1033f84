/** A cell that lists several options, as a form's check boxes give, stands for a pair with each. */
import type { Column } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { statedSeparator } from "../sheet/delimiter.ts";
import { ColumnBuilder, columnOf } from "../table/column.ts";
import { isTimestamp } from "../table/headings.ts";
import { holdsLists, itemsIn, partsOf } from "../table/items.ts";
import { namesOf, pickRows } from "../table/pair-table.ts";
import { isNumber } from "../table/values.ts";

const MARKS = [";", ","];

/** In a list, the options are right names. In a grid, each is added to its column's heading. */
export function withBoxesSplit(listed: Listed, options: FileOptions): Listed {
  const { table, unit } = listed;
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const lists = unit === "cell" ? table.columns[2] : right;
  if (lists.kind !== "text" || options.split === "none" || listed.format === "matrix")
    return listed;
  // In a form's answers a semicolon always separates options, but a comma may belong to one.
  const isForm = table.columns.some(({ heading }) => isTimestamp(heading));
  const occurs = (mark: string): boolean =>
    isForm &&
    lists.texts.some((text) =>
      mark === ";" ? text.includes(mark) : !isNumber(text) && partsOf(text, mark).length > 1,
    );
  const shown = MARKS.filter(
    (mark) => holdsLists(lists.texts, mark) || (mark === ";" && occurs(mark)),
  );
  const separator = statedSeparator(options) ?? shown[0] ?? MARKS.find(occurs);
  if (separator === undefined) return listed;
  const example = quote(lists.texts.find((text) => text.includes(separator)) ?? separator);
  // Answers have one row for each name. A list of pairs comes back to them.
  const isClear =
    shown.length > 0 && (isForm || unit === "cell" || left.texts.length > 0.75 * table.rowCount);
  if (options.split === undefined && !isClear) {
    const warning = `${example} was read as one thing. If such cells list several options, give --split ${quote(separator)}; --split none confirms that they do not.`;
    return noted(listed, { warnings: [warning] });
  }

  const { items, ...remarks } = itemsIn(lists, separator, options.split !== undefined);
  const [names, values] = [new ColumnBuilder("right"), new ColumnBuilder()];
  const rows: number[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    for (const option of items[lists.codes[row]]) {
      names.add(unit === "cell" ? `${cellText(right, row)} ${option}` : option);
      values.add(option);
      rows.push(row);
    }
  }
  const repeated = pickRows(table, Int32Array.from(rows), [table.left]);
  const columns = repeated.columns.with(table.right, names.finish(right.heading));
  if (unit === "cell") columns[2] = values.finish("value");
  const note = `A cell such as ${example} gave a pair for each option that it lists; --split none keeps it whole.`;
  const doubt = `${example} was split at ${quote(separator)}, but its commas may be what separates the options. Say which with --split ";" or --split ",".`;
  const stated = { ...listed.stated, split: separator };
  const ofNames = { left: listed.ofNames?.left ?? ofLeftNames(listed), right: [] };
  return noted({ ...listed, table: { ...repeated, columns }, stated, ofNames }, remarks, {
    notes: [note],
    warnings: [shown.length > 1 && options.split === undefined && doubt],
  });
}

/** Each person's first row. Whoever has no row gets cells from none. */
function ofLeftNames({ table }: Listed): Column[] {
  const { texts, codes } = namesOf(table, "left");
  const rows = new Int32Array(texts.length).fill(-1);
  for (let row = codes.length - 1; row >= 0; row--) rows[codes[row]] = row;
  return table.columns
    .filter((_, at) => at !== table.left && at !== table.right)
    .map((column) =>
      columnOf(
        column.heading,
        Array.from(rows, (row) => (row < 0 ? "" : cellText(column, row))),
      ),
    );
}
