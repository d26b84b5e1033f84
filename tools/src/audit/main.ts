import { fileURLToPath } from "node:url";
import { printable } from "@exact-matching/core/internal/text";
import { Command } from "commander";
import { userPath, wholeNumber } from "../command-line.ts";
import { auditRun } from "./run.ts";
import { brokenSolvers, librarySolver } from "./solvers.ts";

const defaultFolder = fileURLToPath(new URL("../../dist/audit-cases", import.meta.url));

const command = new Command("npm run audit-run --")
  .description(
    "Checks every step of Algorithm 1 on generated graphs, and that four solvers broken on purpose are caught.",
  )
  .option("--seed <n>", "the seed of the first graph", wholeNumber, 1)
  .option("--graphs <n>", "how many graphs to generate", wholeNumber, 1000)
  .option("--output <folder>", "where case files go (default: tools/dist/audit-cases)", userPath)
  .addHelpText("after", "\nTo repeat a failure: --seed SEED --graphs 1")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();

const { seed, graphs, output: folder = defaultFolder } = command.opts();
try {
  const plan = { seed, graphs, folder };
  const { failed } = await auditRun(plan, librarySolver, brokenSolvers, console.log);
  process.exitCode = failed > 0 ? 1 : 0;
} catch (error) {
  if (!(error instanceof Error && "syscall" in error)) throw error;
  command.error(printable(`error: cannot save a case file: ${error.message}`));
}
