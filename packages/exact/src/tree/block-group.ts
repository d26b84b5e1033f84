/**
 * Subset sum across the blocks. They hang in a balanced tree whose nodes know the sums
 * below them, so a weight is shared out in one descent, and a block that turns out to lack its share
 * changes only the nodes above it.
 */

import {
  type CountSet,
  contains,
  highest,
  lowest,
  membership,
  singleton,
  sumset,
} from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import { type Budget, type Miss, REFUTED } from "../subproblem/outcome.ts";

export const PLACED = { status: "placed" } as const;
export type Placing = typeof PLACED | Miss;

/** Some of the blocks of a network, and the weights that their arcs can add up to. */
export interface BlockGroup<M = ArcMatching> {
  readonly possible: CountSet;
  readonly reached: CountSet;
  /** Writes arcs of this total weight into `matching`. */
  place(weight: number, budget: Budget, matching: M): Task<Placing>;
}

/** A group whose weights are all known, and which `write` can place at once. */
export function choice<M = ArcMatching>(
  weights: CountSet,
  write: (weight: number, matching: M) => void,
): BlockGroup<M> {
  return {
    possible: weights,
    reached: weights,
    *place(weight: number, _budget: Budget, matching: M): Task<Placing> {
      yield;
      if (!contains(weights, weight)) return REFUTED;
      write(weight, matching);
      return PLACED;
    },
  };
}

export function addUp<M>(groups: readonly BlockGroup<M>[]): BlockGroup<M> {
  if (groups.length <= 1) return groups[0] ?? choice(singleton(0), () => undefined);
  const half = groups.length >> 1;
  return new Halves(addUp(groups.slice(0, half)), addUp(groups.slice(half)));
}

class Halves<M> implements BlockGroup<M> {
  possible: CountSet = 0n;
  reached: CountSet = 0n;
  private readonly first: BlockGroup<M>;
  private readonly second: BlockGroup<M>;
  /** The four sets that the two sums were made from. */
  private sources: readonly CountSet[] = [];

  constructor(first: BlockGroup<M>, second: BlockGroup<M>) {
    this.first = first;
    this.second = second;
    this.update();
  }

  *place(weight: number, budget: Budget, matching: M): Task<Placing> {
    const { first, second } = this;
    while (contains(this.possible, weight)) {
      const sets = contains(this.reached, weight) ? "reached" : "possible";
      const share = fairShare(first[sets], second[sets], weight);
      let placing = yield* first.place(share, budget, matching);
      if (placing.status === "placed")
        placing = yield* second.place(weight - share, budget, matching);
      this.update();
      // Only a share that was refuted makes way for another.
      if (placing.status !== "refuted") return placing;
    }
    return REFUTED;
  }

  private update(): void {
    const { first, second } = this;
    const sources = [first.possible, second.possible, first.reached, second.reached];
    if (sources.every((set, at) => set === this.sources[at])) return;
    this.sources = sources;
    this.possible = sumset(sources.slice(0, 2));
    const settled = first.reached === first.possible && second.reached === second.possible;
    this.reached = settled ? this.possible : sumset(sources.slice(2));
  }
}

/**
 * A member of `first` that a member of `second` tops up to `total`, of which there must be one. It
 * keeps both as far from their extremes as it can, since that is where matchings are easiest to find.
 */
function fairShare(first: CountSet, second: CountSet, total: number): number {
  const [least, most] = [lowest(first) ?? 0, highest(first) ?? 0];
  const [otherLeast, otherMost] = [lowest(second) ?? 0, highest(second) ?? 0];
  const level = (total - least - otherLeast) / (most - least + otherMost - otherLeast || 1);
  const ideal = Math.round(least + level * (most - least));
  const [inFirst, inSecond] = [membership(first), membership(second)];
  let share = ideal;
  // Outwards from the ideal, to each side in turn.
  for (let step = 1; !inFirst(share) || !inSecond(total - share); step++) {
    share += step % 2 === 0 ? -step : step;
  }
  return share;
}
