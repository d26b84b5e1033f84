import { graphFromEdges, poolFromGraph } from "@exact-matching/core";
import { describe, expect, test } from "vitest";
import { bound, infeasible, problemOf, solved } from "./assignment/problems.fixture.ts";
import { verify } from "./verify.ts";

const matching = [{ left: "a", right: "x", color: "red" }];
const graph = graphFromEdges(matching);
const asked = { version: 1, k: 1, exact: false, cover: "perfect", certificate: {} };
const optimal = { ...asked, status: "optimal", red: 1, upperBound: 1, matching };
const none = { status: "infeasible", reason: "count", red: null, upperBound: null, matching: null };
const [easy, impossible] = [1, 2].map((least) => problemOf(1, [["some", [[least, [1], 2]]]]));

const CASES = [
  ["solve", graph, optimal, undefined],
  ["solve, infeasible", graph, { ...asked, ...none, k: 2, exact: true }, undefined],
  ["a pool", poolFromGraph(graph), { ...optimal, version: 2, pool: true }, "pool"],
  ["assign", easy, solved(easy, "optimal", [0], []), "assign"],
  [
    "assign, infeasible",
    impossible,
    infeasible(impossible, [{ steps: [bound({ 0: 1 })] }], { conflict: ["some"], minimal: false }),
    "assign",
  ],
];
const OTHERS = { gap: 5, guarantee: "bound", points: [], counts: [], complete: true };
const everything = Object.assign({}, OTHERS, ...CASES.map(([, , result]) => result));

describe.each(CASES)("a result of %s", (_, subject, result, kind) => {
  test("has nothing unchecked but its labels", () => {
    const verdict = verify(subject, { ...result, kind, method: "any", reading: {} });
    expect([verdict.accepted, verdict.unchecked]).toEqual([true, undefined]);
  });

  test("is rejected with any claim of another kind or status", () => {
    const foreign = Object.keys(everything).filter((key) => !(key in result) && key !== "assumed");
    expect(foreign.length).toBeGreaterThan(8);
    for (const key of foreign) {
      expect(verify(subject, { ...result, [key]: everything[key] }).reason).toMatch(
        new RegExp(`^${key}: `),
      );
    }
  });

  test("is rejected under another kind", () => {
    for (const other of ["assign", "pool", "tradeoff"].filter((other) => other !== kind)) {
      expect(verify(subject, { ...result, kind: other }).reason).toMatch(/^kind: /);
    }
  });
});

test("names unknown fields at any depth, once each and safe to print", () => {
  const [, subject, result] = CASES[3];
  const pairs = result.pairs.map((pair) => ({ ...pair, cost: 0, constructor: 1 }));
  const limits = result.limits.map((use) => ({ ...use, nearest: { ...use.nearest, spare: 9 } }));
  expect(verify(subject, { ...result, pairs, limits, "best\x1b": true }).unchecked).toEqual([
    "pairs.cost",
    "pairs.constructor",
    "limits.nearest.spare",
    "best\\u001b",
  ]);
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`f${at}`, 1]));
  expect(verify(subject, { ...result, ...many }).unchecked.slice(19)).toEqual(["f19", "10 more"]);
});
