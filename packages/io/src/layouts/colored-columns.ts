/** Chooses the three columns of an edge list: by the options, by their headings, or by position. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { findColumn, locateColumn } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import {
  COLOR_HEADINGS,
  END_HEADINGS,
  foldHeading,
  isColumnNumber,
  REMARK_HEADING,
} from "../table/headings.ts";
import { Evidence } from "../table/palette.ts";
import { filled, hasCommentMark, type Row } from "../table/rows.ts";

/** Counted from 0. */
export interface Columns {
  readonly left: number;
  readonly right: number;
  readonly color: number;
}

type Role = keyof Columns;
type Known = Partial<Record<Role, number>>;

export const ROLES: readonly Role[] = ["left", "right", "color"];

/** The likeliest column of colours, before the header is known. */
export function colorColumnOf(sheet: Sheet): number {
  const { color } = sheet.options;
  if (color !== undefined && isColumnNumber(color)) return Number(color) - 1;
  const rows = sheet.sample.filter((row) => filled(row) >= 3 && !hasCommentMark(row));
  const headings = color === undefined ? COLOR_HEADINGS : [foldHeading(color)];
  const evidence = columnEvidence(sheet, rows);
  for (const row of rows.slice(0, 20)) {
    const headed = row.cells.findIndex((cell) => headings.includes(foldHeading(cell)));
    if (headed >= 0 && (evidence[headed] > Evidence.none || !evidence[2])) return headed;
  }
  if (evidence[2] === Evidence.word) return 2;
  if (evidence.includes(Evidence.word)) return evidence.indexOf(Evidence.word);
  return Math.max(2, evidence.indexOf(Evidence.terse, 2));
}

export function chooseColumns(
  sheet: Sheet,
  header: Row | undefined,
  body: readonly Row[],
): Columns {
  const first = header ?? body[0];
  const known: Known = {};
  for (const role of ROLES) {
    const choice = sheet.options[role];
    if (choice === undefined) continue;
    const column = locateColumn(role, choice, header, first);
    const other = ROLES.find((earlier) => known[earlier] === column);
    if (other) throw new InputError(`--${other} and --${role} name the same column`, first.line);
    known[role] = column;
  }
  if (header) claimByHeading(known, header);

  // Under a header, a column without a heading is an index or a remark.
  const headed = header && filled(header) >= 3 ? withoutRemarks(header) : undefined;
  const width = header ? header.width : Math.max(3, first.cells.length);
  const free = (): number[] =>
    Array.from({ length: width }, (_, column) => column).filter(
      (column) => !Object.values(known).includes(column) && (!headed || headed[column]),
    );
  const open = (): Role[] => ROLES.filter((role) => known[role] === undefined);
  function undecided(): InputError {
    const flags = open()
      .map((role) => `--${role}`)
      .join(", ");
    const cells = quoteAll(first.cells);
    return new InputError(
      free().length < open().length
        ? `an edge list needs columns for left, right and colour, but the header has only ${cells}; add a column of colours, or say which pairs are red with --red-where`
        : `cannot tell which of ${cells} to use; give ${flags}, ${header ? "by heading or " : ""}by number from 1${known.color === undefined ? gridHint(sheet, first) : ""}`,
      first.line,
    );
  }
  if (free().length < open().length) throw undecided();

  known.color ??= claimByValues(sheet, body, free(), open().length, header !== undefined);
  if (known.color === undefined) throw undecided();
  // Without a header, columns after the colour are remarks if the names can come before it.
  const before = free().filter((column) => column < (known.color ?? 0));
  const candidates = !header && before.length === open().length ? before : free();
  if (open().length > 0 && candidates.length !== open().length) throw undecided();
  for (const [at, role] of open().entries()) known[role] = candidates[at];
  return known as Columns;
}

/** A grid with remarks or unknown values is not recognised, and fails as a wide edge list. */
export function gridHint({ options }: Sheet, row: Row): string {
  const mayBeGrid = options.format === undefined && (row.width > 3 || row.cells[0] === "");
  return mayBeGrid ? "; for a grid, give --format grid" : "";
}

/** The headings, with "Notes" and the like left blank if three others remain. */
function withoutRemarks({ cells }: Row): readonly string[] {
  const others = cells.map((cell) => (REMARK_HEADING.test(foldHeading(cell)) ? "" : cell));
  return others.filter((cell) => cell !== "").length >= 3 ? others : cells;
}

function claimByHeading(known: Known, header: Row): void {
  function claim(role: Role, headings: readonly string[]): void {
    if (known[role] !== undefined) return;
    const column = findColumn(header, headings, role);
    if (column !== undefined && !Object.values(known).includes(column)) known[role] = column;
  }
  const headings = header.cells.map(foldHeading);
  const present = (heading: string): boolean => headings.includes(heading);
  claim("color", COLOR_HEADINGS);
  // A lone "source" or "row" may be about something else, unless there is no other column to use.
  const ends =
    END_HEADINGS.find((pair) => pair.every(present)) ??
    (filled(header) === 3 ? END_HEADINGS.find((pair) => pair.some(present)) : undefined);
  if (!ends) return;
  claim("left", [ends[0]]);
  claim("right", [ends[1]]);
}

/** The one free column that can hold the colours, if there is just one. */
function claimByValues(
  sheet: Sheet,
  body: readonly Row[],
  free: readonly number[],
  wanted: number,
  hasHeader: boolean,
): number | undefined {
  const evidence = columnEvidence(sheet, body);
  const usual = free[wanted - 1];
  const words = free.filter((column) => evidence[column] === Evidence.word);
  const terse = free.filter((column) => column >= usual && evidence[column] === Evidence.terse);
  if (free.length === wanted && evidence[usual] === Evidence.word) return usual;
  if (words.length === 1) return !hasHeader && terse.includes(usual) ? undefined : words[0];
  if (free.length === wanted) return usual;
  // Among further columns, one of 1 and 0 may be any flag or weight.
  if (hasHeader || words.length > 1 || terse.some((column) => column !== usual)) return undefined;
  return usual;
}

/** For each column, whether most of its cells are colours, and if so whether any is a word. */
function columnEvidence({ palette }: Sheet, rows: readonly Row[]): number[] {
  const colors: number[] = [];
  const strongest: number[] = [];
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      const evidence = palette.evidence(cell);
      colors[column] = (colors[column] ?? 0) + (evidence > Evidence.none ? 1 : 0);
      strongest[column] = Math.max(strongest[column] ?? Evidence.none, evidence);
    }
  }
  return strongest.map((evidence, column) =>
    2 * colors[column] >= rows.length ? evidence : Evidence.none,
  );
}
