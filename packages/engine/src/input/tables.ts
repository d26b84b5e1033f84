/** From files, objects or tables to the pairs or the lists, and the tables that add columns to them. */
import { InputError, type PairTable, type Table, type TextColumn } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { quoteAll } from "@exact-matching/core/internal/text";
import {
  type FileOptions,
  type Layout,
  type Reading,
  readList,
  readPairs,
  readPairTable,
  readTable,
} from "@exact-matching/io";
import {
  formatPredicate,
  type JoinReport,
  type Lists,
  namesOnSides,
  pairsInSteps,
  parseOn,
  type TableOptions,
  tableInSteps,
} from "@exact-matching/rules";
import {
  fileOptionsIn,
  type Input,
  type InputOptions,
  joined,
  listFlags,
  type Rows,
} from "./options.ts";
import { joinRemarks, type Remarks, remarksOn } from "./remarks.ts";
import { defined, isSource, nameOf, readSource, type Source } from "./source.ts";
import { type StatedReading, statedFile, statedPairs } from "./stated-reading.ts";
import { awaited, run } from "./steps.ts";

/** One input as a table. Only a file has a `source` and a `reading`. */
export interface Read<Kind extends Table> {
  readonly table: Kind;
  readonly source?: Source;
  readonly reading?: Reading<Layout>;
  readonly withPartners?: TableOptions["withPartners"];
}

/** What `rules` builds on, and where it came from. */
export interface Tables {
  readonly pairs: PairTable | Lists;
  readonly options: TableOptions;
  readonly reads: {
    readonly first: Read<Table>;
    readonly with?: Read<Table>;
    readonly tables: readonly Read<Table>[];
    readonly pairTables: readonly Read<PairTable>[];
  };
  readonly remarks: Remarks;
}

export function* tablesOf(input: Input, options: InputOptions): Task<Tables> {
  const { pool, empty, leftWhere } = options;
  const [way, another] = listFlags(options);
  if (another) throw new InputError(`${way} and ${another} each make the pairs, so give only one`);
  const first = yield* readFirst(input, options);
  const second = options.with === undefined ? undefined : yield* readSecond(options.with, options);
  const lists = {
    list: first.table,
    // A list's reader has put its names first.
    left: first.source ? undefined : options.left,
    right: (second ?? first).source ? undefined : options.right,
    ...(second
      ? { with: second.table }
      : leftWhere === undefined
        ? { everyone: true }
        : { leftWhere }),
  } as Lists;
  const pairs = way ? lists : (first.table as PairTable);

  const tables: Read<Table>[] = [];
  for (const [at, entry] of (options.tables ?? []).entries()) {
    tables.push(yield* readJoined(joined(entry).table, at, options));
  }
  const common: TableOptions = {
    pool,
    empty,
    tables: tables.map(({ table }, at) => {
      const { on } = joined(options.tables?.[at] as Rows);
      return on === undefined ? table : { ...table, on: parseOn(on) };
    }),
    withPartners: first.withPartners,
    optionsAreHeadings: first.reading?.roles?.some(({ role }) => role === "option"),
  };

  const entries = (options.pairTables ?? []).map(joined);
  const hasFile = entries.some(({ table }) => isSource(table));
  const names = hasFile ? Object.values(namesOnSides(pairs, common)).flat() : [];
  const pairTables: Read<PairTable>[] = [];
  for (const [at, { table }] of entries.entries()) {
    pairTables.push(yield* readJoinedPairs(table, at, names, options));
  }
  const marked = pairTables.map(({ table }, at) => ({
    ...table,
    ...defined({ as: entries[at].as }),
  }));

  const others = [...(second ? [second] : []), ...tables, ...pairTables];
  return {
    pairs,
    options: { ...common, pairTables: marked },
    reads: { first, with: second, tables, pairTables },
    remarks: joinRemarks(
      first.reading ? remarksOn(first.reading) : remarksOnValues(input, first.table, options),
      ...others.map(({ source, reading }) =>
        source && reading ? remarksOn(reading, nameOf(source)) : {},
      ),
    ),
  };
}

