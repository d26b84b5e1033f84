/** An answer in terms of people: what they chose and got, who is worst off, and who has how much. */
import type { BySide, Side } from "@exact-matching/core";
import { inUnits, type Selection } from "@exact-matching/core/internal/problem";
import { byName, inReadingOrder } from "../markup/text.ts";
import { type Allocation, loadsOf, pairAt, selectionOf, sidesOf } from "./allocation.ts";
import { rankingOf } from "./choices.ts";
import { type Noun, nounOf } from "./nouns.ts";

/** Names are in reading order. */
export interface People {
  /** Two, or one in a pool. */
  readonly sides: readonly SideOutcome[];
  /** If one side ranked the other. */
  readonly choices?: Choices;
  /** Otherwise, the pairs that do worst on the first goal that tells pairs apart. */
  readonly worstPairs?: {
    readonly goal: string;
    readonly value: number;
    readonly pairs: readonly BySide<string>[];
  };
}

export interface SideOutcome {
  readonly side: Side;
  readonly noun: Noun;
  readonly count: number;
  readonly leftOut: readonly string[];
  /** How many names are in how many pairs, by ascending load. */
  readonly loads: readonly { readonly load: number; readonly count: number }[];
}

export interface Choices {
  readonly side: Side;
  /** Who got a choice of each rank, the best first. Last, with null, is what they did not choose. */
  readonly got: readonly { readonly rank: number | null; readonly names: readonly string[] }[];
}

/** Undefined if the result has no solution. */
export function peopleOf(allocation: Allocation): People | undefined {
  const { problem, result } = allocation;
  if (!result.pairs) return undefined;
  const selection = selectionOf(allocation);
  const choices = choicesOf(allocation, selection);
  const sides = sidesOf(problem).map((side): SideOutcome => {
    const names = problem[`${side}Names`];
    const loads = loadsOf(problem, selection, side);
    const counts = new Map<number, number>();
    for (const load of loads.toSorted()) counts.set(load, (counts.get(load) ?? 0) + 1);
    return {
      side,
      noun: nounOf(allocation, side, choices?.side),
      count: names.length,
      leftOut: names.filter((_, name) => loads[name] === 0).sort(byName()),
      loads: Array.from(counts, ([load, count]) => ({ load, count })),
    };
  });
  const worstPairs = choices ? undefined : worstPairsOf(allocation, selection);
  return { sides, ...(choices && { choices }), ...(worstPairs && { worstPairs }) };
}

function choicesOf(allocation: Allocation, selection: Selection): Choices | undefined {
  const { problem, unlisted } = allocation;
  const ranking = rankingOf(allocation, selection);
  if (!ranking) return undefined;
  const { side, ranks } = ranking;
  const byRank = new Map<number, Set<string>>();
  selection.forEach((pair, at) => {
    const rank = ranks[at] === unlisted ? Infinity : ranks[at];
    const name = problem[`${side}Names`][problem[side][pair]];
    byRank.set(rank, (byRank.get(rank) ?? new Set<string>()).add(name));
  });
  const got = [...byRank]
    .sort(([one], [other]) => one - other)
    .map(([rank, names]) => ({
      rank: rank === Infinity ? null : rank,
      names: [...names].sort(byName()),
    }));
  return { side, got };
}

function worstPairsOf({ problem }: Allocation, selection: Selection): People["worstPairs"] {
  for (const goal of problem.goals) {
    const values = Float64Array.from(selection, (pair) => goal.coefficient[pair]).sort();
    const [least, most] = [values[0], values[values.length - 1]];
    // A goal that only counts says nothing of how good a pair is.
    if (least === most || values.every((value) => value === 0 || value === 1)) continue;
    const worst = goal.maximize ? least : most;
    const pairs = [...selection].filter((pair) => goal.coefficient[pair] === worst);
    return {
      goal: problem.rules[goal.rule],
      value: inUnits(goal, worst),
      pairs: inReadingOrder(pairs.map((pair) => pairAt(problem, pair))).map(({ left, right }) => ({
        left,
        right,
      })),
    };
  }
  return undefined;
}

/** The user's word for a rule's groups, if they are the names of one side. */
export function groupNoun(
  { problem }: Allocation,
  { sides }: People,
  rule: string,
): Noun | undefined {
  const groups = problem.limits.find((limit) => problem.rules[limit.rule] === rule)?.groups;
  const fitting = sides.filter(({ side }) => {
    const names = problem[`${side}Names`];
    return groups?.length === names.length && groups.every((group, at) => group === names[at]);
  });
  return fitting.length === 1 && !fitting[0].noun.isVague ? fitting[0].noun : undefined;
}
