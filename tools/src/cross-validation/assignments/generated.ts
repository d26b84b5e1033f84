/** `assign` on generated tables and rules, against enumeration and the ILP. */
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { enumerateBest } from "@exact-matching/oracle";
import { formatRule } from "@exact-matching/rules";
import { buildDraft, type ProblemDraft, smallProblem } from "../../generators/index.ts";
import type { Solvers } from "../solvers.ts";
import { complaintOf, Disagreement, ILP_TIME_LIMIT, type Outcome } from "../truth.ts";
import { demandMinimal, demandOptimum, inDecimals, optimumOf, provedResult } from "./check.ts";
import { checkTradeoff } from "./front.ts";

/** One problem in this many is too large to enumerate, so that only the ILP can confirm it. */
const LARGE_EVERY = 5;
const LARGE_SIZE = 9;

/** A failure is reported on as few rules and pairs as still show it. */
export async function problemTrial(seed: number, solvers: Solvers): Promise<Outcome> {
  const large = seed % LARGE_EVERY === 0;
  const attempt = (draft: ProblemDraft): Promise<{ decidedByIlp?: boolean; error?: unknown }> =>
    check(draft, seed, large, solvers).catch((error) => ({ error }));
  let draft = smallProblem({ seed, ...(large && { size: LARGE_SIZE }) });
  let outcome = await attempt(draft);
  if (!("error" in outcome)) return outcome;

  const deadline = performance.now() + 10_000;
  for (const part of ["rules", "pairs"] as const) {
    for (let at = draft[part].length - 1; at >= 0 && performance.now() < deadline; at--) {
      const smaller = { ...draft, [part]: draft[part].toSpliced(at, 1) };
      const next = smaller.pairs.length > 0 ? await attempt(smaller) : {};
      const alike = next.error instanceof Disagreement === outcome.error instanceof Disagreement;
      if ("error" in next && alike) [draft, outcome] = [smaller, next];
    }
  }
  const { pairs, rules, ...options } = draft;
  const call = [pairs, rules.map(formatRule), options].map((part) => JSON.stringify(part));
  return {
    failure: [
      `FAILED problem, seed ${seed}`,
      `  assign ${complaintOf(outcome.error)}`,
      `  assign(${call.join(",\n    ")})`,
    ],
  };
}

async function check(
  draft: ProblemDraft,
  seed: number,
  large: boolean,
  solvers: Solvers,
): Promise<Outcome> {
  const { problem } = buildDraft(draft);
  const reordered = buildDraft({ ...draft, pairs: shuffle([...draft.pairs], seededRandom(seed)) });
  const result = await provedResult(solvers, problem, reordered.problem);
  const found = optimumOf(result);
  if (!large) {
    demandOptimum(found, inDecimals(problem, enumerateBest(problem)?.values), "enumeration");
    if (result.status === "infeasible") demandMinimal(problem, result.conflict);
    await checkTradeoff(solvers, problem);
  }
  const { status, values, precise } = await solvers.solveProblemIlp(problem, {
    timeLimit: ILP_TIME_LIMIT,
  });
  const decidedByIlp = precise && status !== "unknown";
  if (decidedByIlp) demandOptimum(found, inDecimals(problem, values), "the ILP");
  return { decidedByIlp };
}
