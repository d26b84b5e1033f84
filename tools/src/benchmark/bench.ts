/** What the sections share: the settings, a scratch folder, and a fresh process for each job. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { buildSync } from "esbuild";
import pLimit from "p-limit";
import { causeIn } from "./process.ts";
import type { Job, Replies } from "./solve/child/protocol.ts";

export interface Settings {
  readonly folder?: string;
  /** A folder of problems for `assign`, as problem-folder.ts describes it. */
  readonly problems?: string;
  /** Another such folder, with a budget for everyone. */
  readonly budgets?: string;
  /** A folder of whole jobs, as command/jobs.ts describes it. */
  readonly wholeJobs?: string;
  /** More Pythons in which to look for peers. */
  readonly python?: readonly string[];
  /** The commit whose command is measured beside today's. */
  readonly baseline?: string;
  readonly seed: number;
  /** How many measurements of `assign` and its peers run at once. */
  readonly jobs?: number;
  /** Seconds for one solver on one instance of a comparison. Each section has a default. */
  readonly cap?: number;
  /** Seconds for one call of our solver elsewhere. */
  readonly timeLimit: number;
  readonly peers: boolean;
  /** Keeps the rows whose name matches. */
  readonly rows?: RegExp;
  /** Leaves out the scaling and command rows with more vertices a side. */
  readonly largest?: number;
}

export interface Bench extends Settings {
  /** Holds the bundled children, and is removed after the run. */
  readonly scratch: string;
  readonly print: (line: string) => void;
  /** Runs `work` once fewer than `jobs` others are running. */
  readonly slot: <T>(work: () => Promise<T>) => Promise<T>;
}

export class Overrun extends Error {}

/** The source of each child process, by its name. */
const CHILDREN = {
  ours: "solve/child/ours.ts",
  glpk: "solve/child/glpk.ts",
  highs: "solve/child/highs.ts",
  checked: "solve/child/checked.ts",
  scaling: "solve/child/scaling.ts",
  optimize: "assign/child/ours.ts",
  convert: "assign/child/convert.ts",
  "whole-model": "assign/child/highs.ts",
  "load-highs": "assign/child/load-highs.ts",
  munkres: "assign/child/munkres.ts",
  "report-memory": "command/report-memory.ts",
};

/** The children are bundled, so that no TypeScript loader is measured with them. */
export async function withBench(
  settings: Settings,
  print: (line: string) => void,
  work: (bench: Bench) => Promise<void>,
): Promise<void> {
  // The peers stay out of the bundles, and from this folder Node finds them.
  const cache = fileURLToPath(new URL("../../node_modules/.cache", import.meta.url));
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "benchmark-"));
  try {
    buildSync({
      entryPoints: Object.entries(CHILDREN).map(([out, source]) => ({
        in: fileURLToPath(new URL(source, import.meta.url)),
        out,
      })),
      outdir: scratch,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      platform: "node",
      format: "esm",
      external: ["glpk.js", "highs"],
    });
    await work({ ...settings, scratch, print, slot: pLimit(settings.jobs ?? 1) });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function isSelected(
  { rows, largest = Infinity }: Settings,
  name: string,
  size: number = 0,
): boolean {
  return size <= largest && (rows?.test(name) ?? true);
}

export function childCommand({ scratch }: Bench, child: keyof typeof CHILDREN): string[] {
  return [process.execPath, join(scratch, `${child}.mjs`)];
}

/** Throws if the child fails, and an `Overrun` if it is still running after `patience` seconds. */
export function runChild<Child extends keyof Replies>(
  { scratch }: Bench,
  child: Child,
  job: Job,
  patience?: number,
): Replies[Child] {
  const jobFile = join(scratch, "job");
  writeFileSync(jobFile, serialize({ ...job, graph: { ...job.graph } }));
  const run = spawnSync(process.execPath, [join(scratch, `${child}.mjs`), jobFile], {
    encoding: "utf8",
    timeout: patience && Math.ceil(1000 * patience),
    killSignal: "SIGKILL",
  });
  if (run.error && "code" in run.error && run.error.code === "ETIMEDOUT") throw new Overrun();
  if (run.status !== 0) {
    const cause = causeIn(run.stderr ?? "");
    throw new Error(`${child}: ${cause ?? run.error?.message ?? run.signal ?? run.stderr}`);
  }
  return JSON.parse(run.stdout.trimEnd().split("\n").at(-1) ?? "");
}
