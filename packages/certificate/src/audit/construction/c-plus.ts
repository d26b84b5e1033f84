/** The cycle C+ (Section 3.1), and the paths on it in which the rest of the proof is phrased. */
import {
  type Cycle,
  type OrientedGraph,
  orient,
  symmetricDifference,
  type Tuple,
  weigh,
} from "@exact-matching/core";
import type { Span, WeighedCycle } from "../findings.ts";

/** The positive cycles of M Δ M*. If there is exactly one, it is C+. */
export function positiveCyclesOfDifference(tuple: Tuple): WeighedCycle[] {
  return symmetricDifference(tuple.graph, tuple.matching, tuple.optimum)
    .map((cycle) => weighed(tuple, cycle))
    .filter(({ weight }) => weight > 0);
}

export function weighed({ graph, matching }: Tuple, cycle: Cycle): WeighedCycle {
  const { weight, positive } = weigh(graph, matching, cycle);
  return { cycle, weight, positive };
}

/** The first of the cycles with the fewest positive edges. */
export function leanest(cycles: readonly WeighedCycle[]): WeighedCycle {
  return cycles.reduce((best, next) => (next.positive < best.positive ? next : best));
}

/** C+ within G_M. Position i is the edge `edges[i]`, and the vertex at which that edge starts. */
export class CPlus {
  readonly tuple: Tuple;
  readonly oriented: OrientedGraph;
  readonly edges: Cycle;
  /** By vertex of G_M, and -1 off the cycle. */
  readonly position: Int32Array;
  /** The weight of the first i edges, twice round, so that no span wraps. */
  readonly #weightBefore: number[] = [0];

  constructor(tuple: Tuple, edges: Cycle) {
    this.tuple = tuple;
    this.oriented = orient(tuple.graph, tuple.matching);
    this.edges = edges;
    const { vertexCount, tail, weight } = this.oriented;
    this.position = new Int32Array(vertexCount).fill(-1);
    for (const [at, edge] of edges.entries()) this.position[tail[edge]] = at;
    for (const [at, edge] of [...edges, ...edges].entries()) {
      this.#weightBefore.push(this.#weightBefore[at] + weight[edge]);
    }
  }

  /** The position at which an edge starts, or -1 if it starts off the cycle. */
  startOf(edge: number): number {
    return this.position[this.oriented.tail[edge]];
  }

  has(edge: number): boolean {
    return this.edges[this.startOf(edge)] === edge;
  }

  /** E+(C+), in order. */
  positiveEdges(): number[] {
    return this.edges.filter((edge) => this.oriented.weight[edge] > 0);
  }

  /** The path that runs forward from one position to another. */
  span(from: number, to: number): Span {
    return { start: from, length: (to - from + this.edges.length) % this.edges.length };
  }

  positionsOf({ start, length }: Span): number[] {
    const positions: number[] = [];
    for (let step = 0; step < length; step++) positions.push((start + step) % this.edges.length);
    return positions;
  }

  edgesOf(span: Span): number[] {
    return this.positionsOf(span).map((at) => this.edges[at]);
  }

  weightOf({ start, length }: Span): number {
    return this.#weightBefore[start + length] - this.#weightBefore[start];
  }

  /** Whether `span` contains `edge`, an edge of C+. */
  covers(span: Span, edge: number): boolean {
    return this.span(span.start, this.startOf(edge)).length < span.length;
  }
}
