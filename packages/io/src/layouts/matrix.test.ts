import { expect, it } from "vitest";
import { readEdges } from "../graphs.fixture.ts";
import { pairsRefusal, readCells, warningsOf } from "../pairs.fixture.ts";
import { readGraph } from "../read-graph.ts";

it.each([
  ["nan 2.5 3 \n4 inf 0.5 \n", {}],
  ["NaN, 2.5, 3\n4, NaN, 0.5\n", {}],
  [",2.5,3\n4,,0.5\n", {}],
  ["# costs\nNA\t2.5\t3\n4\tInf\t0.5\n", { format: "matrix" }],
])("reads the matrix %j", async (text, options) => {
  expect(await readCells(text, "value", options)).toEqual(["1|2|2.5", "1|3|3", "2|1|4", "2|3|0.5"]);
});

it("uses the labels that a matrix has", async () => {
  expect(await readCells('"V1","V2"\n0.5,1\n')).toEqual(["1|V1", "1|V2"]);
  expect(await readCells("0,1,2\n0.5,1.5,\n")).toEqual(["1|0", "1|1"]);
  expect(await readCells("a,1,2\nb,3,\n", undefined, { format: "matrix" })).toEqual([
    "a|1",
    "a|2",
    "b|1",
  ]);
  expect(
    await readCells("0\n1 0\n2 3 0\n", undefined, { format: "matrix", padRows: true, pool: true }),
  ).toEqual(["2|1", "3|1", "3|2"]);
});

it("reads NumPy's ones and zeros as colours", () => {
  const [one, zero] = ["1.000000000000000000e+00", "0.000000000000000000e+00"];
  const text = `${one} ${zero} ${zero} nan\n${zero} ${zero} ${zero} ${one}\n`;
  expect(readEdges(text, { skip: ["0"] })).toEqual(["1|1|red", "2|4|red"]);
});

it("never takes three columns of numbers for a list in silence", async () => {
  const text = "0,1,1\n1,0,1\n1,1,0\n";
  const { graph, reading } = readGraph(text);
  expect([graph.edgeCount, reading.warnings?.join()]).toEqual([
    3,
    expect.stringContaining("--format matrix"),
  ]);
  expect(readGraph(text, { format: "matrix" }).graph.edgeCount).toBe(9);
  expect(await pairsRefusal(text)).toContain("--format matrix or --format edge-list");
  expect(await pairsRefusal("1,1,5,2\n1,2,3,1\n2,1,4,4\n2,2,1,1\n3,1,2,2\n")).toContain(
    "--format matrix or",
  );
});

it("loses no row in silence", async () => {
  expect(await readCells(",,,5\n1.5,2,3,4\n")).toEqual(["1|4", "2|1", "2|2", "2|3", "2|4"]);
  expect(await warningsOf("1.5,2,3\n,,\n2.5,1,1\n")).toContain("not counted");
});
