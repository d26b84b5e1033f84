/** From files, objects or tables to the table of pairs, and the tables that add columns to it. */
import type { BySide, PairTable, Table, TextColumn } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import {
  type FileOptions,
  type Layout,
  type Reading,
  readPairs,
  readTable,
} from "@exact-matching/io";
import { joinedTableFromObjects, type TableOptions, tableFromObjects } from "@exact-matching/rules";
import { fileOptionsIn, type Input, type InputOptions, type Pairs, type Rows } from "./options.ts";
import { joinRemarks, type Remarks, remarksOn } from "./remarks.ts";
import { isSource, nameOf, readSource, type Source, whole } from "./source.ts";

/** One input as a table. Only a file has a `reading`. */
export interface Read<Kind extends Table> {
  readonly table: Kind;
  readonly reading?: Reading<Layout>;
}

/** What `rules` builds on. */
export interface Tables {
  readonly pairs: PairTable;
  readonly options: TableOptions;
  readonly remarks: Remarks;
}

/** Each input on its own, so that a fault in one does not hide the others. */
export function readEach(
  input: Input,
  options: InputOptions,
): { pairs: () => Promise<Read<PairTable>>; tables: (() => Promise<Read<Table>>)[] } {
  const { tables = [], encoding, decimal } = options;
  return {
    pairs: async () =>
      isSource(input)
        ? readSource(input, readPairs, fileOptionsIn(options))
        : { table: pairsOf(input, options) },
    tables: tables.map(
      (rows, at) => async () =>
        isSource(rows)
          ? readSource(rows, readWholeTable, { encoding, decimal })
          : { table: tableOf(rows, at) },
    ),
  };
}

function readWholeTable(
  content: Parameters<typeof whole>[0],
  options: FileOptions,
): Promise<Read<Table>> {
  return readTable(whole(content), options);
}

export async function readTables(input: Input, options: InputOptions): Promise<Tables> {
  const each = readEach(input, options);
  const { table: pairs, reading } = await each.pairs();
  const remarks = [reading ? remarksOn(reading) : remarksOnValues(input, pairs, options)];
  const tables: Table[] = [];
  for (const [at, read] of each.tables.entries()) {
    const { table, reading } = await read();
    tables.push(table);
    if (reading) remarks.push(remarksOn(reading, nameOf(options.tables?.[at] as Source)));
  }
  const { pool, empty } = options;
  return { pairs, options: { tables, pool, empty }, remarks: joinRemarks(...remarks) };
}

/** `readTables` where no input is a file, and so nothing has to be waited for. */
export function tablesOfValues(input: Pairs, options: InputOptions): Tables {
  const pairs = pairsOf(input, options);
  const { tables = [], pool, empty } = options;
  return {
    pairs,
    options: { tables: tables.map(tableOf), pool, empty },
    remarks: remarksOnValues(input, pairs, options),
  };
}

/** The headings of the two columns of names. */
export function sidesOf({ columns, left, right }: PairTable): BySide<string> {
  return { left: columns[left].heading, right: columns[right].heading };
}

function pairsOf(input: Pairs, options: InputOptions): PairTable {
  return isTable(input) ? input : tableFromObjects(input, options);
}

function tableOf(rows: Rows, at: number): Table {
  return isTable(rows) ? rows : joinedTableFromObjects(rows as Iterable<object>, `table ${at + 1}`);
}

function isTable(rows: Rows): rows is Table {
  // A list can have `columns` too, as those from d3-dsv do.
  return (
    typeof rows === "object" && rows !== null && "columns" in rows && !(Symbol.iterator in rows)
  );
}

/** What a file's reader would have said. Two sides are often both numbered, so numbers do not count. */
function remarksOnValues(input: Input, pairs: PairTable, { pool }: InputOptions): Remarks {
  if (isTable(input)) return joinRemarks();
  if (pairs.rowCount === 0) return joinRemarks({ warnings: ["The list of pairs is empty."] });
  const [left, right] = [pairs.left, pairs.right].map((at) => pairs.columns[at] as TextColumn);
  const rights = new Set(pool ? [] : right.texts);
  const shared = left.texts.filter((name) => rights.has(name) && !/^\d+$/.test(name));
  const warning = `Some names stand on both sides (${quoteAll(shared.sort(), 3)}), and each was taken as two different things. If the names are one set, give pool: true.`;
  return joinRemarks({ warnings: shared.length > 0 ? [warning] : [] });
}
