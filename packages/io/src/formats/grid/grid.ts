/** Grids: left names down the first column, right names along the first row, a colour in each cell. */
import { InputError } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import { ColorTally } from "../../colors/color-tally.ts";
import { EdgeBuffer } from "../../colors/edge-buffer.ts";
import { Evidence } from "../../colors/palette.ts";
import type { Parsed } from "../../reading.ts";
import { isHeadingWord, namedColumns } from "../../table/headings.ts";
import type { Names } from "../../table/names.ts";
import { filled, hasCommentMark, type Row } from "../../table/rows.ts";
import { describeDelimiter, describeTitles, type Sheet } from "../../table/sheet.ts";
import { doubtfulNames, TypedNames } from "../../table/spelling.ts";

interface Frame {
  readonly header: Row;
  /** The right names. */
  readonly headings: readonly string[];
  /** The number of empty columns to the left of the grid. */
  readonly margin: number;
  /** The rest of the sample, without the margin and the names. */
  readonly body: readonly (readonly string[])[];
}

/** Whether a table is a grid and not an edge list. Throws if it could be either. */
export function isGrid(sheet: Sheet): boolean {
  const { palette, options, sample } = sheet;
  if ((options.left ?? options.right ?? options.color) !== undefined || options.header === false)
    return false;
  if (sample.some((row) => namedColumns(row.cells, options) === 3)) return false;
  const { header, headings, margin, body } = findFrame(sheet);
  const isWord = (cell: string): boolean => palette.evidence(cell) === Evidence.word;
  const isColor = (cell: string): boolean => palette.evidence(cell) > Evidence.none;
  // A grid may well have columns "u" and "v", but hardly one called "color" or "red".
  const named = namedColumns(header.cells, options);
  if (named === 1 || named > namedColumns(headings, options)) return false;
  if (body.length === 0 || headings.some(isWord)) return false;

  const values = body.flat().filter((cell) => cell !== "");
  const isCornerEmpty = header.cells[margin] === "";
  if (values.filter(isColor).length < 0.75 * values.length) {
    // With values of the user's own, what marks a grid is that few of them fill many columns.
    const distinct = new Set(values).size;
    return isCornerEmpty && distinct <= 4 && distinct < values.length && !headings.includes("");
  }
  if (isCornerEmpty) return true;
  if (headings.length < 2 || values.length === 0) return false;
  // An edge list has names in its second column, and those may be 0, 1 or b, but hardly red.
  const seconds = body.map(([second = ""]) => second);
  if (seconds.some(isWord)) return true;
  if (named > 0) return false;
  if (headings.length > 2) return !isColor(headings[1]) || seconds.includes("");
  if (isHeadingWord(headings[1]) || options.header) return false;
  // A grid has one row for each name.
  const firsts = sample.filter(({ line }) => line > header.line).map(({ cells }) => cells[margin]);
  if (new Set(firsts).size < firsts.length && !seconds.includes("")) return false;
  // The first row reads as an edge, as in "Worker,A,B". Only letters like r and b below cast doubt.
  const letters = new Set(seconds.filter((cell) => isColor(cell) && !/\d/.test(cell)));
  if (isColor(headings[1]) && letters.size < 2) return false;
  throw new InputError(
    "cannot tell a grid with two columns from an edge list; give --format grid or --format edge-list",
    header.line,
  );
}

