/** Why there is no assignment: the rules in conflict, whom it is about, and what would remove it. */
import type { Culprit, InfeasibleAssignment, Problem } from "@exact-matching/core";
import { limitRules } from "@exact-matching/core/internal/problem";
import type { Allocation } from "../handouts/allocation.ts";
import {
  culpritInWords,
  culpritsDemand,
  repairInWords,
  repairsBeside,
} from "../handouts/wording.ts";
import { type Content, type Html, html } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { byName, capitalized, labels, sentence } from "../markup/text.ts";
import { ruleList } from "./standing.ts";

export function conflictSection(
  problem: Problem,
  result: InfeasibleAssignment,
  advice: Allocation["advice"] = [],
): Html {
  const { conflict = limitRules(problem), culprits = [] } = result;
  const repairs = repairsBeside(result, advice);
  const about = (text: string): Content => [
    culprits.filter(({ rule }) => rule === text).map(whom),
    repairs
      .filter(({ rule }) => rule === text)
      .map((repair) => html`<p class="quiet">${sentence(repairInWords(repair))}</p>`),
  ];
  return section("conflict", "The conflict", [
    ruleList(problem, conflict, about),
    repairs.length > 0 &&
      note("One such change is enough for this conflict, though the rules may hold another."),
    advice.map(({ text }) => html`<p>${text}</p>`),
  ]);
}

function whom(culprit: Culprit): Html {
  const { groups } = culprit;
  if (groups.length === 0) return html`<p>${sentence(culpritInWords(culprit))}</p>`;
  return html`<p class="names">${capitalized(culpritsDemand(culprit))}: ${labels(groups.toSorted(byName()))}</p>`;
}
