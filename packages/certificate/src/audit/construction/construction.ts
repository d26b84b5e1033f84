/**
 * The proof of Lemma 9 as a program (Sections 3.1 to 3.5).
 *
 * The paper knows the sign of each cycle that it builds from Observation 10. Here the sign is
 * computed, and the run stops at the first cycle that is positive where the paper says it is not.
 * If M has too few red edges, Lemma 12 leaves no way to the end, and that cycle shows why.
 */
import { type Cycle, LimitError, redCount, type Tuple } from "@exact-matching/core";
import type { Cheapest } from "../../cycles/cheapest-matching.ts";
import type { Construction, ForcedCycle, Jump, ProofStep, WeighedCycle } from "../findings.ts";
import { budgetOf, isEnough } from "../thresholds.ts";
import { CPlus, leanest, positiveCyclesOfDifference, weighed } from "./c-plus.ts";
import { forcedCycle } from "./forced-cycles.ts";
import { interpolateCycles } from "./interpolation.ts";
import { cycleOf, decompose } from "./jumps.ts";
import { mergeAndPrune } from "./merges.ts";

/** The most edges that the cycles C_e may have in all. The audit holds every one of them. */
const ROOM = 20_000_000;

export interface Stop {
  readonly step: ProofStep;
  /** The positive cycle that the step cannot have. At "c-e-non-positive" it starts with e. */
  readonly suspect: WeighedCycle | null;
}

export type ProofRun =
  | { readonly construction: Construction; readonly targetSet: Cycle[] }
  | { readonly construction: Construction; readonly stop: Stop };

/** `fewest` is a perfect matching with the fewest red edges, from which each M^e is derived. */
export function runProof(tuple: Tuple, fewest: Cheapest, room: number = ROOM): ProofRun {
  const { graph, k, matching } = tuple;
  const construction: { -readonly [Part in keyof Construction]: Construction[Part] } = {
    cPlus: null,
    forcedCycles: [],
    jumps: [],
    interpolation: null,
    cover: [],
    merges: [],
    pruned: [],
    targetJumps: [],
  };
  function stopAt(step: ProofStep, suspect: WeighedCycle | null): ProofRun {
    return { construction, stop: { step, suspect } };
  }

  // Definition of C+. Of two positive cycles, one has at most half of the red edges of M*.
  const positive = positiveCyclesOfDifference(tuple);
  if (positive.length === 0) return stopAt("c-plus-exists", null);
  if (positive.length > 1) return stopAt("c-plus-unique", leanest(positive));
  const cPlus = new CPlus(tuple, positive[0].cycle);
  construction.cPlus = cPlus.edges;

  // Observation 11. Only Lemma 12's contradiction uses it, and a good M has nothing to contradict.
  if (!isEnough(redCount(graph, matching), k) && positive[0].positive <= budgetOf(k)) {
    return stopAt("observation-11", positive[0]);
  }

  // Section 3.2: every C_e is non-positive.
  const { forcedCycles, jumps } = forceEachEdge(cPlus, fewest, room);
  construction.forcedCycles = forcedCycles;
  construction.jumps = jumps;
  const gaining = forcedCycles.find(({ weight }) => weight > 0);
  if (gaining) return stopAt("c-e-non-positive", weighed(tuple, gaining.cycle));

  // Lemma 14: a backward jump of C_e covers e. Lemma 17: their cycles meet Conditions 1 and 2.
  const cover = new Set<Jump>();
  for (const { edge, cycle, jumps: indices } of forcedCycles) {
    const covering = indices
      .map((index) => jumps[index])
      .find(({ kind, reach }) => kind === "backward" && cPlus.covers(reach, edge));
    if (!covering) {
      const { interpolation, suspect } = interpolateCycles(cPlus, decompose(cPlus, cycle));
      construction.interpolation = interpolation;
      return stopAt("lemma-14", suspect);
    }
    cover.add(covering);
  }
  construction.cover = [...cover];

  // Lemmas 19 and 18: Condition 3.
  const merging = mergeAndPrune(cPlus, construction.cover);
  construction.merges = merging.merges;
  if ("suspect" in merging) return stopAt("lemma-19", merging.suspect);
  construction.pruned = merging.dropped;
  construction.targetJumps = merging.kept;
  return { construction, targetSet: merging.kept.map((jump) => cycleOf(cPlus, jump)) };
}

/** C_e for each e ∈ E+(C+), up to the first positive one, and the distinct jumps of them all. */
function forceEachEdge(
  cPlus: CPlus,
  fewest: Cheapest,
  room: number,
): { readonly forcedCycles: ForcedCycle[]; readonly jumps: Jump[] } {
  const jumps: Jump[] = [];
  const indices = new Map<string, number>();
  function indexOf(jump: Jump): number {
    const key = jump.edges.join();
    if (!indices.has(key)) indices.set(key, jumps.push(jump) - 1);
    return indices.get(key) as number;
  }

  const forcedCycles: ForcedCycle[] = [];
  let size = 0;
  for (const edge of cPlus.positiveEdges()) {
    const { cycle, red } = forcedCycle(cPlus.tuple, fewest, edge);
    size += cycle.length;
    if (size > room) {
      throw new LimitError(`audit: the cycles C_e exceed the limit of ${room} edges in all`);
    }
    const { interjumps, jumps: own } = decompose(cPlus, cycle);
    const found = weighed(cPlus.tuple, cycle);
    forcedCycles.push({ edge, red, ...found, interjumps, jumps: own.map(indexOf) });
    if (found.weight > 0) break;
  }
  return { forcedCycles, jumps };
}
