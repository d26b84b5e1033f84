import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { describe, expect, test } from "vitest";
import {
  type Arc,
  blockOf,
  eachMatching,
  kernels,
  randomElement,
  regularArcs,
  requireSimd,
  residue,
  smallBlock,
} from "./algebra.fixture.ts";
import { evaluationRoute } from "./evaluation.ts";
import { DELAY, PRIME } from "./field.ts";
import type { Kernel } from "./kernel.ts";
import { pencilRoute } from "./pencil.ts";
import type { Pattern, Route } from "./route.ts";
import type { Bracketed } from "./support.ts";

function patternOf({ network, least, most }: Bracketed): Pattern {
  return {
    network,
    diagonal: least.matching,
    lowest: least.weight,
    span: most.weight - least.weight,
  };
}

/** The determinant by Leibniz's formula. */
function expand({ network, lowest, span }: Pattern, values: Float64Array): number[] {
  const coefficients = Array(span + 1).fill(0);
  eachMatching(network, (arcs, sign) => {
    const term = arcs.reduce((sum, arc) => sum + network.weight[arc], -lowest);
    const product = arcs.reduce((partial, arc) => (partial * values[arc]) % PRIME, sign);
    coefficients[term] = (coefficients[term] + product) % PRIME;
  });
  return coefficients;
}

function expectProportional(
  found: ArrayLike<number> | undefined,
  expected: ArrayLike<number> | undefined,
) {
  const [one, two] = [found, expected].map((list) => Array.from(list ?? [], residue));
  const [leadOne, leadTwo] = [one, two].map((list) => list.find((value) => value !== 0) ?? 1);
  expect(one.map((value) => (value * leadTwo) % PRIME)).toEqual(
    two.map((value) => (value * leadOne) % PRIME),
  );
}

const routes = [
  { route: "pencil", plan: pencilRoute, heaviest: [1, 1, 3] },
  {
    route: "evaluation",
    plan: (pattern: Pattern) => evaluationRoute(pattern, Infinity),
    heaviest: [1, 3, 40],
  },
];

describe.each(kernels)("on the $name kernel", ({ create }) => {
  function run(route: Route | undefined, values: Float64Array) {
    if (!route) throw new Error("the route refused a small block");
    return complete(route.determinant(create(route.cellCount), values));
  }

  describe.each(routes)("the $route route", ({ route, plan, heaviest }) => {
    test("agrees with Leibniz's formula", () => {
      const random = seededRandom(1);
      for (let trial = 0; trial < 150; trial++) {
        const pattern = patternOf(smallBlock(random, heaviest[trial % 3]));
        const values = Float64Array.from(pattern.network.head, () => randomElement(random));
        expectProportional(run(plan(pattern), values), expand(pattern, values));
      }
    });

    test("stays exact on values from -1 to 1, where pivots and determinants vanish", () => {
      const random = seededRandom(2);
      let singular = 0;
      for (let trial = 0; trial < 200; trial++) {
        const pattern = patternOf(smallBlock(random, 2));
        const values = Float64Array.from(pattern.network.head, () =>
          random(8) ? 1 - 2 * random(2) : 0,
        );
        const expected = expand(pattern, values);
        const found = run(plan(pattern), values);
        const vanishes = expected.reduce((sum, value) => sum + value) === 0;
        if (vanishes) singular++;
        if (vanishes && route === "pencil") expect(found).toBeUndefined();
        else expectProportional(found, expected);
      }
      expect(singular).toBeGreaterThan(20);
      expect(singular).toBeLessThan(180);
    });
  });

  test("the routes agree on a sparse block, and on a complete one", () => {
    const random = seededRandom(3);
    const dense = Array.from(
      { length: 70 * 70 },
      (_, at): Arc => [at % 70, Math.floor(at / 70), +(random(40) === 0)],
    );
    for (const block of [
      blockOf(
        90,
        regularArcs(90, 3, () => random(3), random),
      ),
      blockOf(70, dense),
    ]) {
      const pattern = patternOf(block);
      const values = Float64Array.from(pattern.network.head, () => randomElement(random));
      const expected = run(pencilRoute(pattern), values);
      expect(expected?.[pattern.span]).toBeTruthy();
      expectProportional(run(evaluationRoute(pattern, Infinity), values), expected);
    }
  });
});

/** Runs a route, and reports the most products in one unreduced sum and between two yields. */
function watch(plan: (pattern: Pattern) => Route | undefined, block: Bracketed) {
  const route = plan(patternOf(block));
  if (!route) throw new Error("the route refused the block");
  const inner = requireSimd(route.cellCount);
  const pending = new Map<number, number>();
  const most = { unreduced: 0, unbroken: 0 };
  let products = 0;
  const kernel: Kernel = {
    ...inner,
    addProduct(target, factors, source, rows, depth, width, stride) {
      products += rows * depth * width;
      inner.addProduct(target, factors, source, rows, depth, width, stride);
    },
    accumulate(target, first, second, width) {
      const count = (pending.get(target) ?? 0) + 1;
      pending.set(target, count);
      most.unreduced = Math.max(most.unreduced, count);
      products += width;
      inner.accumulate(target, first, second, width);
    },
    settle(target, width) {
      pending.delete(target);
      inner.settle(target, width);
    },
  };
  const random = seededRandom(1);
  const values = Float64Array.from(block.network.head, () => randomElement(random));
  for (const task = route.determinant(kernel, values); !task.next().done; products = 0) {
    most.unbroken = Math.max(most.unbroken, products);
  }
  return { ...most, unbroken: Math.max(most.unbroken, products) };
}

test("long rows are reduced in time, and neither route works long without yielding", () => {
  const random = seededRandom(4);
  const regular = (size: number, degree: number) =>
    blockOf(
      size,
      regularArcs(size, degree, () => random(2), random),
    );
  const evaluation = watch((pattern) => evaluationRoute(pattern, Infinity), regular(80, 40));
  expect(evaluation.unreduced).toBe(DELAY);
  expect(evaluation.unbroken).toBeLessThan(3e6);
  expect(watch(pencilRoute, regular(300, 5)).unbroken).toBeLessThan(3e6);
});
