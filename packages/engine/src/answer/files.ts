/** An answer as the files that are handed out. */
import type { VerifyOptions } from "@exact-matching/certificate";
import { writeJson, writeTableCsv, writeWorkbook } from "@exact-matching/io";
import type { Answer } from "./answer.ts";

export const OUTPUTS = [".csv", ".json", ".xlsx"] as const;
export type Output = (typeof OUTPUTS)[number];

export async function writeOutput(
  answer: Omit<Answer<object>, "page">,
  format: Output,
): Promise<Iterable<string> | Uint8Array> {
  if (format === ".json") return writeJson(answer.result);
  if (format === ".csv") return answer.csv?.() ?? writeTableCsv(await answer.rows());
  return writeWorkbook(await (answer.sheets ?? answer.rows)());
}

export async function writeReport(
  answer: Pick<Answer<object>, "page">,
  options?: VerifyOptions,
): Promise<string> {
  const { page } = await import("@exact-matching/report/internal/pages");
  return page(await answer.page(options));
}
