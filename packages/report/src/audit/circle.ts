/**
 * C+ as Section 3.3 of the paper draws it: an anticlockwise circle, with forward jumps outside and
 * anticlockwise, and backward jumps inside and clockwise. Position 0 is at the top.
 */
import { type Cycle, edgeAt, type Tuple } from "@exact-matching/core";
import { edgeWeight } from "@exact-matching/core/internal/graph";
import { counted } from "@exact-matching/core/internal/text";
import { shape } from "../graph/drawing.ts";
import { type Html, html, rounded } from "../markup/html.ts";
import { legend } from "../markup/page.ts";
import { shortened } from "../markup/text.ts";
import type { Arc, Marking } from "./marking.ts";

const RADIUS = 124;
/** How far a jump may stray from the circle. */
const ROOM = { forward: 52, backward: 92 };
/** Longer cycles lose their vertices and signs, and are drawn in at most `MOST_SEGMENTS` pieces. */
const MOST_DETAILED = 72;
const MOST_SEGMENTS = 240;

export function circle(tuple: Tuple, cPlus: Cycle, marking: Marking): Html {
  const { graph, matching } = tuple;
  const { length } = cPlus;
  const { arcs, onCircle } = marking;
  const detailed = length <= MOST_DETAILED;
  const heights = heightsOf(arcs, length);
  const curves = arcs.map((arc, at) => curve(arc, heights[at], length));
  const weights = cPlus.map((edge) => edgeWeight(graph, matching, edge));
  const has = (kind: Arc["kind"]): number => arcs.filter((arc) => arc.kind === kind).length;

  function vertex(edge: number, at: number): Html {
    const ends = edgeAt(graph, edge);
    const label = matching[graph.left[edge]] === edge ? ends.left : ends.right;
    const [x, y] = point(at / length, RADIUS);
    return html`<circle class="vertex" cx="${x}" cy="${y}" r="2.6"><title>${shortened(label)}</title></circle>`;
  }

  function sign(weight: number, at: number): Html | false {
    const [x, y] = point((at + 0.5) / length, RADIUS);
    const size = length > 48 ? 0.75 : 1;
    return (
      weight !== 0 && html`<g transform="translate(${x} ${y}) scale(${size})">${signed(weight)}</g>`
    );
  }

  const description = `C+ as a circle of ${length} edges, with ${counted(has("forward"), "forward jump")} outside it and ${counted(has("backward"), "backward jump")} inside it.`;
  const extent =
    RADIUS +
    (has("forward")
      ? Math.max(...heights.filter((_, at) => arcs[at].kind === "forward")) + 28
      : 30);
  return html`<figure><svg class="circle" viewBox="${-extent} ${-extent} ${2 * extent} ${2 * extent}" role="img" aria-label="${description}">
    <path class="glow" d="${segments(onCircle)}${arcs.map((arc, at) => arc.marked && curves[at])}"/>
    ${marking.apart && html`<circle class="glow" cy="38" r="16"/><circle class="jump marked" cy="38" r="16"/>`}
    ${arcs.map((arc, at) => jump(arc, curves[at], heights[at], length))}
    <circle class="ring blue" r="${RADIUS}"/>
    <path class="ring red" d="${segments(weights.map((weight) => weight !== 0))}"/>
    ${detailed && [cPlus.map(vertex), weights.map(sign)]}
    ${marking.edge !== undefined && label("e", (marking.edge + 0.5) / length, RADIUS + 19)}
    <path class="jump" d="M14-14A20 20 0 1 0 20 0"/><path class="head" d="M20-7l4 8h-8z"/>
    <text class="centre">C⁺</text>
    </svg><figcaption>${legend([
      detailed && [html`<svg x="14" y="7">${signed(1)}</svg>`, "red, not in M"],
      detailed &&
        weights.includes(-1) && [html`<svg x="14" y="7">${signed(-1)}</svg>`, "red, in M"],
      !detailed && [html`<path class="ring red" d="M2 7H26"/>`, "stretch with red edges"],
      [html`<path class="ring blue" d="M2 7H26"/>`, "blue"],
      has("forward") > 0 && [
        html`<path class="jump" d="M2 12Q14-6 26 12"/>`,
        "forward jump, outside",
      ],
      has("backward") > 0 && [
        html`<path class="jump" d="M2 2Q14 20 26 2"/>`,
        "backward jump, inside",
      ],
      marking.meaning !== undefined && [html`<path class="glow" d="M3 7H25"/>`, marking.meaning],
    ])}</figcaption></figure>`;
}

