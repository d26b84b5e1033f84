import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { ArgumentError, LimitError } from "../errors.ts";
import { graphFromArrays, graphFromEdges } from "./builders.ts";
import { checkGraph, checkWholeGraph, edgeAt } from "./graph.ts";

const arrays = { leftCount: 2, rightCount: 3, left: [0, 1], right: [2, 0], red: [true, 0] };

test("the two sides have separate names, and a pair may have both colours", () => {
  const edges = [
    { left: "7", right: "7", color: "red" },
    { left: "7", right: "7", color: "blue" },
    { left: "__proto__", right: "7", color: "blue" },
  ];
  const graph = graphFromEdges(edges, { right: ["alone"] });
  expect(graph).toMatchObject({ leftNames: ["7", "__proto__"], rightNames: ["alone", "7"] });
  expect([0, 1, 2].map((edge) => edgeAt(graph, edge))).toEqual(edges);
});

test("a graph does not change with the arrays that it was made from", () => {
  const left = Int32Array.of(0, 1);
  const graph = graphFromArrays({ ...arrays, left });
  left[0] = 1;
  expect(edgeAt(graph, 0)).toEqual({ left: "0", right: "2", color: "red" });
  expect(Object.isFrozen(graph)).toBe(true);
});

test.each([
  [{ left: [0, 2] }, "left[1] must be a vertex number below 2, not 2"],
  [{ right: [0.5, 0] }, "right[0] must be a vertex number below 3, not 0.5"],
  [{ red: [1, "red"] }, 'red[1] must be 0 or 1, not "red"'],
  [{ red: [1] }, "left, right and red must be arrays of one length"],
  [{ leftCount: -1 }, "leftCount must be a whole number, 0 or more, not -1"],
  [{ leftNames: ["a", "a"] }, 'leftNames must be distinct strings, but entry 1 is "a"'],
  [{ rightNames: ["a"] }, "rightNames must be a list of 3 names"],
])("graphFromArrays names the fault in %j", (change, message) => {
  expect(() => graphFromArrays({ ...arrays, ...change })).toThrow(
    new ArgumentError(`graphFromArrays: ${message}`),
  );
});

test("graphFromEdges names the edge at fault, with control characters spelled out", () => {
  expect(() => graphFromEdges([{ left: "a", right: "b", color: "\u001b[31m" }])).toThrow(
    'the color of edge 0 must be "red" or "blue", not "\\u001b[31m"',
  );
  expect(() => graphFromEdges([{ left: 1, right: "b", color: "red" }])).toThrow(
    "the left end of edge 0 must be a string, not 1",
  );
});

test("a size past the limit is refused", () => {
  expect(() => graphFromArrays({ ...arrays, leftCount: 3e9 })).toThrow(LimitError);
});

test.each([
  [[[], { left: "Bob" }], 'expected a list of left vertices, not "Bob"'],
  [[[], { right: 3 }], "expected a list of right vertices, not 3"],
  [[[], ["Bob"]], "vertices must be an object, not a list"],
  [[[], null], "vertices must be an object, not null"],
  [[""], 'expected a list of edges, not ""'],
])("graphFromEdges refuses %j", (args, message) => {
  expect(() => graphFromEdges(...args)).toThrow(new ArgumentError(`graphFromEdges: ${message}`));
});

describe("checkGraph", () => {
  const named = () => graphFromArrays({ ...arrays, leftNames: ["a", "b"] });

  test("accepts a structured clone, and arrays from another context", () => {
    const left = runInNewContext("Int32Array.of(0, 1)");
    for (const graph of [structuredClone(named()), { ...named(), left }]) {
      expect(() => checkGraph("call", graph)).not.toThrow();
    }
  });

  test.each([
    [{ left: { 0: 0, 1: 1 } }, "left must be a typed array (Int32Array), not an object"],
    [{ red: Int32Array.of(0, 1) }, "red must be a typed array (Uint8Array)"],
    [{ kind: "pool" }, "this needs a graph with two sides, not a pool"],
    [{ edgeCount: 1 }, "left has length 2, but its edgeCount is 1"],
    [{ red: Uint8Array.of(0, 3) }, "red[1] must be 0 or 1, not 3"],
    [{ right: Int32Array.of(-1, 0) }, "right[0] must be a vertex number below 3, not -1"],
    [{ leftCount: 1 }, "left[1] must be a vertex number below 1, not 1"],
    [{ rightCount: "3" }, 'rightCount must be a whole number, 0 or more, not "3"'],
    [{ rightNames: undefined }, "rightNames must be a list of 3 names"],
    [{ leftNames: ["a", "a"] }, 'leftNames must be distinct strings, but entry 1 is "a"'],
  ])("names the fault in a graph from elsewhere with %j", (change, message) => {
    expect(() => checkGraph("call", { ...named(), ...change })).toThrow(message);
    expect(() => edgeAt({ ...named(), ...change }, 0)).toThrow(message);
  });

  test("finds a bad colour or end at any position", () => {
    const zeros = new Array(9).fill(0);
    for (const at of zeros.keys()) {
      for (const key of ["red", "left", "right"]) {
        const graph = graphFromArrays({ ...arrays, left: zeros, right: zeros, red: zeros });
        graph[key][at] = key === "right" ? 3 : 2;
        expect(() => checkWholeGraph("call", graph)).toThrow(`${key}[${at}] must be`);
      }
    }
  });

  test.each([
    ["a colour", (graph) => graph.red.fill(3), "red[0] must be 0 or 1"],
    ["an end", (graph) => graph.right.fill(3), "right[0] must be a vertex number"],
    ["a given name", (graph) => graph.leftNames.fill("a"), "leftNames must be distinct"],
    ["a numeral", (graph) => graph.rightNames.fill("0"), "rightNames must be distinct"],
    ["the number of names", (graph) => graph.leftNames.pop(), "must be a list of 2 names"],
    [
      "a buffer's owner",
      ({ red }) => structuredClone(red, { transfer: [red.buffer] }),
      "red has length 0",
    ],
  ])("notices a change of %s since the last check", (what, change, message) => {
    const isCheap = !["an end", "a given name", "a numeral"].includes(what);
    for (const [graph, check] of [
      [named(), isCheap ? checkGraph : checkWholeGraph],
      [structuredClone(named()), checkGraph],
    ]) {
      check("call", graph);
      change(graph);
      expect(() => check("call", graph)).toThrow(message);
    }
  });
});
