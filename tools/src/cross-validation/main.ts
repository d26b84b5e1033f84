import { ExactMatchingError } from "@exact-matching/core";
import { Command } from "commander";
import { userPath, wholeNumber } from "../command-line.ts";
import { crossValidate } from "./run.ts";
import { solvers } from "./solvers.ts";

const list = (value: string, values: string[] = []): string[] => [...values, value];

const command = new Command("npm run cross-validate --")
  .description(
    "Compares every method with enumeration and the ILP on generated graphs, pools and problems, or with the expected.json of a folder, and verifies every result.",
  )
  .argument(
    "[folder]",
    "a folder of graphs or of problems with an expected.json, in place of generated ones",
    userPath,
  )
  .option(
    "--seed <n>",
    "the seed of the first case of each kind, and of the solvers",
    wholeNumber,
    1,
  )
  .option("--small <n>", "graphs to compare with enumeration (default: 200)", wholeNumber)
  .option("--medium <n>", "graphs to compare with the ILP (default: 18)", wholeNumber)
  .option("--pools <n>", "pools for solve and counts (default: 60)", wholeNumber)
  .option("--problems <n>", "tables with rules for assign (default: 600)", wholeNumber)
  .option(
    "--priced <n>",
    "such tables that are large enough for pricing (default: 24)",
    wholeNumber,
  )
  .option("--only <text>", "only the folder's files whose path holds this text")
  .option(
    "--sample <n>",
    "only n of the folder's problems, or for each graph and method n gaps and n other limits, drawn by the seed",
    wholeNumber,
  )
  .option("--red <value>", "a value that means red, in files with colours of their own", list)
  .option("--blue <value>", "a value that means blue in those files", list)
  .option("--skip <value>", "a value that means no edge in those files", list)
  .addHelpText(
    "after",
    "\nWith a number for one kind, the others default to 0. To repeat a failure: --seed SEED --problems 1",
  )
  .parse();

const [folder] = command.processedArgs;
const { seed, only, sample, red, blue, skip, ...sizes } = command.opts();
const everything = folder === undefined && Object.keys(sizes).length === 0;
const counts = everything
  ? { small: 200, medium: 18, pools: 60, problems: 600, priced: 24 }
  : { small: 0, medium: 0, ...sizes };
try {
  const plan = { seed, ...counts, folder, only, sample, colors: { red, blue, skip } };
  const { passed, failed } = await crossValidate(plan, solvers, console.log);
  if (passed + failed === 0) command.error("error: nothing was selected", { exitCode: 2 });
  process.exitCode = failed > 0 ? 1 : 0;
} catch (error) {
  if (!(error instanceof ExactMatchingError)) throw error;
  command.error(`error: ${error.message}`, { exitCode: 2 });
}
