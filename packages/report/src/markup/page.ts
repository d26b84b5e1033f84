/** The frame that every report shares. It has no script, and its policy forbids every request. */
import { ArgumentError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "./html.ts";
import { stylesheet } from "./stylesheet.ts";
import { name, shortened } from "./text.ts";

export interface Page {
  readonly title: string;
  readonly badges: readonly Badge[];
  /** The answer in a sentence. */
  readonly headline: Content;
  readonly lead: Content;
  readonly sections: Content;
  /** The pairs as a rota, and as a list for each name. */
  readonly lists?: Content;
  /** Kept apart, since the interactive page has a table of its own. */
  readonly pairs?: Content;
  /** What few readers need. It comes last. */
  readonly details?: Content;
}

export interface Badge {
  readonly text: string;
  readonly tone: "good" | "warning" | "plain";
}

export function page({
  title,
  badges,
  headline,
  lead,
  sections,
  lists,
  pairs,
  details,
}: Page): string {
  return html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>${shortened(title)}</title>
    <style>${stylesheet}</style>
    </head>
    <body>
    <header>
    <p class="masthead"><span class="title">${name(title)}</span>
    ${badges.map(({ text, tone }) => html`<span class="badge ${tone}">${text}</span> `)}</p>
    <h1>${headline}</h1>
    <p class="lead">${lead}</p>
    </header>
    <main>${[sections, lists, pairs, details]}</main>
    <footer>Made by exact-matching</footer>
    </body>
    </html>
  `.toString();
}

export function section(id: string, heading: Content, body: Content): Html {
  return html`<section id="${id}"><h2>${heading}</h2>${body}</section>`;
}

/** Side by side where there is room. */
export function columns(first: Content, second: Content): Html {
  return html`<div class="columns"><div>${first}</div><div>${second}</div></div>`;
}

export function note(text: Content): Html {
  return html`<p class="note">${text}</p>`;
}

/** A mark, drawn in a box of 28 by 14, and what it means. `false` leaves it out. */
export type Key = readonly [sample: Html, meaning: Content] | false;

export function legend(entries: readonly Key[]): Html {
  return html`<ul class="legend">${entries.map(
    (entry) =>
      entry &&
      html`<li><svg viewBox="0 0 28 14" aria-hidden="true">${entry[0]}</svg><span>${entry[1]}</span></li>`,
  )}</ul>`;
}

/** Validates what the options of all reports have in common. */
export function checkRequest(call: string, options: { readonly title?: string }): void {
  if (typeof options !== "object" || options === null) {
    throw new ArgumentError(`${call}: the options must be an object, not ${quote(options)}`);
  }
  if (options.title !== undefined && typeof options.title !== "string") {
    throw new ArgumentError(`${call}: title must be a string, not ${quote(options.title)}`);
  }
}
