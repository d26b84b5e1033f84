/** The pairs that a file does not list, as rows after its own. */
import { type Column, InputError, limits, type PairTable, type Side } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { ColumnBuilder, columnOf, tooManyPairs } from "../table/column.ts";
import { lineFinder, namesOf, SIDES } from "../table/pair-table.ts";
import { identityOf } from "../table/spelling.ts";

/** The pairs to add. Each is a place among the left names and one among the right. */
interface Gaps {
  readonly names: Record<Side, string[]>;
  readonly places: Record<Side, number[]>;
}

/** `answered` still has the rows that were skipped: a "no" is an answer, and makes no pair. */
export function withUnlisted(
  listed: Listed,
  answered: PairTable,
  options: FileOptions,
  morePartners: readonly string[],
): Listed {
  const { unlisted } = options;
  if (unlisted === undefined) return listed;
  const { names, places } = findGaps(listed, answered, options, morePartners);
  const { table, valued, notes } = withValues(listed);
  const count = places.left.length;

  function filled(column: Column, at: number): Column {
    const mark = column.kind === "text" && column.decimalMark === "," ? "," : ".";
    if (valued.includes(at))
      return extended(column, count, () => String(unlisted).replace(".", mark));
    for (const side of SIDES) {
      if (at === table[side])
        return extended(column, count, (row) => names[side][places[side][row]], names[side]);
      const cells = listed.ofNames?.[side].find(({ heading }) => heading === column.heading);
      const isKnown = (row: number): boolean =>
        places[side][row] < namesOf(table, side).texts.length;
      if (cells)
        return extended(column, count, (row) =>
          isKnown(row) ? cellText(cells, places[side][row]) : "",
        );
    }
    return extended(column, count, () => "");
  }
  // A new pair is found where its person is.
  const [lineOf, { codes }] = [lineFinder(listed), namesOf(table, "left")];
  const lines = new Int32Array(table.rowCount + count);
  const firstLines = new Int32Array(names.left.length);
  for (let row = table.rowCount - 1; row >= 0; row--)
    firstLines[codes[row]] = lines[row] = lineOf(row) ?? 0;
  for (const [row, person] of places.left.entries())
    lines[table.rowCount + row] = firstLines[person];
  const all = {
    ...table,
    rowCount: lines.length,
    columns: table.columns.map(filled),
    lines: table.lines && lines,
  };
  const note = `Whatever someone did not choose is a pair too, with ${quote(table.columns[valued[0]].heading)} ${unlisted}.`;
  return noted({ ...listed, table: all, lineOf: undefined }, { notes: [...notes, note] });
}

/** Partner by partner, so that more partners only add rows at the end. */
function findGaps(
  { table, format }: Listed,
  answered: PairTable,
  options: FileOptions,
  morePartners: readonly string[],
): Gaps {
  const { pool } = options;
  const [left, right] = SIDES.map((side) => namesOf(table, side).texts);
  // In a pool a ranking has a direction, and any other pair is the same either way round.
  const isUndirected = pool && format !== "ranking";
  const people = distinct(isUndirected ? [...left, ...right] : left, String);
  const own = distinct(pool ? [...right, ...left] : right, String);
  const partners = [...own, ...distinct(morePartners, identityOf(options), own)];
  if (people.length * partners.length > limits.edges) throw tooManyPairs();

  const [personAt, partnerAt] = [people, partners].map(
    (names) => new Map(names.map((name, at) => [name, at])),
  );
  const isTaken = new Uint8Array(people.length * partners.length);
  function take(person: string, partner: string): void {
    const [row, column] = [personAt.get(person), partnerAt.get(partner)];
    if (row !== undefined && column !== undefined) isTaken[column * people.length + row] = 1;
  }
  const [from, to] = SIDES.map((side) => namesOf(answered, side));
  for (let row = 0; row < answered.rowCount; row++) {
    take(cellText(from, row), cellText(to, row));
    if (isUndirected) take(cellText(to, row), cellText(from, row));
  }
  const places: Gaps["places"] = { left: [], right: [] };
  for (const [column, partner] of partners.entries()) {
    for (const [row, person] of people.entries()) {
      if (isTaken[column * people.length + row] || (pool && person === partner)) continue;
      if (isUndirected) take(partner, person);
      places.left.push(row);
      places.right.push(column);
    }
  }
  return { names: { left: people, right: partners }, places };
}

/** The columns that take the number. A list that has none, as one of check boxes, gets one. */
function withValues(listed: Listed): { table: PairTable; valued: number[]; notes: string[] } {
  const { table, valueColumn, ofNames } = listed;
  const ofPeople = new Set(
    SIDES.flatMap((side) => ofNames?.[side] ?? []).map(({ heading }) => heading),
  );
  const headingOf = (at: number): string => table.columns[at].heading;
  const ofPairs = [...table.columns.keys()].filter(
    (at) => at !== table.left && at !== table.right && !ofPeople.has(headingOf(at)),
  );
  const headed = ofPairs.filter((at) => /^(?:rank|value)$/i.test(headingOf(at)));
  const valued =
    listed.unit !== "cell" && ofPairs.includes(valueColumn ?? -1)
      ? ofPairs.filter((at) => at === valueColumn)
      : headed;
  if (valued.length > 0) return { table, valued, notes: [] };
  if (ofPairs.length > 0) {
    throw new InputError(
      `--unlisted cannot tell which of ${quoteAll(ofPairs.map(headingOf))} gets its number; name that column with --color`,
    );
  }
  const columns = [...table.columns, columnOf("value", Array(table.rowCount).fill("1"))];
  return {
    table: { ...table, columns },
    valued: [table.columns.length],
    notes: ['Each listed pair has "value" 1.'],
  };
}

function extended(
  column: Column,
  count: number,
  cellOf: (row: number) => string,
  names: readonly string[] = [],
): Column {
  if (column.kind === "number") {
    const numbers = new Float64Array(column.numbers.length + count);
    numbers.set(column.numbers);
    for (let row = 0; row < count; row++)
      numbers[column.numbers.length + row] = Number(cellOf(row) || Number.NaN);
    return { ...column, numbers };
  }
  const builder = new ColumnBuilder();
  for (const text of [...column.texts, ...names]) builder.declare(text);
  for (const code of column.codes) builder.addCode(code);
  for (let row = 0; row < count; row++) builder.add(cellOf(row));
  return { ...column, ...builder.finish(column.heading) };
}

function distinct(
  names: readonly string[],
  keyOf: (name: string) => string,
  known: readonly string[] = [],
): string[] {
  const seen = new Set(["", ...known.map(keyOf)]);
  return names.filter((name) => !seen.has(keyOf(name)) && seen.add(keyOf(name)));
}
