/** What each column of a sheet is for. A layout proposes this, the user's flags overrule it, and one reader follows it. */
import { quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import type { ColumnRole, Remarks, Role } from "../reading.ts";
import { nameOf } from "../sheet/delimiter.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Verdict } from "../table/cells.ts";
import { isPartOfName } from "../table/headings.ts";
import type { Row } from "../table/rows.ts";
import type { Label } from "./axis.ts";

/** Columns are counted from 0. */
export interface Roles extends Remarks {
  /** Whether the cells of `partners` are a right name, values under one, or choices. */
  readonly format: "edge-list" | "grid" | "matrix" | "ranking";
  readonly header: Row | undefined;
  /** Where the headings begin, or without them the rows. Whatever is above is a title. */
  readonly topLine: number;
  /** The first rows below the header. */
  readonly sample: readonly Row[];
  readonly width: number;
  /** The columns that together name a row. If there are none, the rows are numbered. */
  readonly left: readonly number[];
  readonly partners: readonly number[];
  /** For each partner of a grid, the right name as written. */
  readonly labels?: readonly Label[];
  /** For each partner of a ranking, its rank, if the headings give them. */
  readonly ranks?: readonly number[];
  /** In a ranking, what separates the choices in one cell. */
  readonly split?: string;
  /** In a list, the colours, or the only other column. */
  readonly value?: number;
  /** In an edge list of colours, these judge the rows, and no further column is read. */
  readonly admit?: (row: Row) => Verdict;
}

const FLAGS = {
  "edge-list": "right",
  grid: "options",
  matrix: "options",
  ranking: "choices",
} as const;
const ROLES = { right: "right", options: "option", choices: "choice" } as const;

/** The option that states the partners. */
export function partnerFlag({ format }: Roles): "right" | "options" | "choices" {
  return FLAGS[format];
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
}

/** The columns that have a heading or a cell in the sample. */
export function usedColumns({
  header,
  sample,
  width,
}: Pick<Roles, "header" | "sample" | "width">): number[] {
  const used = range(0, width).filter(
    (at) => header?.cells[at] || sample.some(({ cells }) => cells[at]),
  );
  // Without a header, only the outer ones can be told to be empty.
  return header || used.length === 0 ? used : range(used[0], used[used.length - 1] + 1);
}

/** The columns without a role. */
export function otherColumns(roles: Roles): number[] {
  const taken = new Set([...roles.left, ...roles.partners]);
  return usedColumns(roles).filter((at) => !taken.has(at));
}

export function headingAt({ header }: Pick<Roles, "header">, column: number): string {
  return header?.cells[column] ?? "";
}

/** What rules call the names that these columns make. */
export function headingOfNames(roles: Roles, side: "left" | "right"): string {
  if (roles.format === "matrix") return side;
  const headings = roles[side === "left" ? side : "partners"].map((at) => headingAt(roles, at));
  if (headings.length === 1) return headings[0] || side;
  return side === "left" && headings.length === 2 && headings.every(isPartOfName) ? "name" : side;
}

/** Columns as a message calls them. */
export function describeColumns(roles: Pick<Roles, "header">, columns: readonly number[]): string {
  const headings = columns.map((at) => headingAt(roles, at));
  if (!headings.includes("")) return quoteAll(headings, 5);
  return `${columns.length > 1 ? "columns" : "column"} ${formatColumns(columns)}`;
}

/** The roles for the user to see, and the options that state them. */
export function publish(sheet: Sheet, roles: Roles): { roles: ColumnRole[]; stated: FileOptions } {
  const { format, header, left, partners, labels, split } = roles;
  const color = sheet.isColored ? roles.value : undefined;
  const flag = partnerFlag(roles);
  const shown = (column: number, role: Role, heading = headingAt(roles, column)): ColumnRole => ({
    column: column + 1,
    heading,
    role,
  });
  return {
    roles: [
      ...left.map((at) => shown(at, "left")),
      ...partners.map((at, place) =>
        shown(at, ROLES[flag], header && labels?.[place].join(" ").trim()),
      ),
      ...otherColumns(roles).map((at) => shown(at, at === color ? "color" : "about")),
    ].sort((a, b) => a.column - b.column),
    stated: {
      ...((format === "matrix" ||
        partners.length === 0 ||
        (labels && sheet.options.header === false)) && { format }),
      ...(sheet.delimiter && { delimiter: nameOf(sheet.delimiter, sheet.delimiter) }),
      ...((labels ? format === "matrix" && header : true) && { header: header !== undefined }),
      ...(left.length > 0 && { left: formatColumns(left) }),
      ...(partners.length > 0 && { [flag]: formatColumns(partners) }),
      ...(color !== undefined && { color: formatColumns([color]) }),
      ...(format === "ranking" &&
        (split ?? partners.length === 1) && { split: split?.replace("\n", "line") ?? "none" }),
    },
  };
}
