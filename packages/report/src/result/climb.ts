/** The approximation's climb: a row for each step, with a bar up to the red count that it left. */
import type { Graph, TraceStep } from "@exact-matching/core";
import { edgeAt } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html, percent } from "../markup/html.ts";
import { legend, note, section } from "../markup/page.ts";
import { edgeName, listed } from "../markup/text.ts";
import { unchecked } from "../markup/verdict.ts";

interface Row {
  readonly text: Content;
  /** The red count before and after. Absent if the step changed nothing. */
  readonly gain?: readonly [before: number, after: number];
}

/** Longer runs of flips are shown in batches, between their first and last few. */
const MOST_FLIPS = 24;
const SINGLE_FLIPS = 6;
const MOST_ROWS = 100;

export function climbSection(graph: Graph, k: number, trace: readonly TraceStep[]): Html {
  const rows = rowsOf(graph, trace);
  const limit = Math.min(k, graph.leftCount, graph.rightCount);
  const scale = rows.reduce((most, { gain }) => Math.max(most, gain?.[1] ?? 0), Math.max(limit, 1));
  const guide = (count: number, style: string): Html | false =>
    count <= scale &&
    html`<line class="${style}" x1="${percent(count / scale)}" x2="${percent(count / scale)}" y1="-3" y2="15"/>`;
  const bar = ([before, after]: readonly number[]): Html =>
    html`<svg width="100%" height="12" aria-hidden="true"><rect class="track" width="100%" height="12"/><rect class="held" width="${percent(Math.min(before, after) / scale)}" height="12"/><rect class="gained" x="${percent(Math.min(before, after) / scale)}" width="${percent(Math.max(after - before, 0) / scale)}" height="12"/>${guide(k / 3, "third")}${guide(k, "limit")}</svg>`;
  const item = ({ text, gain }: Row): Html =>
    html`<li><span>${text}</span>${gain && html`${bar(gain)}<b>${gain[1]} red</b>`}</li>`;
  const omitted = rows.length - MOST_ROWS;
  if (omitted > 1)
    rows.splice(MOST_ROWS / 2, omitted, { text: `${omitted} rows are left out here.` });

  return section("climb", "The climb", [
    unchecked("These are the steps that the solver reported."),
    note("Flipping a cycle swaps its matched and unmatched edges. Each flip gains red edges."),
    html`<ol class="climb">${rows.map(item)}</ol>`,
    legend([
      [html`<rect class="gained" x="4" y="1" width="20" height="12"/>`, "gained in the step"],
      k / 3 <= scale && [html`<path class="third" d="M14 0v14"/>`, "a third of k"],
      k <= scale && [html`<path class="limit" d="M14 0v14"/>`, `k = ${k}`],
    ]),
  ]);
}

function rowsOf(graph: Graph, trace: readonly TraceStep[]): Row[] {
  const rows: Row[] = [];
  let red = 0;
  function advance(text: Content, after: number): void {
    rows.push({ text, gain: [red, after] });
    red = after;
  }

  for (let at = 0; at < trace.length; at++) {
    const step = trace[at];
    const first = at;
    if (step.kind === "start") {
      red = step.red;
      advance("Start with the fewest red edges", step.red);
    } else if (step.kind === "stuck") {
      const text = `Stuck: no cycle gains while adding at most ${counted(step.budget, "red edge")}`;
      rows.push({ text });
    } else if (step.kind === "cycle") {
      while (trace[at + 1]?.kind === "cycle") at++;
      for (const batch of batches(trace.slice(first, at + 1) as (typeof step)[])) {
        const last = batch[batch.length - 1];
        const what =
          batch.length > 1 ? `${batch.length} cycles` : `a cycle of ${last.cycle.length} edges`;
        advance(`Flip ${what}: +${last.red - red}`, last.red);
      }
    } else if (step.taken) {
      const edges = listed(step.edges, 3, (edge) => edgeName(edgeAt(graph, edge)));
      advance(html`Force ${edges}, with the fewest red edges elsewhere`, step.red);
    } else {
      while (isPassedOver(trace[at + 1])) at++;
      const tried = counted(
        at - first + 1,
        step.edges.length > 1 ? "set of edges" : "edge",
        step.edges.length > 1 ? "sets of edges" : "edges",
      );
      rows.push({ text: `Try forcing ${tried}, and keep the present matching` });
    }
  }
  return rows;
}

function isPassedOver(step: TraceStep | undefined): boolean {
  return step?.kind === "forced" && !step.taken;
}

function batches<T>(flips: readonly T[]): T[][] {
  const middle = flips.length - 2 * SINGLE_FLIPS;
  const size = flips.length > MOST_FLIPS ? Math.ceil(middle / (MOST_FLIPS - 2 * SINGLE_FLIPS)) : 1;
  const result: T[][] = [];
  for (let at = 0; at < flips.length; ) {
    const single = at < SINGLE_FLIPS || at >= flips.length - SINGLE_FLIPS;
    const end = single ? at + 1 : Math.min(at + size, flips.length - SINGLE_FLIPS);
    result.push(flips.slice(at, end));
    at = end;
  }
  return result;
}
