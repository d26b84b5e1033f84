/** Bytes to text. The text comes in pieces, since a file may be longer than any string. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { countLineEnds, inWholeLines } from "./lines.ts";
import { refuseBinary } from "./other-files.ts";

export interface Decoded {
  readonly encoding: string | undefined;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** May be iterated more than once. */
  readonly pieces: Iterable<string>;
  /** The same text as valid UTF-8, if it came so or as a string. */
  utf8(): Uint8Array | undefined;
}

/** Small enough that whatever is parsed from one piece dies young. */
const PIECE = 1 << 14;

/** Longer marks come first: that of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

/** Other scripts, read as Windows-1252, give unassigned codes or long runs beyond ASCII. */
const NOT_WESTERN = /[\x80-\x9f]|[\xa1-\xff]{4}/;

/** No name has these controls. Node's decoders give them for bytes that they lack, as in Windows-949. */
const UNDECODED = /[\x80-\x9f]/;

/** What a Latin letter, a capital with an accent or ß, and a dash or a quote give if taken for UTF-8. */
const BY_CHANCE = /[a-zA-Z][\u0250-\u02af\u0370-\u07ff]/;

export function decode(call: string, input: Uint8Array | string, label?: string): Decoded {
  if (typeof input === "string") {
    return {
      encoding: undefined,
      notes: [],
      warnings: [],
      pieces: { [Symbol.iterator]: () => slices(input) },
      utf8: () => (/\p{Surrogate}/u.test(input) ? undefined : new TextEncoder().encode(input)),
    };
  }
  if (!ArrayBuffer.isView(input) || input.BYTES_PER_ELEMENT !== 1) {
    throw new ArgumentError(`${call}: expected a Uint8Array or a string, not ${quote(input)}`);
  }
  const start = String.fromCharCode(...input.subarray(0, 8));
  refuseBinary(input);

  const given = label === undefined ? undefined : canonicalName(label);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const stated = marked ?? given;
  const isValid = (stated ?? "utf-8") === "utf-8" && isUtf8(input);
  const encoding = stated ?? guessEncoding(input, isValid);
  const isGuess = stated === undefined && encoding === "windows-1252";
  return {
    encoding,
    notes: isGuess
      ? [
          "The file is not UTF-8 and was read as Windows-1252; if names look wrong, give --encoding.",
        ]
      : [],
    warnings: encoding.startsWith("utf-") || isGuess ? [] : warnOfControls(input, encoding),
    pieces: { [Symbol.iterator]: () => decodePieces(input, encoding) },
    utf8: () => (isValid && encoding === "utf-8" ? input : undefined),
  };
}

function warnOfControls(bytes: Uint8Array, encoding: string): string[] {
  const line = firstLineWith(UNDECODED, stream(bytes, encoding, false));
  if (line === undefined) return [];
  return [
    `Line ${line} has bytes that could not be read as ${encoding.toUpperCase()}, so names are garbled, and two may even have become one. Save the file as UTF-8.`,
  ];
}

function canonicalName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new ArgumentError(
      `--encoding ${quote(label)} is unknown; try utf-8, utf-16le, windows-1250 or shift_jis`,
    );
  }
}

function guessEncoding(bytes: Uint8Array, isValidUtf8: boolean): string {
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

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    // Whole characters decode many times faster than a stream does.
    for (let at = 0, end = 0; at < bytes.length; at = end) {
      end = at + PIECE;
      while (end < bytes.length && bytes[end] >> 6 === 0b10) end++;
      decoder.decode(bytes.subarray(at, end));
    }
    return true;
  } catch {
    return false;
  }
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

function* decodePieces(bytes: Uint8Array, encoding: string): Generator<string> {
  try {
    yield* stream(bytes, encoding, true);
  } catch {
    throw new InputError(
      `this is not valid ${encoding.toUpperCase()}; save the file as UTF-8, or name its encoding with --encoding`,
      firstLineWith(/\ufffd/, stream(bytes, encoding, false)),
    );
  }
}

function firstLineWith(pattern: RegExp, pieces: Iterable<string>): number | undefined {
  let line = 1;
  for (const block of inWholeLines(pieces)) {
    const at = block.search(pattern);
    if (at >= 0) return line + countLineEnds(block.slice(0, at));
    line += countLineEnds(block);
  }
  return undefined;
}

function* stream(bytes: Uint8Array, encoding: string, fatal: boolean): Generator<string> {
  if (encoding.startsWith("utf-32")) {
    yield* streamUtf32(bytes, encoding === "utf-32le", fatal);
    return;
  }
  // Without `stream`, some releases of Node decode Windows-1252 as Latin-1 and lose € and ’.
  const decoder = new TextDecoder(encoding, { fatal });
  for (let at = 0; at < bytes.length; at += PIECE) {
    yield decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
  }
  yield decoder.decode();
}

/** PowerShell can write UTF-32, which `TextDecoder` does not know. */
function* streamUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < bytes.length; start += PIECE) {
    const points: number[] = [];
    for (let at = start; at < Math.min(start + PIECE, bytes.length); at += 4) {
      const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
      if (point > 0x10ffff && fatal) throw new TypeError("invalid UTF-32");
      points.push(point > 0x10ffff ? 0xfffd : point);
    }
    yield String.fromCodePoint(...points);
  }
}

function* slices(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
}