function signed(weight: number): Html {
  return html`${shape("red")}<path class="sign" d="M-3.5 0h7${weight > 0 && "M0-3.5v7"}"/>`;
}

/** The point `turns` anticlockwise from the top. */
function point(turns: number, radius: number): [number, number] {
  const angle = 2 * Math.PI * turns;
  return [rounded(-radius * Math.sin(angle)), rounded(-radius * Math.cos(angle))];
}

/** The stretches of the circle that hold a flagged edge. */
function segments(flags: readonly boolean[]): string {
  const count = Math.min(flags.length, MOST_SEGMENTS);
  const flagged = new Set<number>();
  for (const [at, flag] of flags.entries()) {
    if (flag) flagged.add(Math.floor((at * count) / flags.length));
  }
  return Array.from(flagged, (at) => {
    const start = flagged.has(at - 1) ? "" : `M${point(at / count, RADIUS)}`;
    return `${start}A${RADIUS} ${RADIUS} 0 0 0 ${point((at + 1) / count, RADIUS)}`;
  }).join("");
}

/** Signed distances from the circle. A jump rises above the shorter ones that it overlaps. */
function heightsOf(arcs: readonly Arc[], length: number): number[] {
  const covers = ({ reach }: Arc, position: number): boolean =>
    (position - reach.start + length) % length < reach.length;
  const levels = new Map<Arc, number>();
  for (const arc of arcs.toSorted((a, b) => a.reach.length - b.reach.length)) {
    const taken = [...levels]
      .filter(([other]) => other.kind === arc.kind)
      .filter(([other]) => covers(arc, other.reach.start) || covers(other, arc.reach.start))
      .map(([, level]) => level);
    let level = 1;
    while (taken.includes(level)) level++;
    levels.set(arc, level);
  }
  return arcs.map((arc) => {
    const top = Math.max(
      ...arcs.map((other) => (other.kind === arc.kind ? (levels.get(other) ?? 1) : 1)),
    );
    const height = 12 + (levels.get(arc) ?? 1) * Math.min(18, (ROOM[arc.kind] - 12) / top);
    // A tall loop over one short edge would look like a spike.
    const kept = Math.min(height, 8 + (4 * RADIUS * arc.reach.length) / length);
    return arc.kind === "forward" ? kept : -kept;
  });
}

/** A jump follows its reach, and leaves and meets the circle at a right angle. */
function curve({ kind, reach }: Arc, height: number, length: number): string {
  const samples = 16 + Math.ceil((96 * reach.length) / length);
  const sweep = reach.length / length;
  // The longer the jump, the longer it stays at full height.
  const flatness = 2 + 14 * sweep;
  const points = Array.from({ length: samples + 1 }, (_, at) => {
    const across = Math.cos((Math.PI * at) / samples);
    const rise = Math.sqrt(Math.max(0, 1 - Math.abs(across) ** flatness));
    return point(reach.start / length + (sweep * (1 - across)) / 2, RADIUS + height * rise);
  });
  return `M${(kind === "forward" ? points : points.reverse()).join(" ")}`;
}

function jump(arc: Arc, path: string, height: number, length: number): Html {
  const middle = (arc.reach.start + arc.reach.length / 2) / length;
  const size = rounded(Math.min(1, (40 * arc.reach.length) / length));
  const heading = rounded(-360 * middle + (arc.kind === "forward" ? 180 : 0));
  return html`<g class="${arc.kind}${arc.marked && " marked"}"><title>${arc.kind} jump of ${counted(arc.edges.length, "edge")}</title>
    <path class="jump" d="${path}"/>
    <path class="head" transform="translate(${point(middle, RADIUS + height).join(" ")}) rotate(${heading}) scale(${size})" d="M5 0-4 4v-8z"/>
    ${arc.label !== undefined && label(arc.label, middle, RADIUS + height + 16 * Math.sign(height))}</g>`;
}

function label(text: string, turns: number, radius: number): Html {
  const [x, y] = point(turns, radius);
  return html`<text class="label" x="${x}" y="${y}">${text}</text>`;
}
