/** Lists with any columns: the pairs of `assign`, and the tables that are joined to them. */
import { InputError, type PairTable, type Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Account, Listed } from "../reading.ts";
import {
  describeLayout,
  describeTitles,
  ifNumeric,
  readCells,
  type Sheet,
  withDecimalMark,
} from "../sheet/sheet.ts";
import { hasRowNames, headerOf, type Top } from "../sheet/top.ts";
import type { Span, Verdict } from "../table/cells.ts";
import { rowsWhere } from "../table/column.ts";
import { foldHeading, isAddressHeading, isTimestamp, isTotalsHeading } from "../table/headings.ts";
import { namesOf, pickRows, withDistinctHeadings } from "../table/pair-table.ts";
import { hasCommentMark, type Row, usualWidth } from "../table/rows.ts";
import { MISSING } from "../table/values.ts";
import { chooseListColumns } from "./list-columns.ts";
import { tooManyCells, withoutRepeatedHeader } from "./list-rows.ts";
import { warnOfMatrix } from "./matrix.ts";

const ROW_NAMES =
  "Every row has one more cell than the header, so its first was taken for a row name, as R writes them.";
const VALUE_HEADING = /^(?:colou?r|cost|score|rank|weight|value|distance|capacity|preference|bid)$/;

export function readList(sheet: Sheet, top: Top): Listed {
  const header = headerOf(top);
  const body = header ? top.below : [top.first, ...top.below];
  const used = usedColumns(header, body);
  const { left, right, value, isByPosition } = chooseListColumns(sheet, top, used);
  const unnamed = used.filter((at) => at !== left && at !== right);
  const spans = used.map((from): Span => {
    const side = from === left ? "left" : from === right ? "right" : undefined;
    const heading =
      header?.cells[from] || (side ?? (!header && from === (value ?? unnamed[0]) ? "value" : ""));
    const blank = side ? undefined : ifNumeric(sheet, MISSING);
    return { heading, from, count: 1, side, blank };
  });
  const { table: all, ...account } = readColumns(sheet, top, spans);
  const { table, notes } = withoutLoneNames({
    ...all,
    left: used.indexOf(left),
    right: used.indexOf(right),
  });
  const describe = (at: number): string =>
    header?.cells[at] ? quote(header.cells[at]) : `column ${at + 1}`;
  return {
    ...account,
    table,
    unit: "row",
    valueColumn: value === undefined ? undefined : used.indexOf(value),
    clauses: [...account.clauses, `left = ${describe(left)}, right = ${describe(right)}`],
    notes: [...account.notes, ...notes],
    warnings: [
      ...(header ? [] : warnOfMatrix(sheet, body)),
      ...(isByPosition ? warnOfColumns(sheet, table) : []),
    ],
  };
}

/** A table whose first heading names the column on which it is joined. */
export function readKeyedList(sheet: Sheet, top: Top): Account & { table: Table } {
  const used = usedColumns(top.first, top.below);
  // An index from R or pandas has no heading, and is no key.
  const spans = used
    .slice(used.findIndex((at) => top.first.cells[at]))
    .map((from) => ({ heading: top.first.cells[from] ?? "", from, count: 1 }));
  return readColumns(sheet, { ...top, isHeader: true }, spans);
}

/** The columns that have a heading or a cell in the sample. Without a header, only the outer ones may go. */
function usedColumns(header: Row | undefined, body: readonly Row[]): number[] {
  const all = [...Array(header ? header.width : usualWidth(body)).keys()];
  const used = all.filter((at) => header?.cells[at] || body.some(({ cells }) => cells[at]));
  return header ? used : all.slice(used[0], (used.at(-1) ?? 0) + 1);
}

