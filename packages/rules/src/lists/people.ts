/** Who is on each side, when the pairs are to be made from lists of people. */
import {
  ArgumentError,
  InputError,
  type PairTable,
  type Table,
  type TextColumn,
} from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { matchesOf } from "../condition/matches.ts";
import { lookAlikes } from "../join/report.ts";
import { cellsOf, findColumn, keyedBy } from "../join/shape.ts";
import { headingsOf, type Predicate } from "../language/condition.ts";
import { formatPredicate } from "../language/format-condition.ts";
import { excerpt, fold } from "../language/mistake.ts";
import { readFinalPredicate } from "../language/parse-condition.ts";
import { Reader } from "../language/reader.ts";
import type { Scope } from "../scope.ts";
import { gather, identity } from "../sort.ts";
import { isName, Schema, SIDES } from "../table/columns.ts";
import { textColumn } from "../table/from-values.ts";
import { type KeyedTable, lookUp, placeOf } from "../table/join.ts";
import { isAbsent } from "../table/numerals.ts";
import { checkTable, type TableOptions } from "../table/options.ts";
import { Sheet, type SheetOptions } from "../table/sheet.ts";

/** A row for each person. Exactly one of `with`, `leftWhere` and `everyone` says how they pair. */
export interface Lists {
  readonly list: Table;
  /** Each row of `list` pairs with each row of this. */
  readonly with?: Table;
  /** The rows that meet it pair with those that do not. */
  readonly leftWhere?: string | Predicate;
  /** Each row pairs with each other row. */
  readonly everyone?: boolean;
  /** The column of names in `list`, by heading or by number from 1. By default the first. */
  readonly left?: string;
  /** The same in `with`. */
  readonly right?: string;
}

export function checkLists(call: string, lists: Lists, pool: boolean): void {
  const ways = [lists.with, lists.leftWhere, lists.everyone || undefined].filter(
    (way) => way !== undefined,
  );
  if (ways.length !== 1) {
    throw new ArgumentError(`${call}: a list needs exactly one of with, leftWhere and everyone`);
  }
  if (pool && !lists.everyone) {
    throw new ArgumentError(
      "a pool is one list, so it goes with --everyone, and not with --with or --left-where",
    );
  }
  if (lists.right !== undefined && !lists.with) {
    throw new ArgumentError(
      "one list has one column of names; give it with --left, and leave out --right",
    );
  }
  for (const table of lists.with ? [lists.list, lists.with] : [lists.list]) checkTable(call, table);
}

/** The two sides without any pair, each joined to its list. */
export function sidesOf(lists: Lists, options: TableOptions & SheetOptions): Schema {
  const { leftWhere } = lists;
  const source =
    leftWhere === undefined
      ? undefined
      : new Reader(typeof leftWhere === "string" ? leftWhere : formatPredicate(leftWhere));
  const condition = source && readFinalPredicate(source);
  const first = named(lists.list, lists.left, "--left", headingsOf(condition ?? []), options);
  const second = lists.with ? named(lists.with, lists.right, "--right", [], options) : first;
  const tables = [first, second];
  const names =
    source && condition ? divide(first, source, condition, options) : tables.map(namesIn);

  const headings = tables.map(({ columns }) => columns[0].heading);
  const isClear =
    new Set([...headings.map(fold), ""]).size === 3 &&
    !headings.some((text) => /^(?:left|right)$/i.test(text));
  const columns = SIDES.map((side, end): TextColumn => {
    return {
      kind: "text",
      heading: isClear ? headings[end] : side,
      texts: names[end],
      codes: new Uint8Array(0),
    };
  });
  const schema = new Schema(
    { name: first.name, rowCount: 0, columns, left: 0, right: 1 },
    options,
    true,
  );
  SIDES.forEach((side, end) => {
    schema[side].aliases = [headings[end], `${side}.${headings[end]}`];
  });
  if (lists.with)
    for (const [end, side] of SIDES.entries()) schema.join(tables[end], [schema[side]]);
  else schema.join(first, [schema.left, schema.right]);
  return schema;
}

function namesIn(table: KeyedTable): string[] {
  return [...lookUp(table, [], true).spare.keys()].sort();
}

