/** Each input on its own: a file goes to its reader, and objects become a table. */
import { ArgumentError, InputError, type PairTable, type Table } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import {
  type FileOptions,
  type Layout,
  type Reading,
  readList,
  readPairs,
  readPairTable,
  readTable,
} from "@exact-matching/io";
import { pairsInSteps, type TableOptions, tableInSteps } from "@exact-matching/rules";
import {
  fileOptionsIn,
  type Input,
  type InputOptions,
  joined,
  listFlags,
  type Rows,
} from "./options.ts";
import { isSource, type Reader, readSource, type Source } from "./source.ts";
import { awaited, run } from "./steps.ts";

/** One input as a table. Only a file has a `source` and a `reading`. */
export interface Read<Kind extends Table> {
  readonly table: Kind;
  readonly source?: Source;
  readonly reading?: Reading<Layout>;
  readonly withPartners?: TableOptions["withPartners"];
}

/** So that a fault in one input does not hide the others. With lists, `pairs` gives the first of them. */
export function readEach(
  input: Input,
  options: InputOptions,
): {
  pairs: () => Promise<Read<PairTable>>;
  with?: () => Promise<Read<Table>>;
  tables: (() => Promise<Read<Table>>)[];
  pairTables: ((names?: readonly string[]) => Promise<Read<PairTable>>)[];
} {
  const { with: other, tables = [], pairTables = [] } = options;
  return {
    pairs: () => run(readFirst(input, options)) as Promise<Read<PairTable>>,
    pairTables: pairTables.map(
      (entry, at) =>
        (names = []) =>
          run(readJoinedPairs(joined(entry).table, at, names, options)),
    ),
    with: other && (() => run(readSecond(other, options))),
    tables: tables.map((entry, at) => () => run(readJoined(joined(entry).table, at, options))),
  };
}

export function readFirst(input: Input, options: InputOptions): Task<Read<Table>> {
  const own = fileOptionsIn(options);
  return listFlags(options).length > 0
    ? read(input, readList, { ...own, right: undefined }, (objects) =>
        tableInSteps(objects, "the list"),
      )
    : read(input, readPairs, own, (objects) => pairsInSteps(objects, options));
}

/** Its reader takes the names from `left`, where the user gave them as `right`. */
export function* readSecond(rows: Rows, options: InputOptions): Task<Read<Table>> {
  const own = { ...spelling(options), header: options.header, left: options.right };
  const reworded = (text: string): string => text.replaceAll("--left", "--right");
  try {
    const found = yield* read(rows, readList, own, (objects) =>
      tableInSteps(objects, "the second list"),
    );
    const { reading } = found;
    return {
      ...found,
      reading: reading && { ...reading, warnings: reading.warnings?.map(reworded) },
    };
  } catch (error) {
    if (error instanceof InputError) error.message = reworded(error.message);
    throw error;
  }
}

export function readJoined(rows: Rows, at: number, options: InputOptions): Task<Read<Table>> {
  return read(rows, readTable, spelling(options), (objects) =>
    tableInSteps(objects, `table ${at + 1}`),
  );
}

export function readJoinedPairs(
  rows: Rows,
  at: number,
  names: readonly string[],
  options: InputOptions,
): Task<Read<PairTable>> {
  const reader: typeof readPairTable = (content, own) => readPairTable(content, own, names);
  return read(rows, reader, { ...spelling(options), pool: options.pool }, function* (objects) {
    return { ...(yield* pairsInSteps(objects, {})), name: `pair table ${at + 1}` };
  });
}

function spelling({ encoding, decimal }: FileOptions): FileOptions {
  return { encoding, decimal };
}

function* read<Kind extends Table>(
  rows: Rows,
  reader: Reader<Read<Kind>>,
  options: FileOptions,
  fromObjects: (objects: Iterable<object>) => Task<Kind>,
): Task<Read<Kind>> {
  if (isSource(rows)) {
    return { ...(yield* awaited(readSource(rows, reader, options))), source: rows };
  }
  if (typeof rows === "string" || rows instanceof Uint8Array || rows instanceof Blob) {
    throw new ArgumentError("expected a list of objects, or a file as { name, content }");
  }
  return { table: isTable(rows) ? (rows as Kind) : yield* fromObjects(rows) };
}

export function isTable(rows: Rows): rows is Table {
  // A list can have `columns` too, as those from d3-dsv do.
  return (
    typeof rows === "object" && rows !== null && "columns" in rows && !(Symbol.iterator in rows)
  );
}
