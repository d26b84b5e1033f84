/** Small graphs for the property tests, and the truth about them by enumeration. */
import { verify } from "@exact-matching/certificate";
import {
  type Cover,
  type Graph,
  graphFromArrays,
  type Matching,
  redCount,
} from "@exact-matching/core";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect } from "vitest";

/** Left end, right end, and how many red edges the edge is worth. */
export type Link = readonly [number, number, number];

/** A link worth w > 1 becomes a path of w red edges with a blue one between each two. */
export function stretch(leftCount: number, rightCount: number, links: readonly Link[]): Graph {
  const edges: Link[] = [];
  let added = 0;
  for (const [from, to, worth] of links) {
    let at = from;
    for (let step = 1; step < worth; step++, added++) {
      edges.push([at, rightCount + added, 1], [leftCount + added, rightCount + added, 0]);
      at = leftCount + added;
    }
    edges.push([at, to, Math.min(worth, 1)]);
  }
  return graphFromArrays({
    leftCount: leftCount + added,
    rightCount: rightCount + added,
    left: edges.map((edge) => edge[0]),
    right: edges.map((edge) => edge[1]),
    red: edges.map((edge) => edge[2]),
  });
}

/** Disjoint cycles, each matched all red or all blue. */
export function rings(...sizes: number[]): Graph {
  const links = sizes.flatMap((size, at): Link[] => [
    [at, at, 0],
    [at, at, size],
  ]);
  return stretch(sizes.length, sizes.length, links);
}

const upTo = (max: number) => fc.integer({ min: 0, max });

function links(leftCount: number, rightCount: number, worth: fc.Arbitrary<number>, most: number) {
  if (leftCount * rightCount === 0) return fc.constant<Link[]>([]);
  const link = fc.tuple(upTo(leftCount - 1), upTo(rightCount - 1), worth);
  return fc.array(link, { maxLength: most, size: "max" });
}

function withPerfectMatching(worth: fc.Arbitrary<number>, planted: fc.Arbitrary<number>) {
  return fc
    .integer({ min: 1, max: 6 })
    .chain((size) =>
      fc
        .tuple(
          fc.array(planted, { minLength: size, maxLength: size }),
          links(size, size, worth, 2 * size + 1),
        )
        .map(([diagonal, others]) =>
          stretch(size, size, [...others, ...diagonal.map((w, at): Link => [at, at, w])]),
        ),
    );
}

const longOrShort = fc.oneof(upTo(1), upTo(7));

/** Few, long cycles and a light matching: here the climb takes steps and gets stuck. */
export const rigidGraphs = withPerfectMatching(
  longOrShort,
  fc.oneof({ arbitrary: fc.constant(0), weight: 4 }, { arbitrary: upTo(3), weight: 1 }),
);

/** Graphs with a perfect matching. */
export const perfectGraphs = fc.oneof(rigidGraphs, withPerfectMatching(upTo(1), upTo(1)));

/** Any sides, isolated vertices and parallel edges too, with any cover. */
export const questions = fc.tuple(
  fc.oneof(
    perfectGraphs,
    fc
      .tuple(upTo(5), upTo(5))
      .chain(([l, r]) => links(l, r, longOrShort, 9).map((all) => stretch(l, r, all))),
  ),
  fc.constantFrom<Cover>("smaller-side", "perfect", "maximum"),
);

export function allMatchings(graph: Graph): { matching: Matching; red: number }[] {
  return Array.from(enumerateMatchings(graph, { cover: "perfect" }), (matching) => ({
    matching,
    red: redCount(graph, matching),
  }));
}

/** |R(M^F)|, or Infinity if no perfect matching has all the edges. */
export function fewestThrough(all: ReturnType<typeof allMatchings>, edges: readonly number[]) {
  const through = all.filter(({ matching }) => edges.every((edge) => matching.includes(edge)));
  return Math.min(...through.map(({ red }) => red));
}

/** The least |E+(C)| of a positive cycle. Some cycle towards a heavier matching is positive. */
export function cheapestGain(graph: Graph, all: ReturnType<typeof allMatchings>, from: Matching) {
  const heavier = all.filter(({ red }) => red > redCount(graph, from));
  return Math.min(
    ...heavier.map(
      ({ matching }) => matching.filter((edge, at) => graph.red[edge] && from[at] !== edge).length,
    ),
  );
}

/** 0 to one past the largest count. */
export function limitsFor(counts: readonly number[]): number[] {
  return Array.from({ length: Math.max(0, ...counts) + 2 }, (_, k) => k);
}

export function expectVerified(graph: Graph, result: unknown): void {
  expect(verify(graph, JSON.parse(JSON.stringify(result)))).toMatchObject({ accepted: true });
}
