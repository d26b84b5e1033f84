/** Tuples for the tests, drawn as G_M with each edge of M shrunk to a node. */
import { graphFromArrays, matchingFromEdges, redCount } from "@exact-matching/core";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";

const BLUE = 0;
export const RED = 1;

export class Sketch {
  left: number[] = [];
  right: number[] = [];
  red: number[] = [];
  /** By node: its edge in M, and its left end's edge in M*. */
  matching: number[] = [];
  optimum: number[] = [];

  /** A new edge of M. */
  node(color = BLUE) {
    const node = this.matching.length;
    const edge = this.arc(node, node, color);
    this.matching.push(edge);
    this.optimum.push(edge);
    return node;
  }

  /** A new edge outside M. Returns its number. */
  arc(from: number, to: number, color = BLUE) {
    this.left.push(to);
    this.right.push(from);
    return this.red.push(color) - 1;
  }

  /** New nodes in a row, joined by blue arcs. */
  chain(length: number, color: number) {
    const nodes = Array.from({ length }, () => this.node(color));
    for (let at = 1; at < length; at++) this.arc(nodes[at - 1], nodes[at]);
    return nodes;
  }

  /** A blue path between two nodes, through the given ones. */
  route(from: number, through: number[], to: number) {
    this.arc(from, through[0]);
    this.arc(through[through.length - 1], to);
  }

  /** A cycle of M Δ M* with `size` positive edges, from node 2i to node 2i + 1. */
  ring(size: number, colorOf = (_at: number) => BLUE) {
    const nodes = Array.from({ length: 2 * size }, (_, at) => this.node(colorOf(at)));
    for (const [at, node] of nodes.entries()) {
      const next = nodes[(at + 1) % nodes.length];
      this.optimum[next] = this.arc(node, next, at % 2 === 0 ? RED : BLUE);
    }
    return nodes;
  }

  /** With k = |R(M*)|. Given a seed, the vertices and edges are renumbered at random. */
  tuple(seed?: number) {
    const random = seededRandom(seed ?? 0);
    const order = (list: number[]) =>
      seed === undefined ? [...list.keys()] : shuffle([...list.keys()], random);
    const [newLeft, newRight, edges] = [this.matching, this.matching, this.red].map(order);
    const graph = graphFromArrays({
      leftCount: newLeft.length,
      rightCount: newRight.length,
      left: edges.map((edge) => newLeft[this.left[edge]]),
      right: edges.map((edge) => newRight[this.right[edge]]),
      red: edges.map((edge) => this.red[edge]),
    });
    const newEdge = new Map(edges.map((edge, at) => [edge, at]));
    const [matching, optimum] = [this.matching, this.optimum].map((old) =>
      matchingFromEdges(
        graph,
        old.map((edge) => newEdge.get(edge) as number),
      ),
    );
    return { graph, k: redCount(graph, optimum), matching, optimum };
  }
}

export function longCycle(size: number) {
  const sketch = new Sketch();
  sketch.ring(size);
  return sketch;
}

/** Each positive edge has a blue way round it, and one negative edge pays for taking it. */
export function bypasses(size: number) {
  const sketch = new Sketch();
  const nodes = sketch.ring(size, (at) => (at === 0 ? RED : BLUE));
  for (let at = 0; at < nodes.length; at += 2) {
    sketch.route(nodes[at], [sketch.node()], nodes[at + 1]);
  }
  return sketch;
}

/** Each positive edge has a way back through the same `length` negative edges. */
export function hub(size: number, length: number) {
  const sketch = new Sketch();
  const nodes = sketch.ring(size);
  const shared = sketch.chain(length, RED);
  for (let at = 0; at < nodes.length; at += 2) sketch.route(nodes[at + 1], shared, nodes[at]);
  return sketch;
}

/** Each positive edge has a way back through a negative edge of its own. */
export function privateLoops(size: number) {
  const sketch = new Sketch();
  const nodes = sketch.ring(size);
  for (let at = 0; at < nodes.length; at += 2) {
    sketch.route(nodes[at + 1], [sketch.node(RED)], nodes[at]);
  }
  return sketch;
}

/** A long C+ with forward shortcuts, and ways back through a few tangled negative edges. */
export function randomRing(seed: number) {
  const random = seededRandom(seed);
  const sketch = new Sketch();
  const size = 4 + random(14);
  const negativeOnRing = random(3) * 2;
  const nodes = sketch.ring(size, () => (random(2 * size) < negativeOnRing ? RED : BLUE));
  const near = (at: number) => nodes[(at + 4 * size) % nodes.length];
  const inner = Array.from({ length: 1 + random(6) }, () => sketch.node(random(4) ? RED : BLUE));
  const anyInner = () => inner[random(inner.length)];
  for (let arcs = random(2 * inner.length); arcs > 0; arcs--) sketch.arc(anyInner(), anyInner());

  const [forward, backward, stride] = [random(5), random(5), 1 + random(6)];
  for (let at = 0; at < nodes.length; at += 2) {
    if (random(4) < forward) sketch.arc(near(at - random(2)), near(at + 1 + random(stride)));
    if (random(4) < backward) {
      sketch.route(near(at + 1 + random(stride)), [anyInner(), anyInner()], near(at - random(2)));
    }
  }
  return sketch.tuple(seed);
}

/** Any two perfect matchings of a small graph, with parallel and useless edges, and any k. */
export function randomSmall(seed: number) {
  const random = seededRandom(seed);
  const sketch = new Sketch();
  const [redInM, redOutside] = [random(4), 2 + random(3)];
  const nodes = Array.from({ length: random(9) }, () => sketch.node(+(random(6) < redInM)));
  const color = () => +(random(4) < redOutside);
  for (const [from, to] of shuffle([...nodes], random).entries()) {
    if (from !== to || random(2)) sketch.optimum[to] = sketch.arc(from, to, color());
  }
  for (let arcs = random(nodes.length + 1); arcs > 0; arcs--) {
    sketch.arc(random(nodes.length), random(nodes.length), color());
  }
  const tuple = sketch.tuple(seed);
  return random(4) ? tuple : { ...tuple, k: random(nodes.length + 2) };
}
