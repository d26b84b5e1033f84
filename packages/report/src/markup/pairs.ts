import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "./html.ts";
import { note, section } from "./page.ts";

const MOST_PAIRS = 1000;
const MOST_UNFOLDED = 40;

interface Pairs {
  readonly count: number;
  /** Follows the count in the first sentence. */
  readonly detail?: string;
  /** The table of the first `shown` pairs. */
  readonly table: (shown: number) => Content;
}

/** A long table of pairs is folded away, and a very long one is cut. */
export function pairsSection({ count, detail, table }: Pairs): Html {
  const shown = Math.min(count, MOST_PAIRS);
  const omitted = count - shown;
  return section("pairs", "The pairs", [
    note([
      counted(count, "pair"),
      detail,
      ".",
      omitted > 0 &&
        html` This page leaves out the last ${omitted}; <code>--output</code> writes them all.`,
    ]),
    count > MOST_UNFOLDED
      ? html`<details><summary>Show ${omitted > 0 ? "the first" : "all"} ${shown} pairs</summary>${table(shown)}</details>`
      : count > 0 && table(shown),
  ]);
}
