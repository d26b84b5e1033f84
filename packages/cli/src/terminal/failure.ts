import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ExactMatchingError, InputError, LimitError } from "@exact-matching/core";
import { RejectedResultError } from "@exact-matching/engine/internal/answer";
import { warningLines } from "@exact-matching/engine/internal/input";
import { writeJson } from "@exact-matching/io";
import { EXIT } from "../exit/codes.ts";
import { shortageBehind } from "../exit/shortage.ts";
import { UsageError } from "../exit/usage-error.ts";
import { note } from "./print.ts";

/**
 * Prints the error and returns the exit code. Flags are checked before a solver sees them, so an
 * `ArgumentError` that gets this far is our fault.
 */
export function reportFailure(error: unknown): number {
  if (error instanceof UsageError || error instanceof InputError || error instanceof LimitError) {
    // On a command line, a rule is found by its text and not by its number.
    note(`exmatch: ${error.message.replace(/^rule \d+, /, "rule ")}`);
    note(...warningLines({ warnings: (error as { warnings?: string[] }).warnings ?? [] }));
    return EXIT.usage;
  }
  const shortage = shortageBehind(error) ?? libraryFailure(error);
  if (shortage) {
    note(`exmatch: ${shortage}`);
    return EXIT.usage;
  }
  if (error instanceof RejectedResultError) {
    note(`exmatch: ${error.message}. This is a bug in exmatch, not an answer.`, keep(error.result));
    return EXIT.fault;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  note("exmatch: internal fault. This is a bug in exmatch, not an answer.", ...details.split("\n"));
  return EXIT.fault;
}

/** Not where `--output` says: a script would take it for an answer, and an older one would be lost. */
function keep(result: object): string {
  try {
    const path = join(mkdtempSync(join(tmpdir(), "exmatch-")), "rejected.json");
    for (const chunk of writeJson(result)) appendFileSync(path, chunk);
    return `For a report of the bug, the result is in ${path}. It holds names from your files.`;
  } catch {
    return "For a report of the bug, --no-check --json gives the result.";
  }
}

/** An error of ours has a cause only where it puts a library's failure into one line. */
function libraryFailure(error: unknown): string | undefined {
  return error instanceof ExactMatchingError && error.cause ? error.message : undefined;
}
