/** What limits the size of a matching: Hall's violator and König's vertex cover. */
import type { BySide, Cover, Graph, HallViolator } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";
import { namesOf, readVertices } from "./names.ts";

/** Vertices that touch every edge. No matching has more than `size` pairs. */
export interface VertexCover extends BySide<Uint8Array> {
  readonly size: number;
}

/** Checks that the vertices must all be matched, and have too few partners for that. */
export function checkHall(graph: Graph, cover: Cover, hall: Field): HallViolator {
  const side = hall.get("side").oneOf(["left", "right"]);
  const other = side === "left" ? "right" : "left";
  const isLarger = graph[`${side}Count`] > graph[`${other}Count`];
  if (cover === "maximum" || (cover === "smaller-side" && isLarger)) {
    throw hall.get("side").fault(`the cover "${cover}" lets a ${side} vertex stay free`);
  }
  const isListed = readVertices(graph, side, hall.get("vertices"));
  const isPartner = readVertices(graph, other, hall.get("partners"));
  const [near, far] = [graph[side], graph[other]];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (isListed[near[edge]] < 0 || isPartner[far[edge]] >= 0) continue;
    const vertex = quote(namesOf(graph, side)[near[edge]]);
    const partner = quote(namesOf(graph, other)[far[edge]]);
    throw hall.get("partners").fault(`leaves out ${partner}, a partner of ${vertex}`);
  }
  const { vertices, partners } = hall.value as HallViolator;
  if (partners.length >= vertices.length) {
    const few = counted(vertices.length, "vertex", "vertices");
    throw hall.fault(
      `lists ${counted(partners.length, "partner")} for ${few}, which is no shortage`,
    );
  }
  return { side, vertices, partners };
}

/** The given vertex cover, or else the smaller side. */
export function readVertexCover(graph: Graph, cover: Cover, given: Field): VertexCover {
  const { leftCount, rightCount } = graph;
  const smaller = Math.min(leftCount, rightCount);
  if (!given.present) {
    const left = new Uint8Array(leftCount).fill(leftCount <= rightCount ? 1 : 0);
    const right = new Uint8Array(rightCount).fill(leftCount <= rightCount ? 0 : 1);
    return { left, right, size: smaller };
  }
  const left = flags(readVertices(graph, "left", given.get("left")));
  const right = flags(readVertices(graph, "right", given.get("right")));
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    if (left[graph.left[edge]] || right[graph.right[edge]]) continue;
    const ends = [graph.leftNames[graph.left[edge]], graph.rightNames[graph.right[edge]]];
    throw given.fault(`misses the edge between ${ends.map(quote).join(" and ")}`);
  }
  const size = given.get("left").list().length + given.get("right").list().length;
  if (cover !== "maximum" && size !== smaller) {
    throw given.fault(
      `has size ${size}, but the cover "${cover}" asks for ${counted(smaller, "pair")}`,
    );
  }
  return { left, right, size };
}

function flags(position: Int32Array): Uint8Array {
  return new Uint8Array(position.map((at) => (at < 0 ? 0 : 1)));
}
