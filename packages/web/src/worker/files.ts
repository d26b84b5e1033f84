/** The requests that are about one file, and need no job. */
import { readText, writeTableCsv, writeWorkbook } from "@exact-matching/engine";
import { readSheet } from "@exact-matching/engine/internal/input";
import type { ReplyTo, RequestOf } from "../protocol.ts";
import { faultOf } from "./input.ts";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Without this mark, Excel reads a CSV file in the system's old encoding. */
const BYTE_ORDER_MARK = "\ufeff";

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function decode(blob: Blob): Promise<string> {
  return readText(await bytesOf(blob));
}

/** What cannot be read has no cells here. Its card will say why. */
export async function glance({ name, content }: RequestOf<"glance">): Promise<ReplyTo<"glance">> {
  const bytes = await bytesOf(content);
  async function look(
    sheet?: string,
  ): Promise<ReplyTo<"glance">[number] & { all?: readonly string[] }> {
    try {
      const found = await readSheet(bytes, { fileName: name, sheet });
      return {
        name: found.sheet,
        rows: found.rows.map(({ cells }) => [...cells]),
        all: found.sheets,
      };
    } catch (error) {
      faultOf(error);
      return { name: sheet, rows: [] };
    }
  }
  const { all = [], ...first } = await look();
  return [first, ...(await Promise.all(all.filter((own) => own !== first.name).map(look)))];
}

export async function write({ sheets, format }: RequestOf<"write">): Promise<Blob> {
  return format === "csv"
    ? new Blob([BYTE_ORDER_MARK, ...writeTableCsv(sheets[0])], { type: "text/csv" })
    : new Blob([Uint8Array.from(await writeWorkbook([...sheets]))], { type: WORKBOOK });
}
