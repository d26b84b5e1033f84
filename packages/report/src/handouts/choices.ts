/** Whether one side ranked the other. A class rank must not pass for a choice. */
import type { Problem, Side } from "@exact-matching/core";
import type { Selection } from "@exact-matching/core/internal/problem";
import { type Allocation, pairAt } from "./allocation.ts";
import { cellsOf, detailsOf } from "./columns.ts";

export interface Ranking {
  readonly side: Side;
  /** Of the selected pairs, from 1. */
  readonly ranks: readonly number[];
}

const HEADING = /^(?:rank|ranking|choice|preference)$/i;
/** The lists of some names tell who ranked whom: of the fewer, the longer the lists are. */
const [FEWEST_LISTS, MOST_LISTS, SAMPLED_PAIRS] = [3, 30, 10_000];

export function rankingOf(allocation: Allocation, selection: Selection): Ranking | undefined {
  const { problem, rowsOf, namesOf } = allocation;
  // In a pool a pair has two ranks, and its row holds only one.
  if (!rowsOf || problem.pool || selection.length === 0) return undefined;
  const at = detailsOf(rowsOf([])).findIndex(({ heading }) => HEADING.test(heading));
  if (at < 0) return undefined;
  const { heading } = detailsOf(rowsOf([]))[at];
  const describes = (side: Side): boolean | undefined =>
    namesOf?.(side).columns.some((column) => column.heading === heading);
  const ranksOf = (pairs: Iterable<number>): number[] =>
    cellsOf(detailsOf(rowsOf(Array.from(pairs, (pair) => pairAt(problem, pair))))[at]).map(Number);
  const ranks = ranksOf(selection);
  const isRanks = ranks.every((rank) => Number.isInteger(rank) && rank >= 1);
  if (!isRanks || describes("left") || describes("right") || isMaximized(problem, selection, ranks))
    return undefined;

  const lists = {
    left: listsOf(problem, "left").map(ranksOf),
    right: listsOf(problem, "right").map(ranksOf),
  };
  const isLong = (list: number[]): boolean => list.length > 1;
  const varies = (list: number[]): boolean => list.some((rank) => rank !== list[0]);
  if (lists.left.some(isLong) && !lists.left.some(varies)) return undefined;
  // A list has a first choice, and as a rule only one.
  const fit = (side: Side): number =>
    lists[side].reduce((sum, list) => {
      const firsts = list.filter((rank) => rank === 1).length;
      return sum + (firsts && 1 + 1 / firsts) / lists[side].length;
    }, 0);
  const side = fit("right") > fit("left") + 0.25 ? "right" : "left";
  return fit(side) >= 0.99 ? { side, ranks } : undefined;
}

/** Where more is better, 1 is no first choice. */
function isMaximized({ goals }: Problem, selection: Selection, ranks: readonly number[]): boolean {
  return (
    ranks.some((rank) => rank > 1) &&
    goals.some(
      ({ maximize, coefficient }) =>
        maximize && selection.every((pair, at) => coefficient[pair] === ranks[at]),
    )
  );
}

/** The pairs of the first few names that have any. */
function listsOf(problem: Problem, side: Side): number[][] {
  const fitting = (SAMPLED_PAIRS * problem[`${side}Names`].length) / problem.pairCount;
  const most = Math.max(FEWEST_LISTS, Math.min(MOST_LISTS, fitting));
  const lists = new Map<number, number[]>();
  problem[side].forEach((name, pair) => {
    if (lists.size < most && !lists.has(name)) lists.set(name, []);
    lists.get(name)?.push(pair);
  });
  return [...lists.values()];
}
