/** One test of a condition, as a function of a pair. */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import { heading } from "../language/format.ts";
import { excerpt, fold, nearest } from "../language/mistake.ts";
import type { Source } from "../language/parse.ts";
import type { ColumnReference, Test, Value } from "../language/rule.ts";
import type { Cells } from "../table/cells.ts";
import { type Field, isName } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import type { Sheet } from "../table/sheet.ts";

export interface Check {
  /** Undefined where a cell lacks the number that would tell. */
  holds(pair: number): boolean | undefined;
  /** Names that cell. */
  fail?(pair: number): never;
  /** If it holds only in these slots. */
  readonly within?: { readonly cells: Cells; readonly slots: ReadonlySet<number> };
}

export interface Scope {
  readonly sheet: Sheet;
  readonly source: Source;
}

/** With `mirrored`, the two ends of a pool's pairs change places. */
export function compileTest(scope: Scope, test: Test, mirrored: boolean): Check {
  const { sheet, source } = scope;
  function fieldOf(name: string): Field {
    const [field, other] = sheet.schema.resolve(name, source);
    if (other && !isName(field)) {
      const [a, b] = [field, other].map((end) => heading(sheet.schema.nameOf(end)));
      source.fail(`${quote(name)} could be ${a} or ${b}; say which`, name);
    }
    return mirrored ? (field.twin ?? field) : field;
  }
  const field = fieldOf(test.column);
  if ("values" in test) return membership(scope, field, test.values, test.is === "in");

  const operand = operandOf(scope, field, test.value);
  if (test.is === "=" || test.is === "!=") {
    return isColumn(operand)
      ? equality(scope, field, fieldOf(operand.column), test.is === "=")
      : membership(scope, field, [operand], test.is === "=");
  }
  if (isColumn(operand)) return ordering(scope, field, test.is, fieldOf(operand.column));
  const text = textOf(operand);
  if (PLAIN_NUMBER.test(text)) return ordering(scope, field, test.is, Number(text));
  if (typeof operand === "string")
    source.fail(`${test.is} compares numbers, not ${quote(text)}`, text);
  return ordering(scope, field, test.is, fieldOf(text));
}

function isColumn(value: Value | ColumnReference): value is ColumnReference {
  return typeof value === "object" && "column" in value;
}

function textOf(value: Value): string {
  return typeof value === "object" ? value.word : String(value);
}

/** Settles whether a bare word is a heading. */
function operandOf(
  { sheet, source }: Scope,
  field: Field,
  value: Value | ColumnReference,
): Value | ColumnReference {
  if (typeof value !== "object" || isColumn(value) || PLAIN_NUMBER.test(value.word)) return value;
  const { word } = value;
  const isCell =
    (field.key || field.column.kind === "text") && sheet.cells(field).withText(word).length > 0;
  const isHeading = sheet.schema.find(word).length > 0;
  if (isCell && isHeading) {
    source.fail(`${quote(word)} is both a value and a heading; write "${word}" or [${word}]`, word);
  }
  // A misspelt `control.age` must not pass for text that no cell has.
  const looksJoined = word.includes(".") && sheet.schema.find(word.split(".")[0]).length > 0;
  return isHeading || (looksJoined && !isCell) ? { column: word } : value;
}

function membership(scope: Scope, field: Field, values: readonly Value[], wanted: boolean): Check {
  const cells = scope.sheet.cells(field, true);
  const slots = new Set<number>();
  for (const value of values) for (const slot of slotsWith(scope, cells, value)) slots.add(slot);
  const member = new Uint8Array(cells.size);
  for (const slot of slots) member[slot] = 1;
  return {
    holds: (pair) => (member[cells.slot(pair)] === 1) === wanted,
    ...(wanted && { within: { cells, slots } }),
  };
}

/** Numbers are equal by value. Names, quoted text and numbers too long for a double, by spelling. */
function slotsWith({ sheet, source }: Scope, cells: Cells, value: Value): readonly number[] {
  const text = textOf(value);
  const named = isName(cells.field);
  let slots = cells.withText(text);
  const numeric = typeof value !== "string" && PLAIN_NUMBER.test(text) && fitsDouble(text);
  if (numeric && !(named && slots.length > 0)) {
    const read = numberReader(sheet, cells);
    if (cells.doubtful !== undefined) failOnCell(sheet, source, cells, cells.doubtful);
    const blank = Number(text) === sheet.empty && !named ? cells.withNumber(Number.NaN) : [];
    slots = [
      ...cells.withNumber(Number(text)),
      ...blank.filter((slot) => !Number.isNaN(read(slot))),
    ];
  }
  const rule = `In ${excerpt(source.text)}`;
  if (named && slots.length > 1) {
    sheet.notes.add(`${rule}, ${quote(text)} matches ${quoteAll(slots.map(cells.text))}.`);
  }
  if (slots.length === 0) {
    const sample = Array.from({ length: Math.min(cells.size, 2000) }, (_, slot) =>
      cells.text(slot),
    );
    const seen = [...new Set(sample)].sort();
    const meant = numeric ? undefined : nearest(text, seen);
    const shown =
      sample.length < cells.size
        ? `include ${quoteAll(seen.slice(0, 8))}`
        : `are ${quoteAll(seen, 8)}`;
    sheet.notes.add(
      `${rule}, no cell of ${quote(cells.field.column.heading)} is ${quote(text)}. ` +
        `${meant ? `Did you mean ${quote(meant)}? ` : ""}Its values ${shown}.`,
    );
  }
  return slots;
}

function equality({ sheet, source }: Scope, a: Field, b: Field, wanted: boolean): Check {
  const ids = new Map<string | number, number>();
  const [first, second] = [a, b].map((field) => {
    const cells = sheet.cells(field, true);
    const read = isName(a) || isName(b) ? undefined : numberReader(sheet, cells);
    if (read && cells.doubtful !== undefined) failOnCell(sheet, source, cells, cells.doubtful);
    const id = new Int32Array(cells.size).map((_, slot) => {
      const text = cells.text(slot);
      // Two different words stay different, whatever number stands in for them elsewhere.
      const number = !read ? Number.NaN : text === "" ? read(slot) : cells.numbers[slot];
      const key = Number.isNaN(number) || cells.shortened.has(slot) ? fold(text) : number;
      if (!ids.has(key)) ids.set(key, ids.size);
      return ids.get(key) ?? 0;
    });
    return (pair: number): number => id[cells.slot(pair)];
  });
  return { holds: (pair) => (first(pair) === second(pair)) === wanted };
}

function ordering(
  { sheet, source }: Scope,
  field: Field,
  is: string,
  other: Field | number,
): Check {
  const cells = sheet.cells(field);
  const others = typeof other === "number" ? cells : sheet.cells(other);
  const read = numberReader(sheet, cells);
  const readOther = typeof other === "number" ? (): number => other : numberReader(sheet, others);
  const [below, level, above] = ["<", "=", ">"].map((sign) => is.includes(sign));
  return {
    holds(pair) {
      const a = read(cells.slot(pair));
      const b = readOther(others.slot(pair));
      return a < b ? below : a > b ? above : a === b ? level : undefined;
    },
    fail(pair) {
      const faulty = Number.isNaN(read(cells.slot(pair))) ? cells : others;
      return failOnCell(sheet, source, faulty, faulty.slot(pair));
    },
  };
}
