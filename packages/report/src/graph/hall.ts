/** A Hall violator in words. */
import type { Graph } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Html, html } from "../markup/html.ts";
import { names } from "../markup/text.ts";
import type { Highlight } from "./drawing.ts";

const MOST_NAMES = 200;

export function hallInBrief(graph: Graph, highlight: Highlight): Html {
  const { side, vertices, partners } = highlight;
  const who =
    vertices.size === 1
      ? html`The ${side} vertex ${names(named(graph, highlight).vertices, 1)} has`
      : `${vertices.size} ${side} vertices have`;
  const whom =
    partners.size === 0 ? "no partner" : `only ${counted(partners.size, "partner")} between them`;
  return html`${who} ${whom}.`;
}

export function hallInFull(graph: Graph, highlight: Highlight): Html {
  const { vertices, partners } = named(graph, highlight);
  return html`<p>A matching gives each vertex a partner of its own. The vertices below have too few, so every matching leaves at least ${vertices.length - partners.length} of them out. Such a set is a <em>Hall violator</em>.</p>
    <dl class="hall">
    <dt class="violator">${counted(vertices.length, `${highlight.side} vertex`, `${highlight.side} vertices`)}</dt>
    <dd>${names(vertices, MOST_NAMES)}</dd>
    <dt class="partner">${partners.length === 0 ? "No partner" : counted(partners.length, "partner")}</dt>
    <dd>${names(partners, MOST_NAMES)}</dd>
    </dl>
    <p class="for-command">To match as many pairs as possible instead, use <code>--cover maximum</code>.</p>`;
}

function named(
  { leftNames, rightNames }: Graph,
  { side, vertices, partners }: Highlight,
): { vertices: string[]; partners: string[] } {
  const [near, far] = side === "left" ? [leftNames, rightNames] : [rightNames, leftNames];
  return {
    vertices: Array.from(vertices, (vertex) => near[vertex]),
    partners: Array.from(partners, (vertex) => far[vertex]),
  };
}
