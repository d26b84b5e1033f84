/** The drawings of an assignment: each rule's loads, and what the pairs add to each goal. */
import type { Problem } from "@exact-matching/core";
import { NO_RULE, rowValues, type Selection } from "@exact-matching/core/internal/problem";
import { type Content, html } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { name } from "../markup/text.ts";
import { histogram } from "./histogram.ts";

const MOST_DRAWINGS = 12;

export function spreadSection(problem: Problem, selection: Selection): Content {
  const { rules, goals, limits } = problem;
  const varies = ({ values }: { values: Float64Array }): boolean =>
    values.some((value) => value !== values[0]);
  const drawn = [
    ...goals
      .map((measure) => ({
        measure,
        headings: ["A pair adds", "Pairs"] as const,
        values: Float64Array.from(selection, (pair) => measure.coefficient[pair]),
      }))
      // A goal that only counts has said it all in its value.
      .filter(({ values }) => values.some((value) => value !== 0 && value !== 1)),
    ...limits
      .filter(({ rule, groups }) => rule !== NO_RULE && groups)
      .map((measure) => ({
        measure,
        headings: ["Load", "How many have it"] as const,
        values: rowValues(measure, selection),
      })),
  ].filter(varies);
  if (drawn.length === 0) return false;
  const figures = drawn
    .slice(0, MOST_DRAWINGS)
    .map(({ measure, headings, values }) =>
      histogram(name(rules[measure.rule]), headings, measure, values),
    );
  return section("spread", "Costs and loads", [
    html`<div class="tiles">${figures}</div>`,
    drawn.length > MOST_DRAWINGS && note(`${drawn.length - MOST_DRAWINGS} more are not drawn.`),
  ]);
}
