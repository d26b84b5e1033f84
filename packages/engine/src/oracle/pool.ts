/** `--method ilp` in a pool: GLPK's matching under the exact solver's certificate. */
import type { Pool, PoolResult } from "@exact-matching/core";
import { checkPoolQuestion } from "@exact-matching/core/internal/pool";
import { type SolveOptions, solve } from "@exact-matching/exact";
import { checkAgreement, METHOD, whyUndecided } from "./claim.ts";
import type { AskOracle } from "./oracle.ts";

export async function solvePoolByIlp(
  ask: AskOracle,
  pool: Pool,
  k: number,
  options: SolveOptions,
): Promise<PoolResult> {
  const { exact, cover } = checkPoolQuestion("solve", pool, k, options);
  const { timeLimit } = options;
  const run = await ask("solvePoolIlp", pool, k, { exact, cover, timeLimit });
  const { claim = { status: "unknown" }, remaining } = run;
  // Only the exact solver could show that a matching which leaves names out is a largest one.
  const found =
    claim.status !== "infeasible" && 2 * (claim.matching?.length ?? -1) === pool.vertexCount
      ? claim
      : undefined;
  const undecided = {
    ...({ version: 2, pool: true, status: "unknown", k, exact, cover, method: METHOD } as const),
    red: found?.red ?? null,
    upperBound: null,
    ...(run.stopped && { stopped: run.stopped }),
    matching: found?.matching ?? null,
    certificate: {},
  };
  if (claim.status === "unknown") return { ...undecided, explanation: whyUndecided(run.stopped) };

  const proved = await solve(pool, k, { ...options, exact, cover, timeLimit: remaining });
  checkAgreement(claim, proved);
  if (proved.status === "infeasible") return { ...proved, method: METHOD };
  if (proved.status === "optimal" && claim.status === "optimal") {
    return { ...proved, method: METHOD, matching: claim.matching };
  }
  const stopped = "stopped" in proved ? proved.stopped : undefined;
  return { ...undecided, stopped, explanation: whyUndecided(stopped, claim) };
}
