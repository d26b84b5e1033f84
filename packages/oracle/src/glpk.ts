/**
 * Runs an integer program on glpk.js. That library is GPL-3.0, so it is imported on first use and
 * nowhere else. For browsers, the manifest's `browser` field swaps in the build that uses a worker.
 */
import { ExactMatchingError } from "@exact-matching/core";
import type { GLPK, LP } from "glpk.js/node";
import type { IntegerProgram } from "./program.ts";

export type GlpkOutcome =
  | { readonly status: "optimal" | "feasible"; readonly valueAt: (edge: number) => number }
  | { readonly status: "infeasible" }
  | { readonly status: "undecided" };

/** glpk.js passes the limit on as milliseconds in 32 bits, where Infinity would become 0. */
const LONGEST_LIMIT = 2_000_000;

/** Every instance keeps its WebAssembly memory, so all calls share one. */
let instance: Promise<GLPK> | undefined;

/** `deadline` is a time on the clock of `performance.now()`. GLPK overshoots it. */
export function runGlpk(program: IntegerProgram, deadline: number): Promise<GlpkOutcome> {
  return runModel("solveIlp", (glpk) => translate(glpk, program), deadline);
}

/** Messages name `call`. The search may end at a relative `gap`, with the status "feasible". */
export async function runModel(
  call: string,
  model: (glpk: GLPK) => LP,
  deadline: number,
  gap: number = 0,
): Promise<GlpkOutcome> {
  const glpk = await guarded(`${call}: glpk.js could not be loaded`, () => {
    instance ??= import("glpk.js/node").then((library) => library.default());
    return instance;
  });
  const problem = model(glpk);
  const seconds = Math.min((deadline - performance.now()) / 1000, LONGEST_LIMIT);
  if (seconds <= 0) return { status: "undecided" };
  // Without the presolver, an infeasible program is reported as undecided.
  const options = { presol: true, mipgap: gap, tmlim: seconds, msglev: glpk.GLP_MSG_OFF };
  // The build for browsers answers with a promise.
  const { result } = await guarded(`${call}: glpk.js gave up`, async () =>
    glpk.solve(problem, options),
  );
  const { status, vars } = result;

  // The objective and the variables are filled in even without a solution: only the status counts.
  const valueAt = (edge: number): number => vars[variable(edge)];
  if (status === glpk.GLP_OPT) return { status: "optimal", valueAt };
  if (status === glpk.GLP_FEAS) return { status: "feasible", valueAt };
  return { status: status === glpk.GLP_NOFEAS ? "infeasible" : "undecided" };
}

/** An instance that has failed cannot be used again, so the next call loads a new one. */
async function guarded<Value>(failure: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    instance = undefined;
    const [detail] = (error instanceof Error ? error.message : String(error)).split("\n");
    throw new ExactMatchingError(`${failure}: ${detail}`, { cause: error });
  }
}

/** Rows and columns are named by number, because GLPK aborts on a long name. */
function translate(glpk: GLPK, { graph, objective, constraints }: IntegerProgram): LP {
  const terms = Array.from({ length: graph.edgeCount }, (_, edge) => ({
    name: variable(edge),
    coef: 1,
  }));
  return {
    name: "matching",
    objective: { direction: glpk.GLP_MAX, name: "red", vars: objective.map((edge) => terms[edge]) },
    subjectTo: constraints.map(({ edges, bound, equal }, row) => ({
      name: `c${row}`,
      vars: edges.map((edge) => terms[edge]),
      bnds: { type: equal ? glpk.GLP_FX : glpk.GLP_UP, lb: equal ? bound : 0, ub: bound },
    })),
    binaries: terms.map(({ name }) => name),
  };
}

export function variable(edge: number): string {
  return `x${edge}`;
}
