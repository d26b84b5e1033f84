/** Choices that no heading calls so: under "Project 1", "Project 2", or a whole order in one cell. */
import { range } from "../roles/roles.ts";
import type { Top } from "../sheet/top.ts";
import { numberedChoices } from "../table/choice-headings.ts";
import { headsForm } from "../table/headings.ts";
import { partsOf, separatorOf } from "../table/items.ts";
import { cellsAt, marginOf, SAMPLE_ROWS } from "../table/rows.ts";
import { isAnswer, isEntry } from "../table/values.ts";

const ORDER_HEADING = /\brank|\bin(?:to)? order\b(?! to)|^order\b/i;

export function shownChoices({ first, below, isHeader }: Top): number[] | undefined {
  if (isHeader === false || below.length === 0) return undefined;
  const isForm = headsForm(first.cells);
  const margin = marginOf([first, ...below]);
  // A list of pairs comes back to its names.
  if (!isForm && new Set(cellsAt(below, margin)).size < 0.9 * below.length) return undefined;
  const numbered = numberedChoices(first.cells, isForm);
  const lists = below.map(({ cells }) => numbered.flatMap((at) => cells[at] || []));
  const values = lists.flat().filter((cell) => isEntry(cell) || isAnswer(cell));
  if (numbered[0] > margin && areChoices(lists) && 4 * values.length < lists.flat().length)
    return numbered;
  const orders = range(margin + 1, first.cells.length).filter((at) =>
    holdsOrders(first.cells[at], cellsAt(below, at)),
  );
  return orders.length === 1 ? orders : undefined;
}

function holdsOrders(heading: string, column: readonly string[]): boolean {
  const cells = column.filter((cell) => cell !== "");
  if (!cells.some((cell) => /[;,[]/.test(cell))) return false;
  const separator = separatorOf(cells);
  const lists = cells.map((cell) => partsOf(cell, separator));
  // Beyond the sample, a long list of pairs with tags may yet come back to its names.
  const isBracketed =
    cells.every((cell) => /^\[.*\]$/.test(cell)) &&
    (2 * column.length < SAMPLE_ROWS || /list|choice|pref/i.test(heading));
  // Microsoft Forms gives every option in each answer to a ranking, and ends each with a semicolon.
  const { size } = new Set(lists.flat());
  const isReordered =
    new Set(cells).size > 1 &&
    cells.every((cell, at) => cell.endsWith(";") && lists[at].length === size);
  return (isBracketed || isReordered || ORDER_HEADING.test(heading)) && areChoices(lists);
}

/** Different people choose the same things, and hardly anyone chooses one twice. */
function areChoices(lists: readonly (readonly string[])[]): boolean {
  const all = lists.flat();
  const once = lists.filter((list) => new Set(list).size === list.length);
  return (
    lists.some((list) => list.length > 1) &&
    new Set(all).size < all.length &&
    once.length > 0.75 * lists.length
  );
}
