/** The problem that a result of `assign` says it answers. Nothing in the result is checked yet. */
import { parseRule, RuleError } from "@exact-matching/rules";
import { UsageError } from "../exit/usage-error.ts";
import { type LoadedProblem, loadProblem } from "./problem.ts";
import type { TableFlags } from "./tables.ts";

/** What is malformed is left out here, and the checker then rejects the result for it. */
export async function loadStatedProblem(
  file: string,
  result: { readonly rules?: unknown; readonly empty?: unknown },
  resultName: string,
  flags: TableFlags,
): Promise<LoadedProblem> {
  const rules = [result.rules].flat().filter(isRule);
  const empty = flags.empty ?? (Number.isFinite(result.empty) ? Number(result.empty) : undefined);
  try {
    const placed = rules.map((text) => ({ text, place: resultName }));
    return await loadProblem(file, placed, { ...flags, empty });
  } catch (error) {
    if (!(error instanceof UsageError && error.cause instanceof RuleError)) throw error;
    throw new UsageError(`${error.message} (verify needs the tables and reader flags of assign)`);
  }
}

function isRule(text: unknown): text is string {
  try {
    return typeof text === "string" && parseRule(text) !== undefined;
  } catch (error) {
    if (error instanceof RuleError) return false;
    throw error;
  }
}
