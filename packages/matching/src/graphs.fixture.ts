import { graphFromArrays, matchedEdges } from "@exact-matching/core";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import fc from "fast-check";
import { graphOf, smallGraphs } from "../../oracle/src/small-graphs.fixture.ts";

export { graphOf, smallGraphs };

/**
 * A graph on `size` pairs in which the link [l, r, length, red] is a path of 2 * length + 1 edges.
 * Using the link puts `red * (length + 1)` red edges into a matching.
 */
export function subdivided(size, links) {
  const edges = [];
  let count = size;
  for (const [left, right, length, red] of links) {
    let from = left;
    for (let step = 0; step < length; step++) {
      edges.push([from, count, red], [count, count, 0]);
      from = count++;
    }
    edges.push([from, right, red]);
  }
  return graphOf(count, count, edges);
}

/** Graphs with a perfect matching, many vertices of degree two, and irregular red counts. */
export function matchableGraphs(side, extra, longest) {
  return fc.integer({ min: 1, max: side }).chain((size) => {
    const look = [fc.nat(longest), fc.constantFrom(1, 0, 1)];
    const planted = fc.array(fc.tuple(...look), { minLength: size, maxLength: size });
    const link = fc.tuple(fc.nat(size - 1), fc.nat(size - 1), ...look);
    return fc
      .tuple(planted, fc.array(link, { maxLength: extra, size: "max" }))
      .map(([own, others]) =>
        subdivided(size, [...own.map((rest, at) => [at, at, ...rest]), ...others]),
      );
  });
}

/** Three edges at each vertex, each a path worth up to `longest` red edges. */
export function rigid(size, longest) {
  const random = seededRandom(size);
  const link = (left, shift) => [left, (left + shift) % size, random(longest), 1];
  return subdivided(
    size,
    [...Array(size).keys()].flatMap((left) => [0, 1, 3].map((shift) => link(left, shift))),
  );
}

/** Complete blocks of three pairs with a blue diagonal. Each has 0, 2 or 3 red links of `length`. */
export function derangements(blocks, length = 0) {
  const edges = [...Array(3 * blocks).keys()].flatMap((left) =>
    [0, 1, 2].map((at) => [left, left - (left % 3) + at, length, +(left % 3 !== at)]),
  );
  return subdivided(3 * blocks, edges);
}

/** The same graph with its vertices and edges in a random order. */
export function scrambled(graph, seed) {
  const random = seededRandom(seed);
  const order = (count) => shuffle([...Array(count).keys()], random);
  const [left, right, edges] = [graph.leftCount, graph.rightCount, graph.edgeCount].map(order);
  return graphFromArrays({
    leftCount: graph.leftCount,
    rightCount: graph.rightCount,
    left: edges.map((edge) => left[graph.left[edge]]),
    right: edges.map((edge) => right[graph.right[edge]]),
    red: edges.map((edge) => graph.red[edge]),
  });
}

/** A matching as text, to look it up among the enumerated ones. */
export const keyOf = (matching) => matchedEdges(matching).join();
