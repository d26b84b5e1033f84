/** Matched samples, ready for analysis: each unit with its group and its weight. */
import type { BySide, Column, PairTable } from "@exact-matching/core";
import { type Allocation, labelOf, loadsOf, selectionOf, sidesOf } from "./allocation.ts";
import { cellsOf, namedTable, numberColumn, textColumn } from "./columns.ts";

/**
 * A row for each name of either side: its own columns, then `side`, `group` and `weight`. Names that
 * pairs connect share a group, which is MatchIt's subclass. One in no pair has none, and weighs 0.
 */
export function unitsTable(allocation: Allocation): PairTable {
  const { problem, namesOf } = allocation;
  const sides = sidesOf(problem);
  const names = sides.map((side) => problem[`${side}Names`]);
  const own = sides.map((side) => namesOf?.(side).columns ?? []);
  const nameHeadings = new Set(own.map((columns) => columns[0]?.heading ?? "name"));
  const headings = [
    ...new Set(own.flatMap((columns) => columns.slice(1).map(({ heading }) => heading))),
  ];
  const stacked = headings.map((heading): Column => {
    const parts = own.map((columns) =>
      columns.slice(1).find((column) => column.heading === heading),
    );
    const cells = parts.flatMap((part, at) => (part ? cellsOf(part) : names[at].map(() => "")));
    const decimalMark = parts.find((part) => part?.kind === "text")?.decimalMark;
    return { ...textColumn(heading, cells), ...(decimalMark && { decimalMark }) };
  });
  // The user's own "weight" keeps its heading.
  const free = (heading: string): string =>
    headings.some((taken) => taken.toLowerCase() === heading.toLowerCase())
      ? free(`match_${heading}`)
      : heading;
  const weights = weightsOf(allocation);
  const columns = [
    textColumn(free(nameHeadings.size === 1 ? [...nameHeadings][0] : "name"), names.flat()),
    ...stacked,
    ...(problem.pool
      ? []
      : [
          textColumn(
            free("side"),
            sides.flatMap((side, at) => names[at].map(() => labelOf(allocation, side))),
          ),
        ]),
    numberColumn(free("group"), groupsOf(allocation)),
    numberColumn(
      free("weight"),
      sides.flatMap((side) => [...weights[side]]),
    ),
  ];
  return namedTable("Units", columns, 0);
}

/**
 * MatchIt's weights for the effect on the treated. A matched left name has 1, and shares 1 among its
 * partners. Theirs are then scaled to a mean of 1.
 */
export function weightsOf(allocation: Allocation): BySide<Float64Array> {
  const { problem } = allocation;
  const selection = selectionOf(allocation);
  const loads = loadsOf(problem, selection, "left");
  const left = Float64Array.from(loads, Math.sign);
  const shares = new Float64Array(problem.rightNames.length);
  for (const pair of selection) shares[problem.right[pair]] += 1 / loads[problem.left[pair]];
  const scale = shares.filter(Boolean).length / left.filter(Boolean).length || 0;
  return { left, right: shares.map((share) => Number((share * scale).toPrecision(12))) };
}

/** By name, the left ones first. Groups count from 1, and NaN is none. */
function groupsOf(allocation: Allocation): Float64Array {
  const { pool, left, right, leftNames, rightNames } = allocation.problem;
  const offset = pool ? 0 : leftNames.length;
  const parent = Int32Array.from({ length: offset + rightNames.length }, (_, name) => name);
  function rootOf(start: number): number {
    let name = start;
    for (; parent[name] !== name; name = parent[name]) parent[name] = parent[parent[name]];
    return name;
  }
  const selection = selectionOf(allocation);
  for (const pair of selection) parent[rootOf(offset + right[pair])] = rootOf(left[pair]);
  const numbers = new Map<number, number>();
  for (const pair of selection) {
    const root = rootOf(left[pair]);
    if (!numbers.has(root)) numbers.set(root, numbers.size + 1);
  }
  return Float64Array.from(parent, (_, name) => numbers.get(rootOf(name)) ?? Number.NaN);
}
