/** A trade-off as a short table. */
import type { Tradeoff, TradeoffPoint } from "@exact-matching/core";
import { assignmentRemarks, tradeoffHeadline } from "@exact-matching/report/internal/wording";
import { aligned, MOST_ROWS, paragraphs } from "./layout.ts";
import { ruleList, WIDEST_RULE } from "./rule-list.ts";

export function tradeoffLines(found: Tradeoff, notes: readonly string[]): string[] {
  const { complete, goals, points, assumed } = found;
  const rows = spread(points).map(({ values, rule = "" }) => [...values.map(String), rule]);
  const table = aligned(
    [[...goals, rows.some((row) => row[2]) ? "rule for assign" : ""], ...rows],
    WIDEST_RULE,
  );
  const cut = `These are ${rows.length} of ${points.length}. --output FILE.csv or --json gives them all.`;
  return paragraphs(
    [tradeoffHeadline(found), ...assignmentRemarks(found)],
    points.length > 0 ? [...table, ...(points.length > rows.length ? [cut] : [])] : [],
    points.some(({ rule }) => rule)
      ? ["For a point's pairs and their proof, run assign with its rule added."]
      : [],
    complete && points.length === 0
      ? ["assign, with the same rules, says which are in conflict."]
      : [],
    ruleList(
      { assumed: [] },
      "Assumed",
      assumed.map((rule) => [rule, ""]),
    ),
    notes,
  );
}

/** Points from one end to the other, evenly thinned if there are many. */
function spread(points: readonly TradeoffPoint[]): readonly TradeoffPoint[] {
  if (points.length <= MOST_ROWS) return points;
  const step = (points.length - 1) / (MOST_ROWS - 1);
  return Array.from({ length: MOST_ROWS }, (_, row) => points[Math.round(row * step)]);
}