export function readGrid(sheet: Sheet): Parsed {
  const { delimiter, palette, options } = sheet;
  const { header, headings, margin } = findFrame(sheet);
  const [left, right] = [new TypedNames("left"), new TypedNames("right")];
  const rightEnds = headings.map((name) =>
    name === "" ? -1 : addOnce(right, name, "columns", header),
  );
  const width = margin + 1 + headings.length;
  const edges = new EdgeBuffer();
  const colors = new ColorTally(palette);
  const isBlankAnEdge = (palette.meaningOf("") ?? "skip") !== "skip";
  for (const row of sheet.rows) {
    const { cells, line } = row;
    if (line <= header.line || (row.width === 1 && hasCommentMark(row))) continue;
    if (row.width < width && !options.padRows) {
      throw new InputError(
        `${counted(row.width, "cell")} where the grid has ${width}; if the missing ones are the last and are empty, give --pad-rows`,
        line,
      );
    }
    if (cells.length > width || cells.slice(0, margin).some((cell) => cell !== "")) {
      throw new InputError(
        `a cell lies outside the grid's ${counted(width - margin, "column")}`,
        line,
      );
    }
    if (!cells[margin]) throw new InputError("this row of the grid has no name", line);
    const leftEnd = addOnce(left, cells[margin], "rows", row);
    for (let column = 0; column < rightEnds.length; column++) {
      const value = cells[margin + 1 + column] ?? "";
      if (value === "" && (!isBlankAnEdge || rightEnds[column] < 0)) continue;
      if (rightEnds[column] < 0) {
        throw new InputError(`column ${margin + column + 2} has ${quote(value)} but no name`, line);
      }
      const meaning = colors.read(value, line);
      if (meaning !== "skip") edges.add(leftEnd, rightEnds[column], meaning === "red");
    }
  }
  const tally = colors.finish("cell");
  const { graph } = edges.finish(left.list, right.list);
  return {
    format: "grid",
    delimiter,
    headerLine: header.line,
    graph,
    clauses: [`${describeDelimiter(delimiter)} grid`, "rows left, columns right", tally.clause],
    notes: [
      ...describeTitles(sheet.sample.filter((row) => row.line < header.line)),
      ...(palette.isChosen("0") ? [] : describeZeros(colors)),
      ...tally.notes,
      ...doubtfulNames(graph),
    ],
  };
}

function findFrame({ sample, delimiter, palette }: Sheet): Frame {
  const isCorner = (row: Row): boolean =>
    row.cells[0].length === 1 && delimiter !== " " && row.width > 1;
  const rows = sample.filter((row) => !hasCommentMark(row) || isCorner(row));
  // The header is the first row with two cells, or else one with an empty corner above the colours.
  const isNarrow = rows.every((row) => row.cells.length <= 2);
  const isWide = (row: Row): boolean => (isNarrow ? row.cells.length : filled(row)) > 1;
  const colored = rows.findIndex((row) =>
    row.cells.some((cell) => palette.evidence(cell) === Evidence.word),
  );
  const cornered = rows.findIndex((row) => isWide(row) && row.cells[0] === "");
  const at =
    cornered >= 0 && cornered === colored - 1 ? cornered : Math.max(0, rows.findIndex(isWide));
  const header = rows[at] ?? sample[0];
  const below = rows.slice(at + 1);
  const margin = below.length === 0 ? 0 : Math.min(...[header, ...below].map(indent));
  // R leaves out the corner, and between spaces it cannot be seen.
  const lacksCorner =
    header.cells[0] !== "" &&
    below.length > 0 &&
    below.every((row) => row.width === header.width + 1) &&
    below.some((row) => row.cells.length > header.width);
  const headings = header.cells.slice(lacksCorner ? 0 : margin + 1);
  return { header, headings, margin, body: below.map((row) => row.cells.slice(margin + 1)) };
}

function indent(row: Row): number {
  return row.cells.findIndex((cell) => cell !== "");
}

function addOnce(names: Names, name: string, what: string, row: Row): number {
  if (names.has(name)) {
    throw new InputError(
      `two ${what} of the grid are named ${quote(name)}; if this is an edge list, give --format edge-list`,
      row.line,
    );
  }
  return names.numberOf(name);
}

/** In a matrix, people also write 0 for "no edge". */
function describeZeros(colors: ColorTally): string[] {
  const line = colors.placeOf("0");
  if (line === undefined) return [];
  if (["blue", "b", "red", "r"].some((value) => colors.placeOf(value) !== undefined)) {
    throw new InputError(
      "beside colours in letters, 0 may mean no edge or blue; give --skip 0 or --blue 0",
      line,
    );
  }
  return ["Each 0 was read as a blue edge; if it means no edge, give --skip 0."];
}
