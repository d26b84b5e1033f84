/** Numbers whose text says no more than their value: no thousands mark, and no 007 or long id. */

export const PLAIN_NUMBER: RegExp = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:[eE][+-]?\d{1,2})?$/;
const [MINUS, POINT, ZERO] = [..."-.0"].map((mark) => mark.charCodeAt(0));
/** A whole number of this many digits is exact in a double, and so is each of these powers. */
const EXACT_DIGITS = 15;
const POWERS = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const LONGEST = 64;

/** NaN for a text that is `blank`, and undefined for one that is no plain number. */
export function plainNumber(text: string, blank: RegExp): number | undefined {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  return blank.test(text) ? Number.NaN : undefined;
}

/**
 * The same, from bytes. A short decimal needs no string: it is one exact number divided by another,
 * and so is rounded correctly (Clinger's fast path).
 */
export function plainNumberAt(
  bytes: Uint8Array,
  start: number,
  end: number,
  blank: RegExp,
): number | undefined {
  const first = start < end && bytes[start] === MINUS ? start + 1 : start;
  let [whole, point, at] = [0, -1, first];
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    else if (bytes[at] === POINT && point < 0 && at > first && at + 1 < end) point = at;
    else break;
  }
  const isShort = at === end && end > first && end - first <= EXACT_DIGITS;
  if (isShort && (bytes[first] !== ZERO || point === first + 1 || end === first + 1)) {
    const value = point < 0 ? whole : whole / POWERS[end - point - 1];
    return first > start ? -value : value;
  }
  if (end - start > LONGEST) return undefined;
  const text: string = Reflect.apply(String.fromCharCode, null, bytes.subarray(start, end));
  return plainNumber(text.trim(), blank);
}
