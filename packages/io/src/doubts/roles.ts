/**
 * Signs that proposed roles are wrong, whichever layout proposed them. Each warning gives the flag for
 * the other reading and the one for this. Roles that the user has stated draw none.
 */
import type { Listed } from "../reading.ts";
import { describeColumns, headingAt, partnerFlag, type Roles } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { isTimestamp, usualEnds } from "../table/headings.ts";
import { doubtAnswers } from "./answer-columns.ts";
import { doubtList } from "./list-columns.ts";

export function doubtRoles(sheet: Sheet, roles: Roles, listed: Listed): string[] {
  const { format, header, left } = roles;
  const flag = partnerFlag(roles);
  const areTimes =
    sheet.options.left === undefined && left.some((at) => isTimestamp(headingAt(roles, at)));
  const times = `The times under ${describeColumns(roles, left)} were read as names. If another column has the names, give it to --left; --left ${formatColumns(left)} confirms the times.`;
  const isSettled =
    sheet.options[flag] !== undefined ||
    format === "matrix" ||
    (flag === "right" && header && usualEnds(header.cells));
  return [
    ...(areTimes ? [times] : []),
    ...(isSettled
      ? []
      : flag === "right"
        ? doubtList(sheet, roles, listed)
        : doubtAnswers(sheet, roles)),
  ];
}
