/** Rows of cells, from delimited text or a workbook, with a sample from which to tell the layout. */

import { type Column, InputError, type TextColumn } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Request } from "../options.ts";
import type { Remarks } from "../reading.ts";
import { scanCells } from "../scan/scan-cells.ts";
import { type Cells, gatherCells, type Selection } from "../table/cells.ts";
import { type Row, readRows, SAMPLE_ROWS, takeSample } from "../table/rows.ts";
import type { Decoded } from "../text/encoding.ts";
import { countLineEnds, inWholeLines, type WholeLines } from "../text/lines.ts";
import { nameOf, parseDelimiter } from "./delimiter.ts";
import { withoutExportRows } from "./exports.ts";

export interface Sheet extends Request, Remarks {
  /** Absent in a workbook. */
  readonly delimiter?: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** All rows, from the first. May be iterated more than once. */
  readonly rows: Iterable<Row>;
  /** The bytes that the rows come from, if they are UTF-8. */
  readonly utf8?: Decoded["utf8"];
}

/** Excel's way to state the delimiter. A sheet saved again may have quoted or padded it. */
const SEP_LINE = /^(\s*)"?sep=([^"\n])"?[,;\t ]*\n/i;

/** `detect` finds the delimiter from the start of the text, unless it is stated. */
export function openSheet(
  { pieces, utf8 }: Decoded,
  request: Request,
  detect: (start: WholeLines) => string,
): Sheet {
  const { options } = request;
  const source = inWholeLines(pieces);
  const [first = ""] = source;
  const stated = SEP_LINE.exec(first)?.[2];
  const blocks = stated === undefined ? source : withoutSepLine(source);
  const given =
    options.delimiter === undefined ? stated : parseDelimiter("--delimiter", options.delimiter);
  const delimiter = given ?? detect(head(blocks));
  const rows = { [Symbol.iterator]: () => readRows(blocks, delimiter) };
  return { utf8, ...sheetOf(rows, request), delimiter };
}

export function sheetOf(rows: Iterable<Row>, request: Request): Sheet {
  const sample: Row[] = [];
  takeSample(rows, sample);
  if (sample.length === 0) throw new InputError("the file is empty");
  const { options, palette, isColored } = request;
  return withoutExportRows({ options, palette, isColored, sample, rows });
}

export function readCells(sheet: Sheet, selection: Selection): Cells {
  const { delimiter, sample } = sheet;
  // The row before may span lines, and the scanner must start where a row does.
  const firstLine = sample.find(({ line }) => line >= selection.firstLine)?.line;
  const bytes = sheet.utf8?.();
  const scanned =
    bytes && delimiter && firstLine && scanCells(bytes, delimiter, { ...selection, firstLine });
  return scanned || gatherCells(sheet.rows, selection);
}

/** The columns, with what the sheet says of their numbers. */
export function withDecimalMark(sheet: Sheet, columns: readonly Column[]): Column[] {
  const decimalMark = decimalMarkOf(sheet);
  return columns.map((column) =>
    column.kind === "text" && decimalMark ? { ...column, decimalMark } : column,
  );
}

/** A span's `blank`, if it may come as numbers: they are not colours, and a point in them is decimal. */
export function ifNumeric(sheet: Sheet, blank: RegExp): RegExp | undefined {
  return !sheet.isColored && (decimalMarkOf(sheet) ?? ".") === "." ? blank : undefined;
}

function decimalMarkOf({ delimiter, options }: Sheet): TextColumn["decimalMark"] {
  // A workbook's numbers are written out by us, whatever the options say.
  if (delimiter === undefined) return ".";
  if (options.decimal) return options.decimal === "point" ? "." : ",";
  return delimiter === ";" ? "unknown" : undefined;
}

/** "comma-separated grid", or in a workbook just "grid". */
export function describeLayout({ delimiter }: Sheet, layout: string): string {
  return delimiter === undefined ? layout : `${nameOf(delimiter)}-separated ${layout}`;
}

export function describeTitles(titles: readonly Row[]): string[] {
  if (titles.length === 0) return [];
  const text = quote(titles[0].cells.join(" ").trim());
  return [`Skipped ${counted(titles.length, "row")} at the top as a title: ${text}.`];
}

function withoutSepLine(blocks: WholeLines): WholeLines {
  return {
    *[Symbol.iterator](): Generator<string> {
      let isFirst = true;
      for (const block of blocks) {
        yield isFirst ? block.replace(SEP_LINE, "$1\n") : block;
        isFirst = false;
      }
    },
  };
}

function head(blocks: WholeLines): string[] {
  const taken: string[] = [];
  let lines = 0;
  for (const block of blocks) {
    taken.push(block);
    lines += countLineEnds(block);
    if (lines >= SAMPLE_ROWS || taken.length >= 8) break;
  }
  return taken;
}
