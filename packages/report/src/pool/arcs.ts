/**
 * A pool as one column of names, with arcs beside it. Partners are neighbours in the column, and so
 * are the members of each group of a Tutte witness.
 */
import type { Color, Edge, Pool, TutteWitness } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { colorKeys, fits, roleKey, shape, UNMATCHED_KEY, vertexItem } from "../graph/drawing.ts";
import { type Content, type Html, html, percent } from "../markup/html.ts";
import { legend, note, section } from "../markup/page.ts";

/** What stands out: a matching or a witness. Either must be one of this pool. */
interface Emphasis {
  readonly pairs?: readonly Edge[];
  readonly tutte?: TutteWitness;
}

export function poolSection(pool: Pool, emphasis: Emphasis = {}, remark?: Content): Html {
  const { vertexCount, edgeCount } = pool;
  const red = pool.red.reduce((sum, flag) => sum + flag, 0);
  const size = `${counted(vertexCount, "name")}; ${counted(edgeCount, "edge")}, ${red} of them red.`;
  return section("graph", "The pool", [
    note([size, " ", remark]),
    fits(vertexCount, 0, edgeCount)
      ? vertexCount > 0 && arcs(pool, emphasis)
      : html`<p>The pool is too large to draw.</p>`,
  ]);
}

function arcs(pool: Pool, { pairs, tutte }: Emphasis): Html {
  const paired = (pairs ?? []).flatMap(({ left, right }) => [left, right]);
  const [members, barrier] = [tutte?.groups.flat() ?? [], tutte?.barrier ?? []];
  const column = [...new Set([...paired, ...members, ...barrier, ...pool.names])];
  const roleOf = (name: string): string | false => {
    if (members.includes(name)) return "violator";
    return barrier.includes(name) ? "partner" : !!pairs && !paired.includes(name) && "free";
  };
  const edges = Array.from(pool.left, (left, edge) => {
    const ends = [left, pool.right[edge]].map((vertex) => column.indexOf(pool.names[vertex]));
    const [top, bottom] = [Math.min(...ends), Math.max(...ends)];
    const color: Color = pool.red[edge] ? "red" : "blue";
    const isMatched = top % 2 === 0 && bottom === top + 1 && pairs?.[top / 2]?.color === color;
    return { top, bottom, color, isMatched };
  });
  const matched = edges.filter(({ isMatched }) => isMatched);
  const unused = edges.filter(({ isMatched }) => !isMatched);
  // An arc is half an ellipse, wider for a longer way. A red one clears a blue twin.
  const widthOf = ({ top, bottom, color }: (typeof edges)[number]): number =>
    0.05 + (0.87 * (bottom - top)) / column.length + (color === "red" ? 0.04 : 0);
  const arc = (edge: (typeof edges)[number], style: string): Html =>
    html`<path class="edge ${edge.color} ${style}" d="M0 ${edge.top + 0.5}A${widthOf(edge).toFixed(3)} ${(edge.bottom - edge.top) / 2} 0 0 1 0 ${edge.bottom + 0.5}"/>`;
  const description = `${counted(edges.length, "edge")} among ${counted(column.length, "name")}.`;
  return html`<figure><div class="drawing arcs tall">
    <ul class="vertices left" aria-label="names">${column.map((name) => vertexItem(name, roleOf(name)))}</ul>
    <div class="edges"><svg width="100%" height="100%" role="img" aria-label="${description}${matched.length > 0 && " Partners follow each other in the list."}">
    <svg viewBox="0 0 1 ${column.length}" preserveAspectRatio="none">
    ${unused.map((edge) => arc(edge, matched.length > 0 ? "faint" : "plain"))}${matched.map((edge) => arc(edge, "matched"))}
    </svg>
    ${matched.map((edge) => html`<svg x="${percent(widthOf(edge))}" y="${percent((edge.top + 1) / column.length)}">${shape(edge.color)}</svg>`)}
    </svg></div></div><figcaption>${legend([
      ...colorKeys(
        matched.map(({ color }) => color),
        unused.map(({ color }) => color),
      ),
      !!pairs && paired.length < column.length && UNMATCHED_KEY,
      members.length > 0 && roleKey("violator", "in a group of odd size"),
      barrier.length > 0 && roleKey("partner", "the groups' partners"),
    ])}</figcaption></figure>`;
}
