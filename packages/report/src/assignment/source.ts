/** What a problem's numbers rest on: how the input was read, and what was rounded. */
import { ArgumentError, type BySide, type Problem } from "@exact-matching/core";
import { checkProblem, describeProblem } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { assignmentRemarks } from "../handouts/wording.ts";
import { type Content, html } from "../markup/html.ts";
import { checkRequest, section } from "../markup/page.ts";
import { sentence } from "../markup/text.ts";

export interface ProblemOptions {
  readonly problem: Problem;
  /** What to call the problem, such as its file's name. */
  readonly title?: string;
  /** The headings of the two columns of names. */
  readonly sides?: BySide<string>;
  /** What was dropped, merged or assumed in reading the input, a sentence each. */
  readonly notes?: readonly string[];
}

export function checkProblemRequest(call: string, options: ProblemOptions): void {
  checkRequest(call, options);
  const { problem, notes = [], sides } = options;
  checkProblem(call, problem);
  if (!Array.isArray(notes) || notes.some((note) => typeof note !== "string")) {
    throw new ArgumentError(`${call}: notes must be a list of strings, not ${quote(notes)}`);
  }
  if (sides !== undefined && (typeof sides?.left !== "string" || typeof sides.right !== "string")) {
    throw new ArgumentError(`${call}: sides must hold the two headings, as left and right`);
  }
}

export function sourceSection({ problem, notes = [] }: ProblemOptions): Content {
  const facts = new Set([...notes, ...assignmentRemarks(describeProblem(problem))]);
  const items = Array.from(facts, (fact) => html`<li>${sentence(fact)}</li>`);
  return (
    facts.size > 0 &&
    section("source", "How the input was read", html`<ul class="steps">${items}</ul>`)
  );
}
