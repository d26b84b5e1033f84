/**
 * Signs that proposed roles are wrong, whichever layout proposed them. Each warning gives the flag for
 * the other reading and the one for this. Roles that the user has stated draw none.
 */
import { quoteAll } from "@exact-matching/core/internal/text";
import type { Listed, Remark } from "../reading.ts";
import {
  describeColumns,
  headingAt,
  otherColumns,
  partnerFlag,
  type Roles,
} from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { isBookkeeping, isOrdinaryHeading, isTimestamp, usualEnds } from "../table/headings.ts";
import { doubtAnswers } from "./answer-columns.ts";
import { doubtList } from "./list-columns.ts";
import { headingsOf, profilesOf } from "./profile.ts";

const SOMEONE_ELSE =
  /\b(?:supervisor|tutor|advis[eo]r|mentor|manager|parent|teacher|project|team|group)(?:['’]s)?\b/i;

export function doubtRoles(sheet: Sheet, roles: Roles, listed: Listed): Remark[] {
  const { format, header } = roles;
  const flag = partnerFlag(roles);
  const isSettled =
    sheet.options[flag] !== undefined ||
    format === "matrix" ||
    (flag === "right" && header && usualEnds(header.cells));
  return [
    doubtSecondTable(roles),
    sheet.options.left === undefined && doubtOwners(roles),
    ...(isSettled
      ? []
      : flag === "right"
        ? [doubtList(sheet, roles, listed)]
        : doubtAnswers(sheet, roles)),
  ];
}

/** A timestamp is nobody's name, and a supervisor's is not that of the student who answered. */
function doubtOwners(roles: Roles): Remark {
  const { format, left, sample } = roles;
  const heading = headingAt(roles, left[0]);
  const rival = profilesOf(roles, otherColumns(roles)).find(
    (column) =>
      column.at < roles.partners[0] &&
      column.kind === "text" &&
      !column.isPersonal &&
      !isBookkeeping(column.heading) &&
      new Set(column.cells).size === sample.length,
  );
  if (!isTimestamp(heading) && !(rival && format !== "edge-list" && SOMEONE_ELSE.test(heading)))
    return undefined;
  const advice = rival
    ? `If ${headingsOf(roles, [rival])} does, give --left ${rival.at + 1}`
    : "If another column does, give it to --left";
  return `${describeColumns(roles, left)} was taken to say whose answers a row has. ${advice}; --left ${formatColumns(left)} confirms this reading.`;
}

/** A row of other headings below an empty line. */
function doubtSecondTable({ header, sample, left: [left] }: Roles): Remark {
  const top = header ?? sample[0];
  const row = sample.find(
    ({ cells, line }, at) =>
      line > sample[at - 1]?.line + 1 &&
      cells.join() !== top.cells.join() &&
      (cells.filter(isOrdinaryHeading).length > 1 ||
        (cells[left] === top.cells[left] && isOrdinaryHeading(cells[left] ?? ""))),
  );
  if (!row) return undefined;
  return `Line ${row.line}, ${quoteAll(row.cells, 3)}, was read as data, but looks like the header of a second table. If it is, move that table to a file of its own.`;
}
