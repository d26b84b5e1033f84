/** A list: each row is a pair, and keeps all its columns. */
import type { Column, PairTable, Side } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted } from "@exact-matching/core/internal/text";
import { type Account, type Listed, noted } from "../reading.ts";
import { type Sheet, withDecimalMark } from "../sheet/sheet.ts";
import { columnOf, rowsWhere } from "../table/column.ts";
import { isAddressHeading, isTimestamp, isTotalsHeading } from "../table/headings.ts";
import { namesOf, pickRows, withDistinctHeadings } from "../table/pair-table.ts";
import { type Body, columnsAt, joinedName } from "./body.ts";
import { withBoxesSplit } from "./check-boxes.ts";
import { headingOfNames, type Roles, range } from "./roles.ts";
import { warnOfRepeats } from "./sent-twice.ts";

export function pairsOfRows(sheet: Sheet, roles: Roles, body: Body, account: Account): Listed {
  const { places, rowCount, lines } = body;
  const { header, left, partners, value, admit } = roles;
  const columns = [...body.columns];
  if (!header) {
    const at = places.indexOf(value ?? -1);
    if (at >= 0) columns[at] = { ...columns[at], heading: "value" };
  }
  // A name of several cells is one more column.
  const [leftAt, rightAt] = (["left", "right"] as const).map((side) => {
    const [first, second] = side === "left" ? left : partners;
    const at = second === undefined ? places.indexOf(first) : columns.length;
    columns[at] = namesIn(body, roles, side);
    return at;
  });
  const table = {
    name: "",
    rowCount,
    columns: withDistinctHeadings(withDecimalMark(sheet, columns)),
    lines,
    left: leftAt,
    right: rightAt,
  };
  const valueColumn = value === undefined ? undefined : places.indexOf(value);
  const whole: Listed = { ...account, table, unit: "row", valueColumn };
  if (admit) return whole;

  const paired = withoutLoneNames(whole);
  const listed = withBoxesSplit(paired, sheet.options);
  const isForm = columns.some(({ heading }) => isTimestamp(heading));
  // A list of pairs comes back to its names all the time, and a form only by mistake.
  const isSplit = listed.table.rowCount > paired.table.rowCount;
  const isAnswers =
    isSplit ||
    (isForm && namesOf(table, "left").texts.length > (value === undefined ? 0.5 : 0.75) * rowCount);
  if (!isAnswers || sheet.options.format !== undefined) return listed;
  const confirmation = "; --format edge-list confirms that all count";
  const names = columnsAt(body, left);
  return noted(listed, warnOfRepeats(body, left, names, "every row counts", confirmation));
}

/** The names of one side of a list, row by row. */
export function namesIn(body: Body, roles: Roles, side: Side): Column {
  const parts = columnsAt(body, side === "left" ? roles.left : roles.partners);
  const heading = headingOfNames(roles, side);
  if (parts.length === 1) return { ...parts[0], heading };
  return columnOf(
    heading,
    range(0, body.rowCount).map((row) => joinedName(parts, row)),
  );
}

/** Drops a last row of totals, and the rows that only make one name known. */
function withoutLoneNames(listed: Listed): Listed {
  const { table } = listed;
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const [noLeft, noRight] = [left.texts.indexOf(""), right.texts.indexOf("")];
  if (noLeft < 0 && noRight < 0) return listed;
  const without = (rest: PairTable, note: string): Listed =>
    noted({ ...listed, table: rest }, { notes: [note] });
  const last = table.rowCount - 1;
  if (right.codes[last] === noRight && isTotalsHeading(cellText(left, last))) {
    const rest = pickRows(
      table,
      rowsWhere(last, () => true),
      [],
    );
    return withoutLoneNames(without(rest, "Skipped the last row as totals."));
  }
  const about = table.columns.filter(
    (column) =>
      column !== left &&
      column !== right &&
      !isTimestamp(column.heading) &&
      !isAddressHeading(column.heading),
  );
  // In a form, whoever ticked nothing has still answered the other questions.
  const isForm = table.columns.some(({ heading }) => isTimestamp(heading));
  const isLone = (row: number): boolean =>
    (left.codes[row] === noLeft || right.codes[row] === noRight) &&
    ((isForm && left.codes[row] !== noLeft) ||
      about.every((column) => cellText(column, row) === ""));
  const rows = rowsWhere(table.rowCount, (row) => !isLone(row));
  const lone = table.rowCount - rows.length;
  if (lone === 0) return listed;
  return without(
    pickRows(table, rows, [table.left, table.right]),
    `${counted(lone, "row has", "rows have")} only one name, which counts as a member of its side.`,
  );
}
