/** Grids of colours under one row of headings. The colours show where such a grid begins. */
import { InputError } from "@exact-matching/core";
import { type Roles, range } from "../roles/roles.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { lacksCorner } from "../sheet/top.ts";
import { isHeadingWord, namedColumns } from "../table/headings.ts";
import { Evidence } from "../table/palette.ts";
import { filled, hasCommentMark, marginOf, type Row } from "../table/rows.ts";

interface Outline {
  readonly header: Row;
  /** The right names. */
  readonly headings: readonly string[];
  /** The number of empty columns to the left of the grid. */
  readonly margin: number;
  /** The rest of the sample, without the margin and the names. */
  readonly body: readonly (readonly string[])[];
}

/** Whether a sheet is a grid and not an edge list. Throws if it could be either. */
export function isColoredGrid(sheet: Sheet): boolean {
  const { palette, options, sample } = sheet;
  if ((options.left ?? options.right ?? options.color) !== undefined || options.header === false)
    return false;
  if (sample.some((row) => namedColumns(row.cells, options) === 3)) return false;
  const { header, headings, margin, body } = findOutline(sheet);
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

export function proposeColoredGrid(sheet: Sheet): Roles {
  const { header, headings, margin } = findOutline(sheet);
  const width = margin + 1 + headings.length;
  return {
    format: "grid",
    header: { ...header, cells: [...Array(margin + 1).fill(""), ...headings] },
    topLine: header.line,
    sample: sheet.sample.filter((row) => row.line > header.line && !hasCommentMark(row)),
    width,
    left: [margin],
    partners: range(margin + 1, width),
    labels: headings.map((heading) => (heading === "" ? [] : [heading])),
  };
}

function findOutline({ sample, delimiter, palette }: Sheet): Outline {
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
  const margin = below.length === 0 ? 0 : marginOf([header, ...below]);
  const headings = header.cells.slice(lacksCorner(header, below) ? 0 : margin + 1);
  return { header, headings, margin, body: below.map((row) => row.cells.slice(margin + 1)) };
}
