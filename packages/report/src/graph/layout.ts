/**
 * Lays a small bipartite graph out in two columns. Matched vertices move as one and share a row, so
 * the matching never crosses itself. These units are ordered breadth-first and then sifted: each
 * in turn moves to the place where the fewest edges cross.
 */
import type { BySide, Graph, Side } from "@exact-matching/core";

/** Some vertices of a graph, and edges between them. */
export interface Subgraph {
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly edges: readonly number[];
}

/** The vertex in each row of each column, or -1 for none. */
export type Layout = BySide<readonly number[]>;

/** A matched pair, or one vertex with -1 for the other side. */
type Unit = BySide<number>;

/** The ends of the edges, as positions in a list of units. */
type Links = readonly (readonly [left: number, right: number])[];

const SIDES = ["left", "right"] as const;
const SIFTING_ROUNDS = 6;

/** The vertices for which `first` holds go to the top, whatever that costs. */
export function layOut(
  graph: Graph,
  subgraph: Subgraph,
  matched: readonly number[],
  first: (side: Side, vertex: number) => boolean,
): Layout {
  const units: Unit[] = matched.map((edge) => ({
    left: graph.left[edge],
    right: graph.right[edge],
  }));
  const unitOf = (side: Side, vertex: number): number =>
    units.findIndex((unit) => unit[side] === vertex);
  for (const side of SIDES) {
    for (const vertex of subgraph[side]) {
      if (unitOf(side, vertex) < 0) units.push({ left: -1, right: -1, [side]: vertex });
    }
  }
  const links: Links = subgraph.edges.map((edge) => [
    unitOf("left", graph.left[edge]),
    unitOf("right", graph.right[edge]),
  ]);
  const order = sift(breadthFirst(units.length, links), links).map((at) => units[at]);
  const rank = (unit: Unit): number => (SIDES.some((side) => first(side, unit[side])) ? 0 : 1);
  return stack(order.sort((a, b) => rank(a) - rank(b)));
}

function stack(units: readonly Unit[]): Layout {
  const columns = { left: [] as number[], right: [] as number[] };
  function level(): void {
    while (columns.left.length < columns.right.length) columns.left.push(-1);
    while (columns.right.length < columns.left.length) columns.right.push(-1);
  }
  for (const unit of units) {
    if (unit.left >= 0 && unit.right >= 0) level();
    for (const side of SIDES) if (unit[side] >= 0) columns[side].push(unit[side]);
  }
  level();
  return columns;
}

/** Each connected part is searched from a far end, so that a long one is not folded in half. */
function breadthFirst(unitCount: number, links: Links): number[] {
  function reachedFrom(root: number): number[] {
    const queue = new Set([root]);
    for (const unit of queue) {
      for (const ends of links) if (ends.includes(unit)) queue.add(ends[0]).add(ends[1]);
    }
    return [...queue];
  }
  const order: number[] = [];
  for (let root = 0; root < unitCount; root++) {
    if (!order.includes(root))
      order.push(...reachedFrom(reachedFrom(root).pop() ?? root).reverse());
  }
  return order;
}

function sift(start: readonly number[], links: Links): number[] {
  const order = [...start];
  const position = new Int32Array(order.length);
  for (const [at, unit] of order.entries()) position[unit] = at;
  const touching = order.map((_, unit) => links.filter((ends) => ends.includes(unit)));

  function crossings(first: number, second: number): number {
    let count = 0;
    for (const [a, b] of touching[first]) {
      for (const [c, d] of touching[second]) {
        if ((position[a] - position[c]) * (position[b] - position[d]) < 0) count++;
      }
    }
    return count;
  }

  /** Swaps the units at `at` and `at + 1`, and returns how many crossings that adds. */
  function swap(at: number): number {
    const [upper, lower] = [order[at], order[at + 1]];
    const before = crossings(upper, lower);
    [order[at], order[at + 1]] = [lower, upper];
    [position[lower], position[upper]] = [at, at + 1];
    return crossings(upper, lower) - before;
  }

  for (let round = 0, improved = true; improved && round < SIFTING_ROUNDS; round++) {
    improved = false;
    for (const unit of start) {
      let best = { at: position[unit], change: 0 };
      let change = 0;
      while (position[unit] > 0) change += swap(position[unit] - 1);
      for (;;) {
        if (change < best.change) best = { at: position[unit], change };
        if (position[unit] === order.length - 1) break;
        change += swap(position[unit]);
      }
      while (position[unit] > best.at) swap(position[unit] - 1);
      improved ||= best.change < 0;
    }
  }
  return order;
}
