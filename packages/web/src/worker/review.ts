/** Tries the rules on the data, so that a mistake shows before anything is solved. */
import { buildProblem, graphWhere, parseRule, RuleError } from "@exact-matching/rules";
import type { Review, Run } from "../protocol.ts";
import { faultOf, readAll } from "./input.ts";

/** Each try finds one mistake, and costs a pass over the pairs. */
const MOST_TRIES = 8;

export async function review({ input, question }: Run): Promise<Review> {
  const { pairs, tables } = await readAll(input);
  const options = { tables, pool: input.pool, empty: question.empty };
  const mistakes = new Map<string, string>();
  const nothing = { mistakes, assumed: [], notes: [] };

  if ("red" in question) {
    const notes: string[] = [];
    try {
      graphWhere(pairs, question.red, { ...options, onNote: (note) => notes.push(note) });
    } catch (error) {
      mistakes.set(question.red, reasonOf(error));
    }
    return { ...nothing, notes };
  }

  for (const rule of question.rules) {
    try {
      parseRule(rule);
    } catch (error) {
      mistakes.set(rule, reasonOf(error));
    }
  }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const rules = question.rules.filter((rule) => !mistakes.has(rule));
    try {
      const { problem, notes } = buildProblem(pairs, rules, options);
      // What is assumed in place of a faulty rule would only mislead.
      const assumed = mistakes.size > 0 ? [] : problem.assumed.map((at) => problem.rules[at]);
      return { mistakes, assumed, notes };
    } catch (error) {
      if (!(error instanceof RuleError) || error.rule === undefined) {
        return { ...nothing, error: faultOf(error) };
      }
      mistakes.set(rules[error.rule], error.reason);
    }
  }
  return nothing;
}

function reasonOf(error: unknown): string {
  return error instanceof RuleError ? error.reason : faultOf(error);
}
