import { LimitError } from "@exact-matching/core";

/** A text in blocks of whole lines, each line ending in "\n". May be iterated more than once. */
export type WholeLines = Iterable<string>;

/** The most characters in one line, or in one row of a table. */
export const LONGEST_LINE = 100_000_000;

const LONGEST_TEXT = 100_000_000;

/** Regroups pieces of text at line ends, whichever of LF, CR LF and CR those are. */
export function inWholeLines(pieces: Iterable<string>): WholeLines {
  return {
    *[Symbol.iterator](): Generator<string> {
      let rest = "";
      let afterReturn = false;
      for (const piece of pieces) {
        if (piece === "") continue;
        let text = afterReturn && piece[0] === "\n" ? piece.slice(1) : piece;
        afterReturn = piece.endsWith("\r");
        if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
        const end = text.lastIndexOf("\n") + 1;
        if (end > 0) {
          yield withoutMarks(rest + text.slice(0, end));
          rest = "";
        }
        rest += text.slice(end);
        if (rest.length > LONGEST_LINE) {
          throw new LimitError(`a line exceeds the limit of ${LONGEST_LINE} characters`);
        }
      }
      // DOS tools end a file with Ctrl-Z.
      if (rest.endsWith("\x1a")) rest = rest.slice(0, -1);
      if (rest !== "") yield withoutMarks(`${rest}\n`);
    },
  };
}

/** Files that were joined have a byte-order mark at the start of each part. */
function withoutMarks(block: string): string {
  return block.includes("\ufeff") ? block.replace(/^\ufeff+/gm, "") : block;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export interface NumberedLine {
  readonly text: string;
  readonly line: number;
}

/** The lines that are not blank, trimmed. */
export function* numberedLines(blocks: WholeLines): Generator<NumberedLine> {
  let line = 0;
  for (const block of blocks) {
    for (const raw of block.slice(0, -1).split("\n")) {
      line++;
      const text = raw.trim();
      if (text !== "") yield { text, line };
    }
  }
}

/** For what cannot be read a line at a time. */
export function wholeText(pieces: Iterable<string>): string {
  let text = "";
  for (const lines of inWholeLines(pieces)) {
    text += lines;
    if (text.length > LONGEST_TEXT)
      throw new LimitError(`the text exceeds the limit of ${LONGEST_TEXT} characters`);
  }
  return text;
}
