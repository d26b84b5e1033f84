/** Chooses a list's two columns of names: by the options, by their headings, or the first two. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { locateColumn } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { headerOf, type Top } from "../sheet/top.ts";
import {
  COLOR_HEADINGS,
  foldHeading,
  isAddressHeading,
  isBookkeeping,
  isNameHeading,
  isTimestamp,
  REMARK_HEADING,
  usualEnds,
} from "../table/headings.ts";
import { cellsAt } from "../table/rows.ts";

/** Counted from 0. */
export interface ListColumns {
  readonly left: number;
  readonly right: number;
  /** The colours, or the only other column. */
  readonly value: number | undefined;
  /** Whether the names were taken to be the first two of more columns. */
  readonly isByPosition: boolean;
}

export function chooseListColumns(
  { options }: Sheet,
  top: Top,
  used: readonly number[],
): ListColumns {
  const { first } = top;
  const header = headerOf(top);
  const [chosenLeft, chosenRight, color] = (["left", "right", "color"] as const).map((role) => {
    const choice = options[role];
    if (choice === undefined) return undefined;
    const column = locateColumn(role, choice, header, first);
    if (used.includes(column)) return column;
    throw new InputError(`--${role} names column ${column + 1}, which is empty`, first.line);
  });
  const chosen = [chosenLeft, chosenRight, color].filter((column) => column !== undefined);
  if (new Set(chosen).size < chosen.length) {
    throw new InputError("--left, --right and --color must name different columns", first.line);
  }

  const headingOf = (at: number): string => foldHeading(header?.cells[at] ?? "");
  const ends = header && usualEnds(header.cells);
  const wanted = [chosenLeft, chosenRight].filter((column) => column === undefined).length;
  // A form has a timestamp, often an address beside the name, and if anonymous an empty "Name".
  const isForm = header !== undefined && used.slice(0, 2).some((at) => isTimestamp(headingOf(at)));
  const isEmpty = (at: number): boolean => cellsAt(top.below, at).every((cell) => cell === "");
  const hasName = used.some((at) => isNameHeading(headingOf(at)) && !isEmpty(at));
  const isFormal = (at: number): boolean =>
    headingOf(at) === "id" || isEmpty(at) || (hasName && isAddressHeading(headingOf(at)));
  const isAside = (at: number): boolean =>
    header !== undefined && (isBookkeeping(headingOf(at)) || (isForm && isFormal(at)));
  const candidates = (ends ?? used).filter((at) => !chosen.includes(at));
  const proper = candidates.filter((at) => !isAside(at));
  const free = proper.length >= wanted ? proper : candidates;
  if (free.length < wanted) {
    throw new InputError(
      `a pair needs two names, but the first row has only ${quoteAll(first.cells)}; if its cells are separated otherwise, give --delimiter`,
      first.line,
    );
  }
  const left = chosenLeft ?? free[0];
  const right = chosenRight ?? free[ends && free.length === 2 ? 1 : wanted - 1];

  const others = used.filter((at) => at !== left && at !== right);
  const values = header
    ? others.filter((at) => !isAside(at) && !REMARK_HEADING.test(headingOf(at)))
    : others.slice(0, 1);
  const value =
    color ??
    others.find((at) => COLOR_HEADINGS.includes(headingOf(at))) ??
    (values.length === 1 ? values[0] : undefined);
  return { left, right, value, isByPosition: !ends && wanted === 2 && values.length > 0 };
}
