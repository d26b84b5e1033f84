/**
 * The page for an assignment. From the result it takes only what `verify` checks: the status, the
 * pairs, the bounds and the conflict. All else is worked out again from the problem.
 */
import { type Verdict, type VerifyOptions, verifyAsync } from "@exact-matching/certificate";
import {
  ArgumentError,
  type Assignment,
  type ChosenPair,
  type Problem,
  type Table,
} from "@exact-matching/core";
import { describeSelection } from "@exact-matching/core/internal/problem";
import { quote } from "@exact-matching/core/internal/text";
import { type Badge, type Page, page, section } from "../markup/page.ts";
import { established, VERIFIED, withheld } from "../markup/verdict.ts";
import { chosenSection, selectionOf } from "./chosen.ts";
import { conflictSection } from "./conflict.ts";
import { checkProblemRequest, type ProblemOptions, sourceSection } from "./source.ts";
import { spreadSection } from "./spread.ts";
import { goalTiles, leftOutInBrief, leftOutSection, ruleList, rulesSection } from "./standing.ts";
import { assignmentHeadline, conflictHeading } from "./wording.ts";

export interface AssignmentReportOptions extends ProblemOptions, VerifyOptions {
  readonly result: Assignment;
  /** From `buildProblem`. It gives the table of pairs all of the user's columns. */
  readonly rowsOf?: (pairs: readonly ChosenPair[]) => Table;
}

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
  const { problem, result, rowsOf, title = "Assignment" } = options;
  const { sides = { left: "left", right: "right" } } = options;
  if (rowsOf !== undefined && typeof rowsOf !== "function") {
    throw new ArgumentError(`${CALL}: rowsOf must be a function, not ${quote(rowsOf)}`);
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
    const conflict = conflictSection(problem, result);
    return { ...top, lead: conflictHeading(result), sections: conflict, details };
  }
  const goals = goalTiles(problem, result.goals);
  if (result.pairs === null) {
    return { ...top, lead: false, sections: [goals, allRules(problem)], details };
  }
  const selection = selectionOf(problem, result.pairs);
  const solution = describeSelection(problem, selection);
  return {
    ...top,
    lead: leftOutInBrief(problem, solution, sides),
    sections: [
      goals,
      rulesSection(problem, solution.limits),
      leftOutSection(problem, solution, sides),
      spreadSection(problem, selection),
    ],
    pairs: chosenSection(solution.pairs, sides, rowsOf),
    details,
  };
}

function allRules(problem: Problem): Page["sections"] {
  return section("rules", "The rules", ruleList(problem, problem.rules));
}
