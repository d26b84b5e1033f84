/** What bytes show of their encoding, and the signs that they were decoded wrongly. */
import { InputError } from "@exact-matching/core";
import { firstLineWith, PIECE, stream } from "./decoding.ts";

/** Other scripts, read as Windows-1252, give unassigned codes or long runs beyond ASCII. */
const NOT_WESTERN = /[\x80-\x9f]|[\xa1-\xff]{4}/;

/** No name has these controls. Node's decoders give them for bytes that they lack, as in Windows-949. */
const UNDECODED = /[\x80-\x9f]/;

/** What a Latin letter, a capital with an accent or ß, and a dash or a quote give if taken for UTF-8. */
const BY_CHANCE = /[a-zA-Z][\u0250-\u02af\u0370-\u07ff]/;

const SHARP_S_BY_CHANCE = /[a-z][\u07c0-\u07ff]/;

/** Of valid UTF-8, no more bytes than these are searched for signs. */
export const INSPECTED: number = 64 * PIECE;

export function guessEncoding(bytes: Uint8Array, isValidUtf8: boolean): string {
  // In UTF-16 every delimiter, digit and Latin letter has a zero byte, always on the same side.
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (odd > 4 * even + 1 && 16 * odd > head.length) return "utf-16le";
  if (even > 4 * odd + 1 && 16 * even > head.length) return "utf-16be";

  if (isValidUtf8) return "utf-8";
  if (even + odd > 0) throw new InputError("this is not a text file; save the table as CSV");
  // UTF-8 with a damaged byte stays UTF-8, so that decoding reports the line.
  if (looksLikeUtf8(bytes)) return "utf-8";
  const line = firstLineWith(NOT_WESTERN, stream(bytes, "windows-1252", false));
  if (line === undefined) return "windows-1252";
  throw new InputError(
    "this is neither UTF-8 nor Windows-1252; save the file as UTF-8, or name its encoding with --encoding (windows-1251, gbk, shift_jis, ...)",
    line,
  );
}

export function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    // Whole characters decode many times faster than a stream does.
    for (let at = 0, end = 0; at < bytes.length; at = end) {
      end = at + PIECE;
      while (end < bytes.length && bytes[end] >> 6 === 0b10) end++;
      const piece = bytes.subarray(at, end);
      if (piece.length < PIECE || !isAscii(piece)) decoder.decode(piece);
    }
    return true;
  } catch {
    return false;
  }
}

/** Takes eight bytes or more. It spares `isUtf8` a string for each piece of most files. */
function isAscii(bytes: Uint8Array): boolean {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const last = bytes.length - 8;
  let bits = words.getInt32(last, true) | words.getInt32(last + 4, true);
  for (let at = 0; at < last; at += 8)
    bits |= words.getInt32(at, true) | words.getInt32(at + 4, true);
  return (bits & 0x80808080) === 0;
}

/**
 * Whether some word decodes to Latin letters beyond ASCII, or much of the text decodes. "ß–" or "É’"
 * in Windows-1252 also decodes, by chance, but to a letter of another script beside a Latin one.
 */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  let valid = 0;
  let invalid = 0;
  for (const piece of stream(bytes, "utf-8", false)) {
    if (/[À-ÿ]/.test(piece)) return true;
    for (let at = 0; at < piece.length; at++) {
      if (piece[at] <= "\x7f") continue;
      const isChance = BY_CHANCE.test(piece.slice(Math.max(0, at - 1), at + 1));
      if (piece[at] === "\ufffd" || isChance) invalid++;
      else valid++;
    }
  }
  return valid >= invalid;
}

export function warnOfChance(bytes: Uint8Array, encoding: string): string[] {
  const start = bytes.subarray(0, INSPECTED);
  const line =
    encoding === "utf-8" && firstLineWith(SHARP_S_BY_CHANCE, stream(start, encoding, false));
  return line
    ? [
        `Line ${line} has a letter that may be "ß" and a dash or a quote, misread. If so, give --encoding windows-1252.`,
      ]
    : [];
}

export function warnOfControls(bytes: Uint8Array, encoding: string): string[] {
  if (encoding.startsWith("utf-")) return [];
  const line = firstLineWith(UNDECODED, stream(bytes, encoding, false));
  if (line === undefined) return [];
  return [
    `Line ${line} has bytes that could not be read as ${encoding.toUpperCase()}, so names are garbled, and two may even have become one. Save the file as UTF-8.`,
  ];
}
