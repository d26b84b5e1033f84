/** Why there is no assignment. */
import type { InfeasibleAssignment, Problem } from "@exact-matching/core";
import type { Html } from "../markup/html.ts";
import { section } from "../markup/page.ts";
import { ruleList } from "./standing.ts";

export function conflictSection(problem: Problem, result: InfeasibleAssignment): Html {
  return section(
    "conflict",
    "These rules cannot hold together",
    ruleList(problem, result.conflict ?? problem.rules),
  );
}
