import { statSync } from "node:fs";
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { printable } from "@exact-matching/core/internal/text";
import { Command, InvalidArgumentError, Option } from "commander";
import { positiveNumber, userPath, wholeNumber } from "../command-line.ts";
import { classes } from "./assign/classes.ts";
import { growth } from "./assign/growth.ts";
import { knownProblems } from "./assign/problems.ts";
import { type Bench, type Settings, withBench } from "./bench.ts";
import { assignCommand } from "./command/assign.ts";
import { wholeJobs } from "./command/jobs.ts";
import { solveCommand } from "./command/solve.ts";
import { startUp } from "./command/start-up.ts";
import { tradeoffCommand } from "./command/tradeoff.ts";
import { fromLists } from "./lists/lists.ts";
import { comparison } from "./solve/comparison.ts";
import { scaling } from "./solve/scaling.ts";
import { gapsNextToExtremes, slowCases } from "./solve/slow-cases.ts";

const SECTIONS: Record<string, (bench: Bench) => Promise<void>> = {
  comparison,
  scaling,
  gaps: gapsNextToExtremes,
  slow: slowCases,
  problems: knownProblems,
  growth,
  classes,
  jobs: wholeJobs,
  lists: fromLists,
  "assign-command": assignCommand,
  tradeoff: tradeoffCommand,
  command: solveCommand,
  "start-up": startUp,
};

/** Version 0.1.0. */
const RELEASE = "18b3c2e";

function positiveWhole(text: string): number {
  return positiveNumber(String(wholeNumber(text)));
}

function existingFolder(text: string): string {
  const path = userPath(text);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new InvalidArgumentError("Expected a folder.");
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError("Expected a regular expression.");
  }
}

const command = new Command("npm run benchmark --")
  .description(
    "Measures solve and assign against other solvers, checks every answer, and prints Markdown.",
  )
  .argument("[folder]", "real matrices, and files to use for generated graphs", existingFolder)
  .addOption(
    new Option("--sections <names...>", "what to measure")
      .choices([...Object.keys(SECTIONS), "all"])
      .default(["comparison"]),
  )
  .option("--problems <folder>", "problems for assign, with their optima", existingFolder)
  .option("--budgets <folder>", "more of them, with a budget for everyone", existingFolder)
  .option("--whole-jobs <folder>", "commands with their files and values", existingFolder)
  .option("--python <programs...>", "Pythons that have highspy, pyscipopt, ortools or SciPy")
  .option("--baseline <commit>", "the command to compare today's with", RELEASE)
  .option("--jobs <n>", "measurements of assign and its peers at a time", positiveWhole, 1)
  .option("--rows <pattern>", "only the rows whose name matches this regular expression", pattern)
  .option("--largest <n>", "no scaling or command row with more vertices a side", wholeNumber)
  .option("--no-peers", "measure our solver alone, without the baseline too")
  .option("--cap <seconds>", "in comparison and classes (30), and problems (60)", positiveNumber)
  .option("--time-limit <seconds>", "for one call of our solver elsewhere", positiveNumber, 120)
  .option("--seed <n>", "of the generated graphs", wholeNumber, 1)
  .parse();

const { sections, ...options } = command.opts<Settings & { sections: string[] }>();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()} ${machine()}, Node ${process.versions.node}. Seed ${options.seed}, --jobs ${options.jobs}. Memory is the peak resident size of the whole process.`,
);
await withBench({ ...options, folder: command.processedArgs[0] }, console.log, async (bench) => {
  for (const [name, section] of Object.entries(SECTIONS)) {
    if (!sections.includes(name) && !sections.includes("all")) continue;
    console.log();
    // A section that fails does not cost the others their run.
    await section(bench).catch((error: Error) => {
      console.error(printable(`error: ${name}: ${error.message}`));
      process.exitCode = 1;
    });
  }
});
