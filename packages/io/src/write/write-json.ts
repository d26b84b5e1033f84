import { ArgumentError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";
import { inChunks } from "./chunks.ts";

/** How many values go to `JSON.stringify` at once. */
const BATCH = 8192;
/** How many items of a list are tried at once as rows of a table. */
const ROWS = 512;

/**
 * Compact JSON and a final line end, in chunks. Typed arrays are written as lists. Characters that
 * a terminal would act on are escaped, which leaves the value as it is.
 */
export function writeJson(value: unknown): Iterable<string> {
  if (isOmitted(value)) throw new ArgumentError(`writeJson: ${quote(value)} has no JSON form`);
  return chunks(value);
}

function* chunks(value: unknown): Generator<string> {
  for (const chunk of inChunks(parts(value))) yield printable(chunk);
  yield "\n";
}

function* parts(value: unknown): Generator<string> {
  if (weigh(value, BATCH) <= BATCH) yield JSON.stringify(value);
  else if (isList(value)) yield* listParts(value);
  else {
    let separator = "";
    yield "{";
    for (const [key, member] of Object.entries(value as object)) {
      if (isOmitted(member)) continue;
      yield `${separator}${JSON.stringify(key)}:`;
      yield* parts(member);
      separator = ",";
    }
    yield "}";
  }
}

function* listParts(list: ArrayLike<unknown>): Generator<string> {
  for (let next = 0; next < list.length; next += ROWS) {
    yield next === 0 ? "[" : ",";
    const items = new Array<unknown>(Math.min(ROWS, list.length - next));
    for (let at = 0; at < items.length; at++) items[at] = list[next + at];
    if (areFlat(items)) yield JSON.stringify(items).slice(1, -1);
    else yield* itemParts(items);
  }
  yield list.length === 0 ? "[]" : "]";
}

function* itemParts(items: readonly unknown[]): Generator<string> {
  for (let next = 0; next < items.length; ) {
    if (next > 0) yield ",";
    const first = next;
    for (let room = BATCH; next < items.length; next++) {
      room -= weigh(items[next], room);
      if (room < 0) break;
    }
    if (next > first) yield JSON.stringify(items.slice(first, next)).slice(1, -1);
    else yield* parts(items[next++]);
  }
}

/**
 * Whether the items are one batch of plain values, or of records of those. The members lie all over
 * the memory, so they are looked at in a loop of their own, in which the waits for them overlap.
 */
function areFlat(items: readonly unknown[]): boolean {
  const members: unknown[] = [];
  for (const item of items) {
    if (typeof item !== "object") continue;
    if (isList(item)) return false;
    for (const key in item) members.push((item as Record<string, unknown>)[key]);
    if (members.length > BATCH) return false;
  }
  return members.every((member) => typeof member !== "object");
}

/** The number of values inside `value`, or any number above `most` if it must be taken apart. */
function weigh(value: unknown, most: number): number {
  if (typeof value !== "object" || value === null || "toJSON" in value) return 1;
  if (ArrayBuffer.isView(value)) return Infinity;
  let weight = 1;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && weight <= most; at++)
      weight += weigh(value[at], most - weight);
    return weight;
  }
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    weight += typeof member === "object" ? weigh(member, most - weight) : 1;
    if (weight > most) break;
  }
  return weight;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === "function" || typeof value === "symbol";
}
