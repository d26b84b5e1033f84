import { members } from "@exact-matching/core/internal/count-set";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { Field } from "../../field.ts";
import { algebraic, graphOf, yieldOf } from "../results.fixture.ts";
import { checkAlgebraic } from "./algebraic.ts";
import { trueWeights, weighted } from "./weighted.fixture.ts";
import { heaviestSum } from "./weighted.ts";

function check(graph, weights) {
  return members(
    complete(checkAlgebraic(graph, new Field(algebraic(weights), "proof"), heaviestSum(graph))),
  );
}

// Heavy edges make interpolation the cheaper way, and light ones the characteristic polynomial.
test.each([
  ["heavy", 0, 6, (random) => random(40)],
  ["light", 12, 14, (random) => (random(25) === 0 ? 2 + random(2) : random(2))],
])("accepts the true weights of %s graphs, and misses none", (_, least, most, weigh) => {
  const random = seededRandom(1);
  let refuted = 0;
  for (let round = 0; round < 50; round++) {
    const size = least + random(most - least + 1);
    const edges = Array.from({ length: 4 * size }, (_, at) => [
      at >> 2,
      random(size),
      weigh(random),
    ]);
    const graph = weighted(size, edges);
    const truth = trueWeights(graph);
    expect(check(graph, truth)).toEqual(truth);
    for (const missing of truth.filter(() => random(truth.length) < 6)) {
      const claim = truth.filter((weight) => weight !== missing);
      expect(() => check(graph, claim)).toThrow(`leaves out ${missing},`);
      refuted++;
    }
  }
  expect(refuted).toBeGreaterThan(100);
});

test.each(["left", "right"])("lays heavy edges out as paths from the %s", (side) => {
  // A cycle worth 0 or 100, and a vertex with three more edges that are worth 2, 5 and 9.
  const size = 100;
  const edges = Array.from({ length: size }, (_, at) => [
    [at, at, 0],
    [at, (at + 1) % size, 1],
  ]).flat();
  edges.push([0, 0, 2], [0, 0, 5], [0, 0, 9], [0, 99, 9], [99, 98, 9]);
  const graph = weighted(
    size,
    edges.map(([l, r, w]) => (side === "left" ? [l, r, w] : [r, l, w])),
  );
  const truth = [0, 2, 5, 9, 10, 12, 15, 19, 100];
  expect(check(graph, truth)).toEqual(truth);
  for (const missing of truth) {
    const claim = truth.filter((weight) => weight !== missing);
    expect(() => check(graph, claim)).toThrow(`leaves out ${missing},`);
  }
});

test("refuses what it could not hold or finish", () => {
  const diagonal = (size, heavy) =>
    weighted(
      size,
      Array.from({ length: 2 * size }, (_, at) => [at >> 1, at >> 1, (at & 1) * heavy]),
    );
  expect(() => check(diagonal(4097, 1), [])).toThrow("the limit is order 4096");
  expect(() => check(diagonal(1000, 100), [])).toThrow("the limit is 2^40 products a round");
});

test.each([
  [{ from: 0, to: 2 ** 53 - 2, step: 2 }, [0, 2]],
  [
    { from: 0, to: 0, step: 2 ** 53 - 1 },
    "proof.weights: leaves out 2, the weight of a perfect matching",
  ],
  [
    { from: 2 ** 40, to: 2 ** 41, step: 1 },
    "proof.weights: leaves out 0, the weight of a perfect matching",
  ],
  [{ from: 0, to: 3, step: 2 }, "proof.weights[0]: steps of 2 from 0 miss 3"],
  [{ from: 0, to: 2, step: 0 }, "proof.weights[0].step: must be a whole number, 1 or more, not 0"],
  [{ from: 2, to: 0, step: 2 }, "proof.weights[0].to: must be a whole number, 2 or more, not 0"],
])("reads the run %j", (run, expected) => {
  const proof = { rule: "algebraic", weights: [run] };
  expect(yieldOf(graphOf("a-x a=y b=x b-y"), proof)).toEqual(expected);
});

test.each([
  [
    [
      [0, 0, 0],
      [1, 1, 0],
    ],
    [0],
  ],
  [
    [
      [0, 0, 2],
      [1, 1, 3],
    ],
    [5],
  ],
  [
    [
      [0, 0, 2],
      [0, 1, 5],
      [1, 0, 1],
      [1, 1, 7],
    ],
    [6, 9],
  ],
  [
    [
      [0, 0, 0],
      [0, 0, 4],
      [0, 0, 4],
      [1, 1, 1],
    ],
    [1, 5],
  ],
])("misses no weight of %j", (edges, truth) => {
  const graph = weighted(2, edges);
  expect(check(graph, truth)).toEqual(truth);
  for (const missing of truth) {
    const claim = truth.filter((weight) => weight !== missing);
    expect(() => check(graph, claim)).toThrow(`leaves out ${missing},`);
  }
});

// A round of interpolation misses with chance n/q, and one of the pencil with 2n/q. Two rounds
// reach 2^-40 only while that is at most 2^-20, and q is just below 2^26.
test.each([
  ["interpolation", 63, 1, 2],
  ["interpolation", 64, 1, 3],
  ["the pencil", 31, 31, 2],
  ["the pencil", 32, 32, 3],
])("repeats %s at order %d until the chance of error is 2^-40", (_, size, degree, rounds) => {
  const diagonal = (length, weight) => Array.from({ length }, (_, at) => [at, at, weight]);
  const graph = weighted(size, [...diagonal(size, 0), ...diagonal(degree, 1)]);
  const proof = new Field({ weights: [{ from: 0, to: degree, step: 1 }] }, "proof");
  expect([...checkAlgebraic(graph, proof, degree)].filter(Boolean)).toHaveLength(rounds);
});

test("a run's step divides its length, not its ends", () => {
  const proof = (run) => ({ rule: "algebraic", weights: [run] });
  expect(yieldOf(graphOf("a=x"), proof({ from: 1, to: 4, step: 3 }))).toEqual([1]);
  expect(yieldOf(graphOf("a=x"), proof({ from: 1, to: 2, step: 3 }))).toContain("miss 2");
});

test("the pencil tells light edges from weightless ones", () => {
  const ring = Array.from({ length: 24 }, (_, at) => [
    at >> 1,
    ((at >> 1) + (at & 1)) % 12,
    at & 1,
  ]);
  const graph = weighted(12, [...ring, [0, 0, 1], [0, 0, 3]]);
  const truth = [0, 1, 3, 12];
  expect(check(graph, truth)).toEqual(truth);
  for (const missing of truth) {
    const claim = truth.filter((weight) => weight !== missing);
    expect(() => check(graph, claim)).toThrow(`leaves out ${missing},`);
  }
});
