/** What `--output` holds, by the ending of its name. */
import type { Table } from "@exact-matching/core";
import { writeJson, writeMatchingCsv, writeTableCsv, writeWorkbook } from "@exact-matching/io";
import type { MatchingResult } from "../answers/matching.ts";
import { type Destination, writeAtomically } from "./destination.ts";

export async function saveOutput(
  output: Destination,
  result: object,
  rows: () => Table,
): Promise<void> {
  if (output.extension === ".json") return writeAtomically(output, writeJson(result));
  if (output.extension === ".csv") return writeAtomically(output, writeTableCsv(rows()));
  return writeAtomically(output, await writeWorkbook(rows()));
}

export async function saveMatching(output: Destination, result: MatchingResult): Promise<void> {
  const pairs = result.matching ?? [];
  if (output.extension === ".csv") return writeAtomically(output, writeMatchingCsv(pairs));
  const { tableFromObjects } = await import("@exact-matching/rules");
  return saveOutput(output, result, () => tableFromObjects(pairs));
}
