/** Edge lists whose third column holds colours, which show where the header ends and rows go wrong. */
import { InputError, type PairTable, type Side } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import { readRoles } from "../roles/read-roles.ts";
import { tooManyCells } from "../roles/row-checks.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Verdict } from "../table/cells.ts";
import { namesOf } from "../table/pair-table.ts";
import { Evidence } from "../table/palette.ts";
import { filled, hasCommentMark, type Row, usualWidth } from "../table/rows.ts";
import { canonical } from "../table/spelling.ts";
import { type Columns, chooseColumns, gridHint, ROLES } from "./colored-columns.ts";
import { type ColoredTop, findColoredTop, headerOrEdge } from "./colored-header.ts";
import { warnOfMatrix } from "./matrix.ts";

export function readColoredList(sheet: Sheet): Listed {
  const { palette, options } = sheet;
  const top = findColoredTop(sheet);
  const { header, body } = top;
  const columns = chooseColumns(sheet, header, body);
  const width = Math.max(
    header?.width ?? usualWidth(body),
    ...ROLES.map((role) => columns[role] + 1),
  );
  function admit(row: Row): Verdict {
    if (isComment(sheet, row, width, row.cells[columns.color] ?? "")) return "comment";
    if (row.cells.length > width || row.width < width) checkRaggedRow(sheet, row, width, columns);
    const hint = header ? "" : gridHint(sheet, row);
    if (
      hint &&
      row.cells[columns.left] === "" &&
      palette.read(row.cells[columns.color] ?? "") !== "skip"
    ) {
      throw new InputError(
        `the left name is missing from ${quoteAll(row.cells, 5)}${hint}`,
        row.line,
      );
    }
    return row.cells.length > width ? "long row" : "row";
  }
  const listed = readRoles(sheet, {
    format: "edge-list",
    header,
    topLine: (header ?? body[0]).line,
    sample: body,
    width,
    left: [columns.left],
    partners: [columns.right],
    value: columns.color,
    admit,
    warnings: header ? [] : warnOfMatrix(sheet, body),
  });
  if (options.header !== true) checkTop(sheet, top, columns, listed.table);
  return {
    ...listed,
    columns: { left: columns.left + 1, right: columns.right + 1, color: columns.color + 1 },
  };
}

/** Unless spaces separate the cells, a row of full width is an edge, however it begins. */
function isComment({ delimiter, palette }: Sheet, row: Row, width: number, color: string): boolean {
  if (!hasCommentMark(row) || palette.evidence(color) > Evidence.none) return false;
  return delimiter === " " || row.cells.length !== width;
}

/** A row of another width is used only if no cell can have slipped into the wrong column. */
function checkRaggedRow(sheet: Sheet, row: Row, width: number, columns: Columns): void {
  const { palette } = sheet;
  const { cells } = row;
  const isWord = (cell: string | undefined): boolean => palette.evidence(cell) === Evidence.word;
  const isColorLast = columns.color > Math.max(columns.left, columns.right);
  const sizes = `${counted(Math.max(cells.length, Math.min(row.width, width)), "cell")} where ${width} are expected`;
  if (cells.length > width) {
    if (isColorLast && isWord(cells[columns.color]) && !cells.slice(width).some(isWord)) return;
    throw tooManyCells(sheet, row, width);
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
  sheet: Sheet,
  { header, titles }: ColoredTop,
  columns: Columns,
  table: PairTable,
): void {
  const { palette } = sheet;
  const isName = (side: Side, text: string): boolean =>
    text !== "" && namesOf(table, side).texts.some((name) => canonical(name) === canonical(text));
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
    if (!header && (isName("left", text) || isName("right", text) || palette.evidence(text))) {
      throw new InputError(
        `${quote(text)} stands alone: an edge needs two names and a colour`,
        row.line,
      );
    }
  }
  if (!header?.isInferred) return;
  for (const side of ["left", "right"] as const) {
    const name = header.cells[columns[side]] ?? "";
    if (isName(side, name))
      throw headerOrEdge(sheet, header, `${quote(name)} is also a name below it`);
  }
}
