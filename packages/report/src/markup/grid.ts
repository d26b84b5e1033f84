import { type Html, html } from "./html.ts";
import { name } from "./text.ts";

/** A cell up to this long stays on one line. A longer one wraps, in a column that is wide enough. */
const SHORT = 16;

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
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table>
    <thead><tr>${headings.map(heading)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`;
}
