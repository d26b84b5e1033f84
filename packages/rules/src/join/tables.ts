/** Joins each table on one column, in whatever order makes its key known. */
import { InputError } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";
import { type Field, isName, isOwn, type Join, type Schema } from "../table/columns.ts";
import { type KeyedTable, lookUp, NO_ROW } from "../table/join.ts";
import type { JoinedTable, TableOptions } from "../table/options.ts";
import type { SheetOptions } from "../table/sheet.ts";
import {
  candidatesFor,
  flagFor,
  guessKeys,
  type Key,
  knownAs,
  matchesAny,
  namedKey,
  refuseJoin,
  stating,
  valuesOf,
} from "./key.ts";
import { type JoinReport, nearMisses, warningOfNearMisses } from "./report.ts";
import { firstRows, HEADER, keyedBy, keysAt, totalRow, turned } from "./shape.ts";

type Remarks = Pick<SheetOptions, "notes" | "warnings"> & Pick<TableOptions, "optionsAreHeadings">;

/** The reports are in the order of `tables`. */
export function joinTables(
  schema: Schema,
  tables: readonly JoinedTable[],
  remarks: Remarks,
): JoinReport[] {
  const bare = tables.find(({ columns }) => columns.length === 0);
  if (bare) throw new InputError(`${printable(bare.name)} has no columns`);
  const waiting = new Map(tables.entries());
  const reports: (() => JoinReport)[] = [];
  while (waiting.size > 0) {
    const [position, key] = nextJoin(schema, waiting);
    waiting.delete(position);
    reports[position] = join(schema, tables[position], key, remarks);
  }
  // A later table may add names, for which an earlier one then has no row.
  return reports.map((report) => report());
}

/** The surest join that can be made with what is known by now. */
function nextJoin(schema: Schema, waiting: ReadonlyMap<number, JoinedTable>): [number, Key] {
  function named(table: JoinedTable): Key | undefined {
    const key = namedKey(schema, table);
    if (!key || matchesAny(schema, table, key)) return key;
    if (!table.on) return undefined;
    const sideways = { ...key, at: HEADER };
    if (key.at === 0 && table.columns.length > 1 && matchesAny(schema, table, sideways))
      return sideways;
    throw new InputError(`${noMatch(schema, table, key)}; check ${flagFor(table.on)}`);
  }
  function guessed(table: JoinedTable): Key | undefined {
    const keys = table.on ? [] : guessKeys(schema, table);
    return keys.length === 1 ? keys[0] : undefined;
  }
  for (const way of [named, guessed, (table: JoinedTable) => namedKey(schema, table)]) {
    for (const [position, table] of waiting) {
      const key = way(table);
      if (key) return [position, key];
    }
  }
  const [first] = waiting.values();
  refuseJoin(schema, first);
}

function noMatch(schema: Schema, table: JoinedTable, { at, fields }: Key): string {
  const [its, known] = [keysAt(table, at), valuesOf(schema, fields)].map((keys) =>
    quoteAll(keys, 3),
  );
  return `${printable(table.name)} has ${its} under ${quote(table.columns[at].heading)}, and none of them is among ${known} of ${quote(schema.nameOf(fields[0]))}`;
}

/** The table with its keys first and without a row of totals, and that row's label. */
function shaped(
  schema: Schema,
  given: JoinedTable,
  { at, fields }: Key,
  values: readonly string[],
): { table: KeyedTable; total?: string } {
  const isKnown = (text: string): boolean => values.some((value) => fold(value) === fold(text));
  const table =
    at === HEADER ? turned(given, !isKnown(given.columns[0].heading)) : keyedBy(given, at);
  const [{ heading }] = table.columns;
  const isLost = !given.on && !knownAs(schema, heading) && values.includes(heading);
  if (isLost && !keysAt(table, 0).includes(heading)) {
    throw new InputError(
      `${printable(given.name)} begins with ${quote(heading)}, which is a value of ${quote(schema.nameOf(fields[0]))} and no heading; add a header row`,
    );
  }
  const last = totalRow(table);
  if (!last || isKnown(cellText(table.columns[0], last.row))) return { table };
  return { table: firstRows(table, last.row), total: last.label };
}

