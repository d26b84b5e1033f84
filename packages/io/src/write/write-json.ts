import { ArgumentError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";

/** How many values go to `JSON.stringify` at once. */
const BATCH = 8192;
const CHUNK = 1 << 16;

/**
 * Compact JSON and a final line end, in chunks. Typed arrays are written as lists. Characters that
 * a terminal would act on are escaped, which leaves the value as it is.
 */
export function writeJson(value: unknown): Iterable<string> {
  if (isOmitted(value)) throw new ArgumentError(`writeJson: ${quote(value)} has no JSON form`);
  return chunks(value);
}

function* chunks(value: unknown): Generator<string> {
  let chunk = "";
  for (const part of parts(value)) {
    chunk += part;
    if (chunk.length < CHUNK) continue;
    yield printable(chunk);
    chunk = "";
  }
  yield `${printable(chunk)}\n`;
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
  yield "[";
  for (let next = 0; next < list.length; ) {
    if (next > 0) yield ",";
    const batch: unknown[] = [];
    for (let room = BATCH; next < list.length; next++) {
      room -= weigh(list[next], room);
      if (room < 0) break;
      batch.push(list[next]);
    }
    if (batch.length > 0) yield JSON.stringify(batch).slice(1, -1);
    else yield* parts(list[next++]);
  }
  yield "]";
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
