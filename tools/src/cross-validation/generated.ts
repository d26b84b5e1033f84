/** Trials on generated graphs. A seed alone settles the family, the size and the graph. */
import type { Graph } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { covers } from "@exact-matching/core/internal/question";
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import { enumerateCounts } from "@exact-matching/oracle";
import {
  complete,
  disjointUnion,
  domino,
  linkedUnion,
  oddDetour,
  parity,
  rings,
  smallRandom,
  sparse,
  stretched,
} from "../generators/index.ts";
import { distinct, endsAndSamples, gaps, range, spread } from "./limits.ts";
import type { Solvers } from "./solvers.ts";
import type { Trial } from "./trial.ts";
import { demand } from "./truth.ts";

/** `random` draws the sizes. */
type Families = Record<string, (seed: number, random: Random) => Graph>;

const SMALL: Families = {
  sparse: (seed, random) => sparse({ size: 3 + random(7), seed, degree: 2 + random(2) }),
  parity: (seed, random) => parity({ size: 4 + random(6), seed, degree: 3 }),
  domino: (seed, random) => domino({ side: 2 + random(3), seed }),
  rings: (seed, random) =>
    rings({ count: 1 + random(3), seed, shortest: 1 + random(5), step: random(4) }),
  stretched: (seed, random) => stretched({ size: 3 + random(3), seed, maxWeight: 3 + random(5) }),
  "odd-detour": (seed, random) =>
    oddDetour({ size: 4 + random(4), seed, weight: 2 + random(8), degree: 3 }),
  "disjoint mixture": (seed, random) => disjointUnion(smallParts(random), seed),
  "linked mixture": (seed, random) => linkedUnion(smallParts(random), seed, 1 + random(2)),
};

const MEDIUM: Families = {
  sparse: (seed, random) => sparse({ size: 50 + random(150), seed, degree: 3 + random(3) }),
  parity: (seed, random) => parity({ size: 20 + random(80), seed, degree: 3 + random(3) }),
  domino: (seed, random) => domino({ side: 6 + random(6), seed }),
  rings: (seed, random) => rings({ count: 4 + random(8), seed, shortest: 3 + random(12) }),
  stretched: (seed, random) => stretched({ size: 8 + random(10), seed, maxWeight: 5 + random(30) }),
  "odd-detour": (seed, random) =>
    oddDetour({ size: 20 + random(60), seed, weight: 5 + random(30) }),
  complete: (seed, random) => complete({ size: 8 + random(20), seed }),
  "disjoint mixture": (seed, random) => disjointUnion(mediumParts(random), seed),
  "linked mixture": (seed, random) => linkedUnion(mediumParts(random), seed),
};

/** Every method at every k and under every cover, against enumeration. */
export function smallTrial(seed: number): Trial {
  const { name, graph } =
    seed % 2 === 0 ? draw(SMALL, seed / 2, seed) : { name: "random", graph: smallRandom({ seed }) };
  return {
    name: `small ${name}`,
    seed,
    graph,
    covers,
    reference: (graph, cover) => enumerateCounts(graph, { cover }),
    shrinkable: true,
    limits: (_, { graph }) => range(0, Math.min(graph.leftCount, graph.rightCount) + 1),
  };
}

/**
 * Too large to enumerate, so `counts` is the reference and the ILP is held against it: a proof by
 * the ILP confirms a limit, and even a run that is cut short can show a count that was missed.
 */
export function mediumTrial(seed: number, solvers: Solvers): Trial {
  const { name, graph } = draw(MEDIUM, seed, seed);
  return {
    name: `medium ${name}`,
    seed,
    graph,
    covers: ["smaller-side"],
    reference: async (graph, cover) => {
      // Another seed than the trial's, so that `counts` is compared with a run that is not its own.
      const answer = await solvers.counts(graph, { cover, seed: seed + 1, timeLimit: 60 });
      demand(answer.complete, `is incomplete: ${answer.explanation}`);
      return members(fromRuns(answer.counts));
    },
    shrinkable: true,
    limits: (method, { counts }) => {
      if (method === "solveIlp, exact") return spread(gaps(counts), 1);
      const samples = method === "solveIlp" ? 2 : 8;
      return distinct([...endsAndSamples(counts, samples), ...spread(gaps(counts), samples)]);
    },
  };
}

function draw(families: Families, turn: number, seed: number): { name: string; graph: Graph } {
  const entries = Object.entries(families);
  const [name, family] = entries[turn % entries.length];
  return { name, graph: family(seed, seededRandom(~seed)) };
}

function smallParts(random: Random): Graph[] {
  return [
    smallRandom({ size: 3, seed: random(2 ** 32) }),
    parity({ size: 4, seed: random(2 ** 32), degree: 3 }),
    rings({ count: 1, seed: random(2 ** 32), shortest: 2 + random(6) }),
  ];
}

function mediumParts(random: Random): Graph[] {
  return [
    parity({ size: 10 + random(20), seed: random(2 ** 32), degree: 3 }),
    rings({ count: 1 + random(4), seed: random(2 ** 32) }),
    stretched({ size: 4 + random(6), seed: random(2 ** 32), maxWeight: 20 }),
  ];
}
