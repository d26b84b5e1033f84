/**
 * `assign` on a folder whose `expected.json` lists optima. The folder either has the `make.mjs` that
 * writes its problems, or has them written out as NAME/pairs.csv, NAME/rules.txt and NAME/table-N.csv.
 */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readRules } from "@exact-matching/rules";
import {
  knownOptima,
  loadProblem,
  type Optimum,
  type ProblemFiles,
  statedValues,
  writeProblem,
} from "../../problem-folder.ts";
import type { Solvers } from "../solvers.ts";
import { demandOptimum, provedResult } from "./check.ts";

/** Published optima give decimals to about nine places. */
const TOLERANCE = 1e-8;

/** Undefined if the folder's `expected.json` is of another kind. */
export function expectedOptima(folder: string): [name: string, optimum: Optimum][] | undefined {
  try {
    const entries = [...knownOptima(folder)];
    return entries.every(([, optimum]) => optimum === null || Array.isArray(optimum))
      ? entries
      : undefined;
  } catch {
    return undefined;
  }
}

/** Throws at a disagreement, and otherwise says what was done. */
export async function checkKnownProblem(
  folder: string,
  [name, expected]: [string, Optimum],
  solvers: Solvers,
): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), "cross-validation-"));
  try {
    const written = existsSync(join(folder, name, "pairs.csv"));
    const problem = await loadProblem(
      written ? filesIn(join(folder, name)) : await writeProblem(folder, name, scratch),
    );
    const started = performance.now();
    const result = await provedResult(solvers, problem);
    const seconds = (performance.now() - started) / 1000;
    demandOptimum(statedValues(result), expected, "expected.json", TOLERANCE);
    return `${problem.pairCount} pairs, ${result.status} and verified in ${seconds.toFixed(3)} s`;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** The files do not say that a problem is one pool, but its rule for `each name` does. */
function filesIn(folder: string): ProblemFiles {
  const rules = join(folder, "rules.txt");
  return {
    pairs: join(folder, "pairs.csv"),
    tables: readdirSync(folder)
      .filter((file) => /^table-\d+\.csv$/.test(file))
      .sort()
      .map((file) => join(folder, file)),
    rules,
    pool: readRules(readFileSync(rules, "utf8")).some(({ text }) => /^each name\b/i.test(text)),
  };
}
