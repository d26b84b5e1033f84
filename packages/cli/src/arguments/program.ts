/** The command line: commands, flags and help. A command's code is loaded only when it runs. */
import { covers } from "@exact-matching/core/internal/question";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { METHODS } from "../methods/matching.ts";
import { HELP } from "./help.ts";
import { addReaderFlags } from "./reader-flags.ts";
import { seconds, wholeNumber } from "./values.ts";

export interface Listeners {
  /** Receives the text of --help or --version. */
  onHelp(text: string): void;
  onExit(code: number): void;
}

const GRAPH = "the graph: an edge list, a grid, Matrix Market or JSON; - for standard input";

/** Usage errors are thrown as `CommanderError` and never printed here. */
export function buildProgram({ onHelp, onExit }: Listeners): Command {
  const program = new Command("exmatch")
    .description("Assignment with a quota: the matching with the most red edges within a limit.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: onHelp, writeErr: () => {} })
    .addHelpText("after", HELP.exmatch);

  const solve = program
    .command("solve")
    .summary("the best matching, with a proof")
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
    .option("--json", "print the result and its certificate as one JSON object")
    .option("--output <FILE>", "also save the pairs (FILE.csv) or the result (FILE.json)")
    .option("--report <FILE.html>", "also draw the answer and its proof on one page");
  addReaderFlags(solve)
    .addHelpText("after", HELP.solve)
    .action(async (file, flags) => {
      const { solveCommand } = await import("../commands/solve.ts");
      onExit(await solveCommand(file, flags));
    });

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

  const verify = program
    .command("verify")
    .summary("check a saved result")
    .description("check a saved result against its graph, without trusting the solver")
    .argument("<FILE>", GRAPH)
    .argument("<RESULT.json>", "what solve --json printed; - for standard input")
    .option("--time-limit <SECONDS>", "stop then, without a verdict", seconds("--time-limit"))
    .option("--json", "print the verdict as one JSON object");
  addReaderFlags(verify)
    .addHelpText("after", HELP.verify)
    .action(async (file, resultFile, flags) => {
      const { verifyCommand } = await import("../commands/verify.ts");
      onExit(await verifyCommand(file, resultFile, flags));
    });

  program
    .command("audit")
    .summary("find what a faulty solver missed")
    .description("run the proof of the one-third guarantee on a case, to see what a solver missed")
    .argument("<CASE.json>", "edges, k, a matching and perhaps an optimum; - for standard input")
    .option(
      "--time-limit <SECONDS>",
      "for finding an optimum, if the case has none",
      seconds("--time-limit"),
    )
    .option("--json", "print the audit as one JSON object")
    .option("--report <FILE.html>", "also draw the conditions and the cycle C+ on one page")
    .addHelpText("after", HELP.audit)
    .action(async (file, flags) => {
      const { auditCommand } = await import("../commands/audit.ts");
      onExit(await auditCommand(file, flags));
    });

  return program;
}

function addSearchFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--cover <WHAT>", "what must be matched").choices(covers).default("smaller-side"),
    )
    .option("--time-limit <SECONDS>", "stop then, with what is known", seconds("--time-limit"))
    .option(
      "--seed <N>",
      "the same seed gives the same answer (default: 0)",
      wholeNumber("--seed"),
    );
}
