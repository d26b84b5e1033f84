import type { Edge } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Html, html } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { colorName, name } from "../markup/text.ts";

const MOST_PAIRS = 1000;
const MOST_UNFOLDED = 40;

/** The matching as a table. A long one is folded away, and a very long one is cut. */
export function pairsSection(pairs: readonly Edge[], red: number): Html {
  const shown = pairs.slice(0, MOST_PAIRS);
  const table = html`<table class="pairs">
    <thead><tr><th>Left</th><th>Right</th><th>Colour</th></tr></thead>
    <tbody>${shown.map(
      (pair) =>
        html`<tr><td>${name(pair.left)}</td><td>${name(pair.right)}</td><td>${colorName(pair.color)}</td></tr>`,
    )}</tbody></table>`;
  const omitted = pairs.length - shown.length;
  return section("pairs", "The pairs", [
    note([
      `${counted(pairs.length, "pair")}: ${red} red and ${pairs.length - red} blue.`,
      omitted > 0 &&
        html` This page leaves out the last ${omitted}; <code>exmatch solve --output</code> writes them all.`,
    ]),
    pairs.length > MOST_UNFOLDED
      ? html`<details><summary>Show ${omitted > 0 ? "the first" : "all"} ${shown.length} pairs</summary>${table}</details>`
      : pairs.length > 0 && table,
  ]);
}
