import type { PairTable } from "@exact-matching/core";
import { writeTableCsv, writeWorkbook } from "@exact-matching/engine";
import { readEach } from "@exact-matching/engine/internal/assignment";
import type { RequestOf } from "../protocol.ts";
import { engineInput } from "./input.ts";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Without this mark, Excel reads a CSV file in the system's old encoding. */
const BYTE_ORDER_MARK = "\ufeff";

export async function write({ rows, format }: RequestOf<"write">): Promise<Blob> {
  if (format === "csv")
    return new Blob([BYTE_ORDER_MARK, ...writeTableCsv(rows)], { type: "text/csv" });
  return new Blob([Uint8Array.from(await writeWorkbook(rows))], { type: WORKBOOK });
}

export async function rehead({ input, at, heading }: RequestOf<"rehead">): Promise<Blob> {
  const { file, options } = engineInput(input);
  const { table } = await readEach(file, options).tables[at]();
  const columns = table.columns.with(0, { ...table.columns[0], heading });
  // Marked as names, the keys stay text.
  const rows: PairTable = { ...table, columns, left: 0, right: 0 };
  return write({ rows, format: "xlsx" });
}
