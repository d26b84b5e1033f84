import type { BySide } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "./html.ts";
import { note, section } from "./page.ts";
import { name } from "./text.ts";

/** A longer page takes a browser too long to open. */
export const MOST_PAIRS = 50_000;
/** To print a table, Chromium needs over 100 kB for each row. Plain lines take a tenth of that. */
export const MOST_PRINTED_ROWS = 2000;

/** Nothing is folded away, since a printer and a search would miss it. `detail` follows the count. */
export function pairsSection<Pair extends BySide<string>>(
  pairs: readonly Pair[],
  table: (shown: readonly Pair[]) => Content,
  detail?: string,
): Html {
  const shown = pairs.slice(0, MOST_PAIRS);
  const omitted = pairs.length - shown.length;
  const line = ({ left, right }: Pair): Html => html`<p>${name(left)} – ${name(right)}</p>`;
  return section("pairs", "The pairs", [
    note([
      counted(pairs.length, "pair"),
      detail,
      ".",
      omitted > 0 &&
        html` This page leaves out the last ${omitted}; <code>--output</code> writes them all.`,
    ]),
    shown.length > MOST_PRINTED_ROWS
      ? html`<div class="on-screen">${table(shown)}</div><div class="on-paper lines">${shown.map(line)}</div>`
      : shown.length > 0 && table(shown),
  ]);
}
