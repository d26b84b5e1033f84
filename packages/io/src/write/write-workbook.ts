import { ArgumentError, LimitError, type Table } from "@exact-matching/core";
import { checkTable } from "./table-cells.ts";

/** Excel's own limits. One row is the header. */
const MOST_ROWS = 1_048_575;
const MOST_COLUMNS = 16_384;

/** A table as an .xlsx file. Names stay text, even "007" or "=A1"; numbers are numbers. */
export async function writeWorkbook(table: Table | readonly Table[]): Promise<Uint8Array> {
  const tables: readonly Table[] = Array.isArray(table) ? table : [table];
  if (tables.length === 0) throw new ArgumentError("writeWorkbook: the list has no table");
  for (const each of tables) {
    checkTable("writeWorkbook", each);
    if (each.rowCount > MOST_ROWS || each.columns.length > MOST_COLUMNS) {
      throw new LimitError(
        `a sheet holds at most ${MOST_ROWS} rows of ${MOST_COLUMNS} cells, not ${each.rowCount} of ${each.columns.length}; write CSV`,
      );
    }
  }
  const { packWorkbook } = await import("./workbook-parts.ts");
  return packWorkbook(Array.isArray(table) ? tables : [{ ...tables[0], name: "Sheet1" }]);
}
