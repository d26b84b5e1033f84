/** The files beside the pairs: tables that are joined to them, and lists of people. */
import { ArgumentError, InputError, type PairTable, type Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { optionsByNames } from "./layouts/known-names.ts";
import { listPairs, sheetByShape } from "./layouts/layouts.ts";
import { proposeTable } from "./layouts/table.ts";
import { type FileOptions, type Layout, tableName } from "./options.ts";
import { settlePairs } from "./pairs/settle-pairs.ts";
import { noted, type Reading } from "./reading.ts";
import { readBody } from "./roles/body.ts";
import { accountOf } from "./roles/read-roles.ts";
import { publish } from "./roles/roles.ts";
import { namesIn } from "./roles/row-pairs.ts";
import { warnOfRepeats } from "./roles/sent-twice.ts";
import { type Sheet, withDecimalMark } from "./sheet/sheet.ts";
import { findTop } from "./sheet/top.ts";
import { isSheetFormat, openSource, readingOf, type Source } from "./source.ts";
import { rowsWhere } from "./table/column.ts";
import { isTotalsHeading } from "./table/headings.ts";
import { pickRows, withDistinctHeadings } from "./table/pair-table.ts";
import type { StoredFile } from "./text/stored-file.ts";

type Input = Uint8Array | string | StoredFile;

/** Reads a table with a header, from delimited text or a workbook, to be joined to the pairs. */
export async function readTable(
  input: Input,
  options: FileOptions = {},
): Promise<{ table: Table; reading: Reading<Layout> }> {
  const source = await openSource("readTable", input, options, false);
  const sheet = sheetOfTable(source);
  const { roles, index } = proposeTable(sheet, findTop(sheet));
  const { rowCount, lines, places, ...body } = readBody(sheet, { ...roles, left: [] });
  const columns = withDistinctHeadings(
    withDecimalMark(
      sheet,
      body.columns.filter((_, at) => !index.includes(places[at])),
    ),
  );
  return {
    table: { name: tableName(options, "the table"), rowCount, columns, lines },
    reading: readingOf(source, accountOf(sheet, roles, body.notes)),
  };
}

/** Reads a list of people or things, with their names in the first column of the table. */
export async function readList(
  input: Input,
  options: FileOptions = {},
): Promise<{ table: Table; reading: Reading<Layout> }> {
  const source = await openSource("readList", input, options, false);
  const sheet = sheetOfTable(source);
  const proposal = proposeTable(sheet, findTop(sheet));
  const roles = { ...proposal.roles, left: proposal.names() };
  const body = readBody(sheet, roles);
  const { rowCount, lines, places } = body;
  const names = namesIn(body, roles, "left");
  const dropped = [...proposal.index, ...(roles.left.length === 1 ? roles.left : [])];
  const others = body.columns.filter((_, at) => !dropped.includes(places[at]));
  const columns = withDistinctHeadings([names, ...withDecimalMark(sheet, others)]);
  const all = { name: tableName(options, "the list"), rowCount, columns, lines };
  const hasTotals = rowCount > 1 && isTotalsHeading(cellText(names, rowCount - 1));
  const { roles: shown, stated } = publish(sheet, roles);
  const { format, header, ...rest } = stated;
  const account = noted(
    { ...accountOf(sheet, roles, body.notes), roles: shown, stated: rest },
    hasTotals ? ["Skipped the last row as totals."] : [],
    warnOfRepeats(body, roles.left, [names], "every row counts", undefined),
  );
  return {
    table: hasTotals
      ? pickRows(
          all,
          rowsWhere(rowCount - 1, () => true),
          [],
        )
      : all,
    reading: readingOf(source, account),
  };
}

/**
 * Reads a list or a grid of pairs that is joined on both names. The names that are known already show
 * where its own are, since no flag reaches it.
 */
export async function readPairTable(
  input: Input,
  options: FileOptions = {},
  names: readonly string[] = [],
): Promise<{ table: PairTable; reading: Reading<Layout> }> {
  if (!Array.isArray(names))
    throw new ArgumentError(`readPairTable: names must be a list, not ${quote(names)}`);
  const opened = await openSource("readPairTable", input, options, false);
  const shown = isSheetFormat(opened.format) ? optionsByNames(sheetByShape(opened), names) : {};
  const source = { ...opened, options: { ...shown, ...options } };
  const { table, warnings, ...account } = settlePairs(listPairs(source), source);
  return {
    table: { ...table, name: tableName(options, "the table") },
    reading: readingOf(opened, account),
  };
}

function sheetOfTable(source: Source): Sheet {
  const { format, options } = source;
  if (!isSheetFormat(format)) {
    throw new InputError(
      `a table cannot be read from the format ${quote(format)}; save it as CSV or .xlsx, with a header`,
    );
  }
  const found = sheetByShape(source);
  // "room" over "Room 1" is one column, and so is "Student name" over "Ann Lee" in a CSV file.
  const hasOnlyWords =
    /\.[ct]sv$/i.test(options.fileName ?? "") && !/["\d]/.test(source.text ? source.start : "");
  const isOneColumn = found.delimiter === " " && (found.sample[0].width === 1 || hasOnlyWords);
  return isOneColumn
    ? sheetByShape({ ...source, options: { ...options, delimiter: options.delimiter ?? "," } })
    : found;
}
