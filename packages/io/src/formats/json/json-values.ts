/** JSON values as names, colours and columns. */
import { LimitError, type TextColumn } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { columnOf } from "../../table/column.ts";
import { foldHeading } from "../../table/headings.ts";
import type { Path, Places } from "../../text/json-document.ts";

const DEEPEST_NAME = 20;

/** A string, a number, or nested lists of them, which is how NetworkX writes a tuple. */
export function nameAt(document: Places, path: Path, value: unknown): string {
  if (typeof value === "string" && value !== "") return value;
  const parts: unknown[] = [value].flat(DEEPEST_NAME);
  if (
    value === "" ||
    !parts.every((part) => typeof part === "string" || typeof part === "number")
  ) {
    throw document.fault(
      path,
      value === undefined ? "lacks a name" : `has ${quote(value)} for a name`,
    );
  }
  // Parsing has already rounded such a number, perhaps onto another vertex's.
  if (parts.some((part) => typeof part === "number" && Math.abs(part) > Number.MAX_SAFE_INTEGER)) {
    throw document.fault(path, "has a number too long to be exact for a name; put it in quotes");
  }
  return JSON.stringify(value);
}

/** A colour as the text that a palette reads. A missing one is the empty text. */
export function colorAt(document: Places, path: Path, value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "object") throw document.fault(path, `has ${quote(value)} for a colour`);
  return String(value);
}

export function listAt(document: Places, path: Path, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw document.fault(path, `must be a list, not ${quote(value)}`);
  return value;
}

/** The fields that occur in a list of objects. */
export class Fields {
  readonly #keys = new Set<string>();

  constructor(records: Iterable<object>) {
    for (const record of records) for (const key in record) this.#keys.add(key);
  }

  get keys(): string[] {
    return [...this.#keys];
  }

  /** The first of these names that is a field, in any letter case, spelled as the file has it. */
  find(names: readonly string[]): string | undefined {
    for (const name of names) {
      if (this.#keys.has(name)) return name;
      for (const key of this.#keys) if (foldHeading(key) === foldHeading(name)) return key;
    }
    return undefined;
  }

  toString(): string {
    return this.#keys.size === 0
      ? "there are no fields"
      : `the fields are ${quoteAll([...this.#keys])}`;
  }
}

/** Objects with a field of their own each would make a table of a size that the file does not warn of. */
const MOST_CELLS = 50_000_000;

/** A column for each key, with an empty cell where a record lacks it. */
export function fieldColumns(
  records: readonly Record<string, unknown>[],
  keys: readonly string[],
): TextColumn[] {
  if (keys.length * records.length > MOST_CELLS) {
    throw new LimitError(
      `${records.length} entries with ${keys.length} different fields exceed the limit of ${MOST_CELLS} cells`,
    );
  }
  return keys.map((key) => {
    const cells = records.map((record) => {
      const value = Object.hasOwn(record, key) ? (record[key] ?? "") : "";
      return typeof value === "object" ? quote(value) : String(value);
    });
    return { ...columnOf(key, cells), decimalMark: "." };
  });
}
