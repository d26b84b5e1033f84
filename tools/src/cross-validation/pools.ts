/** `counts` and `solve` on generated pools, at every k, against enumeration and the ILP. */
import { type Pool, type PoolCover, poolFromArrays } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { completePool, type PoolOptions, sparsePool, triangleChain } from "../generators/pools.ts";
import { range } from "./limits.ts";
import type { Solvers } from "./solvers.ts";
import {
  complaintOf,
  demand,
  demandAccepted,
  ILP_TIME_LIMIT,
  type Outcome,
  optimum,
  TIME_LIMIT,
} from "./truth.ts";

const FAMILIES: Record<string, (options: PoolOptions, random: Random) => Pool> = {
  sparse: (options, random) => sparsePool({ ...options, degree: 2 + random(4) }),
  strip: (options) => triangleChain(options),
  necklace: (options) => triangleChain({ ...options, shape: "necklace" }),
  links: (options) => triangleChain({ ...options, shape: "links" }),
  complete: (options) => completePool({ ...options, size: Math.min(options.size, 11) }),
  // Without a hidden matching, names are left out in many ways.
  thin: ({ size }, random) => {
    const draw = (bound: number): number[] => range(0, size).map(() => random(bound));
    return poolFromArrays({ vertexCount: size, left: draw(size), right: draw(size), red: draw(2) });
  },
};

export async function poolTrial(seed: number, solvers: Solvers): Promise<Outcome> {
  const random = seededRandom(~seed);
  const families = Object.entries(FAMILIES);
  const [name, family] = families[seed % families.length];
  const pool = family(
    { size: 6 + random(13), seed, colors: random(3) ? "coin" : "parity" },
    random,
  );
  let question = "";
  let decidedByIlp = true;
  try {
    for (const cover of ["perfect", "maximum"] as const) {
      question = `counts (cover ${cover})`;
      const counts = enumeratePoolCounts(pool, { cover });
      const answer = await solvers.counts(pool, { cover, seed, timeLimit: TIME_LIMIT });
      demand(answer.complete, `is incomplete: ${answer.explanation}`);
      const listed = members(fromRuns(answer.counts));
      demand(
        listed.join() === counts.join(),
        `gives [${listed}], but enumeration gives [${counts}]`,
      );

      const limits = range(0, (pool.vertexCount >> 1) + 1);
      for (const exact of [false, true]) {
        for (const k of limits) {
          question = `solve (k = ${k}, cover ${cover}${exact ? ", exact" : ""})`;
          await checkSolve(solvers, pool, k, { exact, cover, seed }, optimum({ counts }, k, exact));
        }
      }
      const k = limits[random(limits.length)];
      question = `solvePoolIlp (k = ${k}, cover ${cover})`;
      const ilp = await solvers.solvePoolIlp(pool, k, { cover, timeLimit: ILP_TIME_LIMIT });
      if (ilp.status === "unknown") decidedByIlp = false;
      else demandRed(ilp.status === "optimal" ? ilp.red : undefined, optimum({ counts }, k, false));
    }
    return { decidedByIlp };
  } catch (error) {
    const arrays = {
      vertexCount: pool.vertexCount,
      left: [...pool.left],
      right: [...pool.right],
      red: [...pool.red],
    };
    return {
      failure: [
        `FAILED ${name} pool, seed ${seed}`,
        `  ${question} ${complaintOf(error)}`,
        `  poolFromArrays(${JSON.stringify(arrays)})`,
      ],
    };
  }
}

async function checkSolve(
  solvers: Solvers,
  pool: Pool,
  k: number,
  options: { readonly exact: boolean; readonly cover: PoolCover; readonly seed: number },
  best: number | undefined,
): Promise<void> {
  const result = await solvers.solvePool(pool, k, { ...options, timeLimit: TIME_LIMIT });
  demand(result.status === "optimal" || result.status === "infeasible", `ends as ${result.status}`);
  demandRed(result.status === "optimal" ? result.red : undefined, best);
  demand(result.k === k && result.cover === options.cover, "answers another question");
  demandAccepted(solvers.verify(pool, JSON.parse(JSON.stringify(result))));
}

function demandRed(red: number | undefined, best: number | undefined): void {
  demand(red === best, `gives ${red ?? "no matching"}, but enumeration gives ${best ?? "none"}`);
}
