import { describe, expect, test } from "vitest";
import { ArgumentError, LimitError } from "../errors.ts";
import { graphFromEdges } from "../graph/builders.ts";
import { poolFromArrays, poolFromEdges, poolFromGraph, poolNotes } from "./builders.ts";
import { checkPool } from "./pool.ts";

const red = (left, right) => ({ left, right, color: "red" as const });
const blue = (left, right) => ({ left, right, color: "blue" as const });
const edgesOf = ({ names, left, right, red }) =>
  Array.from(left, (end: number, edge) => `${names[end]}${names[right[edge]]}${red[edge]}`);

const LISTED = [red("a", "b"), blue("b", "c"), red("b", "a"), blue("d", "d"), red("c", "b")];

describe.each([
  ["poolFromEdges", () => poolFromEdges(LISTED)],
  ["poolFromGraph", () => poolFromGraph(graphFromEdges(LISTED))],
  [
    "poolFromArrays",
    () =>
      poolFromArrays({
        vertexCount: 4,
        left: [0, 1, 1, 3, 2],
        right: [1, 2, 0, 3, 1],
        red: [1, false, true, 0, 1],
        names: ["a", "b", "c", "d"],
      }),
  ],
])("%s", (_, build) => {
  test("counts a pair once for each colour, and keeps the name of a self-pair", () => {
    const pool = build();
    expect(edgesOf(pool)).toEqual(["ab1", "bc0", "cb1"]);
    expect(pool.names.toSorted()).toEqual(["a", "b", "c", "d"]);
    expect(pool).toMatchObject({ vertexCount: 4, edgeCount: 3, selfPaired: ["d"] });
  });

  test("says what it assumed", () => {
    expect(poolNotes(build())).toEqual([
      'Ignored the pairing of 1 name with itself: "d".',
      '1 pair is listed as both red and blue, and may be used as either: "c" and "b".',
    ]);
  });
});

test("a plain pool needs no note, and may have names without an edge", () => {
  const pool = poolFromEdges([red("a", "b"), red("b", "a")], ["z"]);
  expect(pool.names).toEqual(["z", "a", "b"]);
  expect(poolNotes(pool)).toEqual([]);
});

test("arrays are copied, and unnamed vertices are numbered", () => {
  const arrays = { vertexCount: 2, left: Int32Array.of(0), right: Int32Array.of(1), red: [1] };
  const pool = poolFromArrays(arrays);
  arrays.left[0] = 1;
  expect(edgesOf(pool)).toEqual(["011"]);
});

test("bad input is named", () => {
  const arrays = { vertexCount: 2, left: [0], right: [1], red: [1] };
  for (const [build, message] of [
    [() => poolFromEdges(null), "a list of edges"],
    [() => poolFromEdges([], "ab"), "a list of names"],
    [() => poolFromEdges([red("a", 1)]), "each end of edge 0 must be a string"],
    [() => poolFromEdges([{ left: "a", right: "b", color: "green" }] as never), "color of edge 0"],
    [() => poolFromArrays({ ...arrays, red: [] }), "arrays of one length"],
    [() => poolFromArrays({ ...arrays, red: [2] }), "red[0] must be 0 or 1"],
    [() => poolFromArrays({ ...arrays, right: [2] }), "right[0] must be a vertex number below 2"],
    [() => poolFromArrays({ ...arrays, vertexCount: 1.5 }), "vertexCount"],
    [() => poolFromArrays({ ...arrays, names: ["a", "a"] }), "entry 1"],
    [() => poolFromGraph({} as never), "expected a graph"],
  ] as const) {
    expect(build).toThrow(ArgumentError);
    expect(build).toThrow(message);
  }
  expect(() => poolFromArrays({ ...arrays, vertexCount: 2 ** 30 })).toThrow(LimitError);
});

test("a pool that was written to is refused", () => {
  const pool = poolFromEdges(LISTED);
  (pool.red as Uint8Array)[0] = 3;
  expect(() => checkPool("solve", pool)).toThrow("solve: red[0] must be 0 or 1, not 3");
});

test("a clone is accepted, and checked whole each time", () => {
  const clone = structuredClone(poolFromEdges(LISTED));
  checkPool("solve", clone);
  expect(() => checkPool("solve", JSON.parse(JSON.stringify(clone)))).toThrow("expected a pool");
  expect(() => checkPool("solve", { ...clone, edgeCount: 2 })).toThrow("expected a pool");
  expect(() => checkPool("solve", { ...clone, names: ["a"] })).toThrow("a list of 4 names");
  (clone.right as Int32Array)[0] = 0;
  expect(() => checkPool("solve", clone)).toThrow(
    'solve: edge 0 of the pool pairs "a" with itself',
  );
});
