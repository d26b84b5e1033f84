/** `assign` against the ILP, on problems with so many pairs that it works on a core and prices the rest. */
import type { SearchStatistics } from "@exact-matching/assign";
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { range } from "../limits.ts";
import type { Solvers } from "../solvers.ts";
import { complaintOf, demand, type Outcome } from "../truth.ts";
import { demandOptimum, inDecimals, optimumOf, provedResult } from "./check.ts";

/** In the last two the cheap pairs crowd together, so the first core has no solution. */
const COSTS: readonly ((random: Random, left: number, right: number) => number)[] = [
  (random) => random(1000),
  (random) => (random(2001) - 1000) / 100,
  (random) => random(4),
  (random, left, right) => 20 * (left + right) + random(30),
  (random, left, right) => left * right + random(200),
];

const ILP_SECONDS = 3;
const ONE_TO_ONE = ["each left: exactly 1", "each right: exactly 1"];

/** One for each way of relaxing. In 40 seeds each meets every kind of cost. */
const SHAPES: readonly { left: number; right?: number; rules: readonly string[] }[] = [
  { left: 60, right: 60, rules: ONE_TO_ONE },
  {
    left: 50,
    right: 80,
    rules: ["each team: at most 9", "none where weight = 7", "minimize count where flag = 1"],
  },
  { left: 60, right: 60, rules: [...ONE_TO_ONE, "at most 12 where flag = 1"] },
  {
    left: 70,
    right: 50,
    rules: [
      "each left: exactly 1",
      "each right: 1 to 2",
      "at least 50 where flag = 1",
      "at most 9 where weight > 25",
    ],
  },
  { left: 80, rules: ["each name: exactly 1"] },
  { left: 60, right: 60, rules: [...ONE_TO_ONE, "total weight at most 600"] },
  // No solution, which takes many rounds of pricing to show.
  { left: 60, right: 60, rules: [...ONE_TO_ONE, "total weight at most 30"] },
  // A linear program is priced only from some 6,000 pairs on.
  { left: 100, right: 100, rules: [...ONE_TO_ONE, "each kind: at most 15"] },
];

export async function pricedTrial(seed: number, solvers: Solvers): Promise<Outcome> {
  const random = seededRandom(seed);
  const { left, right, rules } = SHAPES[seed % SHAPES.length];
  const cost = COSTS[seed % COSTS.length];
  const pool = right === undefined;
  const pairs = range(0, left - 1).flatMap((a) =>
    range(pool ? a + 1 : 0, (right ?? left) - 1).map((b) => ({
      left: `a${a}`,
      right: pool ? `a${b}` : `b${b}`,
      cost: cost(random, a, b),
      weight: random(50),
      flag: random(2),
      team: b % 5,
      kind: random(8),
    })),
  );
  const { problem } = buildProblem(tableFromObjects(pairs), [...rules, "minimize total cost"], {
    pool,
  });
  try {
    let isPriced = false;
    const onStatistics = ({ parts }: SearchStatistics): void => {
      isPriced = parts.some(({ part }) => part === "pricing");
    };
    const result = await provedResult(solvers, problem, problem, { onStatistics });
    demand(isPriced, "does not reach pricing");
    const { status, values, precise } = await solvers.solveProblemIlp(problem, {
      timeLimit: ILP_SECONDS,
    });
    const decidedByIlp = precise && status !== "unknown";
    if (decidedByIlp) demandOptimum(optimumOf(result), inDecimals(problem, values), "the ILP");
    return { decidedByIlp };
  } catch (error) {
    return { failure: [`FAILED priced problem, seed ${seed}`, `  assign ${complaintOf(error)}`] };
  }
}
