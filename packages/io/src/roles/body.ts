/** The rows below the header that count, as columns. */

import { type Column, InputError, type Table, type TextColumn } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted } from "@exact-matching/core/internal/text";
import { noted, type Remarks } from "../reading.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import { describeTitles, ifNumeric, readCells, type Sheet } from "../sheet/sheet.ts";
import { hasRowNames } from "../sheet/top.ts";
import type { Span } from "../table/cells.ts";
import { pick, pruned, rowsWhere } from "../table/column.ts";
import { linesOf } from "../table/pair-table.ts";
import { isEntry, MISSING, NO_PAIR } from "../table/values.ts";
import { describeColumns, headingAt, otherColumns, type Roles } from "./roles.ts";
import { outsideGrid, rowChecks } from "./row-checks.ts";
import { lastOfEach } from "./sent-twice.ts";

const ROW_NAMES =
  "Every row has one more cell than the header, so its first was taken for a row name, as R writes them.";

export interface Body extends Table, Remarks {
  /** Where each of `columns` stands in the sheet. */
  readonly places: readonly number[];
  /** In a grid or a ranking, the cells from the first partner to the last, row after row. */
  readonly block: Column;
  readonly from: number;
  readonly count: number;
}

export function readBody(sheet: Sheet, roles: Roles): Body {
  const { format, header, topLine, width, left, partners } = roles;
  const isList = format === "edge-list";
  const latest = latestColumns(sheet, roles);
  const others = roles.admit ? [roles.value ?? [], latest].flat() : otherColumns(roles);
  const places = [...new Set([...left, ...(isList ? partners : []), ...others])].sort(
    (a, b) => a - b,
  );
  const ends = isList ? [] : partners.toSorted((a, b) => a - b);
  const [from, count] = ends.length > 0 ? [ends[0], ends[ends.length - 1] - ends[0] + 1] : [0, 0];
  const margin = roles.labels ? Math.min(from, places[0] ?? from) : 0;
  const spans: Span[] = [
    { heading: "value", from, count, blank: roles.labels && ifNumeric(sheet, NO_PAIR) },
    { heading: "", from: 0, count: margin },
    ...places.map((at): Span => {
      const side = left.includes(at) ? "left" : partners.includes(at) ? "right" : undefined;
      const blank = isList && partners.length > 0 && !side ? ifNumeric(sheet, MISSING) : undefined;
      return { heading: headingAt(roles, at), from: at, count: 1, side, blank };
    }),
  ];
  const checks = rowChecks(sheet, roles, places);
  const firstLine = header ? header.line + 1 : topLine;
  const { notes: skipped, ...cells } = readCells(sheet, {
    firstLine,
    width,
    spans,
    admit: checks.admit,
  });
  let table: Table = { name: "", ...cells };
  const beside = table.columns[1] as TextColumn;
  const stray = beside.codes.findIndex((code) => beside.texts[code] !== "");
  if (stray >= 0) throw outsideGrid(roles, linesOf(table, Int32Array.of(stray / margin))?.[0]);

  const notes = [
    ...describeTitles(sheet.sample.filter(({ line }) => line < topLine)),
    isList && header && hasRowNames(sheet, header) && ROW_NAMES,
    ...skipped,
    ...checks.notes,
  ];
  const corrections: string[] = [];
  function keep(rows: Int32Array): void {
    const columns = table.columns.map((column, at) => pickSpans(column, spans[at].count, rows));
    table = { name: "", rowCount: rows.length, columns, lines: linesOf(table, rows) };
  }
  // Numbers at the top of a grid may well be those of a row too.
  const rows =
    header && (isList || !header.cells.every(isEntry)) && unlikeHeader(table, spans, header.cells);
  if (rows && rows.length < table.rowCount) {
    notes.push(`Skipped ${counted(table.rowCount - rows.length, "repeat")} of the header.`);
    if (roles.labels)
      corrections.push("A repeat of the header is no longer read as a row of the grid.");
    keep(rows);
  }
  const keys = latest.map((at) => table.columns[2 + places.indexOf(at)]);
  const last =
    keys.length > 0 ? lastOfEach(table, keys, describeColumns(roles, latest)) : undefined;
  if (last) keep(last.rows);
  const [block, , ...columns] = table.columns;
  return noted({ ...table, columns, places, block, from, count, notes, corrections }, last);
}

/** The body's columns that stand at these places of the sheet. */
export function columnsAt({ columns, places }: Body, wanted: readonly number[]): Column[] {
  return wanted.map((at) => columns[places.indexOf(at)]);
}

/** A row's cells in several columns, as one name. */
export function joinedName(columns: readonly Column[], row: number): string {
  return columns.flatMap((column) => cellText(column, row) || []).join(" ");
}

function latestColumns({ options: { latest } }: Sheet, roles: Roles): number[] {
  if (latest === undefined) return [];
  const columns = locateColumns("latest", latest, roles.header, roles);
  const usable = [
    ...roles.left,
    ...otherColumns(roles),
    ...(roles.format === "edge-list" ? roles.partners : []),
  ];
  if (columns.every((at) => usable.includes(at))) return columns;
  throw new InputError(
    "--latest names a column of answers, or an empty one; name the one that says whose they are",
    roles.header?.line,
  );
}

/** Files that were joined repeat their header. Undefined if it is plain that this one does not. */
function unlikeHeader(
  { columns, rowCount }: Table,
  spans: readonly Span[],
  headings: readonly string[],
): Int32Array | undefined {
  const mayRepeat = columns.every((column, at) => {
    const { from, count } = spans[at];
    return count === 0 || (column.kind === "text" && column.texts.includes(headings[from] ?? ""));
  });
  if (!mayRepeat) return undefined;
  return rowsWhere(rowCount, (row) =>
    spans.some(({ from, count }, at) => {
      for (let cell = 0; cell < count; cell++)
        if (cellText(columns[at], row * count + cell) !== (headings[from + cell] ?? ""))
          return true;
      return false;
    }),
  );
}

function pickSpans(column: Column, count: number, rows: Int32Array): Column {
  const cells = new Int32Array(rows.length * count);
  return pruned(
    pick(
      column,
      cells.map((_, at) => rows[Math.floor(at / count)] * count + (at % count)),
    ),
  );
}
