/** The chosen pairs: as a rota, as a list for each name, and as the user's own rows. */
import type { ChosenPair, PairTable } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted } from "@exact-matching/core/internal/text";
import { type Allocation, labelOf } from "../handouts/allocation.ts";
import { cellsOf, detailsOf, textColumn } from "../handouts/columns.ts";
import { type List, listingSides, listsOf } from "../handouts/lists.ts";
import type { People, SideOutcome } from "../handouts/people.ts";
import { rotaTable } from "../handouts/rota.ts";
import { grid, inBatches, inTables } from "../markup/grid.ts";
import { type Content, type Html, html } from "../markup/html.ts";
import { note, type Page, section } from "../markup/page.ts";
import { MOST_PAIRS, MOST_PRINTED_ROWS, pairsSection } from "../markup/pairs.ts";
import { inReadingOrder, labels, name, quoting } from "../markup/text.ts";

/** Beyond these, the last columns go: on a sheet of paper, and in a file that should still open. */
const MOST_PRINTED = 6;
const MOST_CELLS = 200_000;
const DAYS_ACROSS = 7;

export function chosenParts(allocation: Allocation, people: People): Pick<Page, "lists" | "pairs"> {
  const pairs = allocation.result.pairs ?? [];
  const sides = listingSides(people).filter(({ loads }) => loads.some(({ load }) => load > 1));
  return {
    lists: pairs.length <= MOST_PAIRS && [
      rotaSection(allocation),
      sides.map((side) => listsSection(allocation, side)),
    ],
    pairs: pairsSection(inReadingOrder(pairs), (shown) => pairsTable(allocation, shown)),
  };
}

/** The names come first, wherever the file has them. */
function pairsTable(allocation: Allocation, pairs: readonly ChosenPair[]): Content {
  const table = allocation.rowsOf?.(pairs);
  const all = table ? detailsOf(table) : [];
  const details = all.slice(0, Math.floor(MOST_CELLS / pairs.length));
  // A pool's row keeps the direction that its other columns are about.
  const [left, right] = (["left", "right"] as const).map((side) =>
    table && side in table
      ? table.columns[(table as PairTable)[side]]
      : textColumn(
          labelOf(allocation, side),
          pairs.map((pair) => pair[side]),
        ),
  );
  const columns = [left, right, ...details];
  const more = (count: number): Html =>
    html`${counted(count, "more column is", "more columns are")} in the workbook.`;
  return [
    grid(
      "The pairs",
      columns.map(({ heading }) => heading),
      pairs.map((_, row) => columns.map((column) => cellText(column, row))),
      MOST_PRINTED,
    ),
    details.length < all.length &&
      html`<div class="on-screen">${note(more(all.length - details.length))}</div>`,
    all.length + 2 > MOST_PRINTED &&
      html`<div class="on-paper">${note(more(all.length + 2 - MOST_PRINTED))}</div>`,
  ];
}

function listsSection(allocation: Allocation, { side, noun }: SideOutcome): Html {
  const row = ({ name: own, partners }: List): Html =>
    html`<tr><th scope="row">${name(own)}</th><td>${partners.length}</td><td class="names">${labels(partners.map((partner) => partner.name))}</td></tr>`;
  const lists = listsOf(allocation, side).filter(({ partners }) => partners.length > 0);
  const table = (batch: readonly List[]): Html =>
    html`<table class="lists"><tbody>${batch.map(row)}</tbody></table>`;
  const whole = section(`by-${side}`, quoting(`By ${noun.one}`), inTables(lists, table));
  const isLong = (allocation.result.pairs?.length ?? 0) > MOST_PRINTED_ROWS;
  return isLong ? html`<div class="on-screen">${whole}</div>` : whole;
}

/** A week to a table, so that it fits a sheet of paper. */
function rotaSection(allocation: Allocation): Content {
  const rota = rotaTable(allocation);
  if (!rota || rota.rowCount * rota.columns.length > MOST_CELLS) return false;
  const [persons, ...days] = rota.columns;
  const weeks = inBatches(days, DAYS_ACROSS).map((week) => {
    const columns = [persons, ...week];
    const rows = cellsOf(persons).map((_, row) => columns.map((column) => cellText(column, row)));
    return grid(
      "The rota",
      columns.map(({ heading }) => heading),
      rows,
    );
  });
  return section("rota", "The rota", weeks);
}
