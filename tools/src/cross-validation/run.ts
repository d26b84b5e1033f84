/** A whole cross-validation run: its trials, what it prints and its tally. */
import { seededRandom } from "@exact-matching/core/internal/task";
import { counted, printable } from "@exact-matching/core/internal/text";
import { checkKnownProblem, expectedOptima } from "./assignments/folder.ts";
import { problemTrial } from "./assignments/generated.ts";
import { pricedTrial } from "./assignments/priced.ts";
import { type Colors, fileTrial, readExpected } from "./folder.ts";
import { mediumTrial, smallTrial } from "./generated.ts";
import { drawn } from "./limits.ts";
import { poolTrial } from "./pools.ts";
import type { Solvers } from "./solvers.ts";
import { describeFailure, runTrial, type Trial } from "./trial.ts";

export interface Plan {
  /** Of the first case of each kind. The others have the seeds that follow. */
  readonly seed: number;
  /** How many graphs of each size to generate. */
  readonly small: number;
  readonly medium: number;
  /** How many pools to generate, and how many problems for `assign`. */
  readonly pools?: number;
  readonly problems?: number;
  /** How many problems that are large enough for pricing. */
  readonly priced?: number;
  readonly folder?: string;
  /** Only the folder's files whose path holds this text. */
  readonly only?: string;
  /** Only so many of its problems, or for each graph and method so many gaps and other limits. */
  readonly sample?: number;
  readonly colors?: Colors;
}

/** Counted in graphs, pools and problems. */
export interface Tally {
  passed: number;
  failed: number;
}

/** One fault tends to fail many generated graphs, and each failure is shrunk. */
const MOST_FAILURES = 5;

export async function crossValidate(
  plan: Plan,
  solvers: Solvers,
  print: (line: string) => void,
): Promise<Tally> {
  const { seed, folder, only = "", sample = Infinity, colors = {} } = plan;
  const optima = folder === undefined ? [] : expectedOptima(folder);
  const files = folder === undefined || optima ? [] : readExpected(folder);
  const tally = { passed: 0, failed: 0 };

  async function run(trial: Trial): Promise<Observations> {
    const seen = { slowest: { seconds: 0, k: 0 }, solves: 0, ilpRuns: 0, ilpProofs: 0 };
    const failure = await runTrial(trial, observed(solvers, seen));
    if (failure) describeFailure(trial, failure).forEach((line) => void print(line));
    tally[failure ? "failed" : "passed"]++;
    return seen;
  }

  for (const size of ["small", "medium"] as const) {
    const runs: Observations[] = [];
    while (runs.length < plan[size] && tally.failed < MOST_FAILURES) {
      const next = seed + runs.length;
      runs.push(await run(size === "small" ? smallTrial(next) : mediumTrial(next, solvers)));
    }
    if (runs.length === 0) continue;
    const total = (key: "solves" | "ilpRuns" | "ilpProofs"): number =>
      runs.reduce((sum, seen) => sum + seen[key], 0);
    print(
      `${counted(runs.length, `${size} graph`)} from seed ${seed}: ${total("solves")} solves; the ILP decided ${total("ilpProofs")} of its ${total("ilpRuns")} questions`,
    );
  }

  for (const [kind, count = 0, trial] of [
    ["pool", plan.pools, poolTrial],
    ["problem", plan.problems, problemTrial],
    ["priced problem", plan.priced, pricedTrial],
  ] as const) {
    let [done, decided] = [0, 0];
    for (; done < count && tally.failed < MOST_FAILURES; done++) {
      const { failure, decidedByIlp } = await trial(seed + done, solvers);
      for (const line of failure ?? []) print(line);
      tally[failure ? "failed" : "passed"]++;
      if (decidedByIlp) decided++;
    }
    if (done > 0) print(`${counted(done, kind)} from seed ${seed}: the ILP decided ${decided}`);
  }

  async function runEntry(name: string, check: () => Promise<string>): Promise<void> {
    if (!name.includes(only)) return;
    try {
      print(printable(`${name}: ${await check()}`));
    } catch (error) {
      print(printable(`FAILED ${name}: ${error instanceof Error ? error.message : error}`));
      tally.failed++;
    }
  }
  for (const entry of files) {
    await runEntry(entry[0], async () => {
      const { solves, slowest } = await run(
        fileTrial(folder ?? "", entry, { seed, colors, sample }),
      );
      return `${counted(solves, "solve")}, the slowest ${slowest.seconds.toFixed(3)} s at k = ${slowest.k}`;
    });
  }
  for (const entry of drawn(optima ?? [], sample, seededRandom(seed))) {
    await runEntry(entry[0], async () => {
      const summary = await checkKnownProblem(folder ?? "", entry, solvers);
      tally.passed++;
      return summary;
    });
  }

  print(`${tally.passed} passed, ${tally.failed} failed`);
  return tally;
}

interface Observations {
  slowest: { seconds: number; k: number };
  solves: number;
  ilpRuns: number;
  ilpProofs: number;
}

/** The same solvers, which also note in `seen` what they did. */
function observed(solvers: Solvers, seen: Observations): Solvers {
  return {
    ...solvers,
    async solve(graph, k, options) {
      const started = performance.now();
      const result = await solvers.solve(graph, k, options);
      const seconds = (performance.now() - started) / 1000;
      if (seconds > seen.slowest.seconds) seen.slowest = { seconds, k };
      seen.solves++;
      return result;
    },
    async solveIlp(graph, k, options) {
      const result = await solvers.solveIlp(graph, k, options);
      seen.ilpRuns++;
      if (result.status !== "unknown") seen.ilpProofs++;
      return result;
    },
  };
}
