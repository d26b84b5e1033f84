/** How often each value occurs, as rows of bars that also read as text. */
import type { Measure } from "@exact-matching/core";
import { inUnits } from "@exact-matching/core/internal/problem";
import { type Content, type Html, html, percent } from "../markup/html.ts";
import { roundStep } from "../markup/ticks.ts";

const MOST_BARS = 10;

/** The whole numbers `from` to `to`. */
interface Bin {
  readonly from: number;
  readonly to: number;
  count: number;
}

export type Bar = readonly [label: string, count: number];

/** `values` are whole numbers of the measure's unit, and there is at least one. */
export function histogram(
  caption: Content,
  headings: readonly [Content, Content],
  measure: Pick<Measure, "decimals">,
  values: Float64Array,
): Html {
  // "0 to under 0.5" reads better than "0 to 0.499999".
  const end = (to: number): string =>
    measure.decimals > 1 && (to + 1) % 10 === 0
      ? `under ${inUnits(measure, to + 1)}`
      : `${inUnits(measure, to)}`;
  const label = ({ from, to }: Bin): string =>
    `${inUnits(measure, from)}${to > from ? ` to ${end(to)}` : ""}`;
  return bars(
    caption,
    headings,
    binsOf(values).map((bin) => [label(bin), bin.count]),
  );
}

export function bars(
  caption: Content,
  [what, howMany]: readonly [Content, Content],
  rows: readonly Bar[],
): Html {
  const tallest = Math.max(...rows.map(([, count]) => count));
  const row = ([label, count]: Bar): Html =>
    html`<tr><th scope="row">${label}</th>
      <td>${count > 0 && html`<svg width="100%" height="14" aria-hidden="true"><rect width="${percent(Math.max(count / tallest, 0.01))}" height="14" rx="2"/></svg>`}</td><td>${count}</td></tr>`;
  return html`<figure>${caption && html`<figcaption>${caption}</figcaption>`}<table class="histogram">
    <thead><tr><th>${what}</th><th colspan="2">${howMany}</th></tr></thead>
    <tbody>${rows.map(row)}</tbody></table></figure>`;
}

/** A bar for each value if there are few, and otherwise for ranges of equal width. */
export function binsOf(values: Float64Array): Bin[] {
  const sorted = values.toSorted();
  const distinct = sorted.filter((value, at) => value !== sorted[at - 1]);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  let bins = Array.from(distinct.subarray(0, MOST_BARS), (from) => ({ from, to: from, count: 0 }));
  if (distinct.length > MOST_BARS || most - least < MOST_BARS) {
    const step = Math.max(1, roundStep(most - least + 1, MOST_BARS));
    bins = [];
    for (let from = Math.floor(least / step) * step; from <= most; from += step) {
      bins.push({ from: Math.max(from, least), to: Math.min(from + step - 1, most), count: 0 });
    }
  }
  let bin = 0;
  for (const value of sorted) {
    while (value > bins[bin].to) bin++;
    bins[bin].count++;
  }
  return bins;
}
