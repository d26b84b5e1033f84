/** The column that a flag or a usual heading names. */
import { InputError } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { foldHeading, isColumnNumber } from "../table/headings.ts";
import type { Row } from "../table/rows.ts";

type Role = "left" | "right" | "color";

export function locateColumn(
  role: Role,
  choice: string,
  header: Row | undefined,
  first: Row,
): number {
  // A number is a position, unless only a heading can be meant.
  const position = isColumnNumber(choice) ? Number(choice) : 0;
  if (position >= 1 && position <= first.width) return position - 1;
  const column = header ? findColumn(header, [foldHeading(choice)], role) : undefined;
  if (column !== undefined) return column;
  const columns = `${counted(first.width, "column")}, numbered from 1`;
  throw new InputError(
    `--${role} ${quote(choice)} names no column; the file has ${columns}${header ? `: ${quoteAll(header.cells)}` : ""}`,
    first.line,
  );
}

export function findColumn(
  header: Row,
  headings: readonly string[],
  role: Role,
): number | undefined {
  const columns = [...header.cells.keys()].filter((at) =>
    headings.includes(foldHeading(header.cells[at])),
  );
  if (columns.length > 1) {
    const named = columns.map((at) => `${at + 1} (${quote(header.cells[at])})`).join(" and ");
    throw new InputError(
      `columns ${named} have the same meaning; give --${role} a number`,
      header.line,
    );
  }
  return columns[0];
}
