/** Where a solution stands: its goals and its rules. */
import type { GoalOutcome, LimitUse, Problem } from "@exact-matching/core";
import { definitionsOf } from "../handouts/allocation.ts";
import type { Noun } from "../handouts/nouns.ts";
import { boundInWords, isLottery, useInWords } from "../handouts/wording.ts";
import { type Content, type Html, html, percent } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { name, quoting } from "../markup/text.ts";

const MOST_RULES = 200;

export function goalTiles(problem: Problem, goals: readonly GoalOutcome[]): Content {
  const tile = (outcome: GoalOutcome): Html =>
    html`<li><span>${rule(problem, outcome.goal)}</span>${isLottery(outcome) ? html`<b>${boundInWords(outcome)}</b>` : html`<b>${outcome.value ?? "–"}</b><span class="quiet">${boundInWords(outcome)}</span>`}</li>`;
  return (
    goals.length > 0 &&
    html`<ol class="goals" aria-label="Goals">${goals.slice(0, MOST_RULES).map(tile)}</ol>`
  );
}

export function rulesSection(
  problem: Problem,
  uses: readonly LimitUse[],
  nounOf: (rule: string) => Noun | undefined,
): Html {
  const item = (use: LimitUse): Html =>
    html`<li><span>${rule(problem, use.rule)}</span>${meter(use)}<span class="quiet">${quoting(useInWords(use, nounOf(use.rule)))}</span></li>`;
  return section("rules", "Every rule is kept", [
    html`<ul class="uses">${uses.slice(0, MOST_RULES).map(item)}</ul>`,
    uses.length > MOST_RULES && note(`${uses.length - MOST_RULES} more rules are not listed.`),
    ...definitionsOf(problem)
      .slice(0, MOST_RULES)
      .map((text) => note(name(text))),
  ]);
}

/** Some rules, for a page without a solution. */
export function ruleList(
  problem: Problem,
  rules: readonly string[],
  about?: (rule: string) => Content,
): Content {
  return [
    html`<ul class="rules">${rules.slice(0, MOST_RULES).map((text) => html`<li><b>${rule(problem, text)}</b>${about?.(text)}</li>`)}</ul>`,
    rules.length > MOST_RULES && note(`${rules.length - MOST_RULES} more rules are not listed.`),
  ];
}

export function rule({ rules, assumed }: Problem, text: string): Html {
  const isAssumed = assumed.some((at) => rules[at] === text);
  return html`${name(text)}${isAssumed && html` <span class="badge">assumed</span>`}`;
}

/** How much of its upper limit the nearest group uses, or how much of its value a minimum needs. */
function meter({ nearest }: LimitUse): Html {
  if (!nearest) return html`<span></span>`;
  const { value, lower, upper } = nearest;
  const [part, whole] = upper === null ? [lower ?? 0, value] : [value, upper];
  if (part < 0 || whole < part) return html`<span></span>`;
  const share = part === whole ? 1 : part / whole;
  return html`<svg width="100%" height="8" aria-hidden="true"><rect class="track" width="100%" height="8" rx="4"/><rect class="used" width="${percent(share)}" height="8" rx="4"/></svg>`;
}
