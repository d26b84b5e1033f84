/** The audit run: a correct solver must pass on every graph, and each broken one must be caught. */
import { counted } from "@exact-matching/core/internal/text";
import { saveFailure } from "./failing-case.ts";
import { auditGraph } from "./graphs.ts";
import type { BrokenSolver, Solver } from "./solvers.ts";
import { hasFailed, trials } from "./trial.ts";

export interface Plan {
  /** The seed of the first graph. The others follow on. */
  readonly seed: number;
  readonly graphs: number;
  /** Where case files go. */
  readonly folder: string;
}

export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

type Log = (line: string) => void;

/** A faulty solver fails on many graphs, and shrinking each would take long and add little. */
const MOST_FAILURES = 5;
/** How many graphs a broken solver may get through before it counts as not caught. */
const PATIENCE = 500;

export async function auditRun(
  plan: Plan,
  solver: Solver,
  brokenSolvers: readonly BrokenSolver[],
  log: Log,
): Promise<Tally> {
  let { passed, failed } = await checkSolver(plan, solver, log);
  for (const broken of brokenSolvers) {
    if (await isCaught(plan, broken, log)) passed++;
    else failed++;
  }
  log(`${passed} passed, ${failed} failed`);
  return { passed, failed };
}

/** Counts the graphs that have a perfect matching. On the others there is nothing to run. */
async function checkSolver(plan: Plan, solver: Solver, log: Log): Promise<Tally> {
  const tally = { passed: 0, failed: 0 };
  const seen = { runs: 0, cycles: 0, stuck: 0 };
  for (let seed = plan.seed; seed < plan.seed + plan.graphs; seed++) {
    const all = trials(solver, auditGraph(seed));
    const steps = all.flatMap(({ trace }) => trace);
    seen.runs += all.length;
    seen.cycles += steps.filter(({ kind }) => kind === "cycle").length;
    seen.stuck += steps.filter(({ kind }) => kind === "stuck").length;

    const failure = all.find(hasFailed);
    if (failure) {
      log(`FAILED ${solver.name}`);
      for (const line of (await saveFailure(solver, seed, failure, plan.folder)).lines) log(line);
      if (++tally.failed < MOST_FAILURES) continue;
      log(`Stopping after ${MOST_FAILURES} failures.`);
      break;
    }
    if (all.length > 0) tally.passed++;
  }
  log(
    `${solver.name}: ${counted(seen.runs, "run")} checked, with ${counted(seen.cycles, "cycle")} ` +
      `flipped in Step 4; ${seen.stuck} went on to Steps 5 to 7`,
  );
  return tally;
}

/** Looks for a graph on which the fault spoils the output, and checks what is said of it. */
async function isCaught(plan: Plan, solver: BrokenSolver, log: Log): Promise<boolean> {
  for (let seed = plan.seed; seed < plan.seed + PATIENCE; seed++) {
    const failures = trials(solver, auditGraph(seed)).filter(hasFailed);
    const failure = failures.find(({ breaksTheorem }) => breaksTheorem);
    if (!failure) continue;
    const { audit, lines } = await saveFailure(solver, seed, failure, plan.folder);
    const isRight = failure.fault.kind === solver.fault && solver.diagnosed(audit);
    log(
      isRight
        ? `${solver.name}: broken on purpose, and caught`
        : `FAILED ${solver.name}: caught with the wrong diagnosis`,
    );
    for (const line of lines) log(line);
    return isRight;
  }
  log(`FAILED ${solver.name}: not caught on ${PATIENCE} graphs`);
  return false;
}
