/** Each covariate's standardised mean difference, before and after, as two dots on a line. */
import { type Balance, inThousandths } from "../handouts/balance.ts";
import { type Content, type Html, html, percent } from "../markup/html.ts";
import { legend, note, section } from "../markup/page.ts";
import { name } from "../markup/text.ts";
import { multiple, roundStep } from "../markup/ticks.ts";

/** Below this size, a difference is commonly called balanced. */
const BALANCED = 0.1;
const MOST_ROWS = 200;

export function balanceSection(balance: readonly Balance[]): Content {
  if (balance.length === 0) return false;
  const shown = balance.slice(0, MOST_ROWS);
  const sizes = shown.flatMap(({ before, after }) =>
    [before, after].map(({ difference }) => Math.abs(difference ?? 0)),
  );
  const largest = Math.max(2 * BALANCED, ...sizes);
  const step = roundStep(largest, 4);
  const end = multiple(Math.ceil(largest / step), step);
  const x = (value: number): string => percent(Math.abs(value) / end);
  const dot = (when: "before" | "after", value: number | null): Content =>
    value !== null && html`<circle class="${when}" cx="${x(value)}" cy="50%" r="4.5"/>`;
  const row = ({ covariate, before, after }: Balance): Html =>
    html`<tr><th scope="row">${name(covariate)}</th><td><svg width="100%" height="26" aria-hidden="true">
      <rect class="balanced" width="${x(BALANCED)}" height="100%"/><line x2="100%" y1="50%" y2="50%"/>
      ${dot("before", before.difference)}${dot("after", after.difference)}</svg></td>
      <td>${inThousandths(before.difference)}</td><td>${inThousandths(after.difference)}</td></tr>`;
  return section("balance", "Balance", [
    html`<table class="love"><thead><tr><th>Covariate</th><th><span>0</span><span>${end}</span></th><th>Before</th><th>After</th></tr></thead>
      <tbody>${shown.map(row)}</tbody></table>`,
    legend([
      [html`<circle class="before" cx="14" cy="7" r="4.5"/>`, "before matching"],
      [html`<circle class="after" cx="14" cy="7" r="4.5"/>`, "after"],
      [html`<rect class="balanced" x="6" width="16" height="14"/>`, `below ${BALANCED}`],
    ]),
    note([
      "Standardised mean differences: the mean of the treated (the left side) less that of the controls, over the standard deviation of all the treated. The dots show their size.",
      balance.length > MOST_ROWS && ` ${balance.length - MOST_ROWS} more are in the workbook.`,
    ]),
  ]);
}
