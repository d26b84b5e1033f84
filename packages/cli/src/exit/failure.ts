import { ExactMatchingError, InputError, LimitError } from "@exact-matching/core";
import { note } from "../terminal/print.ts";
import { EXIT } from "./codes.ts";
import { shortageBehind } from "./shortage.ts";
import { UsageError } from "./usage-error.ts";

/**
 * Prints the error and returns the exit code. Flags are checked before a solver sees them, so an
 * `ArgumentError` that gets this far is our fault.
 */
export function reportFailure(error: unknown): number {
  if (error instanceof UsageError || error instanceof InputError || error instanceof LimitError) {
    note(`exmatch: ${error.message}`);
    return EXIT.usage;
  }
  const shortage = shortageBehind(error) ?? libraryFailure(error);
  if (shortage) {
    note(`exmatch: ${shortage}`);
    return EXIT.usage;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  note("exmatch: internal fault. This is a bug in exmatch, not an answer.", ...details.split("\n"));
  return EXIT.fault;
}

/** An error of ours has a cause only where it puts a library's failure into one line. */
function libraryFailure(error: unknown): string | undefined {
  return error instanceof ExactMatchingError && error.cause ? error.message : undefined;
}
