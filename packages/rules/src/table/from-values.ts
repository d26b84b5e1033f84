/** Tables from a program's own values. */
import {
  ArgumentError,
  type Column,
  LimitError,
  type PairTable,
  problemLimits,
  type Table,
  type TextColumn,
} from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { complete, type Task } from "@exact-matching/core/internal/task";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";

/** Rows between two pauses: some milliseconds of work. */
const STRIDE = 2 ** 15;

export interface ObjectOptions {
  /** The fields that hold the names. By default `left` and `right`, or else the first two. */
  readonly left?: string;
  readonly right?: string;
}

/** A row for each object, and a column for each field. A missing field or null is an empty cell. */
export function tableFromObjects(
  objects: Iterable<object>,
  options: ObjectOptions = {},
): PairTable {
  return complete(pairsInSteps(objects, options));
}

/** `tableFromObjects` for a caller who must not be held up. */
export function* pairsInSteps(objects: Iterable<object>, options: ObjectOptions): Task<PairTable> {
  checkObject("tableFromObjects", "the options", options);
  const { rowCount, values } = yield* fieldsOf(objects, "pairs");
  if (rowCount === 0) values.set(options.left ?? "left", []).set(options.right ?? "right", []);
  const headings = [...values.keys()];
  const [statedLeft, statedRight] = (["left", "right"] as const).map((side) => {
    const wanted = options[side] ?? side;
    const at = headings.includes(wanted)
      ? headings.indexOf(wanted)
      : headings.map(fold).indexOf(fold(wanted));
    if (at < 0 && options[side] !== undefined) {
      throw new ArgumentError(
        `the pairs have no field ${quote(wanted)}, only ${quoteAll(headings)}`,
      );
    }
    return at;
  });
  const left = statedLeft >= 0 ? statedLeft : Number(statedRight === 0);
  const right = statedRight >= 0 ? statedRight : Number(left === 0);
  if (headings.length < 2 || left === right) {
    const found = headings.length < 2 ? `, and these have ${quoteAll(headings) || "none"}` : "";
    throw new ArgumentError(`each pair needs two different fields for its names${found}`);
  }
  const columns: Column[] = [];
  for (const [heading, cells] of values) {
    const isNames = columns.length === left || columns.length === right;
    const column = yield* (isNames ? textInSteps : columnOf)(heading, cells);
    const nameless = isNames && column.kind === "text" ? column.texts.indexOf("") : -1;
    if (nameless >= 0) {
      const row = (column as TextColumn).codes.indexOf(nameless);
      throw new ArgumentError(`pairs, row ${row + 1}: ${quote(heading)} has no name`);
    }
    columns.push(column);
  }
  return { name: "pairs", rowCount, columns, left, right };
}

/** A table to join to the pairs, on the first field of its objects. */
export function joinedTableFromObjects(objects: Iterable<object>, name: string = "table"): Table {
  return complete(tableInSteps(objects, name));
}

export function* tableInSteps(objects: Iterable<object>, name: string): Task<Table> {
  const { rowCount, values } = yield* fieldsOf(objects, name);
  const columns: Column[] = [];
  for (const [heading, cells] of values) columns.push(yield* columnOf(heading, cells));
  return { name, rowCount, columns };
}

/**
 * Pairs with the columns `left`, `right` and `value`, where rows and columns are named "0", "1", …
 * An infinite entry or NaN is no pair.
 */
export function tableFromMatrix(matrix: readonly ArrayLike<number>[]): PairTable {
  if (!Array.isArray(matrix))
    throw new ArgumentError(`expected a list of rows, not ${quote(matrix)}`);
  const width = matrix[0]?.length ?? 0;
  let rowCount = 0;
  for (const [row, entries] of matrix.entries()) {
    if (entries?.length !== width) {
      throw new ArgumentError(`row ${row} of the matrix must be a list as long as the first`);
    }
    for (let column = 0; column < width; column++) {
      if (typeof entries[column] !== "number") {
        throw new ArgumentError(
          `entry [${row}][${column}] must be a number, not ${quote(entries[column])}`,
        );
      }
      if (Number.isFinite(entries[column])) rowCount++;
    }
    if (rowCount > problemLimits.pairs) {
      throw new LimitError(`the matrix exceeds the limit of ${problemLimits.pairs} pairs`);
    }
  }
  const [left, right] = [new Int32Array(rowCount), new Int32Array(rowCount)];
  const numbers = new Float64Array(rowCount);
  let pair = 0;
  for (const [row, entries] of matrix.entries()) {
    for (let column = 0; column < width; column++) {
      if (!Number.isFinite(entries[column])) continue;
      left[pair] = row;
      right[pair] = column;
      numbers[pair++] = entries[column];
    }
  }
  const numerals = (length: number): string[] => Array.from({ length }, (_, at) => String(at));
  const columns: Column[] = [
    { kind: "text", heading: "left", texts: numerals(matrix.length), codes: left },
    { kind: "text", heading: "right", texts: numerals(width), codes: right },
    { kind: "number", heading: "value", numbers },
  ];
  return { name: "matrix", rowCount, columns, left: 0, right: 1 };
}

export function textColumn(heading: string, cells: readonly string[]): TextColumn {
  return complete(textInSteps(heading, cells));
}

function* textInSteps(heading: string, cells: readonly unknown[]): Task<TextColumn> {
  const known = new Map<string, number>();
  const codes = new Int32Array(cells.length);
  yield* inStrides(cells.length, (row) => {
    const text = textOf(cells[row]);
    codes[row] = known.get(text) ?? known.size;
    if (codes[row] === known.size) known.set(text, known.size);
  });
  return { kind: "text", heading, texts: [...known.keys()], codes };
}

function* fieldsOf(
  objects: Iterable<object>,
  name: string,
): Task<{ rowCount: number; values: Map<string, unknown[]> }> {
  if (typeof objects !== "object" || typeof objects?.[Symbol.iterator] !== "function") {
    throw new ArgumentError(`${name} must be a list of objects, not ${quote(objects)}`);
  }
  const rows = [...objects];
  const values = new Map<string, unknown[]>();
  yield* inStrides(rows.length, (row) => {
    const object = rows[row] as Record<string, unknown>;
    if (typeof object !== "object" || object === null || Array.isArray(object)) {
      throw new ArgumentError(`${name}, row ${row + 1}: expected an object, not ${quote(object)}`);
    }
    for (const field of Object.keys(object)) {
      let cells = values.get(field);
      if (!cells) {
        cells = new Array<unknown>(rows.length).fill(undefined);
        values.set(field, cells);
      }
      cells[row] = object[field];
    }
  });
  return { rowCount: rows.length, values };
}

function* columnOf(heading: string, cells: readonly unknown[]): Task<Column> {
  if (!cells.every((cell) => typeof cell === "number" || cell === undefined || cell === null)) {
    return yield* textInSteps(heading, cells);
  }
  const numbers = new Float64Array(cells.length).map((_, row) => Number(cells[row] ?? Number.NaN));
  return { kind: "number", heading, numbers };
}

function* inStrides(rowCount: number, take: (row: number) => void): Task<void> {
  const takeAll = (from: number, to: number): void => {
    for (let row = from; row < to; row++) take(row);
  };
  for (let from = 0; from < rowCount; from += STRIDE) {
    takeAll(from, Math.min(from + STRIDE, rowCount));
    yield "reading the objects";
  }
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null || Number.isNaN(value)) return "";
  if (value instanceof Date) return value.toJSON() ?? "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
