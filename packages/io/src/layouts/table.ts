/** A table that has a header and no pairs. */
import { headingAt, type Roles, usedColumns } from "../roles/roles.ts";
import { locateColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { isBookkeeping, isPartOfName } from "../table/headings.ts";
import { isNumeral } from "../table/values.ts";

/** `index` has the columns in which R or pandas numbered the rows, and `names` finds those of a list of people. */
export function proposeTable(
  { options }: Sheet,
  { first, below }: Top,
): { roles: Roles; index: number[]; names(): number[] } {
  const shape = { header: first, topLine: first.line, sample: below, width: first.width };
  const used = usedColumns(shape);
  const unheaded = used.slice(
    0,
    Math.max(
      0,
      used.findIndex((at) => first.cells[at]),
    ),
  );
  const index = unheaded.filter((at) =>
    below.every(({ cells }) => isNumeral(cells[at] ?? "") || cells[at] === cells[at + 1]),
  );
  function names(): number[] {
    if (options.left !== undefined) return locateColumns("left", options.left, first, first);
    const proper = used.filter((at) =>
      unheaded.includes(at) ? !index.includes(at) : !isBookkeeping(headingAt(shape, at)),
    );
    const isInParts =
      proper.length > 1 && proper.slice(0, 2).every((at) => isPartOfName(headingAt(shape, at)));
    // R's numbers of the rows are all that tells the units of a study apart.
    const isNamed =
      proper.length > 0 &&
      new Set(below.map(({ cells }) => cells[proper[0]])).size > below.length / 2;
    return isInParts ? proper.slice(0, 2) : [isNamed ? proper[0] : (index[0] ?? proper[0] ?? 0)];
  }
  return { roles: { format: "edge-list", ...shape, left: [], partners: [] }, index, names };
}
