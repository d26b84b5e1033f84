/** The cells of one sheet, and what its owner may not know of them. */
import { LimitError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { filled, type Row } from "../../table/rows.ts";
import { addressOf, lettersOf, type Place, placeOf } from "./address.ts";
import { damaged, type Element, isTrue, visit } from "./archive.ts";
import { type Book, cellText } from "./cell-text.ts";

type Line = { readonly line: number; readonly cells: string[] };

const MOST_CELLS = 20_000_000;
/** Stands where a formula has no result, as #N/A stands where one has failed. */
const UNCALCULATED = "#UNCALCULATED";

export function readWorksheet(xml: string, book: Book): { rows: Row[]; warnings: string[] } {
  const lines: Line[] = [];
  const merges: Place[][] = [];
  const hiddenRows: string[] = [];
  const hiddenSpans: number[][] = [];
  const errors: Place[] = [];
  /** Formulas by their saved result. */
  const [absent, zero]: Place[][] = [[], []];
  let [hasResults, line, width] = [false, 0, 0];

  function readRow({ attributes, children }: Element): void {
    line = Number(attributes.r ?? line + 1);
    const cells: string[] = [];
    let column = -1;
    for (const cell of children.filter(({ name }) => name === "c")) {
      const { r: address, t: type } = cell.attributes;
      if (address === undefined) book.corrected.add("Cells without an address");
      [line, column] = address === undefined ? [line, column + 1] : locate(address);
      const value = cell.children.find(({ name }) => name === "v")?.text;
      let text = cellText(cell, value?.trim() ?? "", book);
      if (text === undefined) throw damaged(`${addressOf([line, column])} holds ${quote(value)}`);
      if (cell.children.some(({ name }) => name === "f")) {
        if (text === "" && (type !== "str" || value === undefined)) {
          text = UNCALCULATED;
          absent.push([line, column]);
        } else if (value === "0" && book.isStale) zero.push([line, column]);
        else hasResults ||= text !== "";
      }
      if (type === "e" && text !== UNCALCULATED) errors.push([line, column]);
      if (text === "") continue;
      while (cells.length < column) cells.push("");
      cells[column] = text;
    }
    if (cells.length === 0) return;
    if (!Number.isInteger(line)) throw damaged(`a row is numbered ${quote(attributes.r)}`);
    if (isTrue(attributes.hidden)) hiddenRows.push(`row ${line}`);
    width = Math.max(width, cells.length);
    checkCells(lines.push({ line, cells }) * width);
  }

  visit(xml, {
    row: readRow,
    mergeCell: ({ attributes: { ref = "A1" } }) => merges.push(ref.split(":").map(locate)),
    col: ({ attributes: { hidden, min, max } }) =>
      isTrue(hidden) && hiddenSpans.push([Number(min), Number(max)]),
  });
  lines.sort((one, other) => one.line - other.line);
  const byLine = new Map(lines.map(({ line, cells }) => [line, cells]));
  const used = [...Array(width).keys()].filter((at) => lines.some(({ cells }) => cells[at]));
  const hiddenColumns = used
    .filter((at) => hiddenSpans.some(([min, max]) => min <= at + 1 && at < max))
    .map((at) => `column ${lettersOf(at)}`);

  // XlsxWriter saves 0 for each result that it was not told. Beside other results, a 0 may be true.
  const [uncalculated, doubtful] = hasResults ? [absent, zero] : [[...absent, ...zero], []];
  for (const [line, column] of uncalculated) byLine.get(line)?.splice(column, 1, UNCALCULATED);
  if (uncalculated.length > 0) book.corrected.add("Formulas that were never calculated");
  if (errors.length > 0) book.corrected.add("Cells that hold an error");
  if (fillMerges(lines, merges, used)) book.corrected.add("Merged cells");

  const recalculate = "Open the workbook in a spreadsheet, recalculate it, and save it.";
  const warn = (places: readonly string[], before: string, after: string): string[] =>
    places.length > 0 ? [`${before} ${quoteAll(places, 5).replaceAll('"', "")}. ${after}`] : [];
  return {
    rows: lines.map((row) => ({ ...row, width })),
    warnings: [
      warn(uncalculated.map(addressOf), "Formulas were never calculated in", recalculate),
      warn(doubtful.map(addressOf), "A formula's 0 may never have been calculated in", recalculate),
      warn(errors.map(addressOf), "There is an error such as #N/A in", "It was read as that text."),
      warn(
        [...hiddenRows, ...hiddenColumns],
        "Hidden cells were read like any others:",
        "To leave them out, delete them, or copy the visible cells to a new sheet.",
      ),
    ].flat(),
  };
}

/**
 * Gives a merged cell's text to every row and column that it covers, and says whether any changed.
 * Titles and stacked headings stay as they are, and so does a name or "Total" that is merely wide.
 */
function fillMerges(lines: readonly Line[], merges: readonly Place[][], used: number[]): boolean {
  if (merges.length === 0) return false;
  const positions = new Map(lines.map(({ line }, at) => [line, at]));
  let work = 0;
  const blocks = merges.map(([[top, left], [bottom, right] = [top, left]]) => {
    work += used.length;
    checkCells(work);
    return { top, bottom, left, columns: used.filter((at) => at >= left && at <= right) };
  });
  const headed = new Set(blocks.filter(({ columns }) => columns.length > 1).map(({ top }) => top));
  const wide = lines.filter((row) => filled({ ...row, width: 0 }) > 1);
  const body = wide.find(({ line }, at) => at > 0 && !headed.has(line));
  let hasChanged = false;
  for (const { top, bottom, left, columns } of blocks) {
    const first = positions.get(top);
    const text = first === undefined ? "" : lines[first].cells[left];
    if (first === undefined || !text || !body || top < body.line) continue;
    const covered = lines[first].cells.findIndex(Boolean) < left ? columns : [left];
    for (let at = first; at < lines.length && lines[at].line <= bottom; at++) {
      const { cells } = lines[at];
      work += covered.length;
      checkCells(work);
      for (const column of covered) {
        while (cells.length < column) cells.push("");
        hasChanged ||= cells[column] !== text;
        cells[column] = text;
      }
    }
  }
  return hasChanged;
}

function locate(address: string): Place {
  const place = placeOf(address);
  if (!place) throw damaged(`a cell has the address ${quote(address)}`);
  return place;
}

function checkCells(count: number): void {
  if (count <= MOST_CELLS) return;
  throw new LimitError(
    `the sheet spans more than the limit of ${MOST_CELLS} cells; delete stray cells far from the table, or save it as CSV`,
  );
}
