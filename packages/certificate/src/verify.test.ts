import { ArgumentError, graphFromArrays } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import {
  ANYTHING,
  answer,
  countsProof,
  graphOf,
  labels,
  OPEN,
} from "./bipartite/results.fixture.ts";
import { Field } from "./field.ts";
import { checkerFor } from "./subject.ts";
import { verify, verifyAsync } from "./verify.ts";

const SQUARE = graphOf("a-x a=y b=x b-y");
const BEST = answer("optimal", 2, "a=y b=x");

/** A blue diagonal, and `degree` random red edges at each left vertex. */
function redAroundDiagonal(size, degree) {
  const random = seededRandom(1);
  const left = Array.from({ length: size * (degree + 1) }, (_, edge) => edge % size);
  const red = left.map((_, edge) => edge >= size);
  const right = left.map((vertex, edge) => (red[edge] ? random(size) : vertex));
  return graphFromArrays({ leftCount: size, rightCount: size, left, right, red });
}

function withProof(graph, proof) {
  return [graph, { ...OPEN, errorBound: 0, certificate: { counts: countsProof(graph, proof) } }];
}

const determinant = (size) =>
  withProof(redAroundDiagonal(size, 3), {
    rule: "algebraic",
    weights: [{ from: 0, to: size, step: 1 }],
  });

function wideWindow(size) {
  const zeros = new Array(size).fill(0);
  const bound = { rule: "at-least", potentials: labels(zeros, zeros) };
  const proof = { rule: "window", bound, partners: [...zeros.keys()], slack: size, rest: ANYTHING };
  return withProof(redAroundDiagonal(size, 3), proof);
}

/** Every pair is red, so no cycle is positive and no M^e is better. */
function stuckAtTheTop(size) {
  const around = redAroundDiagonal(size, 3);
  const graph = graphFromArrays({ ...around, red: around.red.map(() => 1) });
  const pairs = graph.leftNames.map((name) => `${name}=${name}`).join(" ");
  return [graph, answer("approximate", size, pairs, { guarantee: "theorem-1" })];
}

test("verifyAsync accepts and rejects as verify does", async () => {
  for (const result of [BEST, { ...BEST, k: 1 }, null]) {
    expect(await verifyAsync(SQUARE, result)).toEqual(verify(SQUARE, result));
  }
});

test.each([
  [{ signal: AbortSignal.abort() }, "aborted"],
  [{ timeLimit: 0 }, "time-limit"],
])("a check that is stopped neither accepts nor rejects", async (options, stopped) => {
  for (const result of [BEST, { ...BEST, k: 1 }]) {
    expect(await verifyAsync(SQUARE, result, options)).toEqual({ accepted: null, stopped });
  }
});

test("a long check reports its progress, and can be stopped from there", async () => {
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase.includes("algebraic") && controller.abort();
  const verdict = await verifyAsync(...determinant(700), { signal: controller.signal, onProgress });
  expect(verdict).toEqual({ accepted: null, stopped: "aborted" });
});

test.each([
  ["a determinant", () => determinant(100)],
  ["a window", () => wideWindow(1000)],
  ["Theorem 1", () => stuckAtTheTop(700)],
  [
    "many small steps",
    () => withProof(SQUARE, { rule: "all", of: new Array(10_000).fill(ANYTHING) }),
  ],
])("the check of %s can be stopped at many points", (_, make) => {
  const [graph, result] = make();
  expect([...checkerFor("verify", graph, new Field(result, "the result"))].length).toBeGreaterThan(
    15,
  );
});

test("a bad subject or option is the caller's fault", async () => {
  await expect(verifyAsync(null, BEST)).rejects.toThrow(ArgumentError);
  await expect(verifyAsync(SQUARE, BEST, { timeLimit: -1 })).rejects.toThrow(ArgumentError);
});

test("a graph that was spoilt after it was built is refused", () => {
  const graph = graphOf("a-x a=y b=x b-y");
  graph.right.fill(2);
  expect(() => verify(graph, BEST)).toThrow("right[0] must be a vertex number below 2, not 2");
});

test("an error that is no rejection is not passed off as one", () => {
  const result = {
    get version() {
      throw new RangeError("out of memory");
    },
  };
  expect(() => verify(SQUARE, result)).toThrow(RangeError);
});
