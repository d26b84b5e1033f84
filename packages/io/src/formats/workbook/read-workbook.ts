/** One sheet of an .xlsx file as rows of text. A row's line is its number in the sheet. */
import { InputError } from "@exact-matching/core";
import { printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import readExcelFile from "read-excel-file/universal";
import { fold } from "../../colors/palette.ts";
import type { Row } from "../../table/rows.ts";
import { inspectArchive } from "./archive.ts";

export interface Worksheet {
  readonly rows: readonly Row[];
  readonly sheet: string;
  readonly sheets: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** A spreadsheet shows no more digits than this, and the rest are the noise of binary fractions. */
const DIGITS = 15;

export async function readWorkbook(
  bytes: Uint8Array,
  choice: string | undefined,
): Promise<Worksheet> {
  const { archive, warnings } = inspectArchive(bytes);
  const all = await readExcelFile(archive).catch((error: Error) => {
    throw new InputError(
      `this workbook is damaged (${printable(error.message)}); save the sheet again, as CSV or .xlsx`,
    );
  });
  const sheets = all.map(({ sheet }) => sheet);
  const filled = all.filter(({ data }) => data.length > 0);
  const chosen =
    choice === undefined
      ? (filled[0] ?? all[0])
      : (all.find(({ sheet }) => fold(sheet) === fold(choice)) ?? all[Number(choice) - 1]);
  if (!chosen) {
    throw new InputError(
      `the workbook has no sheet ${quote(choice ?? 1)}; its sheets are ${quoteAll(sheets)}`,
    );
  }
  const rows = chosen.data.flatMap((values, at): Row[] => {
    const cells = values.map(cellOf);
    while (cells.at(-1) === "") cells.pop();
    return cells.length > 0 ? [{ cells, width: values.length, line: at + 1 }] : [];
  });
  const others = filled.filter((other) => other !== chosen).map(({ sheet }) => sheet);
  const note = `The workbook also has ${quoteAll(others)}; to read one of those, put # and its name after the file's.`;
  return {
    rows,
    sheet: chosen.sheet,
    sheets,
    notes: choice === undefined && others.length > 0 ? [note] : [],
    warnings,
  };
}

function cellOf(value: unknown): string {
  if (typeof value === "number")
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (!(value instanceof Date)) return String(value ?? "").trim();
  if (Number.isNaN(value.getTime())) return "#NUM!";
  const [day, clock] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split("T");
  const time = clock.slice(0, 8).replace(/:00$/, "");
  // A time without a date falls on the day from which the workbook counts.
  if (day < "1900" || day === "1904-01-01") return time;
  return time === "00:00" ? day : `${day} ${time}`;
}
