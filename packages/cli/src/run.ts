import { CommanderError } from "commander";
import { buildProgram } from "./arguments/program.ts";
import { EXIT } from "./exit/codes.ts";
import { UsageError } from "./exit/usage-error.ts";
import { reportFailure } from "./terminal/failure.ts";
import { printChunks } from "./terminal/print.ts";

/** Runs `exmatch` with these arguments on the process's own streams, and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    return reportFailure(error);
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  let exitCode: number = EXIT.yes;
  const help: string[] = [];
  const program = buildProgram({
    onHelp: (text) => help.push(text),
    onExit: (code) => {
      exitCode = code;
    },
  });
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw new UsageError(complaint(error));
    await printChunks(help);
  }
  return exitCode;
}

/** Commander's message, on one line. */
function complaint({ code, message }: CommanderError): string {
  if (code === "commander.help") {
    return "expected a command: assign, read, tradeoff, solve, counts, verify, page or audit (see exmatch --help)";
  }
  return message.replace(/^error: /, "").replace("\n(Did you mean", " (Did you mean");
}
