/**
 * Reduces every cover to perfect matchings, at linear size. The allowed matchings are the maximum
 * ones: they match each vertex of a minimum vertex cover to a vertex outside it. An all-blue mirror
 * copy of the graph takes up the rest, through an edge from each outside vertex to its twin.
 */
import type { BySide, Cover, Graph, HallViolator, Matching } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import type { Task } from "@exact-matching/core/internal/task";
import {
  type ArcMatching,
  fromOrigin,
  type Network,
  networkOf,
  toOrigin,
} from "../network/network.ts";
import { flaggedNames, hallViolator, minimumVertexCover } from "./obstacles.ts";
import { augment, countMatched, matchedArcs } from "./push-relabel.ts";

/** A graph whose perfect matchings stand for the allowed matchings, with the same red counts. */
export interface PerfectForm {
  readonly graph: Graph;
  readonly network: Network;
  readonly matching: ArcMatching;
  /** How many pairs an allowed matching has. */
  readonly pairs: number;
  /** Set unless the smaller side is covered. */
  readonly vertexCover?: BySide<readonly string[]>;
  /** The user's edge for an edge of `graph`, or -1 for one that the mirror added. */
  edgeOf(edge: number): number;
  /** The allowed matching that a perfect matching of `graph` stands for. */
  project(matching: Matching): Matching;
}

export function* perfectForm(
  graph: Graph,
  cover: Cover,
): Task<PerfectForm | { hall: HallViolator }> {
  const { leftCount, rightCount } = graph;
  yield "matching";
  const network = networkOf(graph);
  const owner = new Int32Array(rightCount).fill(-1);
  yield;
  yield* augment(network, owner);
  const pairs = countMatched(owner);

  if (pairs === Math.max(leftCount, rightCount)) {
    const matching = matchedArcs(network, owner, 0);
    return { graph, network, matching, pairs, edgeOf: (edge) => edge, project: (same) => same };
  }
  const leftIsSmaller = leftCount <= rightCount;
  if (pairs === Math.min(leftCount, rightCount)) {
    if (cover === "perfect") {
      return { hall: hallViolator(graph, network, owner, leftIsSmaller ? "right" : "left") };
    }
    const left = new Uint8Array(leftCount).fill(leftIsSmaller ? 1 : 0);
    const right = new Uint8Array(rightCount).fill(leftIsSmaller ? 0 : 1);
    return mirror(graph, toOrigin(network, matchedArcs(network, owner, 0)), { left, right }, pairs);
  }
  if (cover !== "maximum") {
    return { hall: hallViolator(graph, network, owner, leftIsSmaller ? "left" : "right") };
  }
  const covering = minimumVertexCover(network, owner);
  const matching = toOrigin(network, matchedArcs(network, owner, 0));
  return {
    ...mirror(graph, matching, covering, pairs),
    vertexCover: flaggedNames(graph, covering),
  };
}

/** The allowed matching that a matching of the form's network stands for. */
export function allowedMatching(form: PerfectForm, arcs: ArcMatching): Matching {
  return form.project(toOrigin(form.network, arcs));
}

function mirror(
  graph: Graph,
  matching: Matching,
  covering: BySide<Uint8Array>,
  pairs: number,
): PerfectForm {
  const { leftCount, rightCount } = graph;
  const size = leftCount + rightCount;
  const capacity = 2 * graph.edgeCount + size;
  const left = new Int32Array(capacity);
  const right = new Int32Array(capacity);
  const red = new Uint8Array(capacity);
  const source = new Int32Array(capacity).fill(-1);
  const perfect = new Int32Array(size).fill(-1);
  let count = 0;

  function add(from: number, to: number, matched: boolean): void {
    if (matched) perfect[from] = count;
    left[count] = from;
    right[count++] = to;
  }

  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const from = graph.left[edge];
    const to = graph.right[edge];
    if (covering.left[from] && covering.right[to]) continue;
    source[count] = edge;
    red[count] = graph.red[edge];
    add(from, to, matching[from] === edge);
    add(leftCount + to, rightCount + from, matching[from] === edge);
  }
  for (let vertex = 0; vertex < size; vertex++) {
    const free = perfect[vertex] < 0;
    if (vertex < leftCount) {
      if (!covering.left[vertex]) add(vertex, rightCount + vertex, free);
    } else if (!covering.right[vertex - leftCount]) {
      add(vertex, vertex - leftCount, free);
    }
  }

  const mirrored = adoptGraph({
    leftCount: size,
    rightCount: size,
    left: left.subarray(0, count),
    right: right.subarray(0, count),
    red: red.subarray(0, count),
  });
  const network = networkOf(mirrored);
  const edgeOf = (edge: number): number => (edge < 0 ? -1 : source[edge]);
  return {
    graph: mirrored,
    network,
    matching: fromOrigin(network, perfect),
    pairs,
    edgeOf,
    project: (whole) => whole.subarray(0, leftCount).map(edgeOf),
  };
}
