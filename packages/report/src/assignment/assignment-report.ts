/**
 * The page for an assignment. From the result it takes only what `verify` checks: the status, the
 * pairs, the bounds and the conflict. All else is worked out again from the problem.
 */
import { type Verdict, type VerifyOptions, verifyAsync } from "@exact-matching/certificate";
import { ArgumentError, type Assignment, type Problem } from "@exact-matching/core";
import { describeSelection } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { type Allocation, selectionOf } from "../handouts/allocation.ts";
import { balanceOf } from "../handouts/balance.ts";
import { groupNoun, peopleOf } from "../handouts/people.ts";
import { assignmentHeadline, conflictHeading } from "../handouts/wording.ts";
import { html } from "../markup/html.ts";
import { type Badge, type Page, page, section } from "../markup/page.ts";
import { established, VERIFIED, withheld } from "../markup/verdict.ts";
import { chosenParts } from "./chosen.ts";
import { conflictSection } from "./conflict.ts";
import { balanceSection } from "./love-plot.ts";
import { peopleParts } from "./people.ts";
import { checkProblemRequest, type ProblemOptions, sourceSection } from "./source.ts";
import { spreadSection } from "./spread.ts";
import { goalTiles, ruleList, rulesSection } from "./standing.ts";

export interface AssignmentReportOptions extends Allocation, ProblemOptions, VerifyOptions {}

const CALL = "assignmentReport";

const TONES: Readonly<Record<Assignment["status"], Badge["tone"]>> = {
  optimal: "good",
  approximate: "plain",
  infeasible: "warning",
  unknown: "warning",
};

/** Checks an assignment, and shows it as one self-contained HTML page. */
export async function assignmentReport(options: AssignmentReportOptions): Promise<string> {
  return page(await assignmentPage(options));
}

/** `known` spares a second check to a sibling package that has just had this result accepted. */
export async function assignmentPage(
  options: AssignmentReportOptions,
  known?: Verdict,
): Promise<Page> {
  checkProblemRequest(CALL, options);
  const { problem, result, title = "Assignment" } = options;
  for (const field of ["rowsOf", "positionsOf", "namesOf", "numbersOf"] as const) {
    if (options[field] === undefined || typeof options[field] === "function") continue;
    throw new ArgumentError(`${CALL}: ${field} must be a function, not ${quote(options[field])}`);
  }
  const verdict = known ?? (await verifyAsync(problem, result, options));
  if (!verdict.accepted) return withheld(title, verdict, allRules(problem));

  const top = {
    title,
    badges: [{ text: result.status, tone: TONES[result.status] }, VERIFIED],
    headline: assignmentHeadline(result),
  };
  const details = [section("why", "The proof", established(verdict)), sourceSection(options)];
  if (result.status === "infeasible") {
    const conflict = conflictSection(problem, result, options.advice);
    return { ...top, lead: conflictHeading(result), sections: conflict, details };
  }
  const goals = goalTiles(problem, result.goals);
  const people = peopleOf(options);
  if (!people) return { ...top, lead: false, sections: [goals, allRules(problem)], details };
  const selection = selectionOf(options);
  const { lead, sections, leftOut } = peopleParts(people);
  return {
    ...top,
    lead,
    sections: [
      whySection(options.whyLines),
      goals,
      balanceSection(balanceOf(options)),
      sections,
      leftOut,
      rulesSection(problem, describeSelection(problem, selection).limits, (rule) =>
        groupNoun(options, people, rule),
      ),
      spreadSection(problem, selection),
    ],
    ...chosenParts(options, people),
    details,
  };
}

function whySection([question, ...answer]: readonly string[] = []): Page["sections"] {
  return (
    question !== undefined &&
    section(
      "question",
      question,
      answer.map((line) => html`<p>${line}</p>`),
    )
  );
}

function allRules(problem: Problem): Page["sections"] {
  return section("rules", "The rules", ruleList(problem, problem.rules));
}