/** The list with its names first. A sample whose first column is a measurement has its rows numbered. */
function named(
  list: Table,
  stated: string | undefined,
  flag: string,
  tested: readonly string[],
  { notes, warnings }: SheetOptions,
): KeyedTable {
  const name = printable(list.name);
  if (list.columns.length === 0 || list.rowCount === 0)
    throw new InputError(`${name} lists nobody`);
  const at = stated === undefined ? 0 : findColumn(list, stated);
  if (at < 0) {
    const headings = quoteAll(list.columns.map(({ heading }) => heading));
    throw new InputError(`${name} has no column ${quote(stated)} for ${flag}, only ${headings}`);
  }
  const { heading } = list.columns[at];
  const cells = cellsOf(list.columns[at], list.rowCount);
  const filled = cells.filter((cell) => cell !== "");
  const distinct = new Set(filled).size;
  const isTested = tested.some((other) => fold(other) === fold(heading));
  const isNumber =
    distinct > 0 && filled.every((cell) => isAbsent(cell) || !Number.isNaN(Number(cell)));
  const isMeasured =
    isNumber && (2 * distinct <= filled.length || filled.some((cell) => /\.\d\d\d/.test(cell)));
  if (stated === undefined && (isMeasured || (isTested && distinct < filled.length))) {
    notes.add(
      `The first column of ${name}, ${quote(heading)}, holds no names, so its rows are called 1 to ${list.rowCount}. If another column does, give it with ${flag}.`,
    );
    const numbers = textColumn(
      "row",
      cells.map((_, row) => String(row + 1)),
    );
    return { ...list, columns: [numbers, ...list.columns] };
  }

  cells.forEach((cell, row) => {
    if (cell !== "" || list.columns.every((column) => cellText(column, row) === "")) return;
    throw new InputError(
      `${placeOf(list, row)}: ${quote(heading)} is empty, but everyone needs a name; fill it in, or give another column with ${flag}`,
    );
  });
  const onRepeat = `a list has one row for each person. Tell them apart, or give the column of names with ${flag}`;
  const table = { ...keyedBy(list, at), onRepeat };
  const { spare } = lookUp(table, [], true);
  const copy = cells.findIndex((cell, row) => cell !== "" && spare.get(cell) !== row);
  if (copy >= 0) {
    warnings.add(
      `${placeOf(list, copy)}: ${quote(cells[copy])} is listed again, and counts once (${counted(filled.length - distinct, "such row")} in all). If they are two people, tell them apart.`,
    );
  }
  return table;
}

/** The names that meet the condition, and the others. */
function divide(
  table: KeyedTable,
  source: Reader,
  condition: Predicate,
  options: SheetOptions,
): string[][] {
  // To be asked the condition, each row stands for a pair of a name with itself.
  const own = textColumn(table.columns[0].heading, cellsOf(table.columns[0], table.rowCount));
  const columns = [own, ...table.columns.slice(1), { ...own, heading: "" }];
  const asPairs: PairTable = { ...table, columns, left: 0, right: columns.length - 1 };
  const rows = identity(table.rowCount).filter((row) => own.texts[own.codes[row]] !== "");
  const ends = gather(own.codes, rows);
  const pairs = {
    leftNames: own.texts,
    rightNames: own.texts,
    left: ends,
    right: ends,
    rows,
    repeats: [],
  };
  const schema = new Schema(asPairs, {});
  schema.fields.pop();
  const notes = new Set<string>();
  const sheet = new Sheet(schema, pairs, { ...options, notes, remedy: "remove the row" });
  const matches = matchesOf({ sheet, source }, condition);
  matches.insist(new Uint8Array(sheet.count));

  const met = new Set(Array.from(matches.pairs, (pair) => own.texts[ends[pair]]));
  const all = namesIn(table);
  if (met.size === 0 || met.size === all.length) {
    const [hint = ""] = [...notes].filter((note) => note.includes("no cell"));
    source.fail(
      `${met.size === 0 ? "no" : "every"} row of ${printable(table.name)} meets it, so one side is empty. ${hint}`.trim(),
    );
  }
  for (const note of notes) options.notes.add(note);
  if (options.empty === undefined) warnOfOddCells({ sheet, source }, condition, options);
  return [all.filter((name) => met.has(name)), all.filter((name) => !met.has(name))];
}

/** Whoever has no `treat`, or a misspelt one, fails `treat = 1`, and would pass for a control. */
function warnOfOddCells(
  { sheet, source }: Scope,
  condition: Predicate,
  { warnings }: SheetOptions,
): void {
  const asked = condition.filter((clause) => !("is" in clause && clause.is.endsWith("empty")));
  for (const field of headingsOf(asked).flatMap((name) => sheet.schema.find(name))) {
    const cells = sheet.cells(field);
    const texts = Array.from(identity(sheet.count), (pair) => cells.text(cells.slot(pair)));
    const hasNumber = (pair: number): boolean => Number.isFinite(cells.numbers[cells.slot(pair)]);
    const isNumeric = 2 * identity(sheet.count).filter(hasNumber).length > sheet.count;
    const alike = isNumeric || isName(field) ? [] : (lookAlikes(new Set(texts)) ?? []);
    const [rarer] = alike
      .map((text) => [text, texts.filter((other) => other === text).length] as const)
      .sort((a, b) => a[1] - b[1]);
    const odd = identity(sheet.count).filter((pair) =>
      isNumeric ? !hasNumber(pair) : isAbsent(texts[pair]) || texts[pair] === rarer?.[0],
    );
    if (odd.length === 0) continue;
    const { text } = sheet.describe(cells, cells.slot(odd[0]), odd[0]);
    warnings.add(
      `${text} (${counted(odd.length, "such row")} in all). Every row that does not meet ${excerpt(source.text)} is on the right side; correct such rows, or remove those that belong on neither.`,
    );
  }
}
