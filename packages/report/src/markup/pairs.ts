import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "./html.ts";
import { note, section } from "./page.ts";

/** A longer page takes a browser too long to open. */
export const MOST_PAIRS = 50_000;

interface Pairs {
  readonly count: number;
  /** Follows the count in the first sentence. */
  readonly detail?: string;
  /** The table of the first `shown` pairs. */
  readonly table: (shown: number) => Content;
}

/** Nothing is folded away, since a printer and a search would miss it. */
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
    count > 0 && table(shown),
  ]);
}
