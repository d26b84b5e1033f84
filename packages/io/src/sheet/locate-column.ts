/** The columns that a flag or a usual heading names. */
import { InputError } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { foldHeading } from "../table/headings.ts";
import type { Row } from "../table/rows.ts";

type Flag = "left" | "right" | "color" | "choices" | "options" | "latest";

/** COLUMNS is a heading, a number from 1 or a range, or several of these with commas between. */
export function locateColumns(
  flag: Flag,
  choice: string,
  header: Row | undefined,
  { width }: { readonly width: number },
): number[] {
  function headed(text: string): number[] | undefined {
    const column = header && findColumn(header, [foldHeading(text)], flag);
    return column === undefined ? undefined : [column];
  }
  function numbered(text: string): number[] | undefined {
    const [, from, to = from] =
      /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(text)?.map((end) => end && Number(end) - 1) ?? [];
    if (typeof from !== "number" || typeof to !== "number") return undefined;
    if (Math.min(from, to) < 0 || Math.max(from, to) >= width) return undefined;
    return Array.from(
      { length: Math.abs(to - from) + 1 },
      (_, at) => from + at * Math.sign(to - from),
    );
  }
  // A number is a position, unless only a heading can be meant.
  const locate = (text: string): number[] | undefined => numbered(text) ?? headed(text);
  const parts = [locate(choice)].filter((whole) => whole);
  const columns = (parts.length > 0 ? parts : choice.split(",").map(locate)).flatMap(
    (part) => part ?? -1,
  );
  if (columns.includes(-1)) {
    const known = `${counted(width, "column")}, numbered from 1${header ? `: ${quoteAll(header.cells)}` : ""}`;
    throw new InputError(
      `--${flag} ${quote(choice)} names ${/\d[-,]\d/.test(choice) ? "a column that is not there" : "no column"}; the file has ${known}`,
      header?.line,
    );
  }
  if (new Set(columns).size === columns.length) return columns;
  throw new InputError(`--${flag} ${quote(choice)} names a column twice`, header?.line);
}

export function locateColumn(
  flag: Flag,
  choice: string,
  header: Row | undefined,
  first: Row,
): number {
  const [column, second] = locateColumns(flag, choice, header, first);
  if (second === undefined) return column;
  throw new InputError(`--${flag} must name one column, not ${quote(choice)}`, first.line);
}

/** As `locateColumns` reads them: "2,5-9". */
export function formatColumns(columns: readonly number[]): string {
  const runs: number[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.[1] === column) run[1]++;
    else runs.push([column + 1, column + 1]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(",");
}

export function findColumn(
  header: Row,
  headings: readonly string[],
  flag: Flag,
): number | undefined {
  const columns = [...header.cells.keys()].filter((at) =>
    headings.includes(foldHeading(header.cells[at])),
  );
  if (columns.length > 1) {
    const named = columns.map((at) => `${at + 1} (${quote(header.cells[at])})`).join(" and ");
    throw new InputError(
      `columns ${named} have the same meaning; give --${flag} a number`,
      header.line,
    );
  }
  return columns[0];
}
