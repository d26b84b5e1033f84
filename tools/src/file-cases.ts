/** Runs folders of users' files through the built command, and compares each answer with the right one. */
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Assignment } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { printable } from "@exact-matching/core/internal/text";
import { Command } from "commander";
import pLimit from "p-limit";
import { builtCommand } from "./benchmark/command/builds.ts";
import { userPath } from "./command-line.ts";
import { statedValues } from "./problem-folder.ts";

/** An entry of a folder's `cases.json`. */
interface Case {
  readonly name?: string;
  /** The arguments of `exmatch`, with paths from the folder. */
  readonly run: readonly string[];
  /** A pattern that the readable answer or a message must hold. */
  readonly mentions?: string;
  /** The file is ambiguous, so exit code 2 with this pattern is right too. */
  readonly refusal?: string;
  readonly status?: string;
  /** Of the stated goals, or of the assumed one too. */
  readonly values?: readonly number[];
  /** How many there are. */
  readonly pairs?: number;
  readonly red?: number;
  readonly counts?: readonly number[];
  readonly conflict?: readonly string[];
  /** Of the first repair. */
  readonly by?: number;
}

interface Outcome {
  /** Null if the run had to be ended. */
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const TOLERANCE = 1e-6;
/** The flags whose value is a file, which `verify` needs again. */
const FILE_FLAGS = ["--table", "--pair-table", "--with"];

const program = new Command("npm run file-cases --")
  .description(
    "Runs the commands in each FOLDER/cases.json, and checks and verifies their answers.",
  )
  .argument("<folder...>", "the cases and their files")
  .option("--only <PATTERN>", "the cases whose name, or else whose command, matches")
  .option("--except <PATTERN>", "not these cases")
  .option("--seconds <N>", "end a command that takes longer", Number, 60)
  .option("--jobs <N>", "how many cases run at once", Number, availableParallelism())
  .parse();
const { only = "", except = "(?!)", seconds, jobs } = program.opts();
const scratch = mkdtempSync(join(tmpdir(), "file-cases-"));

function exmatch(folder: string, args: readonly string[]): Promise<Outcome> {
  const limits = { timeout: 1000 * seconds, killSignal: "SIGKILL", maxBuffer: Infinity } as const;
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [builtCommand(), ...args],
      { cwd: folder, ...limits },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}

async function faultsOf(entry: Case, folder: string, saved: string): Promise<string[]> {
  const { name: _, run, mentions, refusal, ...expected } = entry;
  // One run gives both the readable answer and the result, but `counts` cannot save one.
  const isSaved = run[0] !== "counts";
  const { code, stdout, stderr } = await exmatch(folder, [
    ...run,
    ...(isSaved ? ["--output", saved] : []),
  ]);
  if (code === null) return [`no answer in ${seconds} s`];
  if (code === 2 && refusal !== undefined && new RegExp(refusal).test(stderr)) return [];
  const faults = new RegExp(mentions ?? "").test(stdout + stderr)
    ? []
    : [`no mention of /${mentions}/`];
  const mayRefuse = mentions !== undefined && Object.keys(expected).length === 0;
  if (code === 2 && mayRefuse && faults.length === 0) return [];
  if (code > 1) return [...faults, `exit code ${code}: ${(stderr || stdout).split("\n")[0]}`];

  const json = isSaved
    ? readFileSync(saved, "utf8")
    : (await exmatch(folder, [...run, "--json"])).stdout;
  const result = JSON.parse(json);
  const found: Record<string, unknown> = {
    ...result,
    values: result.status && result.goals && valuesOf(result, expected.values?.length),
    pairs: (result.pairs ?? result.matching)?.length,
    counts: result.counts && [...members(fromRuns(result.counts))],
    by: result.repairs?.[0]?.by,
  };
  for (const [key, value] of Object.entries(expected)) {
    if (!agrees(found[key], value)) faults.push(`${key} ${found[key]}, against ${value}`);
  }
  if (result.certificate) {
    const files = run.filter(
      (word, at) => FILE_FLAGS.includes(word) || FILE_FLAGS.includes(run[at - 1]),
    );
    const verdict = await exmatch(folder, ["verify", run[1], saved, ...files]);
    if (verdict.code !== 0)
      faults.push(`verify: ${(verdict.stdout + verdict.stderr).split("\n")[0]}`);
  }
  return faults;
}

function valuesOf(result: Assignment, count?: number): readonly unknown[] | null {
  return count === result.goals.length
    ? result.goals.map(({ value }) => value)
    : statedValues(result);
}

/** Whole numbers must be equal. */
function agrees(found: unknown, known: unknown): boolean {
  if (Array.isArray(known) && Array.isArray(found) && known.length === found.length) {
    return known.every((value, at) => agrees(found[at], value));
  }
  return typeof known === "number" && !Number.isInteger(known)
    ? Math.abs(Number(found) - known) <= TOLERANCE * Math.abs(known)
    : isDeepStrictEqual(found, known);
}

const labelOf = ({ name, run }: Case): string => name ?? `exmatch ${run.join(" ")}`;
const chosen = program.args
  .map(userPath)
  .flatMap((folder) =>
    (JSON.parse(readFileSync(join(folder, "cases.json"), "utf8")) as Case[])
      .filter(
        (entry) =>
          new RegExp(only).test(labelOf(entry)) && !new RegExp(except).test(labelOf(entry)),
      )
      .map((entry) => ({ entry, folder })),
  );
const failures = await pLimit(jobs)
  .map(chosen, async ({ entry, folder }, at) => {
    const faults = await faultsOf(entry, folder, join(scratch, `${at}.json`));
    if (faults.length > 0) console.log(printable(`${labelOf(entry)}: ${faults.join("; ")}`));
    return faults.length > 0;
  })
  .finally(() => rmSync(scratch, { recursive: true }));
const held = failures.filter((failed) => !failed).length;
console.log(`${held} of ${chosen.length} cases hold.`);
process.exitCode = held > 0 && held === chosen.length ? 0 : 1;
