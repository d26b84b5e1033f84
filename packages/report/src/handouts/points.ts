import type { Table, Tradeoff } from "@exact-matching/core";
import { numberColumn, tableOf, textColumn } from "./columns.ts";

/** A row for each point of a trade-off: its two values, and the rule with which `assign` gives it. */
export function pointsTable({ goals, points }: Tradeoff): Table {
  const values = goals.map((goal, at) =>
    numberColumn(
      goal,
      points.map((point) => point.values[at]),
    ),
  );
  const rules = points.map(({ rule = "" }) => rule);
  return tableOf("points", [...values, textColumn("rule", rules)]);
}
