/** Lists with any columns. The names are those that the options give, or their headings, or the first two. */
import { InputError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { headingAt, type Roles, usedColumns } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { hasNumberedHeadings, headerOf, type Top } from "../sheet/top.ts";
import {
  COLOR_HEADINGS,
  foldHeading,
  isAddressHeading,
  isBookkeeping,
  isNameHeading,
  isPartOfName,
  isTimestamp,
  REMARK_HEADING,
  usualEnds,
} from "../table/headings.ts";
import { cellsAt, usualWidth } from "../table/rows.ts";
import { isAnonymous } from "../table/values.ts";
import { warnOfMatrix } from "./matrix.ts";

export function proposeList(sheet: Sheet, top: Top): Roles {
  const { options } = sheet;
  const { first } = top;
  const header = headerOf(top);
  const sample = header ? top.below : [first, ...top.below];
  const shape = {
    header,
    topLine: first.line,
    sample,
    width: header ? header.width : usualWidth(sample),
  };
  const used = usedColumns(shape);
  const [chosenLeft, chosenRight, color] = (["left", "right", "color"] as const).map((flag) => {
    const columns =
      options[flag] === undefined ? undefined : locateColumns(flag, options[flag], header, first);
    const empty = columns?.find((at) => !used.includes(at));
    if (empty === undefined) return columns;
    throw new InputError(`--${flag} names column ${empty + 1}, which is empty`, first.line);
  });
  const chosen = [chosenLeft, chosenRight, color].flatMap((columns) => columns ?? []);
  if (new Set(chosen).size < chosen.length || (color && color.length > 1)) {
    throw new InputError(
      "--left, --right and --color must name different columns, and --color only one",
      first.line,
    );
  }

  const headingOf = (at: number): string => foldHeading(headingAt(shape, at));
  const ends = header && usualEnds(header.cells);
  const wanted = [chosenLeft, chosenRight].filter((columns) => columns === undefined).length;
  // A form has a timestamp, often an address beside the name, and if anonymous nothing but an id.
  const isForm = header !== undefined && used.slice(0, 2).some((at) => isTimestamp(headingOf(at)));
  const isBlank = (at: number): boolean =>
    cellsAt(top.below, at).every((cell) => cell === "" || isAnonymous(cell));
  const hasName = used.some((at) => isNameHeading(headingOf(at)) && !isBlank(at));
  const isNameless =
    isForm &&
    !hasName &&
    used.some(
      (at) =>
        isAddressHeading(headingOf(at)) && cellsAt(top.below, at).some(isAnonymous) && isBlank(at),
    );
  const isFormal = (at: number): boolean =>
    (headingOf(at) === "id" && !isNameless) ||
    isBlank(at) ||
    (hasName && isAddressHeading(headingOf(at)));
  const isAside = (at: number): boolean =>
    header !== undefined && (isBookkeeping(headingOf(at)) || (isForm && isFormal(at)));
  const candidates = (ends ?? used).filter((at) => !chosen.includes(at));
  const proper = candidates.filter((at) => !isAside(at));
  const free = proper.length >= wanted ? proper : candidates;
  if (free.length < wanted) {
    throw new InputError(
      `a pair needs two names, but the first row has only ${quoteAll(first.cells)}; if its cells are separated otherwise, give --delimiter; if the file lists people, give --with or --everyone`,
      first.line,
    );
  }
  const isInParts =
    wanted === 2 && free.length > 2 && free.slice(0, 2).every((at) => isPartOfName(headingOf(at)));
  const left = chosenLeft ?? free.slice(0, isInParts ? 2 : 1);
  const partners = chosenRight ?? [
    free[isInParts ? 2 : ends && free.length === 2 ? 1 : wanted - 1],
  ];

  const others = used.filter((at) => !left.includes(at) && !partners.includes(at));
  const values = header
    ? others.filter((at) => !isAside(at) && !REMARK_HEADING.test(headingOf(at)))
    : others.slice(0, 1);
  return {
    format: "edge-list",
    ...shape,
    left,
    partners,
    value:
      color?.[0] ??
      others.find((at) => COLOR_HEADINGS.includes(headingOf(at))) ??
      (values.length === 1 ? values[0] : undefined),
    warnings: header ? [] : warnOfMatrix(sheet, sample),
    corrections: [
      isNameless &&
        !chosenLeft &&
        "The answers to an anonymous form are now told apart by their id.",
      isInParts && "The first and the last name are now read as one name.",
      header &&
        options.header === undefined &&
        hasNumberedHeadings(header, sample) &&
        `${quoteAll(header.cells, 3)} is now read as a header.`,
    ],
  };
}
