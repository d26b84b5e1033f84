/** A cell that lists several options, as a form's check boxes give, stands for a pair with each. */
import type { TextColumn } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { parseDelimiter } from "../sheet/delimiter.ts";
import { ColumnBuilder } from "../table/column.ts";
import { isTimestamp } from "../table/headings.ts";
import { namesOf, pickRows } from "../table/pair-table.ts";
import { isNumber } from "../table/values.ts";

const MARKS = [";", ","];

/** Forms have few different answers. */
const MOST_INSPECTED = 10_000;

export function statedSeparator({ split }: FileOptions): string | undefined {
  return split === undefined || split === "none" ? undefined : parseDelimiter("--split", split);
}

export function optionsIn(cell: string, separator: string): string[] {
  return cell
    .split(separator)
    .map((option) => option.trim())
    .filter((option) => option !== "");
}

/** In a list, the options are right names. In a grid, each is added to its column's heading. */
export function withOptionsSplit(listed: Listed, options: FileOptions): Listed {
  const { table, unit } = listed;
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const lists = unit === "cell" ? table.columns[2] : right;
  if (lists.kind !== "text" || options.split === "none") return listed;
  // In a form's answers a semicolon always separates options, but a comma may belong to one.
  const isForm = table.columns.some(({ heading }) => isTimestamp(heading));
  const occurs = (mark: string): boolean =>
    isForm && lists.texts.some((text) => text.includes(mark) && !isNumber(text));
  const shown = MARKS.find((mark) => holdsLists(lists, mark) || (mark === ";" && occurs(mark)));
  const separator = statedSeparator(options) ?? shown ?? MARKS.find(occurs);
  if (separator === undefined) return listed;
  const example = quote(lists.texts.find((text) => text.includes(separator)) ?? separator);
  // Answers have one row for each name. A list of pairs comes back to them.
  const isClear =
    shown !== undefined && (isForm || unit === "cell" || left.texts.length > 0.75 * table.rowCount);
  if (options.split === undefined && !isClear) {
    const warning = `${example} was read as one thing. If such cells list several options, give --split ${quote(separator)}; --split none confirms that they do not.`;
    return noted(listed, [], [warning]);
  }

  const [names, values] = [new ColumnBuilder("right"), new ColumnBuilder()];
  const rows: number[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    for (const option of optionsIn(cellText(lists, row), separator)) {
      names.add(unit === "cell" ? `${cellText(right, row)} ${option}` : option);
      values.add(option);
      rows.push(row);
    }
  }
  const repeated = pickRows(table, Int32Array.from(rows), [table.left]);
  const columns = repeated.columns.with(table.right, names.finish(right.heading));
  return noted(
    {
      ...listed,
      table: {
        ...repeated,
        columns: unit === "cell" ? columns.with(2, values.finish("value")) : columns,
      },
    },
    [
      `A cell such as ${example} gave a pair for each option that it lists; --split none keeps it whole.`,
    ],
  );
}

/** "Lee, Ann" and "Lee, Bo" share a part too, but an option also turns up alone or in another place. */
function holdsLists({ texts }: TextColumn, separator: string): boolean {
  const places = new Map<string, string>();
  for (const text of texts.slice(0, MOST_INSPECTED)) {
    // Neither 1,5 nor the tuple (0, 1) is a list.
    const options =
      isNumber(text) || /^[([].*[)\]]$/.test(text) ? [text] : optionsIn(text, separator);
    for (const [at, option] of options.entries()) {
      const place = options.length === 1 ? "alone" : String(at);
      if ((places.get(option) ?? place) !== place) return true;
      places.set(option, place);
    }
  }
  return false;
}
