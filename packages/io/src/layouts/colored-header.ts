/**
 * Tells title, header and first edge apart. A header must never become an edge, and an edge with a
 * mistyped colour must never pass for a header, so a row is a header only on evidence.
 */
import { InputError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Sheet } from "../sheet/sheet.ts";
import {
  chosenHeadings,
  END_HEADINGS,
  foldHeading,
  isHeadingWord,
  namedColumns,
} from "../table/headings.ts";
import { Evidence } from "../table/palette.ts";
import { filled, hasCommentMark, type Row, uncommented } from "../table/rows.ts";
import { fold } from "../text/fold.ts";
import { colorColumnOf, gridHint } from "./colored-columns.ts";
import { isOddOneOut, resemblesColor, standsApart, standsOut } from "./header-signs.ts";

export interface Header extends Row {
  /** Whether it was inferred from the look of the row, not from headings or `--header`. */
  readonly isInferred: boolean;
}

export interface ColoredTop {
  readonly header?: Header;
  /** The rows above the header, or above the first edge if there is no header. */
  readonly titles: readonly Row[];
  /** The rest of the sample, without comments. */
  readonly body: readonly Row[];
}

export function findColoredTop(sheet: Sheet): ColoredTop {
  const { sample, palette, options } = sheet;
  const color = colorColumnOf(sheet);
  const isEdge = (row: Row): boolean => palette.evidence(row.cells[color]) > Evidence.none;
  const header = options.header === false ? undefined : findHeader(sheet, color, isEdge);
  const [heading] = chosenHeadings(options);
  if (!header && heading !== undefined) {
    throw new InputError(
      `no header has the heading ${quote(heading)}; without one, give --left, --right and --color as numbers`,
      sample[0].line,
    );
  }
  const first = header ?? sample.find((row) => isEdge(row) || !isTitle(sheet, row));
  if (!first) {
    throw new InputError(
      `expected rows like "left,right,color", not ${quote(sample[0].cells[0])}; if the cells are separated otherwise, give --delimiter`,
      sample[0].line,
    );
  }
  const titles = sample.filter((row) => row.line < first.line);
  const rest = sample.slice(titles.length + (header ? 1 : 0));
  return { header, titles, body: rest.filter((row) => isEdge(row) || !hasCommentMark(row)) };
}

export function headerOrEdge(sheet: Sheet, row: Row, why: string): InputError {
  return new InputError(
    `cannot tell whether ${quoteAll(row.cells, 5)} is a header or an edge: ${why}. Give --header or --no-header${gridHint(sheet, row)}`,
    row.line,
  );
}

function findHeader(
  sheet: Sheet,
  color: number,
  isEdge: (row: Row) => boolean,
): Header | undefined {
  const named = headerByHeadings(sheet, isEdge);
  if (named) return { ...named, isInferred: false };

  const { sample, options } = sheet;
  const rows = sample.filter((row) => isEdge(row) || (filled(row) >= 3 && !hasCommentMark(row)));
  const candidates = before(rows, isEdge);
  const [first, ...below] = rows;
  const likely =
    candidates.find((row) => hasHeadingWords(row, color)) ??
    (candidates.length > 0 && standsOut(first, below, color) ? first : undefined);
  if (options.header) return { ...(likely ?? first ?? sample[0]), isInferred: false };
  if (likely && !resemblesColor(likely.cells[color])) return { ...likely, isInferred: true };

  if (candidates.length === 0) return first && headedByColor(sheet, rows, color);
  if (standsApart(first, below, color) && isOddOneOut(first, below, color))
    return { ...first, isInferred: true };

  // Where the first row is an edge with a bad colour, reading it will list the values.
  if (candidates.length === rows.length) return undefined;
  const colorOf = ({ cells }: Row): string => fold(cells[color] ?? "");
  if (colorOf(first) === "" || below.some((row) => colorOf(row) === colorOf(first)))
    return undefined;
  throw headerOrEdge(sheet, first, `${quote(first.cells[color])} is not a known colour`);
}

