/** Opens delimited text: finds the delimiter, and takes a sample from which to tell the layout. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import { Evidence, type Palette } from "../colors/palette.ts";
import type { ReadOptions } from "../options.ts";
import { countLineEnds, type WholeLines } from "../text/lines.ts";
import { namedColumns } from "./headings.ts";
import { filled, hasCommentMark, type Row, readRows } from "./rows.ts";

export interface Sheet {
  readonly delimiter: string;
  /** The first rows. */
  readonly sample: readonly Row[];
  /** All rows, from the first. To be iterated once. */
  readonly rows: Iterable<Row>;
  readonly palette: Palette;
  readonly options: ReadOptions;
}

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

/** Excel's way to state the delimiter. A sheet saved again may have quoted or padded it. */
const SEP_LINE = /^(\s*)"?sep=([^"\n])"?[,;\t ]*\n/i;
const SAMPLE_ROWS = 100;
const SAMPLE_CELLS = 5000;

export function openSheet(source: WholeLines, palette: Palette, options: ReadOptions): Sheet {
  const [first = ""] = source;
  const stated = SEP_LINE.exec(first)?.[2];
  const blocks = stated === undefined ? source : withoutSepLine(source);
  const given = options.delimiter === undefined ? stated : parseDelimiter(options.delimiter);
  const delimiter = given ?? detectDelimiter(head(blocks), palette, options);
  const sample: Row[] = [];
  takeSample(readRows(blocks, delimiter), sample);
  if (sample.length === 0) throw new InputError("the file is empty");
  return { delimiter, sample, rows: readRows(blocks, delimiter), palette, options };
}

export function describeDelimiter(delimiter: string): string {
  return `${nameOf(delimiter)}-separated`;
}

export function describeTitles(titles: readonly Row[]): string[] {
  if (titles.length === 0) return [];
  const text = quote(titles[0].cells.join(" ").trim());
  return [`Skipped ${counted(titles.length, "row")} at the top as a title: ${text}.`];
}

function nameOf(delimiter: string): string {
  return [...DELIMITERS].find(([, mark]) => mark === delimiter)?.[0] ?? quote(delimiter);
}

function parseDelimiter(choice: string): string {
  const delimiter = choice === "\\t" ? "\t" : (DELIMITERS.get(choice.toLowerCase()) ?? choice);
  if (!/^[^"\r\n\ufeff]$/u.test(delimiter)) {
    throw new ArgumentError(
      `--delimiter must be one character, or comma, semicolon, tab, bar or space, not ${quote(choice)}`,
    );
  }
  return delimiter;
}

function withoutSepLine(blocks: WholeLines): WholeLines {
  return {
    *[Symbol.iterator](): Generator<string> {
      let isFirst = true;
      for (const block of blocks) {
        yield isFirst ? block.replace(SEP_LINE, "$1\n") : block;
        isFirst = false;
      }
    },
  };
}

function head(blocks: WholeLines): string[] {
  const taken: string[] = [];
  let lines = 0;
  for (const block of blocks) {
    taken.push(block);
    lines += countLineEnds(block);
    if (lines >= SAMPLE_ROWS || taken.length >= 8) break;
  }
  return taken;
}

function takeSample(rows: Iterable<Row>, sample: Row[]): void {
  let cells = 0;
  let comments = 0;
  for (const row of rows) {
    sample.push(row);
    if (hasCommentMark(row) && comments < 10 * SAMPLE_ROWS) comments++;
    else cells += row.cells.length;
    const taken = sample.length - comments;
    if (taken >= SAMPLE_ROWS || (taken >= 10 && cells >= SAMPLE_CELLS)) break;
  }
}

/** Counting delimiters would not do: names hold commas and spaces. Headings and colours decide. */
function detectDelimiter(blocks: WholeLines, palette: Palette, options: ReadOptions): string {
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
  options: ReadOptions,
): Fit {
  const sample: Row[] = [];
  try {
    takeSample(readRows(blocks, delimiter), sample);
  } catch (error) {
    // A wrong delimiter trips over quotes. If the right one does, the real reading will say so.
    if (!(error instanceof InputError)) throw error;
  }
  const rows = sample.filter((row) => !hasCommentMark(row));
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
