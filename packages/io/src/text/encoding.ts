/** Bytes to text. The text comes in pieces, since a file may be longer than any string. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { firstLineWith, PIECE, stream, streamStored } from "./decoding.ts";
import {
  guessEncoding,
  INSPECTED,
  isUtf8,
  warnOfChance,
  warnOfControls,
} from "./encoding-signs.ts";
import { refuseBinary } from "./other-files.ts";
import {
  headOf,
  inOneWindow,
  inWindows,
  type StoredFile,
  type Utf8Lines,
  windows,
} from "./stored-file.ts";

export interface Decoded {
  readonly encoding: string | undefined;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** May be iterated more than once. */
  readonly pieces: Iterable<string>;
  /** The same text as valid UTF-8, if it came so or as a string. */
  utf8(): Utf8Lines | undefined;
}

/** Longer marks come first: that of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

export function decode(call: string, input: Uint8Array | string, label?: string): Decoded {
  if (typeof input === "string") {
    return {
      encoding: undefined,
      notes: [],
      warnings: [],
      pieces: { [Symbol.iterator]: () => slices(input) },
      utf8: () =>
        /\p{Surrogate}/u.test(input) ? undefined : inOneWindow(new TextEncoder().encode(input)),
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
    warnings:
      stated === undefined ? warnOfChance(input, encoding) : warnOfControls(input, encoding),
    pieces: { [Symbol.iterator]: () => decodePieces(input, encoding) },
    utf8: () => (isValid && encoding === "utf-8" ? inOneWindow(input) : undefined),
  };
}

/** As `decode`. Only valid UTF-8 stays in its file, and all else that decides is in the first bytes. */
export function decodeStored(call: string, file: StoredFile, label?: string): Decoded {
  if (file.size > 2 * INSPECTED && holdsUtf8(file)) {
    const head = headOf(file, INSPECTED + 4);
    const decoded = decode(call, head.subarray(0, beforeLastCharacter(head)), label);
    if (decoded.encoding === "utf-8") {
      const pieces = { [Symbol.iterator]: () => streamStored(file) };
      return { ...decoded, pieces, utf8: () => inWindows(file) };
    }
  }
  return decode(call, headOf(file), label);
}

function holdsUtf8(file: StoredFile): boolean {
  for (const window of windows(file, beforeLastCharacter)) if (!isUtf8(window)) return false;
  return true;
}

/** In UTF-8, a character is one byte and up to three that begin with the bits 10. */
function beforeLastCharacter(bytes: Uint8Array): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && bytes[at] >> 6 === 0b10) at--;
  return at;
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

function* slices(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
}