function headerByHeadings(sheet: Sheet, isEdge: (row: Row) => boolean): Row | undefined {
  const { sample, options } = sheet;
  const above = before(sample, isEdge);
  const named = bestNamed(sheet, above);
  if (named || above.length === sample.length) return named;
  const [edge, ...below] = sample.slice(above.length);
  // A heading that the user chose may itself be a colour, as in `--color red`.
  if (edge.cells.some((cell) => chosenHeadings(options).includes(foldHeading(cell)))) return edge;
  if (above.some((row) => filled(row) >= 3)) return undefined;
  // A title such as "Quota,k,1" reads as an edge. Finding the header below it brings that up.
  return bestNamed(sheet, below.filter((row) => !isEdge(row) && !hasCommentMark(row)).slice(0, 1));
}

function before(rows: readonly Row[], isEdge: (row: Row) => boolean): readonly Row[] {
  const end = rows.findIndex(isEdge);
  return end < 0 ? rows : rows.slice(0, end);
}

/** The row that names the most columns; of several the last, since a title may hold such words. */
function bestNamed(sheet: Sheet, rows: readonly Row[]): Row | undefined {
  let best: Row | undefined;
  let most = 1;
  for (const written of rows) {
    const row = uncomment(sheet, written);
    const named = namedColumns(row.cells, sheet.options);
    const isProse = hasCommentMark(written) && sheet.delimiter === " " && named < 2;
    if (named < most || row.cells.length < 2 || isProse) continue;
    best = row;
    most = named;
  }
  return best;
}

/** NumPy and others write the header as a comment. */
function uncomment({ delimiter, options }: Sheet, row: Row): Row {
  const isChosen = chosenHeadings(options).includes(foldHeading(row.cells[0]));
  return isChosen ? row : uncommented(row, delimiter);
}

function hasHeadingWords({ cells }: Row, color: number): boolean {
  return isHeadingWord(cells[color] ?? "") || cells.filter(isHeadingWord).length >= 2;
}

/** "left,right,red" above a column of 1 and 0 is a header, though it reads as an edge. */
function headedByColor(
  sheet: Sheet,
  [row, ...below]: readonly Row[],
  color: number,
): Header | undefined {
  const isColorName = ({ cells }: Row): boolean =>
    /^(?:red|blue|r|b)$/.test(fold(cells[color] ?? ""));
  if (!isColorName(row)) return undefined;
  const others = row.cells.filter((_, at) => at !== color);
  const hasWords = others.filter(isHeadingWord).length >= 2;
  const hasEnds = END_HEADINGS.some((pair) =>
    pair.every((end) => others.map(foldHeading).includes(end)),
  );
  if (below.some(isColorName)) {
    if (!hasWords || !standsApart(row, below, color)) return undefined;
    throw headerOrEdge(sheet, row, "it reads as either");
  }
  const isColored = ({ cells }: Row): boolean =>
    (sheet.palette.meaningOf(cells[color] ?? "") ?? "skip") !== "skip";
  if (below.some(isColored)) {
    if (hasWords || hasEnds) return { ...row, isInferred: true };
    throw headerOrEdge(sheet, row, "the rows below write their colours in another way");
  }
  if (hasWords) throw headerOrEdge(sheet, row, "it reads as either");
  return undefined;
}

/** Without a header below it, only a comment or a lone cell that holds no edge is a title. */
function isTitle({ palette }: Sheet, row: Row): boolean {
  if (hasCommentMark(row)) return true;
  if (filled(row) > 1) return false;
  const text = row.cells[row.cells.length - 1];
  const [cells, words] = [text.split(/[,;\t|]/), text.split(/[,;|\s]+/)];
  const isEdge =
    (cells.length >= 3 && palette.evidence(cells[2].trim()) > Evidence.none) ||
    (words.length === 3 && palette.evidence(words[2]) === Evidence.word);
  return !isEdge;
}
