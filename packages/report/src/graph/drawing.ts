/**
 * A bipartite graph as two columns of names with curves between them. The names are HTML, so the
 * browser shortens and isolates them, and only the curves stretch with the page.
 */
import type { Color, Graph, Matching, Side } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Html, html, percent } from "../markup/html.ts";
import { type Key, legend } from "../markup/page.ts";
import { name, shortened } from "../markup/text.ts";
import { type Layout, layOut, type Subgraph } from "./layout.ts";

/** The most that one drawing can show and still be read. */
const MOST_VERTICES = 40;
const MOST_EDGES = 320;
const MOST_ROOMY_ROWS = 12;

/** A Hall violator by number. */
export interface Highlight {
  readonly side: Side;
  readonly vertices: ReadonlySet<number>;
  readonly partners: ReadonlySet<number>;
}

/** What stands out in a drawing: a matching, a Hall violator, or nothing. */
export interface Emphasis {
  readonly matching?: Matching;
  /** Whether the matching may have a pair fewer than a maximum one. */
  readonly relaxed?: boolean;
  readonly highlight?: Highlight;
}

interface Scene extends Emphasis {
  readonly graph: Graph;
  readonly subgraph: Subgraph;
  readonly matched: readonly number[];
  readonly layout: Layout;
}

export function fits(leftCount: number, rightCount: number, edgeCount: number): boolean {
  return Math.max(leftCount, rightCount) <= MOST_VERTICES && edgeCount <= MOST_EDGES;
}

export function drawing(graph: Graph, subgraph: Subgraph, emphasis: Emphasis): Html {
  const { matching, highlight } = emphasis;
  const matched = subgraph.edges.filter((edge) => matching?.[graph.left[edge]] === edge);
  const layout = layOut(
    graph,
    subgraph,
    matched,
    (side, vertex) => !!roleOf(highlight, side, vertex),
  );
  const scene = { ...emphasis, graph, subgraph, matched, layout };
  return html`<figure><div class="drawing${layout.left.length > MOST_ROOMY_ROWS && " tall"}">
    ${column(scene, "left")}<div class="edges">${curves(scene)}</div>${column(scene, "right")}
    </div><figcaption>${legend(keys(scene))}</figcaption></figure>`;
}

function roleOf(highlight: Highlight | undefined, side: Side, vertex: number): string | undefined {
  if (highlight?.side === side) return highlight.vertices.has(vertex) ? "violator" : undefined;
  return highlight?.partners.has(vertex) ? "partner" : undefined;
}

function column({ graph, layout, matched, matching, highlight }: Scene, side: Side): Html {
  const items = layout[side].map((vertex) => {
    if (vertex < 0) return html`<li class="vacant" aria-hidden="true"></li>`;
    const label = graph[`${side}Names`][vertex];
    const free = matching && !matched.some((edge) => graph[side][edge] === vertex);
    return vertexItem(label, roleOf(highlight, side, vertex) ?? (free && "free"));
  });
  return html`<ul class="vertices ${side}" aria-label="${side} vertices">${items}</ul>`;
}

export function vertexItem(label: string, style: string | false | undefined): Html {
  return html`<li class="${style}" title="${shortened(label)}"><span>${name(label)}</span></li>`;
}

function curves({ graph, subgraph, layout, matched, highlight }: Scene): Html {
  const { left, right, red } = graph;
  const rowCount = layout.left.length;
  const height = (side: Side, edge: number): number =>
    layout[side].indexOf(graph[side][edge]) + 0.5;
  const strong = highlight
    ? subgraph.edges.filter((edge) => highlight.vertices.has(graph[highlight.side][edge]))
    : matched;

  function curve(edge: number, style: string): Html {
    const [from, to] = [height("left", edge), height("right", edge)];
    // A pair with both colours gets two curves, bent apart.
    const twinned = subgraph.edges.some(
      (other) =>
        left[other] === left[edge] && right[other] === right[edge] && red[other] !== red[edge],
    );
    const bend = twinned && style !== "matched" ? 0.5 - red[edge] : 0;
    return html`<path class="edge ${colorOf(graph, edge)} ${style}" d="M0 ${from}C2 ${from + bend} 8 ${to + bend} 10 ${to}"/>`;
  }

  const weak = subgraph.edges.filter((edge) => !strong.includes(edge));
  const description = `${counted(subgraph.edges.length, "edge")} between ${subgraph.left.length} left and ${subgraph.right.length} right vertices.`;
  return html`<svg width="100%" height="100%" role="img" aria-label="${description}${matched.length > 0 && " Matched vertices share a row."}">
    <svg viewBox="0 0 10 ${rowCount}" preserveAspectRatio="none">
    ${weak.map((edge) => curve(edge, highlight || matched.length > 0 ? "faint" : "plain"))}
    ${strong.map((edge) => curve(edge, highlight ? "marked" : "matched"))}
    </svg>
    ${matched.map((edge) => html`<svg x="50%" y="${percent(height("left", edge) / rowCount)}">${shape(colorOf(graph, edge))}</svg>`)}
    </svg>`;
}

function keys({ graph, subgraph, matched, matching, highlight }: Scene): Key[] {
  const unmatched = subgraph.edges.filter((edge) => !matched.includes(edge));
  const colors = (edges: readonly number[]): Color[] => edges.map((edge) => colorOf(graph, edge));
  const anyFree = 2 * matched.length < subgraph.left.length + subgraph.right.length;
  return [
    ...colorKeys(colors(matched), colors(unmatched)),
    !!matching && anyFree && UNMATCHED_KEY,
    !!highlight && roleKey("violator", "Hall violator"),
    !!highlight?.partners.size && roleKey("partner", "its partners"),
  ];
}

export const UNMATCHED_KEY: Key = [html`<circle class="free" cx="14" cy="7" r="4"/>`, "unmatched"];

export function roleKey(style: "violator" | "partner", meaning: string): Key {
  return [html`<rect class="${style}" x="3" y="1" width="22" height="12" rx="3"/>`, meaning];
}

/** A key for each colour that the matched and the other edges have. */
export function colorKeys(matched: readonly Color[], unused: readonly Color[]): Key[] {
  const among = (colors: readonly Color[]): Color[] =>
    (["red", "blue"] as const).filter((color) => colors.includes(color));
  return [
    ...among(matched).map(
      (color): Key => [
        html`<g transform="translate(14 7) scale(0.75)"><path class="edge ${color} matched" d="M-18 0h36"/>${shape(color)}</g>`,
        `${color} pair`,
      ],
    ),
    ...among(unused).map(
      (color): Key => [
        html`<path class="edge ${color}" d="M1 7H27"/>`,
        matched.length > 0 ? `${color}, unused` : color,
      ],
    ),
  ];
}

function colorOf(graph: Graph, edge: number): Color {
  return graph.red[edge] ? "red" : "blue";
}

/** The mark of a colour, around the origin. */
export function shape(color: Color): Html {
  return color === "red"
    ? html`<path class="shape red" d="M0-8.5l8.5 8.5-8.5 8.5-8.5-8.5z"/>`
    : html`<circle class="shape blue" r="5.5"/>`;
}
