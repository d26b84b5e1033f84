/** The scale of a strip: its axis, and the pointers at k and at the result. */
import { type Html, html, percent } from "../markup/html.ts";
import { roundStep } from "../markup/ticks.ts";

export interface Marks {
  readonly k?: number;
  /** The red count of the result's matching. */
  readonly red?: number;
}

/** The counts `from` to `to`, spread over the width of the page. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The limit above `body`, and the axis and the result below it. */
export function frame(
  span: Span,
  { k, red }: Marks,
  style: "cells" | "lanes",
  bottom: number,
  body: Html,
): Html {
  const height = bottom + (red === undefined ? 22 : 48);
  const description = [
    `Red counts from ${span.from} to ${span.to}`,
    k !== undefined && `, with k at ${k}`,
    red !== undefined && ` and this matching at ${red}`,
  ];
  const beyond = k !== undefined && k > span.to;
  const limit = beyond
    ? html`<text class="mark" x="100%" y="16" text-anchor="end">k = ${k} →</text>`
    : k !== undefined && pointer(span, k, `k = ${k}`, 25, -1);
  return html`<svg class="strip ${style}" width="100%" height="${height}" role="img" aria-label="${description}">
    ${body}${axis(span, bottom + 16)}${limit}
    ${red !== undefined && html`<g class="answer">${pointer(span, red, `this matching: ${red}`, bottom + 22, 1)}</g>`}
    </svg>`;
}

/** A triangle with its tip at height `tip`, and a label above (-1) or below (1) it. */
function pointer(span: Span, count: number, label: string, tip: number, side: 1 | -1): Html {
  const x = place(span, count);
  const anchor = x < 0.25 ? "start" : x > 0.75 ? "end" : "middle";
  const shift = { start: -5, middle: 0, end: 5 }[anchor];
  return html`<svg class="mark" x="${percent(x)}" y="${tip}"><path d="M0 0l5 ${7 * side}h-10z"/><text x="${shift}" y="${side > 0 ? 21 : -12}" text-anchor="${anchor}">${label}</text></svg>`;
}

/** Round numbers, twice: as many as fit a phone, and as many as fit a wide page. */
function axis(span: Span, y: number): Html {
  const digits = String(span.to).length;
  function ticks(pixels: number, style: string): Html {
    const step = Math.max(1, roundStep(width(span), pixels / (8 * digits + 12)));
    const labels: Html[] = [];
    for (let count = Math.ceil(span.from / step) * step; count <= span.to; count += step) {
      const x = place(span, count);
      // The page's margin takes half of a short number; a long one would be cut off.
      if (digits > 4 && Math.min(x, 1 - x) * pixels < 4 * digits) continue;
      labels.push(html`<text x="${percent(x)}" y="${y}">${count}</text>`);
    }
    return html`<g class="axis ${style}">${labels}</g>`;
  }
  return html`${ticks(250, "narrow")}${ticks(600, "wide")}`;
}

export function width({ from, to }: Span): number {
  return to - from + 1;
}

export function place(span: Span, count: number): number {
  return (count - span.from + 0.5) / width(span);
}