/** All that was stated or worked out in reading and joining. */
export function readingOf(
  { reads }: Tables,
  joins: readonly JoinReport[],
  options: InputOptions,
): StatedReading {
  const { leftWhere, everyone } = options;
  const keys = joins
    .filter(({ kind }) => kind === "table")
    .map(({ on }) => on && `${on.its}=${on.known}`);
  const listed = <Entry>(entries: Entry[]): Entry[] | undefined =>
    entries.length > 0 ? entries : undefined;
  return defined({
    ...statedPairs(reads.first, options),
    with: reads.with && statedFile(reads.with.source),
    leftWhere: typeof leftWhere === "object" ? formatPredicate(leftWhere) : leftWhere,
    everyone: everyone || undefined,
    tables: listed(
      reads.tables.map(({ source }, at) =>
        defined({ ...statedFile(source), on: keys[at] ?? joined(options.tables?.[at] as Rows).on }),
      ),
    ),
    pairTables: listed(
      reads.pairTables.map(({ source }, at) =>
        defined({ ...statedFile(source), as: joined(options.pairTables?.[at] as Rows).as }),
      ),
    ),
  });
}

export function readTables(input: Input, options: InputOptions): Promise<Tables> {
  return run(tablesOf(input, options));
}

/** Each input on its own, so that a fault in one does not hide the others. Lists give no pairs yet. */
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

function readFirst(input: Input, options: InputOptions): Task<Read<Table>> {
  const own = fileOptionsIn(options);
  return listFlags(options).length > 0
    ? read(input, readList, { ...own, right: undefined }, (objects) =>
        tableInSteps(objects, "the list"),
      )
    : read(input, readPairs, own, (objects) => pairsInSteps(objects, options));
}

function readSecond(rows: Rows, options: InputOptions): Task<Read<Table>> {
  const own = { ...spelling(options), left: options.right };
  return read(rows, readList, own, (objects) => tableInSteps(objects, "the second list"));
}

function readJoined(rows: Rows, at: number, options: InputOptions): Task<Read<Table>> {
  return read(rows, readTable, spelling(options), (objects) =>
    tableInSteps(objects, `table ${at + 1}`),
  );
}

function readJoinedPairs(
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
  reader: Parameters<typeof readSource<Read<Kind>>>[1],
  options: FileOptions,
  fromObjects: (objects: Iterable<object>) => Task<Kind>,
): Task<Read<Kind>> {
  if (isSource(rows))
    return { ...(yield* awaited(readSource(rows, reader, options))), source: rows };
  return { table: isTable(rows) ? (rows as Kind) : yield* fromObjects(rows) };
}

function isTable(rows: Rows): rows is Table {
  // A list can have `columns` too, as those from d3-dsv do.
  return (
    typeof rows === "object" && rows !== null && "columns" in rows && !(Symbol.iterator in rows)
  );
}

/** What a file's reader would have said. Two sides are often both numbered, so numbers do not count. */
function remarksOnValues(input: Input, table: Table, options: InputOptions): Partial<Remarks> {
  if (isTable(input) || listFlags(options).length > 0) return {};
  if (table.rowCount === 0) return { warnings: ["The list of pairs is empty."] };
  const pairs = table as PairTable;
  const [left, right] = [pairs.left, pairs.right].map((at) => pairs.columns[at] as TextColumn);
  const rights = new Set(options.pool ? [] : right.texts);
  const shared = left.texts.filter((name) => rights.has(name) && !/^\d+$/.test(name));
  const warning = `Some names stand on both sides (${quoteAll(shared.sort(), 3)}), and each was taken as two different things. If the names are one set, give pool: true.`;
  return { warnings: shared.length > 0 ? [warning] : [] };
}
