/** How every command hands over its answer. */

import { type Remarks, remarkLines, warningLines } from "@exact-matching/engine/internal/input";
import { writeJson } from "@exact-matching/io";
import { note, print, printChunks } from "./print.ts";

const UNCHECKED = "Not checked: this is the solver's word alone. verify can check a saved result.";

/** For programs the result alone goes to standard output, and what a person should know beside it. */
export async function printJson(
  result: object & { readonly checked?: false },
  remarks: Remarks,
  advice: readonly string[] = [],
): Promise<void> {
  note(...remarkLines(remarks), ...advice, ...(result.checked === false ? [UNCHECKED] : []));
  await printChunks(writeJson(result));
}

/** Warnings stand right under the first line. If that goes to a file, the terminal gets them too. */
export async function printAnswer(
  [first, ...rest]: readonly string[],
  remarks: Remarks,
  { checked }: { readonly checked?: false } = {},
): Promise<void> {
  const warnings = [...(checked === false ? [UNCHECKED] : []), ...warningLines(remarks)];
  if (process.stderr.isTTY && !process.stdout.isTTY) note(...warnings);
  const gap = warnings.length > 0 ? [""] : [];
  await print([first, ...gap, ...warnings, ...(rest[0] === "" ? [] : gap), ...rest]);
}
