/** Turns the names in a result into the graph's own vertex and edge numbers. */
import type { Edge, Graph, Matching, Side } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";

/** A matching that has been found in the graph. */
export interface CheckedMatching {
  readonly edges: Matching;
  readonly pairs: number;
  readonly red: number;
}

const COLORS = ["blue", "red"] as const;
const NONE = -1;

export function namesOf(graph: Graph, side: Side): readonly string[] {
  return side === "left" ? graph.leftNames : graph.rightNames;
}

/** The position of each vertex of `side` in a list of distinct names, or -1 if it is not listed. */
export function readVertices(graph: Graph, side: Side, list: Field): Int32Array {
  return positions(graph, side, list.list(), (index) => list.at(index));
}

/** Checks that the listed pairs are edges of the graph and share no vertex. */
export function readMatching(graph: Graph, list: Field): CheckedMatching {
  const { leftCount, edgeCount, left, right, red, rightNames } = graph;
  const listed = list.list();
  const pairs = listed.length;
  if (pairs > leftCount) throw list.fault(`has ${pairs} pairs for ${leftCount} left vertices`);
  const lefts = new Array<string>(pairs);
  const rights = new Array<string>(pairs);
  const colors = new Int8Array(pairs);
  for (let index = 0; index < pairs; index++) {
    const given = listed[index];
    const pair = isEdge(given) ? given : readPair(list.at(index));
    lefts[index] = pair.left;
    rights[index] = pair.right;
    colors[index] = pair.color === "red" ? 1 : 0;
  }
  const pairAt = positions(graph, "left", lefts, (index) => list.at(index).get("left"));

  // Looking for each right name among its left vertex's edges is cheaper than hashing it.
  const soughtColor = new Int8Array(leftCount);
  for (let vertex = 0; vertex < leftCount; vertex++) {
    soughtColor[vertex] = pairAt[vertex] < 0 ? NONE : colors[pairAt[vertex]];
  }
  const edges = new Int32Array(leftCount).fill(-1);
  const taken = new Uint8Array(graph.rightCount);
  let redPairs = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const vertex = left[edge];
    if (soughtColor[vertex] !== red[edge]) continue;
    if (rights[pairAt[vertex]] !== rightNames[right[edge]]) continue;
    if (taken[right[edge]]++) throw repeated(list.at(pairAt[vertex]).get("right"), "right");
    soughtColor[vertex] = NONE;
    edges[vertex] = edge;
    redPairs += red[edge];
  }
  for (let vertex = 0; vertex < leftCount; vertex++) {
    if (soughtColor[vertex] === NONE) continue;
    const index = pairAt[vertex];
    const ends = `${quote(lefts[index])} and ${quote(rights[index])}`;
    throw list.at(index).fault(`the graph has no ${COLORS[colors[index]]} edge between ${ends}`);
  }
  return { edges, pairs, red: redPairs };
}

/** The quick test for a million pairs. `readPair` names the fault in one that fails it. */
function isEdge(value: unknown): value is Edge {
  const { left, right, color } = (value ?? {}) as Partial<Edge>;
  return (
    typeof left === "string" && typeof right === "string" && (color === "red" || color === "blue")
  );
}

function readPair(pair: Field): Edge {
  return {
    left: pair.get("left").text(),
    right: pair.get("right").text(),
    color: pair.get("color").oneOf(COLORS),
  };
}

/** Names that come in the graph's own order are found in one sweep. Only others need a table. */
function positions(
  graph: Graph,
  side: Side,
  listed: readonly unknown[],
  place: (index: number) => Field,
): Int32Array {
  const names = namesOf(graph, side);
  const position = new Int32Array(names.length).fill(-1);
  let index = 0;
  for (let vertex = 0; vertex < names.length && index < listed.length; vertex++) {
    if (names[vertex] === listed[index]) position[vertex] = index++;
  }
  if (index === listed.length) return position;

  const numbers = new Map<unknown, number>();
  for (let vertex = 0; vertex < names.length; vertex++) numbers.set(names[vertex], vertex);
  for (; index < listed.length; index++) {
    const vertex = numbers.get(listed[index]);
    if (vertex === undefined) {
      throw place(index).fault(`the graph has no ${side} vertex ${quote(place(index).text())}`);
    }
    if (position[vertex] >= 0) throw repeated(place(index), side);
    position[vertex] = index;
  }
  return position;
}

function repeated(name: Field, side: Side): Error {
  return name.fault(`the ${side} vertex ${quote(name.value)} occurs twice`);
}
