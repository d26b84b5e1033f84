/** Several rows of answers from one person. */

import type { Column, Table } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Remarks } from "../reading.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import { rowsWhere } from "../table/column.ts";
import { isAddressHeading, isTimestamp } from "../table/headings.ts";
import { outline } from "../table/spelling.ts";
import { isAnonymous } from "../table/values.ts";
import { range } from "./roles.ts";

const ADDRESS = /^[^\s@]+@[^\s@]+$/;

const BACKWARDS =
  "The newest answers stand first, so --latest kept the oldest. Sort the rows from old to new.";

/** A warning lists the rows of this many people. */
const MOST_LISTED = 200;

/** The rows that no later one with the same `keys` replaces. `what` is how messages call those. */
export function lastOfEach(
  table: Table,
  keys: readonly Column[],
  what: string,
): (Remarks & { rows: Int32Array }) | undefined {
  const replaced = repeatsIn(table, keys)
    .flatMap((rows) => rows.slice(0, -1))
    .sort((a, b) => a - b);
  if (replaced.length === 0) return undefined;
  const lines = replaced
    .slice(0, MOST_LISTED)
    .map((row) => lineOf(table, row))
    .join(", ");
  const stamps = table.columns.find(({ heading }) => isTimestamp(heading));
  const timeOf = (row: number): number => (stamps ? Date.parse(cellText(stamps, row)) : Number.NaN);
  const isNewestFirst =
    timeOf(0) > timeOf(table.rowCount - 1) &&
    range(1, table.rowCount).every((row) => timeOf(row) <= timeOf(row - 1));
  const gone = new Set(replaced);
  return {
    rows: rowsWhere(table.rowCount, (row) => !gone.has(row)),
    notes: [
      `Skipped ${counted(gone.size, "row")} that a later one with the same ${what} replaces: line${gone.size > 1 ? "s" : ""} ${lines}${gone.size > MOST_LISTED ? " and more" : ""}.`,
    ],
    warnings: [isNewestFirst && BACKWARDS],
  };
}

/**
 * `left` holds the sheet's columns of names, and `outcome` says what became of the rows. A name may
 * be meant to repeat, in which case `confirmation` is undefined; else it ends the advice.
 */
export function warnOfRepeats(
  body: Table & { readonly places: readonly number[] },
  left: readonly number[],
  names: readonly Column[],
  outcome: string,
  confirmation: string | undefined,
): Remarks {
  const isAddresses = ({ heading, ...column }: Column): boolean =>
    column.kind === "text" &&
    column.texts.some((text) => ADDRESS.test(text)) &&
    // A supervisor's address is no sign of who answered.
    (isAddressHeading(heading) ||
      /^(?:student|your|recipient|university|work)\b.*mail/i.test(heading));
  const address = body.columns.findIndex(isAddresses);
  const byAddress = address < 0 ? [] : repeatsIn(body, [body.columns[address]]);
  const flag = (name: string): string => `--${name} ${formatColumns([body.places[address]])}`;
  const told = new Set(byAddress.map(String));
  const byName =
    confirmation === undefined
      ? []
      : repeatsIn(body, names).filter((rows) => !told.has(String(rows)));

  function listed(groups: readonly number[][], columns: readonly Column[]): string {
    const people = groups.slice(0, MOST_LISTED).map((rows) => {
      const name = columns.map((column) => cellText(column, rows[0])).join(" ");
      return `${quote(name)} (lines ${rows.map((row) => lineOf(body, row)).join(", ")})`;
    });
    return (
      people.join(", ") +
      (groups.length > MOST_LISTED ? ` and ${groups.length - MOST_LISTED} more` : "")
    );
  }
  const namesakes =
    address < 0 || left.includes(body.places[address])
      ? ""
      : `; if they are different people, give ${flag("left")}`;
  const warnings = [
    byAddress.length > 0 &&
      `The form was sent more than once from ${listed(byAddress, [body.columns[address]])}, and ${outcome}. To keep only the last from each address, give ${flag("latest")}.`,
    byName.length > 0 &&
      `Several rows have the name ${listed(byName, names)}, and ${outcome}. If the last replaces the others, give --latest ${formatColumns(left)}${namesakes}${confirmation}.`,
  ];
  return { warnings };
}

/** The sets of rows that share these cells, however they are spelt. Empty cells are shared by none. */
function repeatsIn({ rowCount }: Table, columns: readonly Column[]): number[][] {
  const groups = new Map<string, number[]>();
  for (let row = 0; row < rowCount; row++) {
    const cells = columns.map((column) => cellText(column, row));
    if (cells.every((cell) => cell === "" || isAnonymous(cell))) continue;
    const key = cells
      .map((cell) => (ADDRESS.test(cell) ? cell.toLowerCase() : outline(cell)))
      .join("\n");
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].filter((rows) => rows.length > 1);
}
