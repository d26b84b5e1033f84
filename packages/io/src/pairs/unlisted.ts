/** The pairs that a file does not list, as rows after its own. */
import { type Column, InputError, limits, type PairTable } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { ColumnBuilder, columnOf, tooManyPairs } from "../table/column.ts";
import { foldHeading } from "../table/headings.ts";
import { lineFinder, namesOf } from "../table/pair-table.ts";
import { identityOf } from "../table/spelling.ts";

/** `answered` still has the rows that were skipped: a "no" is an answer, and makes no pair. */
export function withUnlisted(
  listed: Listed,
  answered: PairTable,
  options: FileOptions,
  morePartners: readonly string[],
): Listed {
  const { unlisted, pool } = options;
  if (unlisted === undefined) return listed;
  const [left, right] = [namesOf(listed.table, "left"), namesOf(listed.table, "right")];
  // In a pool a ranking has a direction, and any other pair is the same either way round.
  const isUndirected = pool && listed.format !== "ranking";
  const people = distinct(isUndirected ? [...left.texts, ...right.texts] : left.texts, String);
  const own = distinct(pool ? [...right.texts, ...left.texts] : right.texts, String);
  const known = new Set(own.map(identityOf(options)));
  const partners = [
    ...own,
    ...distinct(morePartners, identityOf(options)).filter(
      (name) => !known.has(identityOf(options)(name)),
    ),
  ];
  if (people.length * partners.length > limits.edges) throw tooManyPairs();

  const [personAt, partnerAt] = [people, partners].map(
    (names) => new Map(names.map((name, at) => [name, at])),
  );
  const isTaken = new Uint8Array(people.length * partners.length);
  function take(person: string, partner: string): void {
    for (const [one, other] of isUndirected
      ? [
          [person, partner],
          [partner, person],
        ]
      : [[person, partner]]) {
      const [row, column] = [personAt.get(one), partnerAt.get(other)];
      if (row !== undefined && column !== undefined) isTaken[column * people.length + row] = 1;
    }
  }
  const [from, to] = [namesOf(answered, "left"), namesOf(answered, "right")];
  for (let row = 0; row < answered.rowCount; row++) take(cellText(from, row), cellText(to, row));
  const added = { left: [] as number[], right: [] as number[] };
  for (const [column, partner] of partners.entries()) {
    for (const [row, person] of people.entries()) {
      if (isTaken[column * people.length + row] || (pool && person === partner)) continue;
      if (isUndirected) take(person, partner);
      added.left.push(row);
      added.right.push(column);
    }
  }

  const { table, valued, notes } = withValues(listed);
  const count = added.left.length;
  function cellsOf(column: Column, at: number): (row: number) => string {
    if (at === table.left) return (row) => people[added.left[row]];
    if (at === table.right) return (row) => partners[added.right[row]];
    const mark = column.kind === "text" && column.decimalMark === "," ? "," : ".";
    if (valued.includes(at)) return () => String(unlisted).replace(".", mark);
    for (const side of ["left", "right"] as const) {
      const cells = listed.ofNames?.[side].find(({ heading }) => heading === column.heading);
      const { length } = namesOf(table, side).texts;
      if (cells)
        return (row) => (added[side][row] < length ? cellText(cells, added[side][row]) : "");
    }
    return () => "";
  }
  const columns = table.columns.map((column, at) =>
    extended(
      column,
      count,
      cellsOf(column, at),
      at === table.left ? people : at === table.right ? partners : [],
    ),
  );
  // A new pair is found where its person is.
  const lineOf = lineFinder(listed);
  const lines = new Int32Array(table.rowCount + count);
  const firstLines = new Int32Array(people.length);
  for (let row = table.rowCount - 1; row >= 0; row--)
    firstLines[left.codes[row]] = lines[row] = lineOf(row) ?? 0;
  lines.set(
    added.left.map((person) => firstLines[person]),
    table.rowCount,
  );
  return noted(
    {
      ...listed,
      table: {
        ...table,
        rowCount: lines.length,
        columns,
        lines: table.lines === undefined ? undefined : lines,
      },
      lineOf: undefined,
    },
    [
      ...notes,
      `Whatever someone did not choose is a pair too, with ${quote(table.columns[valued[0]].heading)} ${unlisted}.`,
    ],
  );
}

/** The columns that take the number. A list that has none gets one. */
function withValues({ table, valueColumn, ofNames }: Listed): {
  table: PairTable;
  valued: number[];
  notes: string[];
} {
  const others = [...table.columns.keys()].filter((at) => at !== table.left && at !== table.right);
  const valued = others.filter((at) =>
    /^(?:rank|value)$/.test(foldHeading(table.columns[at].heading)),
  );
  if (valued.length > 0) return { table, valued, notes: [] };
  if (valueColumn !== undefined && !ofNames) return { table, valued: [valueColumn], notes: [] };
  if (others.length > 0 && !ofNames) {
    const headings = quoteAll(others.map((at) => table.columns[at].heading));
    throw new InputError(
      `--unlisted cannot tell which of ${headings} gets its number; name that column with --color`,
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
  names: readonly string[],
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

function distinct(names: readonly string[], keyOf: (name: string) => string): string[] {
  const seen = new Set<string>([""]);
  return names.filter((name) => !seen.has(keyOf(name)) && seen.add(keyOf(name)));
}
