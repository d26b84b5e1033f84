/** A table that is joined on both names, such as bids, conflicts or past pairs. */
import { InputError, type TextColumn } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";
import { gather } from "../sort.ts";
import type { Field, Schema } from "../table/columns.ts";
import { NO_ROW, placeOf, rowName } from "../table/join.ts";
import type { JoinedPairs } from "../table/options.ts";
import { type OrderedPairs, seekPair } from "../table/order.ts";
import type { Sheet } from "../table/sheet.ts";
import { type JoinReport, nearMisses, warningOfNearMisses } from "./report.ts";

/** By row of the table, a position among the names of each side, or `NO_ROW`. */
interface Ends {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

const REFUSAL = /^(?:0|no?|false)$/i;

/** Adds the table's columns at once. The function that it returns finds its rows, once the names are known. */
export function addPairTable(schema: Schema, table: JoinedPairs): (sheet: Sheet) => JoinReport {
  let ends: Ends;
  const known = new WeakMap<OrderedPairs, Int32Array>();
  function rowsOf(pairs: OrderedPairs): Int32Array {
    const rows = known.get(pairs) ?? rowsByPair(ends, pairs);
    known.set(pairs, rows);
    return rows;
  }
  const prefix = table.as ?? table.name.replace(/^.*[\\/#]/, "").replace(/\.\w+$/, "");
  const fields = table.columns
    .filter((_, at) => at !== table.left && at !== table.right)
    .map((column): Field => {
      const spellings = [`${prefix}.${column.heading}`];
      return { table, column, spellings, listing: { rowsOf, absent: "" } };
    });
  if (table.as !== undefined || fields.length === 0) {
    if (schema.find(prefix).some(({ listing, spellings }) => !listing || spellings[0] === prefix)) {
      throw new InputError(
        `${printable(table.name)} cannot be called ${quote(prefix)}, since a column is; give another name, as in --pair-table listed=FILE`,
      );
    }
    const codes = new Uint8Array(table.rowCount);
    const column = { kind: "text", heading: prefix, texts: ["1"], codes } as const;
    const listing = { rowsOf, absent: "0" };
    schema.fields.push({
      table,
      column,
      spellings: [prefix],
      listing,
      caveat: caveatOf(prefix, fields),
    });
  }
  schema.fields.push(...fields);
  return (sheet) => {
    const matched = matchNames(sheet, table);
    ends = matched.ends;
    markClashes(sheet, table, ends, fields);
    return reportOf(sheet, table, ends, matched.swapped);
  };
}

/** In a grid of 1 and 0, every cell lists its pair. */
function caveatOf(name: string, [only, other]: readonly Field[]): string | undefined {
  if (!only || other) return undefined;
  const { column, table, spellings } = only;
  const texts = column.kind === "text" ? column.texts : column.numbers.includes(0) ? ["0"] : [];
  const no = texts.find((text) => REFUSAL.test(text));
  return (
    no &&
    `${quote(name)} is 1 for every pair in ${printable(table.name)}, even where its cell is ${quote(no)}. The cell itself is ${quote(spellings[0])}.`
  );
}

function rowsByPair(ends: Ends, pairs: OrderedPairs): Int32Array {
  const { left, right } = pairs;
  const rows = new Int32Array(left.length).fill(NO_ROW);
  for (let row = ends.left.length - 1; row >= 0; row--) {
    const [a, b] = [ends.left[row], ends.right[row]];
    if (a < left[0] || a > left[left.length - 1]) continue;
    for (let pair = seekPair(pairs, a, b); left[pair] === a && right[pair] === b; pair++)
      rows[pair] = row;
  }
  return rows;
}

/** A name is found as it is spelt, or else as the only one that differs just in case. */
function finder(names: readonly string[]): (column: TextColumn) => Int32Array {
  const exact = new Map(names.map((name, at) => [name, at]));
  const folded = new Map<string, number>();
  names.forEach((name, at) => {
    folded.set(fold(name), folded.has(fold(name)) ? NO_ROW : at);
  });
  return ({ texts, codes }) =>
    gather(
      texts.map((text) => exact.get(text) ?? folded.get(fold(text)) ?? NO_ROW),
      codes,
    );
}

function nameColumns(
  { columns, left, right }: JoinedPairs,
  swapped: boolean = false,
): TextColumn[] {
  return (swapped ? [right, left] : [left, right]).map((at) => columns[at] as TextColumn);
}

function isMatched({ left, right }: Ends, row: number): boolean {
  return left[row] !== NO_ROW && right[row] !== NO_ROW;
}

/** The headings say which column holds which side, or else the names do. */
function matchNames(
  { schema, pairs, warnings }: Sheet,
  table: JoinedPairs,
): { ends: Ends; swapped: boolean } {
  const [a, b] = nameColumns(table);
  const [asLeft, asRight] = [pairs.leftNames, pairs.rightNames].map(finder);
  const straight = { left: asLeft(a), right: asRight(b) };
  if (schema.pool) {
    const left = straight.left.map((end, row) => Math.min(end, straight.right[row]));
    const right = straight.left.map((end, row) => Math.max(end, straight.right[row]));
    return { ends: { left, right }, swapped: false };
  }
  const crossed = { left: asLeft(b), right: asRight(a) };
  const [forth, back] = [straight, crossed].map((ends) =>
    ends.left.reduce((count, _, row) => count + Number(isMatched(ends, row)), 0),
  );
  // A grid's sides are headed `left` and `right` whatever they hold, so those words only break a tie.
  function says(column: TextColumn, side: Field): boolean {
    const found = schema.find(column.heading);
    const counts = forth === back || !/^(?:left|right)$/i.test(column.heading);
    return counts && found.length === 1 && found[0] === side;
  }
  const isStraight = forth > 0 && (says(a, schema.left) || says(b, schema.right));
  const isCrossed = back > 0 && (says(a, schema.right) || says(b, schema.left));
  const swapped = isStraight === isCrossed ? back > forth : isCrossed;
  const [ends, other] = swapped ? [crossed, straight] : [straight, crossed];

  const rightNames = new Set(pairs.rightNames.map(fold));
  if (!pairs.leftNames.some((name) => rightNames.has(fold(name)))) {
    // No name can be taken for one of the other side, so each row may have its own order.
    for (let row = 0; row < table.rowCount; row++) {
      if (isMatched(other, row))
        [ends.left[row], ends.right[row]] = [other.left[row], other.right[row]];
    }
  } else if (
    !schema.oneList &&
    isStraight === isCrossed &&
    2 * Math.min(forth, back) > Math.max(forth, back)
  ) {
    const [first, second] = [schema.left, schema.right].map((side) => quote(schema.nameOf(side)));
    warnings.add(
      `${printable(table.name)} fits either way round. Its ${quote((swapped ? b : a).heading)} was taken for ${first}; to say which is which, head its names ${first} and ${second}.`,
    );
  }
  return { ends, swapped };
}

/** Two people may have met twice, so rows that differ are an error only for a rule that asks. */
function markClashes(sheet: Sheet, table: JoinedPairs, ends: Ends, fields: readonly Field[]): void {
  if (fields.length === 0) return;
  const { leftNames, rightNames } = sheet.pairs;
  const keyOf = (row: number): number => ends.left[row] * rightNames.length + ends.right[row];
  const rows = ends.left.map((_, row) => row).filter((row) => isMatched(ends, row));
  rows.sort((a, b) => keyOf(a) - keyOf(b) || a - b);
  for (let at = 1; at < rows.length; at++) {
    const [earlier, row] = [rows[at - 1], rows[at]];
    if (keyOf(earlier) !== keyOf(row)) continue;
    for (const field of fields) {
      if (cellText(field.column, earlier) === cellText(field.column, row)) continue;
      field.unclear ??=
        `${placeOf(table, row)}: ${quote(leftNames[ends.left[row]])} and ${quote(rightNames[ends.right[row]])} ` +
        `have a different ${quote(field.column.heading)} in ${rowName(table, earlier)}; keep one row for each pair`;
    }
  }
}

function reportOf(
  { schema, pairs, warnings }: Sheet,
  table: JoinedPairs,
  ends: Ends,
  swapped: boolean,
): JoinReport {
  const name = printable(table.name);
  const columns = nameColumns(table, swapped);
  const names = [...new Set([...pairs.leftNames, ...pairs.rightNames])];
  const folded = new Set(names.map(fold));
  const strangers = new Set<string>();
  let matched = 0;
  for (let row = 0; row < table.rowCount; row++) {
    const [a, b] = [ends.left[row], ends.right[row]];
    const pair = seekPair(pairs, a, b);
    const isPair = pairs.rows
      ? pairs.left[pair] === a && pairs.right[pair] === b
      : isMatched(ends, row);
    if (isPair) matched++;
    else for (const column of columns) strangers.add(cellText(column, row));
  }
  const unused = [...strangers].filter((text) => !folded.has(fold(text))).sort();
  const near = nearMisses(unused, names);
  if (near.length > 0) warnings.add(warningOfNearMisses(table.name, near));
  const [a, b] = columns.map(({ heading }) => quote(heading));
  const sides = schema.pool
    ? "the names, in either order"
    : [schema.left, schema.right].map((side) => quote(schema.nameOf(side))).join(" and ");
  const text =
    `${name}: ${a} and ${b} are joined to ${sides}; ${matched} of ${counted(table.rowCount, "row")} matched a pair.` +
    (unused.length > 0 ? ` Nobody is called ${quoteAll(unused, 5)}.` : "");
  if (matched === 0 && table.rowCount > 0) {
    warnings.add(
      `No row of ${name} matches a pair, so it has no effect. Check the names under ${a} and ${b}.`,
    );
  }
  const counts = { rows: table.rowCount, matched, missing: [], unused, nearMisses: near };
  return { table: table.name, kind: "pairs", text, sideways: false, ...counts };
}
