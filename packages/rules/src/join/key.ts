/** Which column of a table, or its header row, is joined to which known column. */
import { InputError, type Table } from "@exact-matching/core";
import { printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../decimal.ts";
import { fold } from "../language/mistake.ts";
import {
  atBothEnds,
  type Field,
  isName,
  isOnBothSides,
  type Schema,
  SIDES,
} from "../table/columns.ts";
import type { JoinedTable, JoinKey } from "../table/options.ts";
import { cellsOf, distinctCells, findColumn, HEADER, keysAt } from "./shape.ts";

export interface Key {
  /** The table's column, or `HEADER`. */
  readonly at: number;
  /** One known field, or the same one at both ends. */
  readonly fields: readonly Field[];
}

/** A column with more values than this is a measurement, so nothing is guessed to be joined to it. */
const MOST_GUESSED = 100_000;

/** The distinct values of a key's fields. */
export function valuesOf(schema: Schema, fields: readonly Field[]): readonly string[] {
  const [first, second] = fields.map((field) =>
    field.side && isName(field) ? schema.namesOf(field.side) : distinctCells(field.column),
  );
  return (second ? [...new Set(first.concat(second))] : first).filter((value) => value !== "");
}

/** The known fields that `name` means, if a table can be joined to them. */
export function knownAs(schema: Schema, name: string): Field[] | undefined {
  const found = schema.find(name);
  if (found.some(({ reverses }) => reverses)) return undefined;
  const both = found[0]?.twin ? [found[0], found[0].twin] : found;
  const isOne =
    found.length === 1 || found[0]?.twin === found[1] || (schema.closed && isOnBothSides(found));
  if (found.length === 0 || found.length > 2 || !isOne) return undefined;
  return both[0].side === "right" ? both.toReversed() : both;
}

/** The key that `on` states, or else the first column, if what it is joined to is known by now. */
export function namedKey(schema: Schema, table: JoinedTable): Key | undefined {
  const { on, columns } = table;
  const fields = knownAs(schema, on?.known ?? columns[0].heading);
  const at = on ? findColumn(table, on.its) : 0;
  if (at < 0) {
    const headings = quoteAll(columns.map(({ heading }) => heading));
    throw new InputError(
      `${printable(table.name)} has no column ${quote(on?.its)}, only ${headings}`,
    );
  }
  return fields && { at, fields };
}

/** Whether any of a table's keys is a known one. Where either has none, nothing speaks against it. */
export function matchesAny(schema: Schema, table: Table, { at, fields }: Key): boolean {
  const keys = keysAt(table, at);
  const values = valuesOf(schema, fields);
  if (keys.length === 0 || values.length === 0 || values.includes(keys[0])) return true;
  const known = new Set(values.map(fold));
  return keys.some((key) => known.has(fold(key)));
}

interface Candidate extends Key {
  /** Numbers match one another by chance, as a row's number does a rank. */
  readonly numeric: boolean;
  readonly repeats: boolean;
}

/** Each way in which the table lists most of a known column's values, or mostly such values. */
export function candidatesFor(
  schema: Schema,
  table: Table,
  among: readonly Field[],
  skipped?: number,
): Candidate[] {
  const targets = among.map((field) => {
    const fields = atEitherEnd(schema, field);
    return { fields, known: new Set(valuesOf(schema, fields).map(fold)) };
  });
  return [...table.columns.keys(), HEADER].flatMap((at) => {
    const spelt = at === skipped ? [] : keysAt(table, at);
    const keys = [...new Set(spelt.map(fold))];
    return targets.flatMap(({ fields, known }) => {
      const matched = keys.filter((key) => known.has(key));
      if (2 * matched.length <= Math.min(keys.length, known.size)) return [];
      const column = table.columns[at];
      const repeats =
        column && cellsOf(column, table.rowCount).filter(Boolean).length > spelt.length;
      const named = column && schema.find(column.heading).includes(fields[0]);
      const numeric = !named && matched.every((key) => PLAIN_NUMBER.test(key));
      return [{ at, fields, repeats: repeats === true, numeric }];
    });
  });
}

/** With the same column of the other side, the left one first, where one table serves both. */
function atEitherEnd(schema: Schema, field: Field): readonly Field[] {
  if (isName(field)) return schema.pool || schema.oneList ? [schema.left, schema.right] : [field];
  const both = knownAs(schema, field.twin ? schema.nameOf(field) : field.column.heading);
  return both?.includes(field) ? both : [field];
}

/** The keys that the cells themselves suggest. Only if there is just one may it be taken. */
export function guessKeys(schema: Schema, table: Table): Key[] {
  const among = schema.fields.filter((field) => {
    const { column } = field;
    const size = column.kind === "text" ? column.texts.length : field.table.rowCount;
    return atEitherEnd(schema, field)[0] === field && (isName(field) || size <= MOST_GUESSED);
  });
  const all = candidatesFor(schema, table, among).filter(
    ({ fields, numeric, repeats }) => !numeric || (isName(fields[0]) && !repeats),
  );
  const distinct = all.filter(({ repeats }) => !repeats);
  const sound = distinct.length > 0 ? distinct : all;
  // Beside a column of names, one of addresses or supervisors only describes them.
  const hasNames = sound.some(({ fields, numeric }) => isName(fields[0]) && !numeric);
  return hasNames ? sound.filter(({ fields }) => isName(fields[0])) : sound;
}

/** The `on` that states a key. */
export function stating(schema: Schema, table: Table, { at, fields }: Key): JoinKey {
  const column = Math.max(at, 0);
  const { heading } = table.columns[column];
  const isClear = heading !== "" && !heading.includes("=") && findColumn(table, heading) === column;
  const [first] = fields;
  const names = [
    ...(first.twin ? [atBothEnds(first)] : []),
    ...first.spellings,
    ...(first.aliases ?? []),
    first.column.heading,
  ];
  const known = names.find((name) => {
    const found = knownAs(schema, name);
    return found?.length === fields.length && found[0] === first;
  });
  return { its: isClear ? heading : String(column + 1), known: known ?? schema.nameOf(first) };
}

export function flagFor({ its, known }: JoinKey): string {
  const text = printable(`${its}=${known}`);
  return `--on ${/^[\w.=-]+$/.test(text) ? text : `"${text}"`}`;
}

/** Why a table cannot be joined. */
export function refuseJoin(schema: Schema, table: JoinedTable): never {
  const name = printable(table.name);
  function because(start: string, end: string): (reason: string) => never {
    return (reason) => {
      throw new InputError(`${start}${reason}${end && (reason.endsWith("?") ? " " : ". ")}${end}`);
    };
  }
  if (table.on) {
    const fail = because(`${name} cannot be joined with ${flagFor(table.on)}: `, "");
    schema.resolve(table.on.known, { fail });
    fail(`nothing can be joined to ${quote(table.on.known)}`);
  }
  const keys = guessKeys(schema, table);
  if (keys.length > 0) {
    const flags = keys.map((key) => flagFor(stating(schema, table, key)));
    const isPairs =
      SIDES.every((side) => keys.some(({ fields }) => fields.includes(schema[side]))) &&
      keys.some(({ at }) => at !== keys[0].at);
    throw new InputError(
      `${name} could be joined in several ways; give ${[...new Set(flags)].join(" or ")}` +
        (isPairs ? ", or --pair-table in place of --table if it is about pairs" : ""),
    );
  }
  const [{ heading }] = table.columns;
  const example = flagFor(stating(schema, table, { at: 0, fields: [schema.right] }));
  const fail = because(
    `${name} is joined on its first heading, but `,
    `None of its columns lists known names. State the join, as in ${example}`,
  );
  schema.resolve(heading, { fail });
  return fail(`nothing can be joined to ${quote(heading)}`);
}
