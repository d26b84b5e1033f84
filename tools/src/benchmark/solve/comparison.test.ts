import { expect, test } from "vitest";
import { domino } from "../../generators/index.ts";
import { Overrun, runChild, withBench } from "../bench.ts";
import { checkPeer, comparison } from "./comparison.ts";

const settings = { seed: 1, cap: 0.05, timeLimit: 60, peers: true };

test("every child finds the optimum below a gap", async () => {
  const job = { graph: domino({ side: 4, seed: 1 }), limits: [5], timeLimit: 60 };
  await withBench(settings, undefined, async (bench) => {
    expect(runChild(bench, "ours", job)).toMatchObject({ proved: true, red: 4 });
    expect(runChild(bench, "glpk", job)).toMatchObject({ status: "optimal", red: 4 });
    expect(runChild(bench, "highs", job)).toMatchObject({ status: "optimal", red: 4 });
    const { solves } = runChild(bench, "scaling", { ...job, limits: [1, 8] });
    expect(solves.map(({ red }) => red)).toEqual([0, 8]);
    expect(() => runChild(bench, "ours", { ...job, limits: [-1] })).toThrow("k must be");
    expect(() => runChild(bench, "glpk", job, 0.001)).toThrow(Overrun);
  });
});

test("capped peers give lower bounds", async () => {
  const lines = [];
  const rows = /parity-1000|bayer10/;
  await withBench({ ...settings, rows }, (line) => lines.push(line), comparison);
  const row = lines.find((line) => line.startsWith("| parity-1000 (middle gap)")).split(" | ");
  expect(Number(row[1]) - Number(row[2])).toBe(1);
  expect(row.slice(5, 9).map((cell) => cell[0])).toEqual([">", ">", ">", ">"]);
  expect(lines).toContainEqual(expect.stringMatching(/Cold: geometric mean .*> /));
  expect(lines).toContainEqual(expect.stringMatching(/bayer10 is left out/));
});

test.each([
  [{ status: "optimal", red: 3 }],
  [{ status: "optimal", red: 5 }],
  [{ status: "unknown", red: 5 }],
  [{ status: "infeasible" }],
])("a peer that says %j contradicts an optimum of 4", (answer) => {
  expect(() => checkPeer("peer", answer, 4)).toThrow("against our 4");
});
