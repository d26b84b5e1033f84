/** The commands that repeat a run and check its result. */
import {
  commandLine,
  flagsOfReading,
  type StatedFile,
  type StatedReading,
} from "@exact-matching/engine/internal/input";
import { isPool, type Quota } from "../job/job.ts";
import { type Answer, RESULT_FILE, RULES_FILE, type Run } from "../protocol.ts";

/** Counts and trade-offs carry no certificate, so there is nothing to check. */
export function commandsOf(
  { input, question, empty }: Run,
  reading: StatedReading,
): Answer["commands"] {
  const path = pathOf(reading);
  const flags = [
    ...flagsOfReading({ ...reading, empty: undefined }, pathOf),
    ...(isPool(input.data) ? ["--pool"] : []),
    ...(empty === undefined ? [] : [`--empty=${empty}`]),
  ];
  const [command, ...own] =
    "rules" in question ? [question.command, "--rules", RULES_FILE] : quotaWords(question);
  const isProved = command === "assign" || command === "solve";
  // The result itself says what an empty cell counts as.
  const reread = flags.filter((flag) => !flag.startsWith("--empty="));
  return {
    repeat: commandLine(["exmatch", command, path, ...flags, ...own]),
    verify: isProved ? commandLine(["exmatch", "verify", path, RESULT_FILE, ...reread]) : undefined,
  };
}

function quotaWords({ ask, k, maximum }: Quota): string[] {
  return [
    ...(ask === "counts" ? ["counts"] : ["solve", "-k", `${k}`]),
    ...(ask === "exact" ? ["--exact"] : []),
    ...(maximum ? ["--cover", "maximum"] : []),
  ];
}

function pathOf({ name = "", sheet }: StatedFile): string {
  return `${name.startsWith("-") ? "./" : ""}${name}${sheet === undefined ? "" : `#${sheet}`}`;
}
