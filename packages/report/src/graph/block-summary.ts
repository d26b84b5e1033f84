/** A graph that is too large to draw, as a table of its blocks and a drawing of one that fits. */
import type { Graph, Matching } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Html, html, percent } from "../markup/html.ts";
import { note } from "../markup/page.ts";
import { colorName } from "../markup/text.ts";
import { blocksOf, type Partition } from "./blocks.ts";
import { drawing, fits } from "./drawing.ts";
import type { Subgraph } from "./layout.ts";

/** Blocks with the same number of vertices on each side, and their totals. */
interface Group {
  readonly left: number;
  readonly right: number;
  blocks: number;
  /** Matched edges by colour; all edges if there is no matching. */
  red: number;
  blue: number;
}

/** Counts for each block. */
type Census = Readonly<Record<"left" | "right" | "edges" | "red" | "blue", Int32Array>>;

const MOST_GROUPS = 8;
/** A sample should not crowd out the table. */
const MOST_SAMPLE_ROWS = 20;

export function blockSummary(graph: Graph, matching?: Matching): Html {
  const blocks = blocksOf(graph, matching);
  const census = censusOf(graph, blocks, matching);
  const noun = matching ? "block" : "connected part";
  const idle = graph.edgeCount - census.edges.reduce((sum, edges) => sum + edges, 0);
  const sample = sampleBlock(census);
  return html`<p>The graph is too large to draw. It ${
    blocks.count === 1
      ? `is a single ${noun}`
      : `falls into ${blocks.count} ${noun}s, whose red counts add up`
  }.${idle > 0 && ` No allowed matching uses the ${counted(idle, "edge")} between blocks.`}</p>
    ${table(groupsOf(census), noun, matching ? "pairs" : "edges")}
    ${
      sample !== undefined && [
        html`<h3>A ${noun} that is small enough to draw</h3>`,
        drawing(graph, subgraphOf(graph, blocks, sample), { matching }),
      ]
    }`;
}

function censusOf(graph: Graph, { count, of }: Partition, matching: Matching | undefined): Census {
  const [left, right, edges, red, blue] = Array.from({ length: 5 }, () => new Int32Array(count));
  for (let vertex = 0; vertex < of.length; vertex++) {
    (vertex < graph.leftCount ? left : right)[of[vertex]]++;
  }
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const block = of[graph.left[edge]];
    const matched = matching?.[graph.left[edge]] === edge;
    if (block !== of[graph.leftCount + graph.right[edge]]) continue;
    edges[block]++;
    if (matched || !matching) (graph.red[edge] ? red : blue)[block]++;
  }
  return { left, right, edges, red, blue };
}

/** Largest first. */
function groupsOf({ left, right, red, blue }: Census): Group[] {
  const groups = new Map<string, Group>();
  for (let block = 0; block < left.length; block++) {
    const key = `${left[block]} ${right[block]}`;
    const group = groups.get(key) ?? {
      left: left[block],
      right: right[block],
      blocks: 0,
      red: 0,
      blue: 0,
    };
    group.blocks++;
    group.red += red[block];
    group.blue += blue[block];
    groups.set(key, group);
  }
  return [...groups.values()].sort((a, b) => b.left + b.right - a.left - a.right);
}

function table(groups: readonly Group[], noun: string, what: string): Html {
  // The smallest blocks are usually the most numerous, so the middle sizes are the ones merged.
  const merged = groups.length > MOST_GROUPS ? groups.slice(MOST_GROUPS - 3, -2) : [];
  const rows = groups.map((group) => ({ ...group, size: `${group.left} + ${group.right}` }));
  if (merged.length > 0) {
    const total = (field: "blocks" | "red" | "blue"): number =>
      merged.reduce((sum, group) => sum + group[field], 0);
    const totals = { blocks: total("blocks"), red: total("red"), blue: total("blue") };
    rows.splice(MOST_GROUPS - 3, merged.length, { ...merged[0], ...totals, size: "in between" });
  }
  return html`<table class="figures">
    <thead><tr><th>Vertices</th><th>${noun === "block" ? "Blocks" : "Parts"}</th><th>${colorName("red")}</th><th>${colorName("blue")}</th><th class="bar">Share</th></tr></thead>
    <tbody>${rows.map(
      ({ size, blocks, red, blue }) =>
        html`<tr><td>${size}</td><td>${blocks}</td><td>${red}</td><td>${blue}</td><td class="bar">${red + blue > 0 && share(red / (red + blue))}</td></tr>`,
    )}</tbody></table>
    ${note(`Each row counts the ${what} of all ${noun}s with that many left + right vertices.`)}`;
}

function share(red: number): Html {
  return html`<svg width="100%" height="12" role="img" aria-label="${percent(red)} red"><rect class="red" width="${percent(red)}" height="12"/><rect class="blue" x="${percent(red)}" y="4" width="${percent(1 - red)}" height="4"/></svg>`;
}

/** The largest block with a choice in it that fits a short drawing. */
function sampleBlock({ left, right, edges }: Census): number | undefined {
  let best: number | undefined;
  for (let block = 0; block < edges.length; block++) {
    if (Math.max(left[block], right[block]) > MOST_SAMPLE_ROWS) continue;
    if (!fits(left[block], right[block], edges[block])) continue;
    if (edges[block] > (best === undefined ? 1 : edges[best])) best = block;
  }
  return best;
}

function subgraphOf(graph: Graph, { of }: Partition, block: number): Subgraph {
  const edges: number[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (of[graph.left[edge]] === block && of[graph.leftCount + graph.right[edge]] === block) {
      edges.push(edge);
    }
  }
  const ends = (side: Graph["left"]): number[] => [...new Set(edges.map((edge) => side[edge]))];
  return { left: ends(graph.left), right: ends(graph.right), edges };
}
