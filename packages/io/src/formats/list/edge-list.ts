/** Edge lists: one edge a row. */
import { InputError, type Side } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { ColorTally } from "../../colors/color-tally.ts";
import { EdgeBuffer } from "../../colors/edge-buffer.ts";
import { Evidence, type Palette } from "../../colors/palette.ts";
import type { Parsed } from "../../reading.ts";
import type { Names } from "../../table/names.ts";
import { filled, hasCommentMark, type Row } from "../../table/rows.ts";
import { describeDelimiter, describeTitles, type Sheet } from "../../table/sheet.ts";
import { doubtfulNames, TypedNames } from "../../table/spelling.ts";
import { type Columns, chooseColumns, gridHint, ROLES } from "./columns.ts";
import { findTop, headerOrEdge, type Top } from "./header.ts";

const BATCH = 256;

export function readEdgeList(sheet: Sheet): Parsed {
  const { delimiter, palette } = sheet;
  const top = findTop(sheet);
  const { header, titles, body } = top;
  const columns = chooseColumns(sheet, header, body);
  const firstLine = header ? header.line + 1 : body[0].line;
  const width = Math.max(
    header?.width ?? usualWidth(body),
    ...ROLES.map((role) => columns[role] + 1),
  );
  const heading = header?.cells[columns.color];

  const names = { left: new TypedNames("left"), right: new TypedNames("right") };
  const edges = new EdgeBuffer();
  const colors = new ColorTally(palette, heading);
  let [comments, repeatedHeaders, longRows] = [0, 0, 0];
  for (const row of prefetched(sheet.rows, columns, names)) {
    if (row.line < firstLine) continue;
    const { cells } = row;
    const left = cells[columns.left];
    const right = cells[columns.right];
    const value = cells[columns.color] ?? "";
    if (isComment(sheet, row, width, value)) {
      comments++;
      continue;
    }
    if (
      value === heading &&
      left === header?.cells[columns.left] &&
      right === header.cells[columns.right]
    ) {
      repeatedHeaders++;
      continue;
    }
    if (cells.length > width || row.width < width) {
      checkRaggedRow(sheet, row, width, columns);
      if (cells.length > width) longRows++;
    }
    const meaning = colors.read(value, row.line);
    if (left && right) {
      const leftEnd = names.left.numberOf(left);
      const rightEnd = names.right.numberOf(right);
      if (meaning !== "skip") edges.add(leftEnd, rightEnd, meaning === "red");
    } else if (meaning !== "skip") {
      throw new InputError(
        `the ${left ? "right" : "left"} name is missing from ${quoteAll(cells, 5)}${header ? "" : gridHint(row)}`,
        row.line,
      );
    } else if (left) names.left.numberOf(left);
    else if (right) names.right.numberOf(right);
  }
  const tally = colors.finish("row");
  if (sheet.options.header !== true) checkTop(top, columns, names, palette);

  const { graph, notes } = edges.finish(names.left.list, names.right.list);
  const skipped = [
    ...describeTitles(titles),
    comments > 0 && `Skipped ${counted(comments, "comment line")}.`,
    repeatedHeaders > 0 && `Skipped ${counted(repeatedHeaders, "repeat")} of the header.`,
    longRows > 0 && `Ignored what follows column ${width} in ${counted(longRows, "row")}.`,
  ].filter((note) => note !== false);
  const sources = ROLES.map((role) => {
    const name = header?.cells[columns[role]];
    return `${role === "color" ? "colour" : role} = ${name ? quote(name) : `column ${columns[role] + 1}`}`;
  });
  return {
    format: "edge-list",
    delimiter,
    ...(header && { headerLine: header.line }),
    columns: { left: columns.left + 1, right: columns.right + 1, color: columns.color + 1 },
    graph,
    clauses: [
      `${describeDelimiter(delimiter)} edge list ${header ? "with" : "without"} a header`,
      sources.join(", "),
      tally.clause,
    ],
    notes: [...skipped, ...tally.notes, ...notes, ...doubtfulNames(graph)],
  };
}

/** The most frequent width, and of several the least. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { width } of rows) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [[width]] = [...counts].sort(([a, many], [b, others]) => others - many || a - b);
  return width;
}

/** Unless spaces separate the cells, a row of full width is an edge, however it begins. */
function isComment({ delimiter, palette }: Sheet, row: Row, width: number, color: string): boolean {
  if (!hasCommentMark(row) || palette.evidence(color) > Evidence.none) return false;
  return delimiter === " " || row.cells.length !== width;
}

/** The same rows, with their names made ready a batch ahead. */
function* prefetched(
  rows: Iterable<Row>,
  columns: Columns,
  names: Record<Side, Names>,
): Generator<Row> {
  let batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < BATCH) continue;
    names.left.prefetch(batch.map(({ cells }) => cells[columns.left] ?? ""));
    names.right.prefetch(batch.map(({ cells }) => cells[columns.right] ?? ""));
    yield* batch;
    batch = [];
  }
  yield* batch;
}

/** A row of another width is used only if no cell can have slipped into the wrong column. */
function checkRaggedRow(sheet: Sheet, row: Row, width: number, columns: Columns): void {
  const { palette, delimiter } = sheet;
  const { cells } = row;
  const isWord = (cell: string | undefined): boolean => palette.evidence(cell) === Evidence.word;
  const isColorLast = columns.color > Math.max(columns.left, columns.right);
  const sizes = `${counted(Math.max(cells.length, Math.min(row.width, width)), "cell")} where ${width} are expected`;
  if (cells.length > width) {
    if (isColorLast && isWord(cells[columns.color]) && !cells.slice(width).some(isWord)) return;
    throw new InputError(
      `${sizes}; put quotes around a name that contains ${delimiter === " " ? "a space" : quote(delimiter)}`,
      row.line,
    );
  }
  const lacksColor = columns.color >= row.width && palette.meaningOf("") === undefined;
  const hasSlipped =
    !isWord(cells[columns.color]) && (isWord(cells[columns.left]) || isWord(cells[columns.right]));
  if (lacksColor || hasSlipped) {
    throw new InputError(`a cell is missing from ${quoteAll(cells, 5)}: ${sizes}`, row.line);
  }
}

/** Now that the names are known, looks again at what was set aside as title or header. */
function checkTop(
  { header, titles }: Top,
  columns: Columns,
  names: Record<Side, Names>,
  palette: Palette,
): void {
  for (const row of titles) {
    if (hasCommentMark(row)) continue;
    const { cells } = row;
    if (header && filled(row) >= 3 && palette.evidence(cells[columns.color]) > Evidence.none) {
      throw new InputError(
        `this looks like an edge, but the header is on line ${header.line}; move it down, or give --header if it is a title`,
        row.line,
      );
    }
    const text = cells[cells.length - 1];
    if (!header && (names.left.has(text) || names.right.has(text) || palette.evidence(text))) {
      throw new InputError(
        `${quote(text)} stands alone: an edge needs two names and a colour`,
        row.line,
      );
    }
  }
  if (!header?.isInferred) return;
  for (const side of ["left", "right"] as const) {
    const name = header.cells[columns[side]] ?? "";
    if (names[side].has(name)) throw headerOrEdge(header, `${quote(name)} is also a vertex`);
  }
}
