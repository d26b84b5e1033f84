/**
 * Problems with known optima, which are kept outside the project. Their folder holds `expected.json`
 * and a script: `node make.mjs FOLDER NAME` writes one problem and prints its `exmatch assign` line.
 */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs, promisify } from "node:util";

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

/** What follows `exmatch assign`. */
export function problemArguments({ pairs, tables, rules, pool }: ProblemFiles): string[] {
  const joined = tables.flatMap((table) => ["--table", table]);
  return [pairs, ...joined, "--rules", rules, ...(pool ? ["--pool"] : [])];
}
