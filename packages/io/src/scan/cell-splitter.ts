/**
 * Finds the cells of delimited text in its UTF-8 bytes, a batch of rows at a time. It knows the plain
 * part of CSV: a quote may only enclose a whole cell on one line. At anything else it gives up, and
 * the CSV library, which defines what is right, reads the file.
 */

import type { Utf8Lines } from "../text/stored-file.ts";

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const CTRL_Z = 0x1a;
const SPACE = 0x20;
const QUOTE = 0x22;
const PERCENT = 0x25;

/** The kinds of byte. */
const TEXT = 0;
const DELIMITER = 1;
const LINE_END = 2;
const OTHER = 3;

/** The dictionary keeps a cell's length in 24 bits. */
const LONGEST_ROW = 2 ** 24 - 1;

/** Few enough that a batch stays in the cache, and enough to overlap the misses of its look-ups. */
const BATCH_CELLS = 2048;

/** Whether a line that is not a plain row of full width is to be kept; undefined to give up. */
export type Referee = (bytes: Uint8Array, line: number) => boolean | undefined;

export class CellSplitter {
  /** The bounds of the batch's cells, row after row. Quotes are included only if some are doubled. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly lines: Int32Array;
  /** The window that holds the batch. */
  bytes: Uint8Array = new Uint8Array(0);
  readonly width: number;
  readonly #kinds = new Uint8Array(256);
  readonly #windows: Iterator<Uint8Array>;
  /** How many bytes follow the window. */
  #beyond: number;
  /** The delimiter in each byte of a word. */
  readonly #marks: number;
  readonly #isSpaced: boolean;
  readonly #referee: Referee;
  #at = 0;
  #line = 1;

  /** The delimiter " " stands for any run of spaces and tabs. */
  constructor(text: Utf8Lines, delimiter: string, width: number, referee: Referee) {
    this.#windows = text[Symbol.iterator]();
    this.#beyond = text.size;
    this.width = width;
    this.lines = new Int32Array(Math.ceil(BATCH_CELLS / width));
    this.starts = new Int32Array(this.lines.length * width);
    this.ends = new Int32Array(this.lines.length * width);
    this.#marks = Math.imul(delimiter.charCodeAt(0), 0x01010101);
    this.#isSpaced = delimiter === " ";
    this.#referee = referee;
    this.#kinds[delimiter.charCodeAt(0)] = DELIMITER;
    if (this.#isSpaced) this.#kinds[TAB] = DELIMITER;
    this.#kinds[LF] = this.#kinds[CR] = LINE_END;
    this.#kinds[QUOTE] = this.#kinds[0] = OTHER;
  }

  get bytesLeft(): number {
    return this.bytes.length - this.#at + this.#beyond;
  }

  skipTo(line: number): void {
    for (; this.#line < line && this.#hasLine(); this.#line++) {
      const { bytes } = this;
      let at = this.#at;
      while (at < bytes.length && this.#kinds[bytes[at]] !== LINE_END) at++;
      this.#at = nextLine(bytes, at);
    }
  }

  /** Fills the batch and returns its number of rows: 0 at the end, and undefined on giving up. */
  next(): number | undefined {
    while (this.#hasLine()) {
      const rows = this.#split();
      if (rows !== 0) return rows;
    }
    return 0;
  }

  /** Takes the next window if this one is used up. */
  #hasLine(): boolean {
    if (this.#at === this.bytes.length && this.#beyond > 0) {
      const window: Uint8Array = this.#windows.next().value;
      this.#beyond -= window.length;
      this.bytes = this.#beyond === 0 && window.at(-1) === CTRL_Z ? window.subarray(0, -1) : window;
      this.#at = 0;
    }
    return this.#at < this.bytes.length;
  }

  /** As `next`, within the window. */
  #split(): number | undefined {
    const { bytes, width, starts, ends, lines } = this;
    const kinds = this.#kinds;
    const isSpaced = this.#isSpaced;
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const marks = this.#marks;
    const length = bytes.length;
    let at = this.#at;
    let line = this.#line;
    let rows = 0;
    for (; at < length && rows < lines.length; at = nextLine(bytes, at), line++) {
      if (kinds[bytes[at]] === LINE_END) continue;
      const lineStart = at;
      const first = rows * width;
      let cell = first;
      let isPlain = true;
      for (; ; at++) {
        if (isSpaced) while (at < length && kinds[bytes[at]] === DELIMITER) at++;
        let start = at;
        at = skipText(words, at, length, marks);
        while (at < length && kinds[bytes[at]] === TEXT)
          at = skipText(words, at + 1, length, marks);
        let end = at;
        if (at < length && kinds[bytes[at]] === OTHER) {
          if (at > start || bytes[at] !== QUOTE) return undefined;
          at = afterQuote(bytes, at + 1);
          if (at < length && bytes[at] === QUOTE) {
            while (at < length && bytes[at] === QUOTE) at = afterQuote(bytes, at + 1);
            end = at;
          } else {
            start++;
            end = at - 1;
          }
          if (at > length) return undefined;
          if (at < length && kinds[bytes[at]] !== DELIMITER && kinds[bytes[at]] !== LINE_END) {
            return undefined;
          }
        }
        if (cell < first + width) {
          starts[cell] = start;
          ends[cell++] = end;
        } else if (end > start) isPlain = false;
        if (at === length || kinds[bytes[at]] === LINE_END) break;
      }
      if (at - lineStart > LONGEST_ROW) return undefined;
      for (; cell < first + width; cell++) {
        starts[cell] = ends[cell] = at;
        isPlain = false;
      }
      if (!isPlain || starts[first] === ends[first] || mayBeNoText(bytes[starts[first]])) {
        const isKept = this.#referee(bytes.subarray(lineStart, at), line);
        if (isKept === undefined) return undefined;
        if (!isKept) continue;
      }
      lines[rows++] = line;
    }
    this.#at = at;
    this.#line = line;
    return rows;
  }
}

/**
 * Skips, four at a time, the bytes that are neither the delimiter nor a quote or less. Subtracting
 * from every byte of a word at once sets the top bit of the first byte that is too small.
 */
function skipText(words: DataView, from: number, length: number, marks: number): number {
  let at = from;
  for (; at + 4 <= length; at += 4) {
    const word = words.getInt32(at, true);
    const apart = word ^ marks;
    const found = (((word - 0x23232323) & ~word) | ((apart - 0x01010101) & ~apart)) & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >>> 3);
  }
  return at;
}

function nextLine(bytes: Uint8Array, lineEnd: number): number {
  if (lineEnd + 1 >= bytes.length) return bytes.length;
  return lineEnd + (bytes[lineEnd] === CR && bytes[lineEnd + 1] === LF ? 2 : 1);
}

/** The position after the next quote on this line, or else one beyond the end of the bytes. */
function afterQuote(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) return at + 1;
    if (byte < SPACE && (byte === LF || byte === CR || byte === 0)) break;
  }
  return bytes.length + 1;
}

/** Whether a byte may begin white space, of ASCII or beyond it, or the mark of a comment. */
function mayBeNoText(byte: number): boolean {
  return byte <= PERCENT || byte === 0xc2 || (byte >= 0xe1 && byte <= 0xe3) || byte === 0xef;
}
