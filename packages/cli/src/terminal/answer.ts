/** How every command hands over its answer. */
import { writeJson } from "@exact-matching/io";
import { type Remarks, remarkLines, warningLines } from "../files/remarks.ts";
import { note, print, printChunks } from "./print.ts";

/** For programs the result alone goes to standard output, and what a person should know beside it. */
export async function printJson(
  result: object,
  remarks: Remarks,
  advice: readonly string[] = [],
): Promise<void> {
  note(...remarkLines(remarks), ...advice);
  await printChunks(writeJson(result));
}

/** Warnings stand right under the first line. If that goes to a file, the terminal gets them too. */
export async function printAnswer(
  [first, ...rest]: readonly string[],
  remarks: Remarks,
): Promise<void> {
  const warnings = warningLines(remarks);
  if (process.stderr.isTTY && !process.stdout.isTTY) note(...warnings);
  const gap = warnings.length > 0 ? [""] : [];
  await print([first, ...gap, ...warnings, ...(rest[0] === "" ? [] : gap), ...rest]);
}
