import { type Html, html } from "./html.ts";
import { name } from "./text.ts";

/** A cell up to this long stays on one line. A longer one wraps, in a column that is wide enough. */
const SHORT = 16;
const BATCH = 500;

/** A table of users' text. It scrolls sideways on a screen, and on paper has its first `printed` columns. */
export function grid(
  label: string,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  printed: number = Infinity,
): Html {
  const styleOf = (text: string, at: number): Html | false =>
    (text.length > SHORT || at >= printed) &&
    html` class="${text.length > SHORT && "long "}${at >= printed && "on-screen"}"`;
  const heading = (text: string, at: number): Html =>
    html`<th${styleOf(text, at)}>${name(text)}</th>`;
  const cell = (text: string, at: number): Html =>
    html`<td${styleOf(text, at)}>${text !== "" && name(text)}</td>`;
  const table = (batch: typeof rows): Html =>
    html`<table><thead><tr>${headings.map(heading)}</tr></thead>
    <tbody>${batch.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table>`;
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${label}">${inTables(rows, table)}</div>`;
}

/** Of many short tables, a browser need lay out only those in view. */
export function inTables<Row>(
  rows: readonly Row[],
  table: (batch: readonly Row[]) => Html,
): Html[] {
  return inBatches(rows, BATCH).map((batch) => html`<div class="batch">${table(batch)}</div>`);
}

export function inBatches<Row>(rows: readonly Row[], size: number): Row[][] {
  const length = Math.ceil(rows.length / size);
  return Array.from({ length }, (_, at) => rows.slice(at * size, (at + 1) * size));
}
