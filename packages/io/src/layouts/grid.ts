/** Grids: a row for each left name, a column for each right one, and a value in each cell. */
import { InputError, type TextColumn } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import {
  describeLayout,
  describeTitles,
  ifNumeric,
  readCells,
  type Sheet,
  withDecimalMark,
} from "../sheet/sheet.ts";
import type { Span, Verdict } from "../table/cells.ts";
import { pick, pruned } from "../table/column.ts";
import { pairTable, withDistinctHeadings } from "../table/pair-table.ts";
import { hasCommentMark, type Row } from "../table/rows.ts";
import { NO_PAIR } from "../table/values.ts";
import { axisOf, filledIn, type Label } from "./axis.ts";
import { dropTotals, pairsAmong, spread } from "./grid-cells.ts";

const SEATS_WARNING =
  "A name heads several rows, which were read as seats in a grid. If a row replaces an earlier one, delete that; if each row is one pair, give --format edge-list. --format grid confirms the seats.";

const GAPS_WARNING =
  "Empty lines between the rows of the matrix were not counted. If one is a row without pairs, write NA in it.";

/** Where the parts of a grid are. Columns are counted from 0. */
export interface Frame {
  /** The first and the last line of the headings. Without headings, both are the line above the grid. */
  readonly headerLines: readonly [number, number];
  /** The columns that together name a row. If there are none, the rows are numbered. */
  readonly names: readonly number[];
  readonly leftHeading: string;
  /** Other columns about a row's owner, which each of that row's pairs gets. */
  readonly carried: readonly { readonly heading: string; readonly from: number }[];
  /** The first column of values. */
  readonly from: number;
  /** For each column from there on: its label, which is empty if it has none, or undefined if carried. */
  readonly headings: readonly (Label | undefined)[];
}

export function readGrid(sheet: Sheet, frame: Frame): Listed {
  const { delimiter, palette, options, isColored } = sheet;
  const { headerLines, names, carried, from, headings } = frame;
  const width = from + headings.length;
  const margin = Math.min(from, ...names, ...carried.map((column) => column.from));
  function admit(row: Row): Verdict {
    if (hasCommentMark(row) && (row.width === 1 || names.length === 0)) return "comment";
    if (row.width < width && !options.padRows) {
      throw new InputError(
        `${counted(row.width, "cell")} where the grid has ${width}; if the missing ones are the last and are empty, give --pad-rows`,
        row.line,
      );
    }
    if (row.cells.length > width && names.length === 0 && !options.padRows) {
      throw new InputError(
        `${counted(row.cells.length, "cell")} where the first row has ${width}; for a triangle, give --pad-rows`,
        row.line,
      );
    }
    if (row.cells.length > width) throw outside(row.line);
    return "row";
  }
  const outside = (line?: number): InputError =>
    new InputError(`a cell lies outside the grid's ${counted(width - margin, "column")}`, line);
  const blank = ifNumeric(sheet, NO_PAIR);
  const spans: Span[] = [
    { heading: "value", from, count: headings.length, blank },
    { heading: "", from: 0, count: margin },
    ...names.map((at) => ({ heading: "", from: at, count: 1, side: "left" as const })),
    ...carried.map((column) => ({ ...column, count: 1 })),
  ];
  const cells = readCells(sheet, { firstLine: headerLines[1] + 1, width, spans, admit });
  const [values, ...others] = cells.columns;
  const [beside, ...texts] = others as TextColumn[];
  const body = { name: "", ...cells };
  const lineAt = (row: number): number => lineOf(body, row) ?? 0;
  const stray = beside.codes.findIndex((code) => beside.texts[code] !== "");
  if (stray >= 0) throw outside(lineAt(Math.floor(stray / margin)));

  const rowLabels: (Label | undefined)[] = filledIn(
    Array.from({ length: cells.rowCount }, (_, row) =>
      names.length > 0 ? names.map((_, at) => cellText(texts[at], row)) : [String(row + 1)],
    ),
  );
  const nameless = rowLabels.findIndex((label) => label?.length === 0);
  if (nameless >= 0) throw new InputError("this row of the grid has no name", lineAt(nameless));
  const columnLabels = [...headings];
  const totals = dropTotals(sheet, values, rowLabels, columnLabels);

  const isBlankAPair = isColored && (palette.read("") ?? "skip") !== "skip";
  const isPair = (text: string): boolean =>
    text === "" ? isBlankAPair : !NO_PAIR.test(text) || palette.read(text) !== undefined;
  const { positions, notes } = pairsAmong(values, rowLabels, columnLabels, isPair, (cell) => {
    const place = `column ${from + (cell % headings.length) + 1}`;
    const line = lineAt(Math.floor(cell / headings.length));
    return new InputError(`${place} has ${quote(cellText(values, cell))} but no name`, line);
  });
  const [rows, columns] = spread(positions, headings.length);
  const left = axisOf("left", frame.leftHeading, rowLabels, rows);
  const right = axisOf("right", "right", columnLabels, columns);
  const rest = withDecimalMark(sheet, [
    pruned(pick(values, positions)),
    ...texts.slice(names.length).map((column) => pruned(pick(column, rows))),
  ]);
  const all = withDistinctHeadings([
    left.names,
    right.names,
    ...rest,
    ...left.parts,
    ...right.parts,
  ]);
  return {
    format: "grid",
    ...(delimiter && { delimiter }),
    headerLine: headerLines[1],
    table: pairTable(all as [TextColumn, TextColumn], rows.map(lineAt)),
    unit: "cell",
    valueColumn: 2,
    clauses: [describeLayout(sheet, "grid"), "rows left, columns right"],
    notes: [
      ...describeTitles(sheet.sample.filter((row) => row.line < headerLines[0])),
      ...[cells, totals, left, right].flatMap((part) => part.notes),
      ...notes,
    ],
    warnings: [
      ...totals.warnings,
      ...(names.length === 0 && typeof cells.lines !== "number" ? [GAPS_WARNING] : []),
      ...(left.hasSeats && !options.format ? [SEATS_WARNING] : []),
    ],
  };
}
