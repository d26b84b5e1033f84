/** The drawings of an assignment: each rule's loads, and what the pairs add to each goal. */
import type { Problem } from "@exact-matching/core";
import { NO_RULE, rowValues, type Selection } from "@exact-matching/core/internal/problem";
import { pairValues } from "../handouts/worst.ts";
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
    ...goals.flatMap((measure) => {
      const values = !measure.wish && pairValues(measure, selection);
      return values ? { measure, headings: ["A pair adds", "Pairs"] as const, values } : [];
    }),
    // A mean is no whole number of units, and no load.
    ...[...goals.flatMap(({ wish }) => wish?.over ?? []), ...limits]
      .filter(({ rule, groups, kind }) => rule !== NO_RULE && groups && kind !== "mean")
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
