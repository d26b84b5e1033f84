import { expect, test } from "vitest";
import { ArgumentError, LimitError } from "../errors.ts";
import { edgeAt, graphFromArrays, graphFromEdges } from "./graph.ts";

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
