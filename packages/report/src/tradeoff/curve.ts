/**
 * A trade-off as a staircase of points: the first goal runs across, and the second up. Nothing lies
 * between two points, so no line joins them directly.
 */
import { type Html, html, percent, rounded } from "../markup/html.ts";
import { name, shortened } from "../markup/text.ts";
import { multiple, roundStep } from "../markup/ticks.ts";

const HEIGHT = 280;
/** The share of an axis that stays free at each end. */
const MARGIN = 0.04;
const MOST_LARGE_POINTS = 40;

export interface CurveAxis {
  readonly goal: string;
  readonly maximize: boolean;
  /** By point. */
  readonly values: readonly number[];
}

interface Scale {
  place(value: number): number;
  readonly ticks: readonly number[];
}

/** Draws at least one point, each as a `.point` in the order given. */
export function curve(across: CurveAxis, up: CurveAxis): Html {
  const [x, y] = [scaleOf(across.values, 4), scaleOf(up.values, 6)];
  const points = across.values.map((value, at) => ({
    x: x.place(value),
    y: rounded(HEIGHT * (1 - y.place(up.values[at]))),
    label: `${value}; ${up.values[at]}`,
  }));
  // Giving way on the first goal gains nothing until the next point is reached.
  const [start, ...rest] = points.toSorted((one, other) =>
    across.maximize ? other.x - one.x : one.x - other.x,
  );
  const stairs = `M${rounded(100 * start.x)} ${start.y}${rest.map((point) => `H${rounded(100 * point.x)}V${point.y}`).join("")}`;
  const radius = points.length > MOST_LARGE_POINTS ? 2.5 : 5;
  const digits = Math.max(...y.ticks.map((tick) => String(tick).length));
  return html`<figure class="plot ${digits > 9 ? "widest" : digits > 5 && "wider"}">
    <p class="note">↑ ${name(up.goal)}</p>
    <svg class="curve" width="100%" height="${HEIGHT + 22}" role="img" aria-label="${shortened(up.goal)} against ${shortened(across.goal)}">
    ${y.ticks.map((tick) => html`<svg y="${rounded(HEIGHT * (1 - y.place(tick)))}"><line x2="100%"/><text x="-8" y="4" text-anchor="end">${tick}</text></svg>`)}
    ${x.ticks.map((tick) => html`<text x="${percent(x.place(tick))}" y="${HEIGHT + 16}" text-anchor="${anchorOf(x.place(tick), tick)}">${tick}</text>`)}
    <svg viewBox="0 0 100 ${HEIGHT}" height="${HEIGHT}" preserveAspectRatio="none"><path class="stairs" d="${stairs}"/></svg>
    ${points.map((point) => html`<circle class="point" cx="${percent(point.x)}" cy="${point.y}" r="${radius}"><title>${point.label}</title></circle>`)}
    </svg>
    <figcaption class="note">${name(across.goal)} →</figcaption></figure>`;
}

/** A long number near the right edge ends there, so that it stays on the page. */
function anchorOf(place: number, tick: number): string {
  return place > 0.85 && String(tick).length > 4 ? "end" : "middle";
}

function scaleOf(values: readonly number[], mostTicks: number): Scale {
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = values.reduce((one, other) => Math.max(one, other));
  if (least === most) return { place: () => 0.5, ticks: [least] };
  const step = Math.max(roundStep(most - least, mostTicks), values.every(Number.isInteger) ? 1 : 0);
  const first = Math.ceil(least / step);
  const length = Math.floor(most / step) - first + 1;
  return {
    place: (value) => MARGIN + ((1 - 2 * MARGIN) * (value - least)) / (most - least),
    ticks:
      length < 2 ? [least, most] : Array.from({ length }, (_, at) => multiple(first + at, step)),
  };
}
