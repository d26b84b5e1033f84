/** Validates the arrays that a graph is made of. `place` names the call and the field. */
import { ArgumentError } from "../errors.ts";
import { quote } from "../text.ts";

/** Each list of names that is known to be valid, with a copy that shows whether it has changed. */
const validNames = new WeakMap<readonly string[], readonly string[]>();

export function checkEnds(place: string, ends: ArrayLike<number>, count: number): void {
  if (ends instanceof Int32Array && areBelow(ends, count)) return;
  for (let edge = 0; edge < ends.length; edge++) {
    const end = ends[edge];
    if (Number.isInteger(end) && end >= 0 && end < count) continue;
    throw new ArgumentError(
      `${place}[${edge}] must be a vertex number below ${count}, not ${quote(end)}`,
    );
  }
}

export function checkColors(place: string, red: ArrayLike<number | boolean>): void {
  if (red instanceof Uint8Array && areFlags(red)) return;
  for (let edge = 0; edge < red.length; edge++) {
    const flag = red[edge];
    if (flag === 0 || flag === 1 || typeof flag === "boolean") continue;
    throw new ArgumentError(`${place}[${edge}] must be 0 or 1, not ${quote(flag)}`);
  }
}

/** Hashing a million names takes as long as solving, so a list is hashed again only if it changed. */
export function checkNames(place: string, names: readonly string[], count: number): void {
  if (!Array.isArray(names) || names.length !== count) {
    throw new ArgumentError(`${place} must be a list of ${count} names`);
  }
  if (isUnchanged(names)) return;
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string" || seen.has(name)) {
      throw new ArgumentError(
        `${place} must be distinct strings, but entry ${seen.size} is ${quote(name)}`,
      );
    }
    seen.add(name);
  }
  vouchFor(names);
}

/** Records that a list holds distinct strings, which its maker knows without hashing them. */
export function vouchFor(names: readonly string[]): readonly string[] {
  validNames.set(names, names.slice());
  return names;
}

/** Unlike `instanceof`, this also knows a typed array from another frame or context. */
export function isTyped(value: unknown, type: "Int32Array" | "Uint8Array"): boolean {
  return ArrayBuffer.isView(value) && (value as Int32Array)[Symbol.toStringTag] === type;
}

/** Every check of a graph pays for these two loops, so they have no branch: a fault sets a high bit. */
function areBelow(ends: Int32Array, count: number): boolean {
  const { length } = ends;
  let bits = 0;
  for (let at = 0; at < length; at++) bits |= ends[at] | (count - 1 - ends[at]);
  return bits >= 0;
}

function areFlags(red: Uint8Array): boolean {
  const bytes = new DataView(red.buffer, red.byteOffset, red.length);
  let bits = 0;
  let at = 0;
  for (const last = red.length - 4; at <= last; at += 4) bits |= bytes.getInt32(at, true);
  for (; at < red.length; at++) bits |= red[at];
  return (bits & ~0x01010101) === 0;
}

function isUnchanged(names: readonly string[]): boolean {
  const before = validNames.get(names);
  if (before?.length !== names.length) return false;
  // `Object.is` settles one and the same string by its address, without fetching it.
  for (let at = 0; at < names.length; at++) if (!Object.is(names[at], before[at])) return false;
  return true;
}
