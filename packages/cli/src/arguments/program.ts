/** The command line: commands, flags and help. A command's code is loaded only when it runs. */
import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAssign, addRead, addTradeoff } from "./assign.ts";
import { HELP } from "./help.ts";
import { addReaderFlags } from "./reader-flags.ts";
import { addTableFlags, type OnExit, pool, redWhere, timeLimit } from "./shared-flags.ts";
import { addCounts, addSolve } from "./solve.ts";

export interface Listeners {
  /** Receives the text of --help or --version. */
  readonly onHelp: (text: string) => void;
  readonly onExit: OnExit;
}

/** Usage errors are thrown as `CommanderError` and never printed here. */
export function buildProgram({ onHelp, onExit }: Listeners): Command {
  const program = new Command("exmatch")
    .description("Who goes with whom, under costs, capacities and quotas, with a proof.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: onHelp, writeErr: () => {} })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", HELP.exmatch);
  for (const add of [
    addAssign,
    addRead,
    addTradeoff,
    addSolve,
    addCounts,
    addVerify,
    addPage,
    addAudit,
  ]) {
    add(program, onExit);
  }
  return program;
}

function addVerify(program: Command, onExit: OnExit): void {
  const verify = program
    .command("verify")
    .summary("check a saved result")
    .description("check a saved result against its input, without trusting the solver")
    .argument("<FILE>", "the pairs that were solved; - for standard input")
    .argument("<RESULT.json>", "what assign or solve printed with --json; - for standard input");
  addTableFlags(verify)
    .addOption(pool())
    .addOption(redWhere())
    .addOption(timeLimit("stop then, without a verdict"))
    .option("--json", "print the verdict as one JSON object");
  addReaderFlags(verify)
    .addHelpText("after", HELP.verify)
    .action(async (file, resultFile, flags) => {
      const { verifyCommand } = await import("../commands/verify.ts");
      onExit(await verifyCommand(file, resultFile, flags));
    });
}

function addPage(program: Command, onExit: OnExit): void {
  program
    .command("page")
    .summary("write a page that does all this in a browser")
    .description("write one self-contained page that reads files and solves in a browser")
    .argument("<FILE.html>", "where to write it")
    .addHelpText("after", HELP.page)
    .action(async (file) => {
      const { pageCommand } = await import("../commands/page.ts");
      onExit(await pageCommand(file));
    });
}

function addAudit(program: Command, onExit: OnExit): void {
  program
    .command("audit")
    .summary("find what a faulty solver missed")
    .description("run the proof of the one-third guarantee on a case, to see what a solver missed")
    .argument("<CASE.json>", "edges, k, a matching and perhaps an optimum; - for standard input")
    .addOption(timeLimit("for finding an optimum, if the case has none"))
    .option("--json", "print the audit as one JSON object")
    .option("--report <FILE.html>", "also draw the conditions and the cycle C+ on one page")
    .addHelpText("after", HELP.audit)
    .action(async (file, flags) => {
      const { auditCommand } = await import("../commands/audit.ts");
      onExit(await auditCommand(file, flags));
    });
}
