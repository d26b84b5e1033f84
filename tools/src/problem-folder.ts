/**
 * Problems with known optima, which are kept outside the project. Their folder holds `expected.json`
 * and a script: `node make.mjs FOLDER NAME` writes one problem and prints its `exmatch assign` line.
 */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs, promisify } from "node:util";
import type { Assignment, Problem } from "@exact-matching/core";
import { openProblem, type Source } from "@exact-matching/engine";

/** The files of one `exmatch assign`. */
export interface ProblemFiles {
  readonly pairs: string;
  readonly tables: readonly string[];
  readonly rules: string;
  readonly pool: boolean;
}

/** The optimal value of each stated goal, or null where the rules cannot hold. */
export type Optimum = readonly number[] | null;

export function knownOptima(folder: string): Map<string, Optimum> {
  return new Map(Object.entries(JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"))));
}

export function statedValues({ pairs, goals, assumed }: Assignment): Optimum {
  return (
    pairs && goals.filter(({ goal }) => !assumed.includes(goal)).map(({ value }) => Number(value))
  );
}

/**
 * A sentence if `values` is not the optimum. Whole numbers must be equal. Known decimals have twelve
 * digits, which is the default tolerance.
 */
export function mismatch(
  values: Optimum,
  optimum: Optimum,
  tolerance: number = 1e-11,
): string | undefined {
  const isNear = (known: number, goal: number): boolean =>
    Math.abs(Number(values?.[goal]) - known) <=
    (Number.isInteger(known) ? 0 : tolerance * Math.abs(known));
  if (values?.length === optimum?.length && (optimum ?? []).every(isNear)) return undefined;
  return `gives ${showOptimum(values)}, against ${showOptimum(optimum)}.`;
}

export function showOptimum(values: Optimum): string {
  return values?.join(", ") ?? "infeasible";
}

/** Writes the problem of this name from `folder` to a new folder inside `scratch`. */
export async function writeProblem(
  folder: string,
  name: string,
  scratch: string,
): Promise<ProblemFiles> {
  const script = [resolve(folder, "make.mjs"), ".", name];
  const { stdout } = await promisify(execFile)(process.execPath, script, { cwd: scratch });
  const { values, positionals } = parseArgs({
    args: stdout.trim().split(" ").slice(2),
    allowPositionals: true,
    options: {
      table: { type: "string", multiple: true, default: [] },
      rules: { type: "string", default: "" },
      pool: { type: "boolean", default: false },
    },
  });
  return {
    pairs: resolve(scratch, positionals[0]),
    tables: values.table.map((table) => resolve(scratch, table)),
    rules: resolve(scratch, values.rules),
    pool: values.pool,
  };
}

export async function loadProblem({ pairs, tables, rules, pool }: ProblemFiles): Promise<Problem> {
  const open = (name: string): Source => ({ name, content: readFileSync(name) });
  return (await openProblem(open(pairs), [open(rules)], { tables: tables.map(open), pool }))
    .problem;
}

/** What follows `exmatch assign`. */
export function problemArguments({ pairs, tables, rules, pool }: ProblemFiles): string[] {
  const joined = tables.flatMap((table) => ["--table", table]);
  return [pairs, ...joined, "--rules", rules, ...(pool ? ["--pool"] : [])];
}
