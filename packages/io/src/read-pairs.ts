import type { PairTable } from "@exact-matching/core";
import { listPairs } from "./layouts/layouts.ts";
import { type FileOptions, type Layout, tableName } from "./options.ts";
import { settlePairs } from "./pairs/settle-pairs.ts";
import { noted, type Reading } from "./reading.ts";
import { openSource, readingOf } from "./source.ts";
import type { StoredFile } from "./text/stored-file.ts";

export interface ReadPairs {
  table: PairTable;
  reading: Reading<Layout>;
  /** With `unlisted`: the same table, and after its rows everyone's pair with each of these that it lacks. */
  withPartners?: (names: readonly string[]) => PairTable;
}

/** Reads the possible pairs, with all their columns, from a file of any layout. */
export async function readPairs(
  input: Uint8Array | string | StoredFile,
  options: FileOptions = {},
): Promise<ReadPairs> {
  const source = await openSource("readPairs", input, options, false);
  const listed = listPairs(source);
  const settled = settlePairs(listed, source);
  const notes = [settled.table.rowCount === 0 && "The file has no pairs."];
  const name = tableName(options, "the pairs");
  return {
    table: { ...settled.table, name },
    reading: readingOf(source, noted(settled, { notes })),
    ...(options.unlisted !== undefined && {
      withPartners: (names) => ({ ...settlePairs(listed, source, names).table, name }),
    }),
  };
}
