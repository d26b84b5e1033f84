/**
 * The graph whose perfect matchings have the red counts of the allowed matchings: the graph itself
 * if those are perfect, and otherwise its mirror form.
 */
import type { BySide, Graph, Matching } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import type { VertexCover } from "./cover.ts";

export function perfectForm(graph: Graph, cover: VertexCover): Graph {
  const { leftCount, rightCount, edgeCount } = graph;
  if (cover.size === leftCount && cover.size === rightCount) return graph;
  const size = leftCount + rightCount;
  const left = new Int32Array(2 * edgeCount + size);
  const right = new Int32Array(left.length);
  const red = new Uint8Array(left.length);
  let count = 0;
  function add(from: number, to: number, color: number): void {
    left[count] = from;
    right[count] = to;
    red[count++] = color;
  }
  for (let edge = 0; edge < edgeCount; edge++) {
    const [l, r] = [graph.left[edge], graph.right[edge]];
    if (cover.left[l] && cover.right[r]) continue;
    add(l, r, graph.red[edge]);
    add(leftCount + r, rightCount + l, 0);
  }
  for (let l = 0; l < leftCount; l++) if (!cover.left[l]) add(l, rightCount + l, 0);
  for (let r = 0; r < rightCount; r++) if (!cover.right[r]) add(leftCount + r, r, 0);
  return adoptGraph({
    leftCount: size,
    rightCount: size,
    left: left.subarray(0, count),
    right: right.subarray(0, count),
    red: red.subarray(0, count),
  });
}

/** An allowed matching in the perfect form: with its image, and a twin for each free vertex. */
export function extendMatching(graph: Graph, matching: Matching, form: Graph): Matching {
  if (form === graph) return matching;
  const { leftCount, rightCount } = graph;
  const partner = new Int32Array(form.leftCount);
  const color = new Uint8Array(form.leftCount);
  for (let r = 0; r < rightCount; r++) partner[leftCount + r] = r;
  matching.forEach((edge, l) => {
    partner[l] = edge < 0 ? rightCount + l : graph.right[edge];
    if (edge < 0) return;
    partner[leftCount + partner[l]] = rightCount + l;
    color[l] = graph.red[edge];
  });
  const extended = new Int32Array(form.leftCount);
  form.left.forEach((l, edge) => {
    if (form.right[edge] === partner[l] && form.red[edge] === color[l]) extended[l] = edge;
  });
  return extended;
}

/** The ends of the perfect form's edges once each vertex `v` is numbered `position[side][v]`. */
export function renumberedEnds(form: Graph, position: BySide<Int32Array>): BySide<Int32Array> {
  return {
    left: renumber(form.left, position.left, position.right),
    right: renumber(form.right, position.right, position.left),
  };
}

/** A side holds its own vertices, and in the mirror form then the images of the other side's. */
function renumber(ends: Int32Array, own: Int32Array, other: Int32Array): Int32Array {
  if (isIdentity(own) && isIdentity(other)) return ends;
  return ends.map((end) => (end < own.length ? own[end] : own.length + other[end - own.length]));
}

function isIdentity(position: Int32Array): boolean {
  for (let vertex = 0; vertex < position.length; vertex++) {
    if (position[vertex] !== vertex) return false;
  }
  return true;
}
