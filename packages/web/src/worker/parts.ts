/** A result and its report, as the parts of an answer that the view can hold. */
import type { Table, Tradeoff } from "@exact-matching/core";
import { writeJson } from "@exact-matching/io";
import { html, type Page, page } from "@exact-matching/report/internal/pages";
import { joinedTableFromObjects } from "@exact-matching/rules";
import type { Answer } from "../protocol.ts";

export function shown({ badges, headline, lead, sections, details }: Page): Answer {
  const markup = (content: Page["lead"]): string => html`${content}`.toString();
  return {
    badges,
    markup: {
      headline: markup(headline),
      lead: markup(lead),
      sections: markup(sections),
      details: markup(details),
    },
  };
}

export function filesOf(content: Page, result: object): Answer["files"] {
  return {
    result: new Blob([...writeJson(result)], { type: "application/json" }),
    report: new Blob([page(content)], { type: "text/html" }),
  };
}

export function curveOf(front: Tradeoff): Answer["curve"] {
  const points = front.points.map(({ values, rule = "" }) => ({ values, rule }));
  const rows = tableOf(
    [...front.goals, "rule"],
    points.map(({ values, rule }) => [...values, rule]),
  );
  return points.length > 0 ? { goals: front.goals, points, rows } : undefined;
}

export function tableOf(
  headings: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): Table {
  const table = joinedTableFromObjects(
    rows.map((cells) => ({ ...cells })),
    "result",
  );
  return {
    ...table,
    columns: table.columns.map((column, at) => ({ ...column, heading: headings[at] })),
  };
}
