import { ArgumentError, type Edge, type Graph, type Table } from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { cellText } from "@exact-matching/core/internal/problem";
import { checkObject } from "@exact-matching/core/internal/question";
import { printable, quote } from "@exact-matching/core/internal/text";
import { NO_EDGE } from "../table/palette.ts";
import { inChunks } from "./chunks.ts";
import { checkTable } from "./table-cells.ts";

const EDGE_HEADER = "left,right,color\n";
/** A sheet takes this for the number that it is, though it may begin like a formula. */
const NUMBER = /^[+-]?\d[\d.]*(?:e[+-]?\d+)?$/i;
const PLAIN = /^\w[\w.-]*$/;
/** A sheet would evaluate these. Apostrophes count, so that "=a" and "'=a" stay different. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;
/** White space that a reader would trim, and a backslash that would pass for one of our escapes. */
const FRAGILE = /^\s|\s$|\\(?=u[\da-f]{4})/g;

/** A graph as `left,right,color`, in chunks. A vertex without edges gets a row of its own. */
export function writeGraphCsv(graph: Graph): Iterable<string> {
  checkGraph("writeGraphCsv", graph);
  return inChunks([EDGE_HEADER], graphRows(graph));
}

/** The pairs of a matching as `left,right,color`, in chunks. */
export function writeMatchingCsv(pairs: Iterable<Edge>): Iterable<string> {
  if (typeof pairs?.[Symbol.iterator] !== "function") {
    throw new ArgumentError(`writeMatchingCsv: expected a list of pairs, not ${quote(pairs)}`);
  }
  return inChunks([EDGE_HEADER], pairRows(pairs));
}

/** A table with its headings, in chunks. No cell is a formula. */
export function writeTableCsv(table: Table): Iterable<string> {
  checkTable("writeTableCsv", table);
  return inChunks(tableRows(table));
}

function* tableRows({ rowCount, columns }: Table): Generator<string> {
  yield `${columns.map(({ heading }) => cell(heading)).join(",")}\n`;
  for (let row = 0; row < rowCount; row++) {
    const texts = columns.map((column) => cellText(column, row));
    const cells = texts.map((text) =>
      NUMBER.test(text) ? text : /^-[\d.]+,\d+$/.test(text) ? `"${text}"` : cell(text),
    );
    yield `${cells.join(",")}\n`;
  }
}

function* graphRows(graph: Graph): Generator<string> {
  const leftCells = graph.leftNames.map(cell);
  const rightCells = graph.rightNames.map(cell);
  const leftUsed = new Uint8Array(graph.leftCount);
  const rightUsed = new Uint8Array(graph.rightCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const left = graph.left[edge];
    const right = graph.right[edge];
    leftUsed[left] = rightUsed[right] = 1;
    yield `${leftCells[left]},${rightCells[right]},${graph.red[edge] ? "red" : "blue"}\n`;
  }
  for (const [left, used] of leftUsed.entries())
    if (!used) yield `${leftCells[left]},,${NO_EDGE}\n`;
  for (const [right, used] of rightUsed.entries())
    if (!used) yield `,${rightCells[right]},${NO_EDGE}\n`;
}

function* pairRows(pairs: Iterable<Edge>): Generator<string> {
  for (const pair of pairs) {
    checkObject("writeMatchingCsv", "each pair", pair);
    yield `${cell(pair.left)},${cell(pair.right)},${cell(pair.color)}\n`;
  }
}

/** A name as text that neither a sheet nor a terminal acts on. Different names stay different. */
function cell(name: string): string {
  if (PLAIN.test(name)) return name;
  const spelled = printable(name.replace(FRAGILE, spellOut));
  const text = FORMULA.test(spelled) ? `'${spelled}` : spelled;
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
