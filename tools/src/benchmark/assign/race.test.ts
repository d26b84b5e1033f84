import { buildProblem, tableFromMatrix } from "@exact-matching/rules";
import { expect, test } from "vitest";
import { withBench } from "../bench.ts";
import { byClass } from "./classes.ts";
import { dense, writeGenerated } from "./generated.ts";
import { ilpSolvers } from "./peers.ts";
import { plainKind } from "./plain.ts";
import { summary } from "./problems.ts";
import { race, valuesOf } from "./race.ts";

const table = tableFromMatrix([
  [1, 2, 3],
  [2, 4, 6],
]);
const problemOf = (...rules) => buildProblem(table, [...rules, "minimize total value"]).problem;

test("every answer is compared with the known optimum", async () => {
  await withBench({ seed: 1, peers: true, jobs: 2 }, undefined, async (bench) => {
    const [highs] = await ilpSolvers(bench);
    const peers = [
      highs,
      { name: "absent" },
      { name: "slow", run: async () => ({ status: "unknown", seconds: 61 }) },
      { name: "for pools", only: "pool" },
    ];
    const write = (folder) => writeGenerated(dense(4, 1), folder);
    const found = await race(bench, { name: "dense", write, optimum: [0] }, peers, 60);
    const [cost] = found.ours.values;
    expect(found.faults).toEqual([
      `dense: assign gives ${cost}, against 0.`,
      `dense: HiGHS gives ${cost}, against 0.`,
    ]);
    expect(peers.slice(1).map((peer) => found.peers.get(peer))).toEqual([
      "missing",
      { value: 60, atLeast: true },
      undefined,
    ]);
  });
});

test("a peer's pairs must keep the rules", () => {
  const problem = problemOf("each left: exactly 1");
  expect(valuesOf(problem, { status: "optimal", pairs: [3, 1] })).toEqual([4]);
  expect(() => valuesOf(problem, { status: "optimal", pairs: [0, 3] })).toThrow("each right");
});

test.each([
  [["each left: exactly 1"], "two sides"],
  [["each right: exactly 1"], null],
  [["each left: exactly 1", "each right: exactly 1"], null],
  [["each left: exactly 1", "each right: at most 2"], null],
  [["each left: exactly 1", "at most 1 where value > 1"], null],
  [[], null],
])("the rules %j make a plain problem of the kind %s", (rules, kind) => {
  expect(plainKind(problemOf(...rules))).toBe(kind);
});

test("the mean takes the better peer, and only large problems that we proved", () => {
  const row = (name, status, seconds, ...times) => ({
    name,
    ours: { status, seconds, checking: seconds / 2 },
    peers: new Map(times.map((value) => [{}, { value, atLeast: value === 60 }])),
  });
  const lines = summary([
    row("a", "optimal", 0.1, 60, 10),
    row("b", "infeasible", 0.15, 60, 60),
    row("small", "optimal", 0.3, 0.1, 60),
    row("open", "unknown", 60, 20),
  ]).join("\n");
  expect(lines).toContain("geometric mean of 2 ratios > 200, worst 100 (a)");
  expect(lines).toContain("On small an ILP solver is faster, by 200 ms");
  expect(lines).toContain("open was not proved");
});

test("a class counts its losses, and leaves what we did not prove out of its mean", () => {
  const raceOf = (parts, status, peer) => ({
    ours: { parts, status, processor: 2 },
    peers: new Map([[{ name: "peer" }, peer]]),
  });
  const races = [
    raceOf(["budgets: tree"], "optimal", { value: 32, atLeast: true }),
    raceOf(["budgets: tree"], "optimal", { value: 0.5 }),
    raceOf(["linear programs"], "unknown", { value: 3 }),
    raceOf(["mixtures"], "unknown", { value: 30, atLeast: true }),
  ];
  expect(byClass(races).split("\n").slice(2)).toEqual([
    "| A budget for everyone | 2 | 2 | 1 | > 2 | 0.25 |",
    "| Several quotas or budgets | 2 | 0 | 1 | - | - |",
  ]);
});
