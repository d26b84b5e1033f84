/** The fast way to `Cells`: from UTF-8 bytes to typed arrays, with no string or object for a cell. */

import { limits } from "@exact-matching/core";
import { type Cells, describeVerdicts, type Selection } from "../table/cells.ts";
import { tooManyPairs } from "../table/column.ts";
import { RowLines } from "../table/row-lines.ts";
import { readRows } from "../table/rows.ts";
import type { Utf8Lines } from "../text/stored-file.ts";
import { CellSplitter } from "./cell-splitter.ts";
import { ColumnScanner } from "./column-scanner.ts";

/** Positions are kept in 32 bits. */
const MOST_BYTES = 2 ** 31 - 16;

/** Undefined if the file needs the CSV library. A row must begin on `selection.firstLine`. */
export function scanCells(
  utf8: Utf8Lines,
  delimiter: string,
  selection: Selection,
): Cells | undefined {
  const { firstLine, width, spans, admit } = selection;
  if (delimiter > "\x7f" || delimiter === "\0" || utf8.size > MOST_BYTES) return undefined;
  const decoder = new TextDecoder();
  const verdicts = { row: 0, "long row": 0, comment: 0 };
  let oddLines = 0;

  function referee(text: Uint8Array, line: number): boolean | undefined {
    // The library is quicker on a whole file than on most of its lines, one by one.
    if (++oddLines > 1000 + line / 16) return undefined;
    const [row] = readRows([`${decoder.decode(text)}\n`], delimiter, line);
    if (row === undefined) return false;
    // A byte-order mark at the start of a line is no part of its first cell.
    if (text[0] === 0xef && text[1] === 0xbb && text[2] === 0xbf && delimiter === " ")
      return undefined;
    const verdict = admit(row);
    verdicts[verdict]++;
    return verdict !== "comment";
  }

  const splitter = new CellSplitter(utf8, delimiter, width, referee);
  splitter.skipTo(firstLine);
  const size = splitter.bytesLeft;
  const scanners = spans.map((span) => new ColumnScanner(splitter, span));
  const lines = new RowLines();
  for (let rows = splitter.next(); rows !== 0; rows = splitter.next()) {
    if (rows === undefined) return undefined;
    for (let row = 0; row < rows; row++) lines.add(splitter.lines[row]);
    if (spans.some(({ count }) => lines.count * count > limits.edges)) throw tooManyPairs();
    // The first rows may be shorter than the rest, so the guess is held to what the bytes allow.
    const share = (1.05 * splitter.bytesLeft) / (size - splitter.bytesLeft);
    const expectedRows =
      lines.count + Math.ceil(Math.min(share * lines.count, splitter.bytesLeft / width));
    for (const [at, scanner] of scanners.entries()) {
      const outcome = scanner.add(rows, expectedRows);
      if (outcome === "added") continue;
      if (outcome === "too many texts") return undefined;
      const asText = spans.with(at, { ...spans[at], blank: undefined });
      return scanCells(utf8, delimiter, { ...selection, spans: asText });
    }
  }
  const columns = scanners.map((scanner) => scanner.finish());
  return {
    rowCount: lines.count,
    columns,
    lines: lines.finish(),
    notes: describeVerdicts(verdicts, width),
  };
}
