/** What goes with a table of pairs, and the validation of both. */
import { ArgumentError, type Column, type PairTable, type Table } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";

/** The table's column `its`, by heading or by number from 1, is joined to the `known` one. */
export interface JoinKey {
  readonly its: string;
  readonly known: string;
}

export interface JoinedTable extends Table {
  /** By default its first column if that is headed like a known one, or else the one that lists known names. */
  readonly on?: JoinKey;
}

export interface JoinedPairs extends PairTable {
  /** The name of a column that is 1 for the pairs that it lists, and 0 for the others. */
  readonly as?: string;
}

export interface TableOptions {
  /** Each is joined on one column. */
  readonly tables?: readonly JoinedTable[];
  /** Each is joined on both names. */
  readonly pairTables?: readonly JoinedPairs[];
  /** The pairs again, with each left name paired with these right names, which only joined tables have. */
  readonly withPartners?: (names: readonly string[]) => PairTable;
  /** What to call the sides, beside their headings and `left` and `right`. A pool has no sides. */
  readonly sides?: { readonly left?: string; readonly right?: string };
  /** Whether the right names were headings, of which some may be no options at all. */
  readonly optionsAreHeadings?: boolean;
  /** Both columns of names hold one set of names, paired among themselves. */
  readonly pool?: boolean;
  /** The number to take for a cell that has none. */
  readonly empty?: number;
}

/** `code=right`, as `--on` takes it. A heading alone is joined to the known column of that name. */
export function parseOn(text: string): JoinKey {
  if (typeof text !== "string") refuse("parseOn", "expected text", text);
  const at = text.lastIndexOf("=");
  const [its, known] = (at < 0 ? [text, text] : [text.slice(0, at), text.slice(at + 1)]).map(
    (part) => part.trim(),
  );
  if (its === "" || known === "") {
    throw new ArgumentError(
      `--on takes the table's column and a known one, as in code=right, not ${quote(text)}`,
    );
  }
  return { its, known };
}

export function checkOptions(call: string, options: TableOptions): void {
  checkObject(call, "the options", options);
  const { tables = [], pairTables = [], pool = false, empty = 0 } = options;
  for (const list of [tables, pairTables]) {
    if (!Array.isArray(list)) refuse(call, "expected a list of tables", list);
  }
  if (typeof pool !== "boolean") refuse(call, "pool must be true or false", pool);
  if (!Number.isFinite(empty)) refuse(call, "empty must be a finite number", empty);
  for (const word of [options.sides?.left, options.sides?.right]) {
    if (word !== undefined && typeof word !== "string") refuse(call, "a side's name is text", word);
  }
  for (const table of tables) {
    checkTable(call, table);
    const { on } = table;
    if (on !== undefined && (typeof on?.its !== "string" || typeof on.known !== "string")) {
      refuse(call, "on must have the headings its and known", on);
    }
  }
  for (const table of pairTables) {
    checkPairs(call, table);
    const { as } = table;
    if (as !== undefined && (typeof as !== "string" || as === ""))
      refuse(call, "as must be a name", as);
  }
}

export function checkPairs(call: string, pairs: PairTable): void {
  checkTable(call, pairs);
  const { columns, left, right } = pairs;
  if (left === right || columns[left]?.kind !== "text" || columns[right]?.kind !== "text") {
    refuse(call, "expected a table of pairs, with two columns of text as left and right", pairs);
  }
}

export function checkTable(call: string, table: Table): void {
  const isTable = typeof table?.name === "string" && Array.isArray(table.columns);
  if (!isTable || !table.columns.every((column: Column) => isColumn(column, table.rowCount))) {
    refuse(call, "expected a table whose columns have a cell for each row", table);
  }
}

function refuse(call: string, expectation: string, found: unknown): never {
  throw new ArgumentError(`${call}: ${expectation}, not ${quote(found)}`);
}

function isColumn(column: Column, rowCount: number): boolean {
  if (typeof column?.heading !== "string") return false;
  if (column.kind === "number") return column.numbers?.length === rowCount;
  const { texts, codes } = column;
  if (!Array.isArray(texts) || codes?.length !== rowCount) return false;
  for (let row = 0; row < rowCount; row++)
    if (!(codes[row] >= 0 && codes[row] < texts.length)) return false;
  return texts.every((text) => typeof text === "string");
}