function join(schema: Schema, given: JoinedTable, key: Key, remarks: Remarks): () => JoinReport {
  const { fields } = key;
  const name = printable(given.name);
  const on = stating(schema, given, key);
  const values = valuesOf(schema, fields);
  const names = isName(fields[0]);
  const { table: keyed, total } = shaped(schema, given, key, values);
  const partner = given.on || !names ? undefined : otherSideIn(schema, given, key);
  const advice = "give it with --pair-table, which joins on both names";
  const misspelt = new Map<string, string>();
  const table = {
    ...keyed,
    misspelt,
    onRepeat: partner && `since it also names ${partner}, ${advice}`,
  };

  const first = lookUp(table, values, names);
  const unused = [...first.spare.keys()];
  const matched = new Set(first.rows.filter((row) => row !== NO_ROW)).size;
  if (matched === 0 && unused.length > 0 && values.length > 0) {
    remarks.warnings.add(
      `${noMatch(schema, given, key)}. If the join is wrong, state it with --on.`,
    );
  }
  if (partner) {
    remarks.warnings.add(
      `${name} was joined on ${quote(on.its)} alone, though it also names ${partner}. If its rows are about pairs, ${advice}; otherwise add ${flagFor(on)}.`,
    );
  }
  if (names) adoptNames(schema, fields, table, unused);
  for (const made of schema.join(table, fields)) noteHidden(schema, made, remarks);

  return () => {
    const later = names ? valuesOf(schema, fields).slice(values.length) : [];
    const rows = first.rows.concat(later.length > 0 ? lookUp(table, later, names).rows : []);
    const missing = values
      .concat(later)
      .filter((_, index) => rows[index] === NO_ROW)
      .sort();
    const near = nearMisses(unused, missing);
    for (const { its, known } of near) misspelt.set(known, its);
    if (near.length > 0) remarks.warnings.add(warningOfNearMisses(given.name, near));
    if (table.columns.length > 1)
      remarkOnMissing(table, missing, fields[0] === schema.right, remarks);
    const join = { table: given.name, kind: "table", on, sideways: key.at === HEADER } as const;
    const counts = { rows: matched + unused.length, matched, missing, unused, nearMisses: near };
    const report = { ...join, ...(total && { total }), ...counts };
    return { ...report, text: sentenceOn(report, table.columns[0].heading) };
  };
}

function sentenceOn(report: Omit<JoinReport, "text">, heading: string): string {
  const { table, on, sideways, rows, matched, unused, total } = report;
  const [its, unit] = sideways ? ["its header row", "column"] : [quote(heading), "row"];
  return (
    `${printable(table)}: ${its} is joined to ${quote(on?.known)}; ${matched} of ${counted(rows, unit)} matched.` +
    (unused.length > 0 ? ` Only this table has ${quoteAll(unused, 5)}.` : "") +
    (total ? ` Its last ${unit}, ${quote(total)}, was skipped.` : "")
  );
}

/** A column of the pairs keeps its plain name. */
function noteHidden(schema: Schema, { table, fields }: Join, { notes }: Remarks): void {
  for (const { column, spellings } of fields) {
    if (!schema.find(column.heading).some((other) => isOwn(other) && !other.side)) continue;
    notes.add(
      `${quote(column.heading)} means the pairs' own column. The one in ${printable(table.name)} is ${quote(spellings[0])}.`,
    );
  }
}

function remarkOnMissing(
  table: KeyedTable,
  missing: readonly string[],
  isRight: boolean,
  { notes, warnings, optionsAreHeadings }: Remarks,
): void {
  if (missing.length === 0) return;
  const name = printable(table.name);
  const unexplained = missing.filter((key) => !table.misspelt?.has(key));
  notes.add(`${name} has no row for ${quoteAll(missing, 5)}, so those cells are empty.`);
  if (isRight && optionsAreHeadings && unexplained.length > 0) {
    warnings.add(
      `${quoteAll(unexplained, 5)} ${unexplained.length > 1 ? "were read as options" : "was read as an option"}, but ${name} has no such row. If a column is no option, name those that are with --options.`,
    );
  }
}

/** The table's spare keys join the side, and its heading for them becomes a way to call the side. */
function adoptNames(
  schema: Schema,
  fields: readonly Field[],
  table: KeyedTable,
  spare: readonly string[],
): void {
  const [{ side = "left" }] = fields;
  if (!schema.closed) schema.added[side] = schema.added[side].concat(spare);
  const [{ heading }, ...others] = table.columns;
  const isTaken =
    schema.find(heading).length > 0 ||
    others.some((column) => fold(column.heading) === fold(heading));
  if (heading !== "" && !isTaken)
    for (const field of fields) field.aliases = [...(field.aliases ?? []), heading];
}

/** How to call the other side, if the table lists its names too, as a table of bids does. */
function otherSideIn(schema: Schema, table: JoinedTable, { at, fields }: Key): string | undefined {
  const other = schema.pool || fields[0] === schema.right ? schema.left : schema.right;
  const found = candidatesFor(
    schema,
    firstRows(table, Math.min(table.rowCount, 1000)),
    [other],
    at,
  ).some(({ numeric }) => !numeric);
  return found ? (schema.pool ? "partners" : quote(schema.nameOf(other))) : undefined;
}
