import { ArgumentError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { sheetByShape } from "./layouts/layouts.ts";
import type { FileOptions } from "./options.ts";
import { isSheetFormat, openSource } from "./source.ts";
import type { StoredFile } from "./text/stored-file.ts";

export interface SheetCells {
  /** The first rows that are not empty, each without its last empty cells. None for JSON and the like. */
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
  /** Whether these are all the rows. */
  readonly isWhole: boolean;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
}

/** The cells of a file as they stand, before any column has a role. */
export async function readSheet(
  input: Uint8Array | string | StoredFile,
  options: FileOptions = {},
  mostRows: number = 100,
): Promise<SheetCells> {
  if (!(typeof mostRows === "number" && mostRows >= 0)) {
    throw new ArgumentError(
      `readSheet: mostRows must be a number, 0 or more, not ${quote(mostRows)}`,
    );
  }
  const source = await openSource("readSheet", input, options, false);
  if (!isSheetFormat(source.format)) return { rows: [], isWhole: false };
  const { workbook } = source;
  const { rows: all, delimiter } = workbook
    ? { ...workbook, delimiter: undefined }
    : sheetByShape(source);
  const about = workbook ? { sheet: workbook.sheet, sheets: workbook.sheets } : { delimiter };
  const rows = [];
  for (const { line, cells } of all) {
    if (rows.length >= mostRows) return { rows, isWhole: false, ...about };
    rows.push({ line, cells });
  }
  return { rows, isWhole: true, ...about };
}
