/**
 * A problem on glpk.js: one integer program for each goal, with the earlier goals held at their
 * values. GLPK works in floating point, so each of its solutions is checked again in integers.
 */
import { ArgumentError, ExactMatchingError, type Problem } from "@exact-matching/core";
import {
  goalRow,
  holds,
  type Row,
  rowsOf,
  selectionOf,
  sumOf,
  worstRows,
} from "@exact-matching/core/internal/integer-program";
import {
  capsAt,
  checkProblem,
  goalValue,
  isWorst,
  programOf,
  variableCount,
} from "@exact-matching/core/internal/problem";
import { checkSupervision } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";
import type { GLPK, LP } from "glpk.js/node";
import { runModel, variable } from "../glpk.ts";
import type { ProblemSolution } from "./enumeration.ts";

export interface ProblemIlpOptions {
  /** In seconds. GLPK looks at the clock only now and then, and may run well past it. */
  readonly timeLimit?: number;
  /** In per cent. Each goal's search may end this near to its bound. */
  readonly gap?: number;
}

type NoSolution = { readonly [Key in keyof ProblemSolution]: null };

/** Every status rests on GLPK's word. Every solution has been checked. */
export type ProblemIlpResult = {
  /**
   * Whether the numbers are small enough for GLPK's tolerances to tell all sums apart. If not, its
   * optimum is only "approximate", and "infeasible" may be wrong.
   */
  readonly precise: boolean;
} & (
  | ({ readonly status: "optimal" | "approximate" } & ProblemSolution)
  | ({ readonly status: "infeasible" } & NoSolution)
  | ({ readonly status: "unknown" } & (ProblemSolution | NoSolution))
);

const CALL = "solveProblemIlp";
/** GLPK takes a use within 10^-5 of a whole number for whole. */
const PRECISE_COEFFICIENT = 1e4;
/** It drops a branch that could gain less than 10^-7 of the objective. */
const PRECISE_VALUE = 5e6;
/** How many solutions that only seem to keep the rows are excluded before giving up. */
const MOST_EXCLUSIONS = 100;

export async function solveProblemIlp(
  problem: Problem,
  options: ProblemIlpOptions = {},
): Promise<ProblemIlpResult> {
  checkProblem(CALL, problem);
  checkSupervision(CALL, options);
  const { timeLimit = Infinity, gap = 0 } = options;
  if (!(Number.isFinite(gap) && gap >= 0)) {
    throw new ArgumentError(`${CALL}: gap must be a number, 0 or more, not ${quote(gap)}`);
  }
  const deadline = performance.now() + 1000 * timeLimit;
  let small = problem.goals.every((goal) => isSmall(goalRow(goal)));
  const none = (): NoSolution & { precise: boolean } => ({
    selection: null,
    values: null,
    precise: small,
  });
  function described(selection: Int32Array): ProblemSolution & { precise: boolean } {
    const values = problem.goals.map((goal) => goalValue(goal, selection));
    const precise = small && values.every((value) => Math.abs(value) <= PRECISE_VALUE);
    return { selection, values, precise };
  }

  let best: Int32Array | undefined;
  let status: "optimal" | "approximate" = "optimal";
  for (let at = 0; ; at++) {
    const program = stageOf(problem, best ? described(best).values.slice(0, at) : []);
    small &&= [...program.rows, ...program.freeRows].every(isSmall);
    const found = await search(program, deadline, gap);
    if (found === "infeasible" && !best) return { status: "infeasible", ...none() };
    if (typeof found === "string")
      return { status: "unknown", ...(best ? described(best) : none()) };
    best = selectionOf(found.used.subarray(0, problem.pairCount));
    if (!found.optimal && (gap === 0 || performance.now() >= deadline - 1)) {
      return { status: "unknown", ...described(best) };
    }
    if (!found.optimal) status = "approximate";
    if (at >= problem.goals.length - 1) {
      const solution = described(best);
      return {
        status: solution.precise || !program.objective ? status : "approximate",
        ...solution,
      };
    }
  }
}

function isSmall({ coefficients }: Row): boolean {
  return coefficients.every((coefficient) => Math.abs(coefficient) <= PRECISE_COEFFICIENT);
}

interface Program {
  /** With the helpers. */
  readonly pairCount: number;
  readonly rows: Row[];
  /** Those of one more variable, which is free: the value of a largest or smallest. */
  readonly freeRows: readonly Row[];
  readonly objective?: Row & { readonly maximize: boolean };
}

