/** Finds what separates the cells, from the start of a file. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { namedColumns } from "../table/headings.ts";
import { Evidence, type Palette } from "../table/palette.ts";
import {
  filled,
  hasCommentMark,
  type Row,
  readRows,
  takeSample,
  usualWidth,
} from "../table/rows.ts";
import type { WholeLines } from "../text/lines.ts";

/** How well a delimiter explains the start of a file. */
interface Fit {
  readonly delimiter: string;
  /** The most columns that a row names by their headings. */
  readonly named: number;
  /** The evidence of colours, summed over the rows. */
  readonly colored: number;
  /** The share of rows with at least three cells. */
  readonly shaped: number;
  /** The share of rows with at least two. */
  readonly split: number;
}

const DELIMITERS = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["tab", "\t"],
  ["bar", "|"],
  ["space", " "],
]);

export function nameOf(delimiter: string, otherwise: string = quote(delimiter)): string {
  return [...DELIMITERS].find(([, mark]) => mark === delimiter)?.[0] ?? otherwise;
}

export function parseDelimiter(flag: string, choice: string): string {
  const delimiter = choice === "\\t" ? "\t" : (DELIMITERS.get(choice.toLowerCase()) ?? choice);
  if (!/^[^"\r\n\ufeff]$/u.test(delimiter)) {
    throw new ArgumentError(
      `${flag} must be one character, or comma, semicolon, tab, bar or space, not ${quote(choice)}`,
    );
  }
  return delimiter;
}

export function statedSeparator({ split }: FileOptions): string | undefined {
  if (split === undefined || split === "none") return undefined;
  return split === "line" ? "\n" : parseDelimiter("--split", split);
}

/** Counting delimiters would not do: names hold commas and spaces. Headings and colours decide. */
export function delimiterByColors(
  blocks: WholeLines,
  palette: Palette,
  options: FileOptions,
): string {
  const fits = [...DELIMITERS.values()].map((mark) => measureFit(blocks, mark, palette, options));
  const [spaces] = fits.splice(-1);
  const [best, second] = fits.sort(
    (a, b) =>
      b.named - a.named || b.colored - a.colored || b.shaped - a.shaped || b.split - a.split,
  );
  function ambiguity(other: Fit): InputError {
    const [one, two] = [nameOf(best.delimiter), nameOf(other.delimiter)];
    return new InputError(
      `cannot tell whether ${one}s or ${two}s separate the cells; give --delimiter ${one} or --delimiter ${two}`,
      1,
    );
  }

  if (best.named > 0 && best.shaped > 0) return best.delimiter;
  if (best.colored > 0 && best.colored === second.colored && best.shaped === second.shaped) {
    throw ambiguity(second);
  }
  // Spaces would also split "a, b, red", so they come last.
  const isColored = best.colored > 0 && 2 * best.colored >= spaces.colored;
  if (isColored && 2 * best.shaped >= spaces.shaped) return best.delimiter;
  if (best.shaped < 0.5)
    return spaces.shaped > best.shaped || spaces.split > best.split ? " " : best.delimiter;
  if (spaces.named > 1) return " ";
  if (spaces.colored > 0 && spaces.shaped >= best.shaped) throw ambiguity(spaces);
  return best.delimiter;
}

function measureFit(
  blocks: WholeLines,
  delimiter: string,
  palette: Palette,
  options: FileOptions,
): Fit {
  const rows = trySplitting(blocks, delimiter);
  let [named, colored, shaped, split] = [0, 0, 0, 0];
  for (const row of rows) {
    if (row.width < 2) continue;
    split++;
    if (row.width >= 3) shaped++;
    if (filled(row) >= 3) named = Math.max(named, namedColumns(row.cells, options));
    // "1,5;2,5;red" begins with a 1, which says nothing.
    const evidence = row.cells.map((cell) => palette.evidence(cell));
    if (evidence.includes(Evidence.word)) colored += Evidence.word;
    else if (evidence.includes(Evidence.terse, 1)) colored += Evidence.terse;
  }
  const count = Math.max(1, rows.length);
  return { delimiter, named, colored, shaped: shaped / count, split: split / count };
}

/** Without colours to go by: the mark that splits the most rows, and into equally many cells. */
export function delimiterByShape(blocks: WholeLines, options: FileOptions): string {
  // Of marks that do equally well, the one that is rarer in names and numbers comes first.
  const splits = ["\t", ";", "|", ",", " "].map((mark) => ({
    mark,
    rows: trySplitting(blocks, mark),
  }));
  const count = Math.max(1, ...splits.map(({ rows }) => rows.length));
  const fits = splits.map(({ mark, rows }) => {
    const split = rows.filter((row) => row.width > 1);
    const width = split.length > 0 ? usualWidth(split) : 0;
    const even =
      options.format === "ranking" || options.choices !== undefined
        ? split
        : split.filter((row) => row.width === width);
    return { mark, rows, width, score: (split.length + even.length) / (2 * count) };
  });
  const [spaces] = fits.splice(-1);
  const [best] = fits.sort((a, b) => b.score - a.score);
  const hasOnlyDecimalCommas =
    best.mark === "," &&
    spaces.width > 2 &&
    spaces.score >= best.score &&
    spaces.rows.every(({ cells }) =>
      cells.every((cell) => !cell.includes(",") || /^-?[\d.]+,\d+$/.test(cell)),
    );
  const isSpaced = best.score < 0.5 ? spaces.score > best.score : hasOnlyDecimalCommas;
  return isSpaced ? " " : best.score > 0 ? best.mark : ",";
}

function trySplitting(blocks: WholeLines, delimiter: string): Row[] {
  const sample: Row[] = [];
  try {
    takeSample(readRows(blocks, delimiter), sample);
  } catch (error) {
    // A wrong delimiter trips over quotes. If the right one does, the real reading will say so.
    if (!(error instanceof InputError)) throw error;
  }
  return sample.filter((row) => !hasCommentMark(row));
}
