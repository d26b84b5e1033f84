/** Chooses how to show the graph: whole if it fits, and otherwise the part that matters. */
import type { Graph } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "../markup/html.ts";
import { note, section } from "../markup/page.ts";
import { blockSummary } from "./block-summary.ts";
import { drawing, type Emphasis, fits, type Highlight } from "./drawing.ts";

export function graphSection(graph: Graph, emphasis: Emphasis = {}, remark?: Content): Html {
  const { leftCount, rightCount, edgeCount } = graph;
  const red = graph.red.reduce((sum, flag) => sum + flag, 0);
  const size = `${leftCount} left and ${rightCount} right vertices; ${counted(edgeCount, "edge")}, ${red} of them red.`;
  return section("graph", "The graph", [note([size, " ", remark]), picture(graph, emphasis)]);
}

function picture(graph: Graph, emphasis: Emphasis): Content {
  const { leftCount, rightCount, edgeCount } = graph;
  if (leftCount + rightCount === 0) return false;
  if (fits(leftCount, rightCount, edgeCount)) {
    const whole = { left: upTo(leftCount), right: upTo(rightCount), edges: upTo(edgeCount) };
    return drawing(graph, whole, emphasis);
  }
  if (emphasis.highlight) return violatorAlone(graph, emphasis.highlight);
  return blockSummary(graph, emphasis.relaxed ? undefined : emphasis.matching);
}

/** As many of the violator's vertices as fit, each with all of its edges. */
function violatorAlone(graph: Graph, highlight: Highlight): Html {
  const { side, vertices } = highlight;
  const [near, far] = side === "left" ? [graph.left, graph.right] : [graph.right, graph.left];
  const edgesAt = new Map<number, number[]>([...vertices].map((vertex) => [vertex, []]));
  for (let edge = 0; edge < graph.edgeCount; edge++) edgesAt.get(near[edge])?.push(edge);

  const shown: number[] = [];
  const edges: number[] = [];
  let partners = new Set<number>();
  for (const [vertex, own] of edgesAt) {
    if (!fits(shown.length + 1, partners.size, edges.length + own.length)) continue;
    const grown = new Set([...partners, ...own.map((edge) => far[edge])]);
    if (!fits(0, grown.size, 0)) continue;
    shown.push(vertex);
    edges.push(...own);
    partners = grown;
  }
  if (shown.length === 0)
    return html`<p>The graph is too large to draw, and so is the Hall violator.</p>`;
  const [left, right] = side === "left" ? [shown, [...partners]] : [[...partners], shown];
  const part =
    shown.length === vertices.size
      ? "the Hall violator with all of its edges"
      : `${shown.length} of the Hall violator's ${vertices.size} vertices with all of their edges`;
  return html`<p>The graph is too large to draw. The drawing shows ${part}.</p>
    ${drawing(graph, { left, right, edges }, { highlight })}`;
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}
