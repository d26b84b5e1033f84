/** Which rows are comments, and which are too long or too short to be trusted. */
import { InputError } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Sheet } from "../sheet/sheet.ts";
import type { Verdict } from "../table/cells.ts";
import { hasCommentMark, type Row } from "../table/rows.ts";
import type { Roles } from "./roles.ts";

/** `notes` fills as the rows are judged. */
export function rowChecks(
  sheet: Sheet,
  roles: Roles,
  places: readonly number[],
): { admit: (row: Row) => Verdict; notes: string[] } {
  const { delimiter, options } = sheet;
  const { format, header, width, left, partners } = roles;
  const notes: string[] = [];
  // The flags are about the file of pairs, and do not reach a table.
  const hint = header || options.format ? "" : ", or for ranked lists give --format ranking";
  const advice =
    partners.length > 0
      ? `if the missing ones are the last, give --pad-rows${hint}`
      : 'write "" for an empty one';

  function ofList(row: Row): Verdict {
    if (hasCommentMark(row) && (delimiter === " " || row.cells.length < width)) return "comment";
    if (row.cells.length > width) throw tooManyCells(sheet, row, width, hint);
    if (row.width > (places.at(-1) ?? 0) || options.padRows) return "row";
    // Between spaces, or without a header, nothing shows which cell it is that a short row lacks.
    if (delimiter === " " || !header) {
      throw new InputError(
        `a cell is missing from ${quoteAll(row.cells, 5)}: ${counted(row.width, "cell")} where ${width} are expected; ${advice}`,
        row.line,
      );
    }
    notes[0] ??= `Short rows, the first on line ${row.line}, were taken to end in empty cells.`;
    return "row";
  }
  function ofRanking(row: Row): Verdict {
    if (hasCommentMark(row)) return "comment";
    if (row.cells.length > width) throw tooManyCells(sheet, row, width);
    return "row";
  }
  function ofGrid(row: Row): Verdict {
    if (hasCommentMark(row) && (row.width === 1 || left.length === 0)) return "comment";
    if (row.width < width && !options.padRows) {
      throw new InputError(
        `${counted(row.width, "cell")} where the grid has ${width}; if the missing ones are the last and are empty, give --pad-rows`,
        row.line,
      );
    }
    if (row.cells.length <= width) return "row";
    if (left.length > 0 || options.padRows) throw outsideGrid(roles, row.line);
    throw new InputError(
      `${counted(row.cells.length, "cell")} where the first row has ${width}; for a triangle, give --pad-rows`,
      row.line,
    );
  }
  return {
    admit: roles.admit ?? (roles.labels ? ofGrid : format === "ranking" ? ofRanking : ofList),
    notes,
  };
}

export function outsideGrid(
  { width, left, partners }: Roles,
  line: number | undefined,
): InputError {
  const margin = Math.min(left[0] ?? width, partners[0] ?? width);
  return new InputError(
    `a cell lies outside the grid's ${counted(width - margin, "column")}`,
    line,
  );
}

export function tooManyCells(
  { delimiter }: Sheet,
  row: Row,
  width: number,
  hint: string = "",
): InputError {
  const advice = delimiter
    ? `put quotes around a name that contains ${delimiter === " " ? "a space" : quote(delimiter)}`
    : "give every column a heading";
  return new InputError(
    `${counted(row.cells.length, "cell")} where ${width} are expected; ${advice}${hint}`,
    row.line,
  );
}
