/** A program's own values as a `Problem`. */
import type { PairTable, Problem, Table } from "@exact-matching/core";
import { checkList, checkObject } from "@exact-matching/core/internal/question";
import { quoteAll } from "@exact-matching/core/internal/text";
import {
  type BuiltProblem,
  buildProblem as buildFromTables,
  joinedTableFromObjects,
  type ObjectOptions,
  type Rule,
  type TableOptions,
  tableFromObjects,
} from "@exact-matching/rules";

/** An object for each possible pair, or a table from `readPairs`. */
export type Pairs = Iterable<object> | PairTable;

export interface ProblemOptions extends ObjectOptions, Omit<TableOptions, "tables"> {
  /** Lists of objects, or tables from `readTable`. Each is joined on its first field. */
  readonly tables?: readonly (Iterable<object> | Table)[];
}

/** The problem that `assign` solves, for `verify` and for reports. */
export function buildProblem(
  pairs: Pairs,
  rules: readonly (string | Rule)[] = [],
  options: ProblemOptions = {},
): BuiltProblem {
  checkObject("buildProblem", "the options", options);
  const { tables = [], pool, empty } = options;
  checkList("buildProblem", "tables", tables);
  const built = buildFromTables(isTable(pairs) ? pairs : tableFromObjects(pairs, options), rules, {
    tables: Array.from(tables, (table, at) =>
      isTable(table) ? table : joinedTableFromObjects(table, `table ${at + 1}`),
    ),
    pool,
    empty,
  });
  // A file's reader has given this warning already.
  if (!pool && !isTable(pairs)) built.notes.push(...sharedNameNotes(built.problem));
  return built;
}

/** Two sides are often both numbered, so numbers do not count. */
function sharedNameNotes({ leftNames, rightNames }: Problem): string[] {
  const right = new Set(rightNames);
  const shared = leftNames.filter((name) => right.has(name) && !/^\d+$/.test(name));
  if (shared.length === 0) return [];
  return [
    `Some names stand on both sides (${quoteAll(shared, 3)}), and each was taken as two different things. If the names are one set, give pool: true.`,
  ];
}

function isTable(rows: Iterable<object> | Table): rows is Table {
  // A list can have `columns` too, as those from d3-dsv do.
  return (
    typeof rows === "object" && rows !== null && "columns" in rows && !(Symbol.iterator in rows)
  );
}
