/** The flags of `assign` and `tradeoff`. */
import { type Command, Option } from "commander";
import { HELP } from "./help.ts";
import { addReaderFlags } from "./reader-flags.ts";
import { addTableFlags, noCheck, type OnExit, pool, timeLimit } from "./shared-flags.ts";
import { collect, percent } from "./values.ts";

/** These have rules in place of colours. */
const COLOR_FLAGS = ["red", "blue"];

const FILE = "the possible pairs in any layout, or a list of names; - for standard input";

export function addAssign(program: Command, onExit: OnExit): void {
  const assign = addProblem(program.command("assign"))
    .summary("the best pairs under your rules, with a proof")
    .description("find the best pairs under costs, capacities and quotas, with a proof")
    .addOption(
      new Option("--method <NAME>", "the algorithm").choices(["auto", "ilp"]).default("auto"),
    )
    .option(
      "--gap <PERCENT>",
      "stop once the pairs are proved this near the best",
      percent("--gap"),
    )
    .option("--why <CONDITION>", "say why no chosen pair meets this, and what it would cost")
    .addOption(timeLimit())
    .addOption(noCheck())
    .option("--json", "print the result and its certificate as one JSON object")
    .option(
      "--output <FILE>",
      "also save the pairs (.csv), hand-outs (.xlsx) or the result (.json)",
    )
    .option("--report <FILE.html>", "also draw the answer on one page")
    .option("--units <FILE>", "also save a row for each name, with its group (.csv, .xlsx)")
    .option("--export <FILE.lp>", "also save the integer program, for another solver");
  addReaderFlags(assign, COLOR_FLAGS)
    .addHelpText("after", HELP.assign)
    .action(async (file, rules, flags) => {
      const { assignCommand } = await import("../commands/assign.ts");
      onExit(await assignCommand(file, rules, flags));
    });
}

export function addTradeoff(program: Command, onExit: OnExit): void {
  const tradeoff = addProblem(program.command("tradeoff"))
    .summary("what one goal costs in another")
    .description("list every best trade-off between two goals, under the same rules as assign")
    .addOption(timeLimit("stop then, with the points so far"))
    .option("--json", "print the points as one JSON object")
    .option("--output <FILE>", "also save all the points (.csv, .xlsx or .json)")
    .option("--report <FILE.html>", "also draw the curve on one page");
  addReaderFlags(tradeoff, COLOR_FLAGS)
    .addHelpText("after", HELP.tradeoff)
    .action(async (file, rules, flags) => {
      const { tradeoffCommand } = await import("../commands/tradeoff.ts");
      onExit(await tradeoffCommand(file, rules, flags));
    });
}

export function addRead(program: Command, onExit: OnExit): void {
  const read = program
    .command("read")
    .summary("see how your files are read, without solving")
    .description("show each column's role, the names, the joins and the first pairs")
    .argument("<FILE>", FILE)
    .addOption(pool())
    .option("--json", "print all this as one JSON object")
    .option("--output <FILE>", "also save all the pairs (.csv, .xlsx) or all this (.json)");
  addReaderFlags(addTableFlags(read), COLOR_FLAGS)
    .addHelpText("after", HELP.read)
    .action(async (file, flags) => {
      const { readCommand } = await import("../commands/read.ts");
      onExit(await readCommand(file, flags));
    });
}

function addProblem(command: Command): Command {
  command
    .argument("<FILE>", FILE)
    .argument("[RULE...]", "limits and goals, each in quotes")
    .option("--rules <FILE>", "rules, one a line, which come before those given here", collect);
  return addTableFlags(command)
    .addOption(pool())
    .option("--stats", "say where the search spent its time");
}
