import type { Edge } from "@exact-matching/core";
import { inTables } from "../markup/grid.ts";
import { type Html, html } from "../markup/html.ts";
import { pairsSection } from "../markup/pairs.ts";
import { colorName, inReadingOrder, name } from "../markup/text.ts";

export function matchingSection(
  pairs: readonly Edge[],
  red: number,
  [first, second]: readonly string[],
): Html {
  const row = ({ left, right, color }: Edge): Html =>
    html`<tr><td>${name(left)}</td><td>${name(right)}</td><td>${colorName(color)}</td></tr>`;
  const table = (batch: readonly Edge[]): Html => html`<table class="pairs">
      <thead><tr><th>${first}</th><th>${second}</th><th>Colour</th></tr></thead>
      <tbody>${batch.map(row)}</tbody></table>`;
  const detail = `: ${red} red and ${pairs.length - red} blue`;
  return pairsSection(inReadingOrder(pairs), (shown) => inTables(shown, table), detail);
}
