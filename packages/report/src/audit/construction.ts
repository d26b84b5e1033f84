/** The proof of Lemma 9 as the audit ran it: its steps, and the sum that it ends with. */
import type { Audit, AuditOutcome } from "@exact-matching/certificate";
import { type Tuple, weigh } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { listed } from "../markup/text.ts";

const MOST_TERMS = 24;

export function stepsSection(
  { graph, matching }: Tuple,
  { k, construction, outcome }: Audit,
): Html {
  const { cPlus, forcedCycles, jumps, interpolation, cover, merges, pruned } = construction;
  const forward = jumps.filter(({ kind }) => kind === "forward").length;
  const positive = cPlus ? weigh(graph, matching, cPlus).positive : 0;
  const steps: {
    step?: Exclude<AuditOutcome, { kind: "target-set" }>["step"];
    waived?: boolean;
    claim: Content;
    passed?: Content;
    failed?: Content;
  }[] = [
    {
      step: "c-plus-exists",
      claim: "M and M* differ by a positive cycle C⁺.",
      passed: !!cPlus && `It has ${cPlus.length} edges.`,
    },
    { step: "c-plus-unique", claim: "They differ by no other positive cycle." },
    {
      step: "observation-11",
      claim: "Observation 11: C⁺ has more than 2k/3 positive edges.",
      waived: 3 * positive <= 2 * k,
      passed: `It has ${positive}.`,
    },
    {
      step: "c-e-non-positive",
      claim: html`No cycle C<sub>e</sub> is positive.`,
      passed: `There are ${forcedCycles.length}, with ${forward} forward and ${counted(jumps.length - forward, "backward jump")}.`,
    },
    {
      step: "lemma-14",
      claim: "Lemmas 14 and 17: backward jumps cover the positive edges of C⁺.",
      passed: `It takes ${cover.length}.`,
      failed:
        !!interpolation &&
        html`Taking the ${interpolation.half} forward jumps one by one gives cycles of weight ${listed(interpolation.weights, MOST_TERMS, signed)}.`,
    },
    {
      step: "lemma-19",
      claim: "Lemma 19: three cycles through one negative edge merge into two.",
      passed:
        merges.length === 0
          ? "No merge is needed."
          : `It takes ${counted(merges.length, "merge")}.`,
      failed: `In merge ${merges.length}, all three candidates are positive.`,
    },
    {
      claim: "Lemma 18: at most two cycles share an edge of C⁺.",
      passed: pruned.length > 0 && `It drops ${counted(pruned.length, "cycle")}.`,
    },
  ];
  const stop =
    outcome.kind === "target-set" ? Infinity : steps.findIndex(({ step }) => step === outcome.step);
  return section(
    "steps",
    "The proof, step by step",
    html`<ol class="checks">${steps.map(({ claim, waived, passed, failed }, at) => {
      if (at < stop && waived) {
        return html`<li class="waived">${claim} <span class="quiet">It has only ${positive}, but the construction does not need this.</span></li>`;
      }
      if (at < stop) return html`<li>${claim} <span class="quiet">${passed}</span></li>`;
      if (at === stop)
        return html`<li class="failed">${claim} <b>The proof stops here.</b> ${failed}</li>`;
      return html`<li class="skipped">${claim} Not reached.</li>`;
    })}</ol>`,
  );
}

export function sumSection({ graph, matching }: Tuple, audit: Audit): Html | false {
  const { outcome, construction, red } = audit;
  if (!construction.cPlus) return false;
  const { positive } = weigh(graph, matching, construction.cPlus);
  const least = positive - 2 * red;
  const total = outcome.kind === "target-set" ? signed(outcome.sum.total) : "?";
  const term = (value: Content, meaning: Content): Html =>
    html`<span><b>${value}</b>${meaning}</span>`;
  const chain = html`<p class="sum">
    ${term(`${positive} − 2 × ${red} = ${signed(least)}`, "|E⁺(C⁺)| − 2|R(M)|")}<b>≤</b>
    ${term(total, html`Σ w<sub>M</sub>(C)`)}<b>≤</b>${term(0, "none is positive")}</p>`;
  const why = note(
    "A target set uses each positive edge of C⁺ at least once, and each red edge of M at most twice.",
  );
  if (outcome.kind !== "target-set") {
    const verdict =
      least > 0
        ? "No sum fits between these bounds, so there is no target set, and the proof had to stop."
        : "The bounds leave room for a target set, but the proof stopped before it built one.";
    return section("sum", "Lemma 12's sum", [why, chain, html`<p>${verdict}</p>`]);
  }
  const { weights } = outcome.sum;
  const terms = listed(
    [...weights.entries()],
    MOST_TERMS,
    ([at, weight]) => html`${signed(weight)}&nbsp;<span class="quiet">(Q${at + 1})</span>`,
  );
  return section("sum", "Lemma 12's sum", [
    why,
    chain,
    html`<p>The ${weights.length === 1 ? "cycle weighs" : "cycles weigh"} ${terms}. So C⁺ has at most twice as many positive edges as M has red ones: ${positive} ≤ ${2 * red}.</p>`,
  ]);
}

function signed(value: number): string {
  return value < 0 ? `−${-value}` : `${value}`;
}
