/**
 * `none or a to b`: a group's measure is in the range, or 0. A helper for each group says which. A
 * row that the helper turns off moves its bound to where it holds anyway.
 */
import { between, type Draft, isIdle, type Rows, termsOf } from "./draft.ts";

/** Rows that hold just if each group keeps all of `open`, or all of `closed`. */
export function eitherOf(
  draft: Draft,
  groups: number,
  open: readonly Rows[],
  closed: readonly Rows[],
): Rows[] {
  const isOpen = Array.from({ length: groups }, () => draft.helper());
  return [
    ...open.flatMap((rows) => onlyIf(rows, isOpen, 1)),
    ...closed.flatMap((rows) => onlyIf(rows, isOpen, 0)),
  ];
}

function onlyIf(rows: Rows, helpers: readonly number[], use: 0 | 1): Rows[] {
  const sides = [
    ["lower", rows.least, Math.max],
    ["upper", rows.most, Math.min],
  ] as const;
  return sides
    .map(([side, anyway, tighter]): Rows => {
      const wanted = rows[side].map((bound, group) => tighter(bound, anyway[group]));
      const [atZero, atOne] = use === 1 ? [anyway, wanted] : [wanted, anyway];
      const step = atZero.map((bound, group) => bound - atOne[group]);
      const free = between(step.length, -Infinity, Infinity);
      return {
        terms: [
          ...rows.terms,
          termsOf(helpers.map((helper, group) => [helper, group, step[group]])),
        ],
        least: rows.least.map((least, group) => least + Math.min(0, step[group])),
        most: rows.most.map((most, group) => most + Math.max(0, step[group])),
        ...free,
        [side]: atZero.map((bound, group) => (step[group] === 0 ? free[side][group] : bound)),
      };
    })
    .filter((own) => !isIdle(own));
}
