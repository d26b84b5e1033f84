/** The chosen pairs as people look them up: by the names of one side, in reading order. */
import type { PairTable, Side } from "@exact-matching/core";
import { byName } from "../markup/text.ts";
import { type Allocation, labelOf, OTHER } from "./allocation.ts";
import { detailsOf, namedTable, picked, textColumn } from "./columns.ts";
import type { People, SideOutcome } from "./people.ts";

export interface List {
  readonly name: string;
  /** Each with its position in the result's pairs. */
  readonly partners: readonly { readonly name: string; readonly at: number }[];
}

/** The sides whose names have several partners, or else the one that was chosen from. */
export function listingSides({ sides, choices }: People): SideOutcome[] {
  const several = sides.filter(({ loads }) => loads.some(({ load }) => load > 1));
  return several.length > 0
    ? several
    : sides.filter(({ side }) => side !== choices?.side).slice(-1);
}

/** One for each name, even if it is in no pair. In a pool a pair is listed at both ends. */
export function listsOf({ problem, result }: Allocation, side: Side): List[] {
  const compare = byName();
  const names = problem[`${side}Names`].toSorted(compare);
  const lists = new Map(names.map((name): [string, List["partners"][number][]] => [name, []]));
  result.pairs?.forEach((pair, at) => {
    for (const end of problem.pool ? [side, OTHER[side]] : [side])
      lists.get(pair[end])?.push({ name: pair[OTHER[end]], at });
  });
  return Array.from(lists, ([name, partners]) => ({
    name,
    partners: partners.sort((one, other) => compare(one.name, other.name)),
  }));
}

/** The lists one under another, with the pairs' other columns. An empty list takes one row. */
export function listsTable(allocation: Allocation, { side, noun }: SideOutcome): PairTable {
  const { problem, result, rowsOf } = allocation;
  const rows = listsOf(allocation, side).flatMap(({ name, partners }) =>
    (partners.length > 0 ? partners : [{ name: "", at: -1 }]).map((partner) => ({ name, partner })),
  );
  // In a pool, a row's columns about one end would be about the wrong one half the time.
  const details = rowsOf && !problem.pool ? detailsOf(rowsOf(result.pairs ?? [])) : [];
  const [own, other] = problem.pool
    ? ["name", "partner"]
    : [labelOf(allocation, side), labelOf(allocation, OTHER[side])];
  const positions = rows.map(({ partner }) => partner.at);
  const columns = [
    textColumn(
      own,
      rows.map(({ name }) => name),
    ),
    textColumn(
      other,
      rows.map(({ partner }) => partner.name),
    ),
    ...details.map((column) => picked(column, positions)),
  ];
  return namedTable(`By ${noun.one}`, columns, 0, 1);
}
