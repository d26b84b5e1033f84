/** Chooses the reader of a file's layout. Every reader gives the one table of pairs. */
import { InputError } from "@exact-matching/core";
import { doubtRoles } from "../doubts/roles.ts";
import { readJsonPairs } from "../formats/json-pairs.ts";
import { readMatrixMarket } from "../formats/matrix-market/matrix-market.ts";
import { isNetworkxList, readNetworkxList } from "../formats/network/networkx-list.ts";
import { readPreflib } from "../formats/preflib.ts";
import { type Listed, noted } from "../reading.ts";
import { readRoles } from "../roles/read-roles.ts";
import { otherColumns, publish, type Roles } from "../roles/roles.ts";
import { delimiterByColors, delimiterByShape } from "../sheet/delimiter.ts";
import { openSheet, type Sheet, sheetOf } from "../sheet/sheet.ts";
import { findTop, hasRowNames, type Top } from "../sheet/top.ts";
import { isSheetFormat, type Source } from "../source.ts";
import { headsForm } from "../table/headings.ts";
import { isEntry } from "../table/values.ts";
import { inWholeLines } from "../text/lines.ts";
import { refuseNotation } from "../text/other-files.ts";
import { isColoredGrid, proposeColoredGrid } from "./colored-grid.ts";
import { readColoredList } from "./colored-list.ts";
import { proposeGrid, proposeQuestions } from "./grid.ts";
import { isGrid } from "./grid-or-list.ts";
import { proposeList } from "./list.ts";
import { isMatrix, proposeMatrix } from "./matrix.ts";
import { isRanking, proposeRanking } from "./ranking.ts";
import { findRota } from "./rota.ts";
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
  return readInDoubt(sheet, propose(sheet, findTop(sheet)));
}

function readInDoubt(sheet: Sheet, roles: Roles): Listed {
  const listed = readRoles(sheet, roles);
  return noted(listed, { warnings: doubtRoles(sheet, roles, listed) });
}

/** The roles of the first layout that the options state, or that the sheet shows. */
function propose(sheet: Sheet, top: Top): Roles {
  const { format, choices, options, header } = sheet.options;
  const isOpen = (format ?? choices ?? options) === undefined;
  if (format === "ranking" || choices !== undefined || (isOpen && isRanking(sheet, top)))
    return proposeRanking(sheet, top);
  if (
    format === "matrix" ||
    (!format && options !== undefined && header === false) ||
    (isOpen && isMatrix(sheet, top))
  )
    return proposeMatrix(sheet, top);
  return (format === "edge-list" ? undefined : gridIn(sheet, top)) ?? proposeList(sheet, top);
}

function gridIn(sheet: Sheet, top: Top): Roles | undefined {
  const { format, options } = sheet.options;
  const questions = proposeQuestions(sheet, top);
  if (questions) return questions;
  if (format === "grid" || options !== undefined || isGrid(sheet, top))
    return proposeGrid(sheet, top);
  const start = findRota(sheet, top);
  if (start === undefined) return undefined;
  return {
    ...proposeGrid(sheet, top, start),
    corrections: ["The file is now read as a grid, and not as a list."],
  };
}

/** Reads an edge list or a grid by its colours, if the file may be one. */
export function listByColors(source: Source): Listed | undefined {
  const { format, text, palette, options } = source;
  if ((format && format !== "edge-list" && format !== "grid") || (options.split ?? options.choices))
    return undefined;
  const sheet = text
    ? openSheet(text, source, (start) => delimiterByColors(start, palette, options))
    : sheetOf(source.workbook.rows, source);
  const isAGrid =
    format === "grid" || options.options !== undefined || (!format && isColoredGrid(sheet));
  if (!isAGrid) {
    // NumPy's 1.000000e+00 is read as a colour, but is no sign of an edge list.
    const third = sheet.sample.at(-1)?.cells[2] ?? "";
    const isPadded = palette.read(third) !== palette.meaningOf(third);
    return isPadded && showsOtherLayout(source) ? undefined : readColoredList(sheet);
  }
  const roles = proposeColoredGrid(sheet);
  const { left, options: partners } = publish(sheet, roles).stated;
  if ((options.left ?? left) !== left || (options.options ?? partners) !== partners)
    return undefined;
  // Headings may repeat because a row above them says on which day.
  const labels = roles.labels?.flat() ?? [];
  const isStacked =
    new Set(labels).size < labels.length && findStack(sheet, findTop(sheet)).levels.length > 1;
  return isStacked ? undefined : readInDoubt(sheet, roles);
}

/**
 * Whether a file that `listByColors` refused shows another layout. If not, that refusal stands: by
 * shape alone, an edge with a mistyped colour would pass for a header.
 */
export function showsOtherLayout(source: Source): boolean {
  if (isNetworkx(source)) return true;
  const sheet = orUndefined(() => sheetByShape(source));
  if (!sheet) return false;
  const { format, palette, options } = source;
  const top = findTop(sheet);
  const isOpen = (format ?? options.options) === undefined;
  if (isOpen && (isRanking(sheet, top) || isMatrix(sheet, top))) return true;
  const roles = format === "edge-list" ? undefined : orUndefined(() => gridIn(sheet, top));
  if (!roles) {
    const isJoined = [options.left, options.right].some((choice) => /,|\d-\d/.test(choice ?? ""));
    const isForm = headsForm(top.first.cells);
    return isJoined || (top.isHeader === true && (hasRowNames(sheet, top.first) || isForm));
  }
  const { header, topLine, left, partners, labels = [] } = roles;
  const values = top.below.flatMap(({ cells }) => cells.slice(partners[0]));
  const hasNumbers =
    values.every(isEntry) && values.some((cell) => cell !== "" && !palette.meaningOf(cell));
  const isForm = labels.some(
    ([label], at) => label !== undefined && label !== top.first.cells[partners[at]],
  );
  return (
    hasNumbers ||
    isForm ||
    topLine < (header?.line ?? 0) ||
    left.length + otherColumns(roles).length > 1
  );
}

export function sheetByShape(source: Source): Sheet {
  const { text, options } = source;
  if (!text) return sheetOf(source.workbook.rows, source);
  return openSheet(text, source, (start) => delimiterByShape(start, options));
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
