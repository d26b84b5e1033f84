import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { buildNetwork } from "../network/network.ts";
import { extreme, reducedCosts } from "./primal-dual.ts";

function networkFrom(size, arcs) {
  const [left, right, weight] = [0, 1, 2].map((at) => Int32Array.from(arcs, (arc) => arc[at]));
  return buildNetwork(size, size, left, right, weight);
}

/** Linear programming duality, in big integers: a perfect matching that meets feasible potentials. */
function expectOptimal(
  { leftCount, tail, head, weight },
  { sign, left, right, matching, ...found },
) {
  const arcs = [...matching];
  expect(arcs.map((arc) => tail[arc])).toEqual([...Array(leftCount).keys()]);
  expect(new Set(arcs.map((arc) => head[arc])).size).toBe(leftCount);
  const sum = (values) => values.reduce((total, value) => total + BigInt(value), 0n);
  expect(sum(arcs.map((arc) => weight[arc]))).toBe(BigInt(found.weight));
  expect(sum([...left, ...right])).toBe(BigInt(found.weight));
  const slack = (arc) => BigInt(sign) * sum([weight[arc], -left[tail[arc]], -right[head[arc]]]);
  expect([...weight.keys()].filter((arc) => slack(arc) < 0n)).toEqual([]);
}

/** Its only perfect matching takes every dear arc, so the potentials grow along the chain. */
function chain(size, cost) {
  const own = Array.from({ length: size }, (_, at) => [at, at, cost]);
  return [...own, ...own.slice(1).map(([at]) => [at, at - 1, 0])];
}

test.each([1, -1])("a chain whose distances pass 2^30 has its matching, with sign %i", (sign) => {
  const network = networkFrom(2000, chain(2000, sign * 999_999));
  const found = complete(extreme(network, sign));
  expect(found.weight).toBe(sign * 1_999_998_000);
  expectOptimal(network, found);
});

test("weights of every magnitude and either sign give an optimum", () => {
  const random = seededRandom(1);
  for (let run = 0; run < 320; run++) {
    const size = 1 + random(12);
    const half = 2 ** (run % 32);
    const draw = () => [-half, half - 1, random(2 * half) - half][random(3)];
    const own = Array.from({ length: size }, (_, at) => [at, at, draw()]);
    const others = Array.from({ length: random(3 * size) }, () => [
      random(size),
      random(size),
      draw(),
    ]);
    const network = networkFrom(size, [...own, ...others]);
    for (const sign of [1, -1]) expectOptimal(network, complete(extreme(network, sign)));
  }
});

test("a reduced cost beyond 32 bits does not wrap round", () => {
  const network = networkFrom(1, [
    [0, 0, -(2 ** 31)],
    [0, 0, 2 ** 31 - 1],
  ]);
  expect([...reducedCosts(network, complete(extreme(network, 1)))]).toEqual([0, 2 ** 30 - 1]);
});

test("weights whose sums could not stay exact are refused before any work", () => {
  const vertices = new Int32Array(2 ** 19).map((_, at) => at);
  const weights = new Int32Array(vertices.length).fill(2 ** 31 - 1);
  const network = buildNetwork(vertices.length, vertices.length, vertices, vertices, weights);
  expect(() => extreme(network, 1).next()).toThrow(/too large to add up exactly/);
});
