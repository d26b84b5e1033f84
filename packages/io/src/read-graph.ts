import { type Graph, InputError } from "@exact-matching/core";
import { Palette } from "./colors/palette.ts";
import { isGrid, readGrid } from "./formats/grid/grid.ts";
import { readJsonGraph } from "./formats/json/json-graph.ts";
import { readEdgeList } from "./formats/list/edge-list.ts";
import { BANNER, readMatrixMarket } from "./formats/matrix-market.ts";
import { checkReadOptions, type Format, type ReadOptions } from "./options.ts";
import type { Parsed, Reading } from "./reading.ts";
import { openSheet } from "./table/sheet.ts";
import { decode } from "./text/encoding.ts";
import { inWholeLines } from "./text/lines.ts";

/** A title or a name may also begin with a bracket. */
const JSON_START = /^\s*(?:\{\s*(?:"|\}|$)|\[\s*(?:[[{]|\]\s*$|$))/;
const MARKUP_START = /^\s*<(?:\?xml|!doctype|html|table|graphml|gexf)\b/i;

/** The options that each format has a use for, beside `fileName`, `format` and `encoding`. */
const USES: Record<Format, readonly (keyof ReadOptions)[]> = {
  "edge-list": ["delimiter", "header", "left", "right", "color", "red", "blue", "skip"],
  grid: ["delimiter", "header", "red", "blue", "skip", "padRows"],
  "matrix-market": ["keepZeros"],
  json: ["left", "right", "color", "red", "blue", "skip", "side"],
};

/** Reads a graph from the contents of a file, and says how it was read. */
export function readGraph(
  input: Uint8Array | string,
  options: ReadOptions = {},
): { graph: Graph; reading: Reading } {
  checkReadOptions(options);
  const { encoding, pieces, notes: decodingNotes } = decode("readGraph", input, options.encoding);
  const { graph, clauses, notes, ...layout } = parse(pieces, options);
  const unusual = encoding === undefined || encoding === "utf-8" ? [] : [encoding.toUpperCase()];
  const emptiness = graph.edgeCount === 0 ? ["The file has no edges."] : [];
  const reading = {
    ...layout,
    ...(encoding && { encoding }),
    summary: [...clauses, ...unusual].join("; "),
    notes: [...decodingNotes, ...unusedOptions(layout.format, options), ...notes, ...emptiness],
  };
  return { graph, reading };
}

function parse(pieces: Iterable<string>, options: ReadOptions): Parsed {
  const palette = new Palette(options);
  const format = options.format ?? detectFormat(pieces, options.fileName ?? "");
  if (format === "json") return readJsonGraph(pieces, palette, options);
  const blocks = inWholeLines(pieces);
  if (format === "matrix-market") return readMatrixMarket(blocks, options.keepZeros ?? false);
  const sheet = openSheet(blocks, palette, options);
  return format === "grid" || (!format && isGrid(sheet)) ? readGrid(sheet) : readEdgeList(sheet);
}

/** Undefined for delimited text, which has to be sampled first. */
function detectFormat(pieces: Iterable<string>, fileName: string): Format | undefined {
  let start = "";
  for (const piece of pieces) {
    start = piece.trimStart();
    if (start !== "") break;
  }
  if (start === "") throw new InputError("the file is empty");
  if (MARKUP_START.test(start)) {
    throw new InputError("this is XML or HTML; save a sheet as CSV, or a graph as node-link JSON");
  }
  if (BANNER.test(start)) return "matrix-market";
  if (JSON_START.test(start) || /\.json$/i.test(fileName)) return "json";
  return /\.mtx$/i.test(fileName) ? "matrix-market" : undefined;
}

function unusedOptions(format: Format, options: ReadOptions): string[] {
  const flags = [...new Set(Object.values(USES).flat())]
    .filter((name) => !USES[format].includes(name))
    .filter((name) => (Array.isArray(options[name]) ? options[name].length > 0 : options[name]))
    .map((name) => `--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`);
  return flags.length > 0 ? [`Ignored ${flags.join(", ")}: not used with this format.`] : [];
}
