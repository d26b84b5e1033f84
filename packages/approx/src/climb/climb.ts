/**
 * Algorithm 1 for any limit, in one pass. Claim 6 runs it for every k' up to k. Instead, cycles may
 * have up to limit - |R(M)| positive edges, and when none is left the best M^e within the limit is
 * taken. If M then had under a third of the optimum k*, that budget would exceed 2k* / 3 and every
 * edge of an optimum would have |R(M^e)| < k* / 3: a critical tuple, which Lemma 9 rules out.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { type Extreme, extreme } from "@exact-matching/matching/internal/extremes";
import type { ArcMatching, Network } from "@exact-matching/matching/internal/network";
import { Work } from "@exact-matching/matching/internal/network";
import { exhaustCycles } from "../cycles/positive-cycle.ts";
import { forceSets } from "../forcing/forced-sets.ts";
import { TracedWalk } from "../walk/traced-walk.ts";
import { takeShortcuts } from "./shortcuts.ts";

/** Arcs that the complete searches may scan once the guarantee no longer needs them. */
const ALLOWANCE = 2 ** 21;

export class Climb {
  private readonly walk: TracedWalk;
  private readonly lightest: Extreme;
  private readonly heaviest: Extreme;
  private readonly limit: number;
  private readonly work: Work = new Work();
  /** The red count at which M was last shown to be stuck. Every step raises the count. */
  private stuckAt: number = -1;

  /** M must be within `limit`. */
  constructor(walk: TracedWalk, lightest: Extreme, heaviest: Extreme, limit: number) {
    this.walk = walk;
    this.lightest = lightest;
    this.heaviest = heaviest;
    this.limit = limit;
  }

  /** Whether M, as it now stands, admits neither a cycle within the budget nor a better M^e. */
  get stuck(): boolean {
    return this.stuckAt === this.walk.red;
  }

  /** Ends with a third of the limit or stuck, and goes on from a third while that is cheap. */
  *run(forcedEdges: number): Task<void> {
    const { walk, limit, work } = this;
    for (const phase of this.steps(forcedEdges)) {
      if (3 * walk.red >= limit && work.spent > ALLOWANCE) return;
      yield phase;
    }
  }

  private *steps(forcedEdges: number): Task<void> {
    const { walk, lightest, limit, work } = this;
    yield* this.ascend();
    // Single edges go first, so that the guarantee does not wait for the larger sets.
    for (const size of new Set([1, forcedEdges])) {
      const before = walk.red;
      yield* forceSets(walk, lightest, size, limit, work);
      if (walk.red > before) yield* this.ascend();
      this.stuckAt = walk.red;
    }
  }

  private *ascend(): Task<void> {
    yield* takeShortcuts(this.walk, this.heaviest.matching, this.limit);
    yield* exhaustCycles(this.walk, this.heaviest, this.limit, this.work);
  }
}

/**
 * A perfect matching of weight at most `upperBound` that has a third of it, or is `stuck` and so
 * has a third of the optimum by Theorem 1. Undefined if every perfect matching is heavier. The
 * network must have a perfect matching and weights of 0 and 1.
 */
export function* guaranteedMatching(
  network: Network,
  upperBound: number,
): Task<{ matching: ArcMatching; stuck: boolean } | undefined> {
  const lightest = yield* extreme(network, 1);
  if (lightest.weight > upperBound) return undefined;
  const heaviest = yield* extreme(network, -1);
  const walk = new TracedWalk(network, lightest.matching);
  const climb = new Climb(walk, lightest, heaviest, upperBound);
  yield* climb.run(1);
  return { matching: walk.matching, stuck: climb.stuck };
}
