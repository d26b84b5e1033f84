/**
 * What the checker's verdict lets a page say. No public report takes a verdict from its caller, so
 * the badge stands only over what the checker has just accepted.
 */
import type { StoppedCheck, Verdict } from "@exact-matching/certificate";
import { type Content, type Html, html } from "./html.ts";
import type { Badge, Page } from "./page.ts";
import { sentence } from "./text.ts";

export type Acceptance = Extract<Verdict, { accepted: true }>;

export const VERIFIED: Badge = { text: "verified", tone: "plain" };

/** The page for a result that was not accepted. `sections` must not come from the result. */
export function withheld(
  title: string,
  verdict: Exclude<Verdict, Acceptance> | StoppedCheck,
  sections: Content,
): Page {
  if (verdict.accepted === null) {
    return {
      title,
      badges: [{ text: "not checked", tone: "warning" }],
      headline: "The check was stopped, so none of the result is shown.",
      lead: "That says nothing about whether the result is right.",
      sections,
    };
  }
  return {
    title,
    badges: [{ text: "rejected", tone: "warning" }],
    headline: "The checker rejected this result, so none of it is shown.",
    lead: sentence(`The fault: ${verdict.reason}`),
    sections,
  };
}

export function established({ established }: Acceptance): Html {
  return html`<h3>The checker established</h3>
    <ul class="checks">${established.map((fact) => html`<li>${sentence(fact)}</li>`)}</ul>`;
}

/** Marks what a verified page shows on its caller's word alone. */
export function unchecked(text: Content): Html {
  return html`<p class="note"><span class="badge warning">not checked</span> ${text}</p>`;
}
