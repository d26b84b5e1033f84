import { InputError, type PairTable, type Table } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { listPairs, sheetByShape } from "./layouts/layouts.ts";
import { readKeyedList } from "./layouts/list.ts";
import type { FileOptions, Layout } from "./options.ts";
import { settlePairs } from "./pairs/settle-pairs.ts";
import { noted, type Reading } from "./reading.ts";
import { findTop } from "./sheet/top.ts";
import { isSheetFormat, openSource, readingOf } from "./source.ts";
import type { StoredFile } from "./text/stored-file.ts";

/** Reads the possible pairs, with all their columns, from a file of any layout. */
export async function readPairs(
  input: Uint8Array | string | StoredFile,
  options: FileOptions = {},
): Promise<{ table: PairTable; reading: Reading<Layout> }> {
  const source = await openSource("readPairs", input, options, false);
  const listed = settlePairs(listPairs(source), source);
  const emptiness = listed.table.rowCount === 0 ? ["The file has no pairs."] : [];
  return {
    table: { ...listed.table, name: nameOf(options, "the pairs") },
    reading: readingOf(source, noted(listed, emptiness)),
  };
}

/** Reads a table with a header, from delimited text or a workbook, to be joined to the pairs. */
export async function readTable(
  input: Uint8Array | string | StoredFile,
  options: FileOptions = {},
): Promise<{ table: Table; reading: Reading<Layout> }> {
  const source = await openSource("readTable", input, options, false);
  if (!isSheetFormat(source.format)) {
    throw new InputError(
      `a table cannot be read from the format ${quote(source.format)}; save it as CSV or .xlsx, with a header`,
    );
  }
  const found = sheetByShape(source);
  // "room" over "Room 1" is one column, and so is "Student name" over "Ann Lee" in a CSV file.
  const hasOnlyWords =
    /\.[ct]sv$/i.test(options.fileName ?? "") && !/["\d]/.test(source.text ? source.start : "");
  const isOneColumn = found.delimiter === " " && (found.sample[0].width === 1 || hasOnlyWords);
  const sheet = isOneColumn
    ? sheetByShape({ ...source, options: { ...options, delimiter: options.delimiter ?? "," } })
    : found;
  const account = readKeyedList(sheet, findTop(sheet));
  return {
    table: { ...account.table, name: nameOf(options, "the table") },
    reading: readingOf(source, account),
  };
}

function nameOf({ fileName, sheet }: FileOptions, otherwise: string): string {
  if (fileName === undefined) return otherwise;
  return sheet === undefined ? fileName : `${fileName}#${sheet}`;
}