function readColumns(sheet: Sheet, top: Top, spans: readonly Span[]): Account & { table: Table } {
  const { delimiter, options } = sheet;
  const header = headerOf(top);
  const width = header ? header.width : usualWidth([top.first, ...top.below]);
  const hint = header || options.format ? "" : ", or for ranked lists give --format ranking";
  // The flags are about the file of pairs, and do not reach a table.
  const advice = spans.some(({ side }) => side)
    ? `if the missing ones are the last, give --pad-rows${hint}`
    : 'write "" for an empty one';
  let short = 0;
  function admit(row: Row): Verdict {
    if (hasCommentMark(row) && (delimiter === " " || row.cells.length < width)) return "comment";
    if (row.cells.length > width) throw tooManyCells(sheet, row, width, hint);
    // Between spaces, or without a header, nothing shows which cell it is that a short row lacks.
    if (row.width < (spans.at(-1)?.from ?? 0) + 1 && !options.padRows) {
      if (delimiter === " " || !header) {
        throw new InputError(
          `a cell is missing from ${quoteAll(row.cells, 5)}: ${counted(row.width, "cell")} where ${width} are expected; ${advice}`,
          row.line,
        );
      }
      short ||= row.line;
    }
    return "row";
  }
  const firstLine = header ? header.line + 1 : top.first.line;
  const { rowCount, lines, ...cells } = readCells(sheet, { firstLine, width, spans, admit });
  const columns = withDistinctHeadings(withDecimalMark(sheet, cells.columns));
  const { table, notes } = withoutRepeatedHeader(
    { name: "", rowCount, columns, lines },
    header && spans.map(({ from }) => header.cells[from] ?? ""),
  );
  const shortness =
    short > 0 ? [`Short rows, the first on line ${short}, were taken to end in empty cells.`] : [];
  return {
    format: "edge-list",
    ...(delimiter && { delimiter }),
    ...(header && { headerLine: header.line }),
    table,
    clauses: [describeLayout(sheet, `list ${header ? "with" : "without"} a header`)],
    notes: [
      ...describeTitles(top.titles),
      ...(hasRowNames(sheet, top) ? [ROW_NAMES] : []),
      ...cells.notes,
      ...notes,
      ...shortness,
    ],
  };
}

/** Drops a last row of totals, and the rows that only make one name known. */
function withoutLoneNames(table: PairTable): { table: PairTable; notes: string[] } {
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const [noLeft, noRight] = [left.texts.indexOf(""), right.texts.indexOf("")];
  if (noLeft < 0 && noRight < 0) return { table, notes: [] };
  const last = table.rowCount - 1;
  if (right.codes[last] === noRight && isTotalsHeading(cellText(left, last))) {
    const rest = withoutLoneNames(
      pickRows(
        table,
        rowsWhere(last, () => true),
        [],
      ),
    );
    return { ...rest, notes: ["Skipped the last row as totals.", ...rest.notes] };
  }
  const about = table.columns.filter(
    (column) =>
      column !== left &&
      column !== right &&
      !isTimestamp(column.heading) &&
      !isAddressHeading(column.heading),
  );
  const isLone = (row: number): boolean =>
    (left.codes[row] === noLeft || right.codes[row] === noRight) &&
    about.every((column) => cellText(column, row) === "");
  const rows = rowsWhere(table.rowCount, (row) => !isLone(row));
  const lone = table.rowCount - rows.length;
  return {
    table: pickRows(table, rows, [table.left, table.right]),
    notes:
      lone > 0
        ? [
            `${counted(lone, "row has", "rows have")} only one name, which counts as a member of its side.`,
          ]
        : [],
  };
}

/** The first two columns may be a value, an id and its name, or a paper and its title. */
function warnOfColumns({ options: { format, pool } }: Sheet, table: PairTable): string[] {
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
  const misfit = [left, right].find(({ heading }) => VALUE_HEADING.test(foldHeading(heading)));
  if (misfit) {
    return [
      `The column ${quote(misfit.heading)} was read as names, being one of the first two. If the names are in others, give --left and --right.`,
    ];
  }
  // In a pool, a name may have further partners under the other heading.
  if (
    pool &&
    new Set([...left.texts, ...right.texts]).size < left.texts.length + right.texts.length
  )
    return [];
  const partners = new Int32Array(left.texts.length).fill(-1);
  for (let row = 0; row < table.rowCount; row++) {
    const known = partners[left.codes[row]];
    if (known >= 0 && known !== right.codes[row]) return [];
    partners[left.codes[row]] = right.codes[row];
  }
  if (table.rowCount < 2) return [];
  return [
    `Each name under ${quote(left.heading)} has only one possible partner under ${quote(right.heading)}. If the pairs are in other columns, give --left and --right${format === undefined ? "; if each further column is a partner, give --format grid" : ""}.`,
  ];
}
