/** The chosen pairs: by number for the drawings, and as the user's own rows. */
import type { BySide, ChosenPair, Problem, Table } from "@exact-matching/core";
import { cellText, findPair, type Selection } from "@exact-matching/core/internal/problem";
import { grid } from "../markup/grid.ts";
import type { Html } from "../markup/html.ts";
import { pairsSection } from "../markup/pairs.ts";
import { inReadingOrder } from "../markup/text.ts";

/** `pairs` must be pairs of `problem`, as they are once `verify` has accepted them. */
export function selectionOf(problem: Problem, pairs: readonly ChosenPair[]): Selection {
  return Int32Array.from(pairs, (pair) => findPair(problem, pair)).sort();
}

export function chosenSection(
  pairs: readonly ChosenPair[],
  sides: BySide<string>,
  rowsOf: ((pairs: readonly ChosenPair[]) => Table) | undefined,
): Html {
  function table(shown: number): Html {
    const first = inReadingOrder(pairs).slice(0, shown);
    if (!rowsOf) {
      return grid(
        "The pairs",
        [sides.left, sides.right],
        first.map(({ left, right }) => [left, right]),
      );
    }
    const { columns, rowCount } = rowsOf(first);
    return grid(
      "The pairs",
      columns.map(({ heading }) => heading),
      Array.from({ length: rowCount }, (_, row) => columns.map((column) => cellText(column, row))),
    );
  }
  return pairsSection({ count: pairs.length, table });
}
