/** What the first rows of a column look like. */
import { describeColumns, headingAt, type Roles } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import { rankIn } from "../table/choice-headings.ts";
import { describesPerson, isRemarkHeading } from "../table/headings.ts";
import { cellsAt } from "../table/rows.ts";
import { isAnswer, isNumber, NO_PAIR } from "../table/values.ts";

export const AS_PEOPLE =
  "If the file lists people and not pairs, give --with and a second list, or --everyone to pair them with each other";

export interface Profile {
  readonly at: number;
  readonly heading: string;
  /** Whether the heading is that of a person's trait or of a remark. */
  readonly isPersonal: boolean;
  /** Those that are not empty. */
  readonly cells: readonly string[];
  readonly kind: "number" | "answer" | "rank" | "text" | undefined;
}

export function profilesOf(roles: Roles, columns: readonly number[]): Profile[] {
  return columns.map((at) => {
    const cells = cellsAt(roles.sample, at).filter((cell) => !NO_PAIR.test(cell) && cell !== "-");
    const heading = headingAt(roles, at);
    const isPersonal = describesPerson(heading) || isRemarkHeading(heading);
    return { at, heading, isPersonal, cells, kind: commonest(cells.map(kindOf)) };
  });
}

/** For each of the columns, the share of its cells that another of `among` has too. */
export function sharing(among: readonly Profile[]): (column: Profile) => number {
  const holders = new Map<string, Profile | "several">();
  for (const column of among)
    for (const cell of column.cells)
      holders.set(cell, (holders.get(cell) ?? column) === column ? column : "several");
  return (column) =>
    column.cells.filter((cell) => (holders.get(cell) ?? column) !== column).length /
    column.cells.length;
}

/** Of several, the first. */
export function commonest<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values)
    if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, many], [, others]) => others - many)[0]?.[0];
}

/** As a flag takes them. */
export function numbersOf(columns: readonly Profile[]): string {
  return formatColumns(columns.map(({ at }) => at));
}

/** To begin a sentence. */
export function headingsOf(roles: Roles, columns: readonly Profile[]): string {
  const places = columns.map(({ at }) => at);
  return describeColumns(roles, places).replace(/^c/, "C");
}

function kindOf(cell: string): Profile["kind"] {
  if (isNumber(cell)) return "number";
  if (isAnswer(cell) || /^(?:true|false)$/i.test(cell)) return "answer";
  return rankIn(cell) ? "rank" : "text";
}
