/** The page for a trade-off. It carries no certificate, and the page says so. */
import { ArgumentError, type Goal, type Problem, type Tradeoff } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { checkProblemRequest, type ProblemOptions, sourceSection } from "../assignment/source.ts";
import { ruleList } from "../assignment/standing.ts";
import { tradeoffHeadline } from "../handouts/wording.ts";
import { grid } from "../markup/grid.ts";
import { type Html, html } from "../markup/html.ts";
import { note, type Page, page, section } from "../markup/page.ts";
import { unchecked } from "../markup/verdict.ts";
import { curve } from "./curve.ts";

export interface TradeoffReportOptions extends ProblemOptions {
  readonly tradeoff: Tradeoff;
}

const CALL = "tradeoffReport";
const MOST_ROWS = 2000;

/** The best trade-offs between two goals as one self-contained HTML page. */
export function tradeoffReport(options: TradeoffReportOptions): string {
  return page(tradeoffPage(options));
}

export function tradeoffPage(options: TradeoffReportOptions): Page {
  checkProblemRequest(CALL, options);
  const { problem, tradeoff, title = "Trade-off" } = options;
  const goals = goalsOf(problem, tradeoff);
  const { complete, points } = tradeoff;
  const [across, up] = goals.map(({ maximize }, at) => ({
    goal: tradeoff.goals[at],
    maximize,
    values: points.map(({ values }) => values[at]),
  }));
  const isEmpty = points.length === 0;
  return {
    title,
    badges: [
      complete
        ? { text: "complete", tone: isEmpty ? "warning" : "good" }
        : { text: "incomplete", tone: "warning" },
    ],
    headline: tradeoffHeadline(tradeoff),
    lead:
      points.length > 1 &&
      "At each of these points, one goal can gain only if the other gives way.",
    sections: section("curve", "The curve", [
      !isEmpty && curve(across, up),
      unchecked(
        isEmpty
          ? "A trade-off carries no proof. Solving these rules gives one, and names any conflict."
          : "The curve carries no proof. Solving with a point's rule gives its pairs and their proof.",
      ),
    ]),
    pairs: !isEmpty && pointsSection(tradeoff),
    details: [
      section("rules", "The rules", ruleList(problem, problem.rules)),
      sourceSection(options),
    ],
  };
}

/** Validates the trade-off. */
function goalsOf({ rules, goals }: Problem, tradeoff: Tradeoff): readonly Goal[] {
  const isPoint = (point: Tradeoff["points"][number]): boolean =>
    [0, 1].every((at) => Number.isFinite(point?.values?.[at]));
  if (
    tradeoff?.version !== 2 ||
    !Array.isArray(tradeoff.points) ||
    !tradeoff.points.every(isPoint)
  ) {
    throw new ArgumentError(`${CALL}: expected what tradeoff() returns, not ${quote(tradeoff)}`);
  }
  const last = goals.slice(-2);
  if (last.length < 2 || last.some(({ rule }, at) => rules[rule] !== tradeoff.goals?.[at])) {
    throw new ArgumentError(`${CALL}: the trade-off is not between the two goals of this problem`);
  }
  return last;
}

function pointsSection({ goals, points }: Tradeoff): Html {
  const shown = points.slice(0, MOST_ROWS);
  const hasRules = shown.some(({ rule }) => rule !== undefined);
  const table = grid(
    "The points",
    hasRules ? [...goals, "The rule to add"] : goals,
    shown.map(({ values, rule = "" }) => [...values.map(String), ...(hasRules ? [rule] : [])]),
  );
  return section("points", "The points", [
    points.length > shown.length &&
      note(html`This page lists the first ${MOST_ROWS}; <code>--output</code> writes them all.`),
    table,
  ]);
}
