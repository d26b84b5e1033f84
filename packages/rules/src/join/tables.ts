/** Joins each table on one column, in whatever order makes its key known. */
import { InputError } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";
import { type Field, isName, isOwn, type Schema } from "../table/columns.ts";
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

function join(schema: Schema, given: JoinedTable, key: Key, remarks: Remarks): () => JoinReport {
  const { at, fields } = key;
  const name = printable(given.name);
  const on = stating(schema, given, key);
  const values = valuesOf(schema, fields);
  const names = isName(fields[0]);
  const isKnown = (text: string): boolean => values.some((value) => fold(value) === fold(text));

  const whole =
    at === HEADER ? turned(given, !isKnown(given.columns[0].heading)) : keyedBy(given, at);
  const [{ heading }] = whole.columns;
  const isLost = !given.on && !knownAs(schema, heading) && values.includes(heading);
  if (isLost && !keysAt(whole, 0).includes(heading)) {
    throw new InputError(
      `${name} begins with ${quote(heading)}, which is a value of ${quote(on.known)} and no heading; add a header row`,
    );
  }
  const last = totalRow(whole);
  const total = last && !isKnown(cellText(whole.columns[0], last.row)) ? last : undefined;
  const partner = given.on || !names ? undefined : otherSideIn(schema, given, key);
  const advice = `give it with --pair-table, which joins on both names`;
  const misspelt = new Map<string, string>();
  const table: KeyedTable = {
    ...(total ? firstRows(whole, total.row) : whole),
    misspelt,
    ...(partner && { onRepeat: `since it also names ${partner}, ${advice}` }),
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
  const joins = schema.join(table, fields);
  for (const field of joins.flatMap((made) => made.fields)) {
    const { heading } = field.column;
    if (schema.find(heading).some((other) => isOwn(other) && !other.side)) {
      remarks.notes.add(
        `${quote(heading)} means the pairs' own column. The one in ${name} is ${quote(field.spellings[0])}.`,
      );
    }
  }

  return () => {
    const later = names ? valuesOf(schema, fields).slice(values.length) : [];
    const rows = first.rows.concat(later.length > 0 ? lookUp(table, later, names).rows : []);
    const missing = values
      .concat(later)
      .filter((_, index) => rows[index] === NO_ROW)
      .sort();
    const near = missing.length > 0 ? nearMisses(unused, missing) : [];
    for (const { its, known } of near) misspelt.set(known, its);
    if (near.length > 0) remarks.warnings.add(warningOfNearMisses(given.name, near));
    if (table.columns.length > 1) {
      remarkOnMissing(
        name,
        missing.filter((one) => !misspelt.has(one)),
        missing,
        fields[0] === schema.right,
        remarks,
      );
    }
    const unit = at === HEADER ? "column" : "row";
    const fate = names && !schema.closed ? "only in this table" : "not matched";
    const text =
      `${name}: ${at === HEADER ? "its header row" : quote(table.columns[0].heading)} is joined to ${quote(on.known)}; ` +
      `${matched} of ${counted(matched + unused.length, unit)} matched.` +
      (unused.length > 0
        ? ` ${quoteAll(unused, 5)} ${unused.length > 1 ? "were" : "was"} ${fate}.`
        : "") +
      (total ? ` Its last ${unit}, ${quote(total.label)}, was skipped.` : "");
    const report = { table: given.name, kind: "table", text, on, sideways: at === HEADER } as const;
    const counts = { rows: matched + unused.length, matched, missing, unused, nearMisses: near };
    return { ...report, ...(total && { total: total.label }), ...counts };
  };
}

function remarkOnMissing(
  name: string,
  unexplained: readonly string[],
  missing: readonly string[],
  isRight: boolean,
  { notes, warnings, optionsAreHeadings }: Remarks,
): void {
  if (missing.length === 0) return;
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