/** The program for the goal after those that are `held`. */
function stageOf(problem: Problem, held: readonly number[]): Program {
  const program = programOf(problem, held.length + 1, capsAt(problem, held));
  const pairCount = variableCount(program);
  const rows = [
    ...program.limits.flatMap((limit) => [...rowsOf(limit)]),
    ...held.flatMap((value, at) =>
      isWorst(problem.goals[at]) ? [] : goalRow(program.goals[at], value),
    ),
  ];
  const goal = problem.goals.at(held.length);
  if (!goal) return { pairCount, rows, freeRows: [] };
  const objective = { ...goalRow(program.goals[held.length]), maximize: goal.maximize };
  if (!isWorst(goal)) return { pairCount, rows, freeRows: [], objective };
  const freeRows = [...worstRows(goal.wish, goal.maximize, pairCount)];
  return {
    pairCount,
    rows,
    freeRows,
    objective: { ...objective, pairs: [pairCount], coefficients: [1] },
  };
}

async function search(
  program: Program,
  deadline: number,
  gap: number,
): Promise<{ used: Uint8Array; optimal: boolean } | "infeasible" | "undecided"> {
  const { pairCount, rows } = program;
  // GLPK aborts on crossed bounds and on a program without columns.
  const nothing = new Uint8Array(pairCount);
  if (
    rows.some((row) => row.lower > row.upper || (row.pairs.length === 0 && !holds(row, nothing)))
  ) {
    return "infeasible";
  }
  if (pairCount === 0) return { used: nothing, optimal: true };

  for (let excluded = 0; excluded <= MOST_EXCLUSIONS; excluded++) {
    const outcome = await runModel(CALL, (glpk) => translate(glpk, program), deadline, gap / 100);
    if (outcome.status === "infeasible" || outcome.status === "undecided") return outcome.status;
    const used = nothing.map((_, pair) => Number(outcome.valueAt(pair) > 0.5));
    const broken = rows.find((row) => !holds(row, used));
    if (!broken) return { used, optimal: outcome.status === "optimal" };
    rows.push(exclusion(broken, used));
  }
  throw new ExactMatchingError(
    `${CALL}: glpk.js keeps breaking a rule, because its floating point is too coarse for these numbers`,
  );
}

/** One of the broken row's pairs must change in the direction that mends it. */
function exclusion(broken: Row, used: Uint8Array): Row {
  const tooHigh = sumOf(broken, used) > broken.upper;
  const pairs = broken.pairs.filter(
    (pair, at) => (broken.coefficients[at] > 0 === (used[pair] === 1)) === tooHigh,
  );
  return {
    pairs,
    coefficients: pairs.map((pair) => (used[pair] ? -1 : 1)),
    lower: 1 - pairs.filter((pair) => used[pair]).length,
    upper: Infinity,
  };
}

function translate(glpk: GLPK, { pairCount, rows, freeRows, objective }: Program): LP {
  const binaries = Array.from({ length: pairCount }, (_, pair) => variable(pair));
  const terms = ({ pairs, coefficients }: Row): LP["objective"]["vars"] =>
    pairs.map((pair, at) => ({ name: variable(pair), coef: coefficients[at] }));
  function bounds({ lower, upper }: Row): LP["subjectTo"][number]["bnds"] {
    if (upper === Infinity) return { type: glpk.GLP_LO, lb: lower, ub: 0 };
    if (lower === -Infinity) return { type: glpk.GLP_UP, lb: 0, ub: upper };
    return { type: lower === upper ? glpk.GLP_FX : glpk.GLP_DB, lb: lower, ub: upper };
  }
  // glpk.js knows a column only from a row, so the last row, which always holds, has them all.
  const everything = {
    pairs: [...binaries.keys()],
    coefficients: binaries.map(() => 1),
    lower: 0,
    upper: Infinity,
  };
  const binding = rows.filter(({ lower, upper }) => lower > -Infinity || upper < Infinity);
  return {
    name: "assignment",
    objective: {
      direction: objective?.maximize ? glpk.GLP_MAX : glpk.GLP_MIN,
      name: "goal",
      vars: objective ? terms(objective) : [],
    },
    subjectTo: [...binding, ...freeRows, everything].map((row, at) => ({
      name: `c${at}`,
      vars: terms(row),
      bnds: bounds(row),
    })),
    binaries,
    ...(freeRows.length > 0 && {
      generals: [variable(pairCount)],
      bounds: [{ name: variable(pairCount), type: glpk.GLP_FR, lb: 0, ub: 0 }],
    }),
  };
}
