import { writeTableCsv, writeWorkbook } from "@exact-matching/io";
import type { RequestOf } from "../protocol.ts";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Without this mark, Excel reads a CSV file in the system's old encoding. */
const BYTE_ORDER_MARK = "\ufeff";

export async function write({ rows, format }: RequestOf<"write">): Promise<Blob> {
  if (format === "csv")
    return new Blob([BYTE_ORDER_MARK, ...writeTableCsv(rows)], { type: "text/csv" });
  return new Blob([Uint8Array.from(await writeWorkbook(rows))], { type: WORKBOOK });
}
