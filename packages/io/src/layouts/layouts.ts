/** Chooses the reader of a file's layout. Every reader gives the one table of pairs. */
import { InputError } from "@exact-matching/core";
import { readJsonPairs } from "../formats/json/json-pairs.ts";
import { readMatrixMarket } from "../formats/matrix-market/matrix-market.ts";
import { isNetworkxList, readNetworkxList } from "../formats/network/networkx-list.ts";
import { readPreflib } from "../formats/preflib.ts";
import type { Listed } from "../reading.ts";
import { delimiterByColors, delimiterByShape } from "../sheet/delimiter.ts";
import { openSheet, type Sheet, sheetOf } from "../sheet/sheet.ts";
import { findTop, hasRowNames, type Top } from "../sheet/top.ts";
import { isSheetFormat, type Source } from "../source.ts";
import { isTimestamp } from "../table/headings.ts";
import { isEntry } from "../table/values.ts";
import { inWholeLines } from "../text/lines.ts";
import { refuseNotation } from "../text/other-files.ts";
import { coloredFrame, isColoredGrid } from "./colored-grid.ts";
import { readColoredList } from "./colored-list.ts";
import { findFrame, questionFrame } from "./frame.ts";
import { type Frame, readGrid } from "./grid.ts";
import { isGrid } from "./grid-or-list.ts";
import { readList } from "./list.ts";
import { withOptionsSplit } from "./listed-options.ts";
import { isMatrix, readMatrix } from "./matrix.ts";
import { isRanking, readRanking, withRanks } from "./ranking.ts";
import { findStack } from "./stack.ts";

/** Reads any layout by its shape and its headings. */
export function listPairs(source: Source): Listed {
  const { format, text, options } = source;
  if (text && !isSheetFormat(format)) {
    if (format === "json") return readJsonPairs(text.pieces, source);
    if (format === "preflib") return readPreflib(inWholeLines(text.pieces), options.fileName ?? "");
    if (format === "matrix-market") return readMatrixMarket(inWholeLines(text.pieces), source);
    if (source.readGraphml) return source.readGraphml(text.pieces, source);
    throw new InputError("GraphML needs a library for XML; in a program, read it with openGraph");
  }
  if (text && isNetworkx(source)) return readNetworkxList(inWholeLines(text.pieces), source);
  const sheet = sheetByShape(source);
  const top = findTop(sheet);
  if (format === "ranking" || (!format && isRanking(sheet, top))) return readRanking(sheet, top);
  if (format === "matrix" || (!format && isMatrix(sheet, top))) return readMatrix(sheet, top);
  const frame = format === "edge-list" ? undefined : frameOf(sheet, top);
  return withOptionsSplit(
    frame ? withRanks(readGrid(sheet, frame)) : readList(sheet, top),
    options,
  );
}

/** Reads an edge list or a grid by its colours, if the file may be one. */
export function listByColors(source: Source): Listed | undefined {
  const { format, text, palette, options } = source;
  if ((format && format !== "edge-list" && format !== "grid") || options.split) return undefined;
  const sheet = text
    ? openSheet(text, source, (start) => delimiterByColors(start, palette, options))
    : sheetOf(source.workbook.rows, source);
  const isAGrid = format === "grid" || (!format && isColoredGrid(sheet));
  if (!isAGrid) {
    // NumPy's 1.000000e+00 is read as a colour, but is no sign of an edge list.
    const third = sheet.sample.at(-1)?.cells[2] ?? "";
    const isPadded = palette.read(third) !== palette.meaningOf(third);
    return isPadded && showsOtherLayout(source) ? undefined : readColoredList(sheet);
  }
  const frame = coloredFrame(sheet);
  // Headings may repeat because a row above them says on which day.
  const labels = frame.headings.flatMap((label) => label ?? []);
  const isStacked =
    new Set(labels).size < labels.length && findStack(sheet, findTop(sheet)).levels.length > 1;
  return isStacked ? undefined : readGrid(sheet, frame);
}

/**
 * Whether a file that `listByColors` refused shows another layout. If not, that refusal stands: by
 * shape alone, an edge with a mistyped colour would pass for a header.
 */
export function showsOtherLayout(source: Source): boolean {
  if (isNetworkx(source)) return true;
  const sheet = orUndefined(() => sheetByShape(source));
  if (!sheet) return false;
  const { format, palette } = source;
  const top = findTop(sheet);
  if (!format && (isRanking(sheet, top) || isMatrix(sheet, top))) return true;
  const frame = format === "edge-list" ? undefined : orUndefined(() => frameOf(sheet, top));
  if (!frame) {
    return (
      top.isHeader === true &&
      (hasRowNames(sheet, top) || top.first.cells.slice(0, 2).some(isTimestamp))
    );
  }
  const { headerLines, names, carried, from, headings } = frame;
  const values = top.below.flatMap(({ cells }) => cells.slice(from));
  const hasNumbers =
    values.every(isEntry) && values.some((cell) => cell !== "" && !palette.meaningOf(cell));
  const isForm = headings.some(
    (label, at) => label?.[0] !== undefined && label[0] !== top.first.cells[from + at],
  );
  return (
    hasNumbers || isForm || headerLines[0] < headerLines[1] || names.length + carried.length > 1
  );
}

export function sheetByShape(source: Source): Sheet {
  const { text, options } = source;
  if (!text) return sheetOf(source.workbook.rows, source);
  return openSheet(text, source, (start) => delimiterByShape(start, options));
}

function frameOf(sheet: Sheet, top: Top): Frame | undefined {
  const isAGrid = (): boolean => sheet.options.format === "grid" || isGrid(sheet, top);
  return questionFrame(sheet, top) ?? (isAGrid() ? findFrame(sheet, top) : undefined);
}

/** Throws at the notations of graphs that are not read. */
function isNetworkx(source: Source): boolean {
  if (!source.text || (source.format ?? "edge-list") !== "edge-list") return false;
  if (!source.format) refuseNotation(source.start);
  return isNetworkxList(inWholeLines(source.text.pieces));
}

function orUndefined<Value>(attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
