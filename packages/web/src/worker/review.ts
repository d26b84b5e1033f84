/** Tries the rules on the data, so that a mistake shows before anything is solved. */
import { loadProblem, readTables } from "@exact-matching/engine/internal/assignment";
import { formatPredicate, RuleError } from "@exact-matching/engine/internal/language";
import { loadGraph } from "@exact-matching/engine/internal/matching";
import type { Review, Run } from "../protocol.ts";
import { engineInput, faultOf } from "./input.ts";
import type { Following } from "./shown.ts";

/** Each try finds one mistake, and costs a pass over the pairs. */
const MOST_TRIES = 8;

export async function review(
  { input, question, empty }: Run,
  { signal }: Partial<Following> = {},
): Promise<Review> {
  const { file, options: reading } = await engineInput(input);
  const options = { ...reading, empty, signal };
  // The warnings on the files stand beside the files.
  const known = (await readTables(file, options)).remarks.warnings.length;
  const mistakes = new Map<string, string>();
  const nothing = { mistakes, assumed: [], notes: [] };

  if ("where" in question) {
    const redWhere = formatPredicate(question.where);
    try {
      const { remarks } = await loadGraph(file, { ...options, redWhere });
      return { ...nothing, notes: remarks.warnings.slice(known) };
    } catch (error) {
      mistakes.set(redWhere, error instanceof RuleError ? error.reason : faultOf(error));
      return nothing;
    }
  }

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const rules = question.rules.filter((rule) => !mistakes.has(rule));
    try {
      const { problem, remarks } = await loadProblem(file, rules, options);
      // What is assumed in place of a faulty rule would only mislead.
      const assumed = mistakes.size > 0 ? [] : problem.assumed.map((at) => problem.rules[at]);
      return { mistakes, assumed, notes: remarks.warnings.slice(known) };
    } catch (error) {
      if (!(error instanceof RuleError) || error.rule === undefined) {
        return { ...nothing, error: faultOf(error) };
      }
      mistakes.set(rules[error.rule], error.reason);
    }
  }
  return nothing;
}
