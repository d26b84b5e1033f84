/** The flags of `solve` and `counts`. */
import { covers } from "@exact-matching/core/internal/question";
import { METHODS } from "@exact-matching/engine/internal/matching";
import { type Command, Option } from "commander";
import { HELP } from "./help.ts";
import { addReaderFlags } from "./reader-flags.ts";
import { addTableFlags, noCheck, type OnExit, pool, redWhere, timeLimit } from "./shared-flags.ts";
import { wholeNumber } from "./values.ts";

const GRAPH = "the pairs, red or blue, as a list, a grid or a graph; - for standard input";

export function addSolve(program: Command, onExit: OnExit): void {
  const solve = program
    .command("solve")
    .summary("the most red pairs within one quota, with a proof")
    .description("find the matching with the most red edges up to K, with a proof")
    .argument("<FILE>", GRAPH)
    .requiredOption("-k <K>", "the most red edges allowed", wholeNumber("-k"))
    .option("--exact", "accept only a matching with exactly K red edges")
    .addOption(new Option("--method <NAME>", "the algorithm").choices(METHODS).default("auto"))
    .option(
      "--forced-edges <C>",
      "for approx: force every set of up to C edges (default: 1)",
      wholeNumber("--forced-edges", 1),
    );
  addSearchFlags(solve)
    .addOption(noCheck())
    .option("--json", "print the result and its certificate as one JSON object")
    .option("--output <FILE>", "also save the pairs (.csv, .xlsx) or the result (.json)")
    .option("--report <FILE.html>", "also draw the answer and its proof on one page");
  addReaderFlags(solve)
    .addHelpText("after", HELP.solve)
    .action(async (file, flags) => {
      const { solveCommand } = await import("../commands/solve.ts");
      onExit(await solveCommand(file, flags));
    });
}

export function addCounts(program: Command, onExit: OnExit): void {
  const counts = program
    .command("counts")
    .summary("every reachable red count")
    .description("list every red count that a matching can have")
    .argument("<FILE>", GRAPH);
  addSearchFlags(counts)
    .option("--json", "print the counts as one JSON object")
    .option("--report <FILE.html>", "also draw the counts on one page");
  addReaderFlags(counts)
    .addHelpText("after", HELP.counts)
    .action(async (file, flags) => {
      const { countsCommand } = await import("../commands/counts.ts");
      onExit(await countsCommand(file, flags));
    });
}

function addSearchFlags(command: Command): Command {
  command
    .addOption(
      new Option("--cover <WHAT>", "what must be matched").choices(covers).default("smaller-side"),
    )
    .addOption(pool())
    .addOption(redWhere());
  return addTableFlags(command, " (for --red-where)")
    .addOption(timeLimit())
    .option(
      "--seed <N>",
      "the same seed gives the same answer (default: 0)",
      wholeNumber("--seed"),
    );
}
