/** An answer in terms of people: what they chose and got, who is worst off, and who has how much. */
import type { GoalOutcome, Side } from "@exact-matching/core";
import type { Selection } from "@exact-matching/core/internal/problem";
import { byName } from "../markup/text.ts";
import { type Allocation, loadsOf, selectionOf, sidesOf } from "./allocation.ts";
import { rankingOf } from "./choices.ts";
import { type Noun, nounOf } from "./nouns.ts";
import { type WorstGroups, type WorstPairs, worstGroupsOf, worstPairsOf } from "./worst.ts";

/** Names are in reading order. */
export interface People {
  /** Two, or one in a pool. */
  readonly sides: readonly SideOutcome[];
  /** If one side ranked the other. */
  readonly choices?: Choices;
  readonly worstGroups: readonly WorstGroups[];
  /** If neither choices nor groups say who is worst off. */
  readonly worstPairs?: WorstPairs;
  /** For each `none or`, the groups that did not open. */
  readonly closed: readonly {
    readonly rule: string;
    readonly groups: number;
    readonly names: readonly string[];
  }[];
  /** For each `prefer`, where it was missed, by the most first. */
  readonly missed: readonly {
    readonly goal: string;
    readonly by: number;
    readonly misses: Misses;
  }[];
  /** `isDrawn` is false if the search ended before it had proved the draw. */
  readonly lottery?: { readonly seed: string; readonly isDrawn: boolean };
  /** Who fares differently in one other assignment that is just as good, if one was found. */
  readonly tie?: readonly string[];
}

type Misses = NonNullable<GoalOutcome["missed"]>;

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
  const worstGroups = worstGroupsOf(allocation);
  const worstPairs =
    choices || worstGroups.length > 0 ? undefined : worstPairsOf(allocation, selection);
  return {
    sides,
    ...(choices && { choices }),
    worstGroups,
    ...(worstPairs && { worstPairs }),
    closed: result.limits.flatMap(({ rule, groups, closed }) =>
      closed?.length ? { rule, groups, names: closed.toSorted(byName()) } : [],
    ),
    missed: result.goals.flatMap(({ goal, value, missed }) =>
      missed ? { goal, by: value ?? 0, misses: worstFirst(missed) } : [],
    ),
    ...drawOf(allocation, choices?.side),
  };
}

function worstFirst(misses: Misses): Misses {
  const compare = byName();
  return misses.toSorted(
    (one, other) => other.by - one.by || compare(one.group ?? "", other.group ?? ""),
  );
}

function drawOf(
  { problem, result }: Allocation,
  side: Side = "left",
): Pick<People, "lottery" | "tie"> {
  const at = problem.goals.findIndex(({ seed }) => seed !== undefined);
  const seed = problem.goals[at]?.seed;
  if (seed === undefined) return result.tie ? { tie: result.tie[side].toSorted(byName()) } : {};
  return { lottery: { seed, isDrawn: result.goals[at].value === result.goals[at].bound } };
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
