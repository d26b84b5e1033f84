/**
 * The strip of red counts. A short range gets a cell for each count. A long one gets a lane for
 * each state, where a gap one count wide still leaves a mark, and close-ups in cells.
 */
import type { Run } from "@exact-matching/core";
import { fromFlags, toRuns } from "@exact-matching/core/internal/count-set";
import { type Html, html, percent } from "../markup/html.ts";
import { legend, note } from "../markup/page.ts";
import {
  type CountStates,
  REACHABLE,
  RULED_OUT,
  rangeOf,
  type State,
  stateAt,
  UNDECIDED,
} from "./count-states.ts";
import { frame, type Marks, type Span, width } from "./scale.ts";

const MOST_CELLS = 33;
const CLOSE_UP_CELLS = 17;
/** A bin is then more than a pixel wide on a phone. */
const MOST_BINS = 180;
const MOST_RUNS = 12;

const STATES = [
  { state: REACHABLE, style: "reachable", label: "reachable" },
  { state: UNDECIDED, style: "undecided", label: "undecided" },
  { state: RULED_OUT, style: "ruled-out", label: "ruled out" },
] as const;

export function strip(states: CountStates, marks: Marks = {}): Html {
  const most = states.length - 1;
  const range = rangeOf(states) ?? { from: 0, to: most };
  const marked = [marks.k, marks.red].flatMap((at) => (at === undefined ? [] : Math.min(at, most)));
  const span =
    most < MOST_CELLS
      ? { from: 0, to: most }
      : {
          from: Math.max(0, Math.min(range.from - 1, ...marked)),
          to: Math.min(most, Math.max(range.to + 1, ...marked)),
        };
  const short = width(span) <= MOST_CELLS;
  const closeUps = short ? [] : closeUpsOf(states, span, range, marks);
  const present = STATES.filter(({ state }) =>
    states.subarray(span.from, span.to + 1).includes(state),
  );
  return html`<figure>
    ${short ? cells(states, span, marks) : lanes(states, span, marks)}
    ${closeUps.map(
      ({ caption, around }) =>
        html`<h3>${caption}</h3>${cells(states, around, within(around, marks))}`,
    )}
    <figcaption>${legend(
      present.map(({ state, style, label }) => [
        html`<g class="cell ${style}"><rect x="7" y="0.5" width="14" height="13" rx="3"/>${cross(state, "14", 7)}</g>`,
        html`<b>${label}</b> ${inWords(states, state)}`,
      ]),
    )}
    ${width(span) > MOST_BINS && note("A full bar means every count in that stretch, and a half bar at least one.")}
    </figcaption></figure>`;
}

/** Where single counts matter: at k and the result, or else at the first and last gap. */
function closeUpsOf(
  states: CountStates,
  span: Span,
  range: Span,
  { k, red }: Marks,
): { caption: string; around: Span }[] {
  function around(count: number): Span {
    const centred = count - (CLOSE_UP_CELLS >> 1);
    const from = Math.max(span.from, Math.min(centred, span.to - CLOSE_UP_CELLS + 1));
    return { from, to: from + CLOSE_UP_CELLS - 1 };
  }
  if (k !== undefined) {
    const atLimit = around(Math.min(k, span.to));
    const apart = red !== undefined && (red < atLimit.from || red > atLimit.to);
    return [
      ...(apart ? [{ caption: "Close to this matching", around: around(red) }] : []),
      { caption: k > span.to ? "Close to the top" : "Close to k", around: atLimit },
    ];
  }
  const inside = states.subarray(range.from, range.to + 1);
  const first = inside.indexOf(RULED_OUT);
  if (first < 0) return [];
  const last = range.from + inside.lastIndexOf(RULED_OUT);
  const closeUps = [{ caption: "Close to the first gap", around: around(range.from + first) }];
  if (last > closeUps[0].around.to) {
    closeUps.push({ caption: "Close to the last gap", around: around(last) });
  }
  return closeUps;
}

