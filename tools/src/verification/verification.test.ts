/** The checker against the real solvers: it accepts what they return, and nothing that is false. */
import { almostPerfect, approximate, twoSided } from "@exact-matching/approx";
import { verify } from "@exact-matching/certificate";
import { redCount } from "@exact-matching/core";
import { contains, fromRuns, singleton, toRuns } from "@exact-matching/core/internal/count-set";
import { covers } from "@exact-matching/core/internal/question";
import { seededRandom } from "@exact-matching/core/internal/task";
import { solve } from "@exact-matching/exact";
import { enumerateMatchings } from "@exact-matching/oracle";
import { beforeAll, expect, test } from "vitest";
import {
  disjointUnion,
  oddDetour,
  parity,
  rings,
  smallRandom,
  stretched,
} from "../generators/index.ts";
import { isTrue, truthOf } from "./claims.fixture.ts";
import {
  mutateGraph,
  mutateResult,
  overclaim,
  pick,
  places,
  reordered,
} from "./mutations.fixture.ts";

const SLOW = 300_000;
const ROUNDS = 30;

function graphsOf(seed) {
  const ringed = rings({ count: 2, seed, shortest: 2, step: 5 + (seed % 3) });
  return [
    smallRandom({ seed }),
    smallRandom({ seed: seed + 1e6, size: 8 }),
    stretched({ size: 3 + (seed % 3), maxWeight: 4, seed }),
    oddDetour({ size: 6, degree: 3, weight: 5, seed }),
    disjointUnion([parity({ size: 4, degree: 3, seed }), smallRandom({ seed, size: 3 })], seed),
    disjointUnion([ringed, smallRandom({ seed, size: 2 })], seed),
  ];
}

/** The solver seldom needs cases or determinants on small graphs, so this proof uses both. */
function withAlgebraicCases(graph, result) {
  const matchings = [...enumerateMatchings(graph, { cover: result.cover })];
  const chosen = matchings[0].find((edge) => edge >= 0) ?? -1;
  if (chosen < 0) return result;
  const edge = { left: graph.left[chosen], right: graph.right[chosen], weight: graph.red[chosen] };
  const weights = [0n, 0n];
  for (const matching of matchings) {
    const own = matching[edge.left];
    const usesIt = graph.right[own] === edge.right && graph.red[own] === edge.weight;
    weights[usesIt ? 0 : 1] |= singleton(redCount(graph, matching));
  }
  const [used, unused] = weights.map((set) => ({ rule: "algebraic", weights: toRuns(set) }));
  const counts = { ...result.certificate.counts, proof: { rule: "cases", edge, used, unused } };
  return { ...result, errorBound: 2 ** -40, certificate: { ...result.certificate, counts } };
}

const cases = [];

beforeAll(async () => {
  const random = seededRandom(1);
  for (let seed = 0; seed < ROUNDS; seed++) {
    for (const graph of graphsOf(seed)) {
      const cover = pick(covers, random);
      const { counts } = truthOf(graph, cover);
      const limits = [...new Array((counts.at(-1) ?? 0) + 2).keys()];
      const gaps = limits.filter((k) => !counts.includes(k));
      for (const k of [pick(limits, random), pick(gaps, random), pick(gaps, random)]) {
        const options = { cover, exact: random(2) === 0 };
        const relaxation = pick([twoSided, almostPerfect], random);
        const results = [
          await solve(graph, k, { ...options, seed }),
          await approximate(graph, k, options),
          await relaxation(graph, k, { cover }),
        ];
        if (results[0].certificate.counts && random(4) === 0) {
          results.push(withAlgebraicCases(graph, results[0]));
        }
        if (random(8) === 0) results.push(await solve(graph, k, { ...options, timeLimit: 0 }));
        for (const result of results)
          cases.push({ seed, graph, result: JSON.parse(JSON.stringify(result)) });
      }
    }
  }
}, SLOW);

/** Verifies, and fails the test if a false claim or too small a set of counts gets through. */
function acceptsSoundly(graph, result, seed) {
  const verdict = verify(graph, result);
  if (!verdict.accepted) return false;
  const { counts } = truthOf(graph, result.cover ?? "smaller-side");
  const possible = verdict.possible && fromRuns(verdict.possible);
  const lost = counts.filter((count) => possible !== undefined && !contains(possible, count));
  if (lost.length > 0 || !isTrue(graph, result)) {
    expect.fail(`seed ${seed}: accepted ${JSON.stringify(result)}, but the counts are ${counts}`);
  }
  return true;
}

test(
  "the results reach every status, every part of a certificate and every rule",
  () => {
    const entries = cases.flatMap(({ result }) => places(result));
    const seen = new Set(entries.flatMap(([holder, key]) => [key, holder[key]]));
    const wanted = `optimal approximate infeasible unknown two-sided almost-perfect bound theorem-1
    hall vertexCover witnesses nearest at-least at-most congruence all blocks fold cases window algebraic`;
    expect(wanted.split(/\s+/).filter((word) => !seen.has(word))).toEqual([]);
  },
  SLOW,
);

test(
  "every result is accepted, also with the graph's rows in another order",
  () => {
    const random = seededRandom(2);
    for (const { seed, graph, result } of cases) {
      const verdict = verify(reordered(graph, random), result);
      expect(verdict.reason, `seed ${seed}, ${result.method}, k = ${result.k}`).toBeUndefined();
      expect(acceptsSoundly(graph, result, seed)).toBe(true);
    }
  },
  SLOW,
);

test.each([
  ["a changed result", 8, (graph, result, random) => [graph, mutateResult(result, random)]],
  ["a bolder claim", 8, (graph, result, random) => [graph, overclaim(result, random)]],
  [
    "a result for a changed graph",
    3,
    (graph, result, random) => [mutateGraph(graph, random), result],
  ],
])(
  "%s is accepted only if it is true",
  (_, tries, mutate) => {
    const random = seededRandom(3);
    const verdicts = cases.flatMap(({ seed, graph, result }) =>
      Array.from({ length: tries }, () => acceptsSoundly(...mutate(graph, result, random), seed)),
    );
    // Both outcomes must be common, or the changes are too mild or too crude to show anything.
    const share = verdicts.filter(Boolean).length / verdicts.length;
    expect(share).toBeGreaterThan(0.02);
    expect(share).toBeLessThan(0.9);
  },
  SLOW,
);
