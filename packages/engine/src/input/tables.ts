/** From all the inputs to the pairs or the lists, and the tables that add columns to them. */
import { InputError, type PairTable, type Table, type TextColumn } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { quoteAll } from "@exact-matching/core/internal/text";
import { flagsOf } from "@exact-matching/io";
import { type Lists, namesOnSides, parseOn, type TableOptions } from "@exact-matching/rules";
import {
  fileOptionsIn,
  type Input,
  type InputOptions,
  joined,
  listFlags,
  type Rows,
} from "./options.ts";
import { isTable, type Read, readFirst, readJoined, readJoinedPairs, readSecond } from "./reads.ts";
import { joinRemarks, type Remarks, remarksOn } from "./remarks.ts";
import { blaming, defined, isSource, nameOf } from "./source.ts";
import { run } from "./steps.ts";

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

const BOTH_BARE =
  "--no-header holds for both lists. If only one lacks a header, give that one a heading instead.";

export function readTables(input: Input, options: InputOptions): Promise<Tables> {
  return run(tablesOf(input, options));
}

export function* tablesOf(input: Input, options: InputOptions): Task<Tables> {
  const { pool, empty, sides } = options;
  const isList = checkLists(options);
  const first = yield* readFirst(input, options);
  const second = options.with === undefined ? undefined : yield* readSecond(options.with, options);
  const pairs = isList ? listsOf(first, second, options) : (first.table as PairTable);

  const tables: Read<Table>[] = [];
  for (const [at, entry] of (options.tables ?? []).entries()) {
    tables.push(yield* readJoined(joined(entry).table, at, options));
  }
  const common: TableOptions = {
    pool,
    empty,
    sides,
    tables: tables.map(({ table }, at) => {
      const { on } = joined(options.tables?.[at] as Rows);
      return on === undefined ? table : { ...table, on: blaming(table.name, () => parseOn(on)) };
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
      first.reading ? remarksOn(first.reading) : {},
      { warnings: first.source || isTable(input) ? [] : warnOfObjects(first.table, options) },
      { warnings: second?.source && options.header === false ? [BOTH_BARE] : [] },
      ...others.map(({ source, reading }) =>
        source && reading ? remarksOn(reading, nameOf(source)) : {},
      ),
    ),
  };
}

/** Whether the input is a list. A flag that could do nothing is refused, since its user meant something. */
function checkLists(options: InputOptions): boolean {
  const [way, another] = listFlags(options);
  if (!way) return false;
  if (another) throw new InputError(`${way} and ${another} each make the pairs, so give only one`);
  const { choices, options: headings, unlisted, right, pool } = options;
  const [needless] = flagsOf({
    ...{ choices, options: headings, unlisted },
    right: way === "--with" ? undefined : right,
    pool: way !== "--everyone" && pool,
  });
  if (!needless) return true;
  const why = {
    "--right": "one list has its names in --left",
    "--pool": "a pool is made with --everyone",
  };
  throw new InputError(
    `${needless} cannot go with ${way}: ${why[needless as keyof typeof why] ?? "a list of names holds no choices"}`,
  );
}

/** A file's reader has put the names first. Only if nobody stated them may `rules` doubt that. */
function listsOf(
  first: Read<Table>,
  second: Read<Table> | undefined,
  options: InputOptions,
): Lists {
  const names = ({ source }: Read<Table>, stated: string | undefined): string | undefined =>
    source && (source.left ?? stated) !== undefined ? "1" : stated;
  const { leftWhere, everyone } = options;
  return {
    list: first.table,
    left: names(first, options.left),
    ...(second
      ? { with: second.table, right: names(second, options.right) }
      : { leftWhere, everyone }),
  };
}

/** What a file's reader would have said of objects. */
function warnOfObjects(table: Table, options: InputOptions): string[] {
  // The last two also hold for the other inputs.
  const { left, right, pool, encoding, decimal, ...forFiles } = fileOptionsIn(options);
  const ignored = Object.keys(forFiles).map(
    (name) => `The option ${name} is for files, so it was ignored.`,
  );
  if (listFlags(options).length > 0) return ignored;
  if (table.rowCount === 0) return [...ignored, "The list of pairs is empty."];
  const pairs = table as PairTable;
  const [lefts, rights] = [pairs.left, pairs.right].map(
    (at) => (pairs.columns[at] as TextColumn).texts,
  );
  const others = new Set(pool ? [] : rights);
  // Two sides are often both numbered, so numbers do not count.
  const shared = lefts.filter((name) => others.has(name) && !/^\d+$/.test(name));
  const warning = `Some names stand on both sides (${quoteAll(shared.sort(), 3)}), and each was taken as two different things. If the names are one set, give pool: true.`;
  return shared.length > 0 ? [...ignored, warning] : ignored;
}
