/** The table of pairs, and the tables that add columns to it. */
import type { PairTable, Table } from "@exact-matching/core";
import { type FileOptions, readPairs, readTable } from "@exact-matching/io";
import { displayName, load, loadInParts } from "./input.ts";
import { joinRemarks, type Remarks, remarksOn } from "./remarks.ts";

export interface TableFlags extends FileOptions {
  readonly table?: readonly string[];
  readonly empty?: number;
}

export interface LoadedTables {
  readonly pairs: PairTable;
  readonly tables: readonly Table[];
  readonly remarks: Remarks;
}

/** The reader flags describe the pairs. Of them, only the two on spelling hold for every file. */
export async function loadTables(file: string, flags: TableFlags): Promise<LoadedTables> {
  const { encoding, decimal, table: others = [] } = flags;
  const pairs = await loadInParts(file, (input, origin) =>
    readPairs(input, { ...flags, ...origin }),
  );
  const tables: Table[] = [];
  const remarks = [remarksOn(pairs.reading)];
  for (const other of others) {
    const { table, reading } = await load(other, (bytes, origin) =>
      readTable(bytes, { encoding, decimal, ...origin }),
    );
    tables.push(table);
    remarks.push(remarksOn(reading, displayName(other)));
  }
  return { pairs: pairs.table, tables, remarks: joinRemarks(...remarks) };
}
