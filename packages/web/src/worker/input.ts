/** The user's files as tables. What was read for the last request is kept for the next. */
import { ExactMatchingError, type PairTable, type Table } from "@exact-matching/core";
import {
  type FileOptions,
  type Layout,
  type Reading,
  readPairs,
  readTable,
  readText,
} from "@exact-matching/io";
import type { Input, Source } from "../protocol.ts";

export interface Read<Kind extends Table> {
  readonly table: Kind;
  readonly reading: Reading<Layout>;
}

interface Reads {
  readonly pairs: Promise<Read<PairTable>>;
  readonly tables: readonly Promise<Read<Table>>[];
}

let kept = new Map<string, Promise<unknown>>();

/** Reads each file as the command would with the same flags. */
export function readEach({ pairs, tables, pool }: Input): Reads {
  const earlier = kept;
  kept = new Map();
  function read<Kind>(
    reader: (bytes: Uint8Array, options: FileOptions) => Promise<Kind>,
    source: Source,
    options: FileOptions,
  ): Promise<Kind> {
    const key = JSON.stringify([source.id, options]);
    const result =
      (earlier.get(key) as Promise<Kind> | undefined) ??
      bytesOf(source.bytes).then((bytes) => reader(bytes, { ...options, fileName: source.name }));
    kept.set(key, result);
    return result;
  }
  const { encoding, decimal } = pairs.choices;
  return {
    pairs: read(readPairs, pairs, { ...pairs.choices, pool }),
    tables: tables.map((table) => read(readTable, table, { ...table.choices, encoding, decimal })),
  };
}

export async function readAll(
  input: Input,
): Promise<{ pairs: PairTable; tables: Table[]; notes: string[] }> {
  const reads = readEach(input);
  const [pairs, ...tables] = await Promise.all([reads.pairs, ...reads.tables]);
  return {
    pairs: pairs.table,
    tables: tables.map(({ table }) => table),
    notes: [pairs, ...tables].flatMap(({ table, reading: { summary, warnings = [], notes } }) => [
      `Read ${table.name}: ${summary}`,
      ...warnings,
      ...notes,
    ]),
  };
}

export async function decode(blob: Blob): Promise<string> {
  return readText(await bytesOf(blob));
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** The message of a fault in the input. Any other error is thrown on. */
export function faultOf(error: unknown): string {
  if (error instanceof ExactMatchingError) return error.message;
  throw error;
}
