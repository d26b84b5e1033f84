/** The problem that a result of `assign` says it answers. Nothing in the result is checked yet. */
import { RuleError } from "@exact-matching/rules";
import type { Input, InputOptions } from "../input/options.ts";
import { changeOfReading } from "../input/stated-reading.ts";
import type { Following } from "../input/steps.ts";
import { checkSyntax, type LoadedProblem, loadProblem } from "./problem.ts";

/** What is malformed is left out here, and the checker then rejects the result for it. */
export async function loadStatedProblem(
  input: Input,
  result: { readonly rules?: unknown; readonly empty?: unknown; readonly reading?: unknown },
  options: InputOptions & Following,
): Promise<LoadedProblem> {
  const rules = [result.rules].flat().filter(isRule);
  const empty = options.empty ?? (Number.isFinite(result.empty) ? Number(result.empty) : undefined);
  try {
    return await loadProblem(input, rules, { ...options, empty });
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    const needs = result.reading ? "the files" : "the tables and reader flags";
    error.message = `the result's ${error.message} (verify needs ${needs} that assign had)`;
    const { corrections = [] } = error as { corrections?: string[] };
    error.message += changeOfReading(result, corrections);
    throw error;
  }
}

function isRule(text: unknown): text is string {
  if (typeof text !== "string") return false;
  try {
    checkSyntax(text);
    return true;
  } catch (error) {
    if (error instanceof RuleError) return false;
    throw error;
  }
}
