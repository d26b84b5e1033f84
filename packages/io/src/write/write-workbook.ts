import { LimitError, type PairTable, type Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { printable } from "@exact-matching/core/internal/text";
import { checkTable, isNumeric } from "./table-cells.ts";

/** Excel's own limits. */
const MOST_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 60;

/** A table as an .xlsx file of one sheet. Names stay text, even "007" or "=A1"; numbers are numbers. */
export async function writeWorkbook(table: Table | PairTable): Promise<Uint8Array> {
  checkTable("writeWorkbook", table);
  const { rowCount, columns } = table;
  if (rowCount > MOST_ROWS || columns.length > MOST_COLUMNS) {
    throw new LimitError(
      `a sheet holds at most ${MOST_ROWS} rows of ${MOST_COLUMNS} cells; write CSV`,
    );
  }
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const numeric = columns.map((_, at) => isNumeric(table, at));
  const widths = columns.map(({ heading }) => heading.length);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    columns.map((column, at) => {
      const text = cellText(column, row);
      widths[at] = Math.max(widths[at], text.length);
      if (text === "") return null;
      return numeric[at] ? { type: Number, value: Number(text) } : textCell(text);
    }),
  );
  const header = columns.map(({ heading }) => ({
    ...textCell(heading),
    fontWeight: "bold" as const,
  }));
  const blob = await writeExcelFile([header, ...rows], {
    stickyRowsCount: 1,
    columns: widths.map((width) => ({ width: Math.min(width + 3, WIDEST_COLUMN) })),
  }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** The format "@" keeps the cell text when someone edits it. XML cannot hold most control characters. */
function textCell(text: string): { type: StringConstructor; value: string; format: string } {
  if (text.length > LONGEST_CELL) {
    throw new LimitError(`a cell of a sheet holds at most ${LONGEST_CELL} characters; write CSV`);
  }
  // In a workbook _x0041_ stands for A, unless its own first character is written that way.
  const value = text
    .split("\n")
    .map(printable)
    .join("\n")
    .replace(/_(?=x[\da-fA-F]{4}_)/g, "_x005F_");
  return { type: String, value, format: "@" };
}