function cells(states: CountStates, span: Span, marks: Marks): Html {
  const top = marks.k === undefined ? 2 : 28;
  const size = 1 / width(span);
  const margin = width(span) > 12 ? 0.11 : 0.06;
  const drawn = Array.from({ length: width(span) }, (_, at) => {
    const count = span.from + at;
    const state = stateAt(states, count);
    const { style, label } = STATES[REACHABLE - state];
    const chosen = count === marks.red && state === REACHABLE && " chosen";
    return html`<g class="cell ${style}${chosen}"><title>${count}: ${label}</title><rect x="${percent((at + margin) * size)}" y="${top}" width="${percent((1 - 2 * margin) * size)}" height="28" rx="4"/>${cross(state, percent((at + 0.5) * size), top + 14)}</g>`;
  });
  return frame(span, marks, "cells", top + 28, html`${drawn}`);
}

/** The marks that a close-up has room for. */
function within({ from, to }: Span, { k, red }: Marks): Marks {
  const kept = (at: number | undefined): number | undefined =>
    at !== undefined && at >= from && at <= to ? at : undefined;
  return { k: kept(k), red: kept(red) };
}

function cross(state: State, x: string, y: number): Html | false {
  return state === RULED_OUT && html`<text x="${x}" y="${y}">×</text>`;
}

/** A bar has its full height where all counts are in the lane's state, and half where some are. */
function lanes(states: CountStates, span: Span, marks: Marks): Html {
  const top = marks.k === undefined ? 2 : 28;
  const perBin = Math.ceil(width(span) / MOST_BINS);
  const seen = new Uint8Array(Math.ceil(width(span) / perBin));
  for (let count = span.from; count <= span.to; count++) {
    seen[Math.floor((count - span.from) / perBin)] |= 1 << states[count];
  }
  const present = STATES.filter(({ state }) => seen.some((bits) => bits & (1 << state)));
  const drawn = present.map(({ state, style, label }, lane) => {
    const floor = top + 22 * lane + 16;
    const heights = seen.map((bits) => (bits === 1 << state ? 16 : bits & (1 << state) ? 9 : 0));
    const bars: Html[] = [];
    for (let bin = 0, first = 0; bin < heights.length; bin++) {
      if (heights[bin + 1] === heights[bin]) continue;
      const length = Math.min(1, ((bin + 1 - first) * perBin) / width(span));
      const x = Math.min(1 - length, (first * perBin) / width(span));
      if (heights[bin]) {
        bars.push(
          html`<rect x="${percent(x)}" y="${floor - heights[bin]}" width="${percent(length)}" height="${heights[bin]}"/>`,
        );
      }
      first = bin + 1;
    }
    return html`<g class="lane ${style}"><text x="-8" y="${floor - 3}">${label}</text><line x2="100%" y1="${floor}" y2="${floor}"/>${bars}</g>`;
  });
  return frame(span, marks, "lanes", top + 22 * present.length - 6, html`${drawn}`);
}

/** The counts in one state, so that the strip can also be read without seeing it. */
function inWords(states: CountStates, state: State): string {
  const flags = states.map((at) => Number(at === state));
  const runs = toRuns(fromFlags(flags));
  const parts = runs.slice(0, MOST_RUNS).map(runInWords);
  const rest = runs
    .slice(MOST_RUNS)
    .reduce((sum, run) => sum + (run.to - run.from) / run.step + 1, 0);
  if (rest > 0) parts.push(`and ${rest} more`);
  return parts.join(", ");
}

function runInWords({ from, to, step }: Run): string {
  if (from === to) return `${from}`;
  if (to === from + step) return `${from}, ${to}`;
  if (to === from + 2 * step && step > 1) return `${from}, ${from + step}, ${to}`;
  return step === 1 ? `${from}–${to}` : `${from}–${to} in steps of ${step}`;
}
