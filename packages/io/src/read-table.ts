/** The files beside the pairs: tables that are joined to them, and lists of people. */
import {
  ArgumentError,
  type Column,
  InputError,
  type PairTable,
  type Table,
  type TextColumn,
} from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { doubtNames } from "./doubts/names.ts";
import { optionsByNames } from "./layouts/known-names.ts";
import { listPairs, sheetByShape } from "./layouts/layouts.ts";
import { indexColumns, proposePeople, proposeTable } from "./layouts/table.ts";
import { type FileOptions, type Layout, tableName } from "./options.ts";
import { settlePairs } from "./pairs/settle-pairs.ts";
import { noted, type Reading } from "./reading.ts";
import { type Body, readBody } from "./roles/body.ts";
import { accountOf } from "./roles/read-roles.ts";
import { publish, range } from "./roles/roles.ts";
import { namesIn } from "./roles/row-pairs.ts";
import { warnOfRepeats } from "./roles/sent-twice.ts";
import { type Sheet, withDecimalMark } from "./sheet/sheet.ts";
import { isSheetFormat, openSource, readingOf, type Source } from "./source.ts";
import { rowsWhere } from "./table/column.ts";
import { isPlaceholder, isTotalsHeading } from "./table/headings.ts";
import { pickRows, withDistinctHeadings } from "./table/pair-table.ts";
import type { StoredFile } from "./text/stored-file.ts";

type Input = Uint8Array | string | StoredFile;

/** Reads a table with a header, from delimited text or a workbook, to be joined to the pairs. */
export async function readTable(
  input: Input,
  options: FileOptions = {},
): Promise<{ table: Table; reading: Reading<Layout> }> {
  const source = await openSource("readTable", input, options, false);
  const sheet = sheetOfTable(source, /\.[ct]sv$/i.test(options.fileName ?? ""));
  const roles = proposeTable(sheet);
  const body = readBody(sheet, roles);
  return {
    table: tableOf(sheet, body, [], indexColumns(roles), tableName(options, "the table")),
    reading: readingOf(source, accountOf(sheet, roles, body)),
  };
}

/** Reads a list of people or things, with their names in the first column of the table. */
export async function readList(
  input: Input,
  options: FileOptions = {},
): Promise<{ table: Table; reading: Reading<Layout> }> {
  const source = await openSource("readList", input, options, false);
  const sheet = sheetOfTable(source, true);
  const roles = proposePeople(sheet);
  const body = readBody(sheet, roles);
  const names = namesIn(body, roles, "left");
  const dropped = [...indexColumns(roles), ...(roles.left.length === 1 ? roles.left : [])];
  const table = tableOf(sheet, body, [names], dropped, tableName(options, "the list"));
  const isSkipped = (row: number): boolean => {
    const name = cellText(names, row);
    return (
      (row > 0 && row === body.rowCount - 1 && isTotalsHeading(name)) ||
      (isPlaceholder(name) && options.skip?.includes(name) === true)
    );
  };
  const rows = rowsWhere(body.rowCount, (row) => !isSkipped(row));
  const kept = rows.length < body.rowCount ? pickRows(table, rows, []) : table;
  const skipped = range(0, body.rowCount)
    .filter(isSkipped)
    .map((row) => cellText(names, row));
  const { texts } = kept.columns[0] as TextColumn;
  const {
    roles: shown,
    stated: { format, ...stated },
  } = publish(sheet, roles);
  const account = noted(
    { ...accountOf(sheet, roles, body), roles: shown, stated },
    { notes: [skipped.length > 0 && `Skipped ${quoteAll(skipped)}, which is no name.`] },
    warnOfRepeats(body, roles.left, [names], "every row counts", undefined),
    doubtNames([texts], { ...options, alike: "different" }),
  );
  return { table: kept, reading: readingOf(source, account) };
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

function tableOf(
  sheet: Sheet,
  body: Body,
  first: readonly Column[],
  dropped: readonly number[],
  name: string,
): Table {
  const { rowCount, lines, places } = body;
  const others = body.columns.filter((_, at) => !dropped.includes(places[at]));
  return {
    name,
    rowCount,
    columns: withDistinctHeadings([...first, ...withDecimalMark(sheet, others)]),
    lines,
  };
}

function sheetOfTable(source: Source, areWordsOneCell: boolean): Sheet {
  const { format, options } = source;
  if (!isSheetFormat(format)) {
    throw new InputError(
      `a table cannot be read from the format ${quote(format)}; save it as CSV or .xlsx, with a header`,
    );
  }
  const found = sheetByShape(source);
  // "room" over "Room 1" is one column, and so is "Student name" over "Ann Lee" in a CSV file.
  const hasOnlyWords = areWordsOneCell && !/["\d]/.test(source.text ? source.start : "");
  const isOneColumn = found.delimiter === " " && (found.sample[0].width === 1 || hasOnlyWords);
  return isOneColumn
    ? sheetByShape({ ...source, options: { ...options, delimiter: options.delimiter ?? "," } })
    : found;
}
