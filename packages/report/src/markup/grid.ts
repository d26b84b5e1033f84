import { type Html, html } from "./html.ts";
import { name } from "./text.ts";

/** A table of users' text, which scrolls sideways if it is wider than the page. */
export function grid(
  label: string,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): Html {
  const cell = (text: string): Html => html`<td>${text !== "" && name(text)}</td>`;
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${label}"><table>
    <thead><tr>${headings.map((heading) => html`<th>${name(heading)}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`;
}
