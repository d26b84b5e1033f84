import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { graphFromEdges } from "@exact-matching/core";
import { enumerateCounts } from "@exact-matching/oracle";
import { describe, expect, onTestFinished, test } from "vitest";
import { crossValidate } from "./run.ts";
import { solvers } from "./solvers.ts";

async function run(plan, broken = {}) {
  const lines = [];
  const whole = { seed: 1, small: 0, medium: 0, ...plan };
  await crossValidate(whole, { ...solvers, ...broken }, (line) => lines.push(line));
  return lines.join("\n");
}

describe("on generated graphs", () => {
  test("the real solvers pass", async () => {
    expect(await run({ small: 8, medium: 1 })).toMatch(/\n9 passed, 0 failed$/);
  });

  test("a wrong solver is reported with a seed that repeats it and a shrunk graph", async () => {
    // Wrong only when the optimum is 3 or more.
    const solve = async (graph, k, options) => {
      const result = await solvers.solve(graph, k, options);
      return result.red >= 3 ? { ...result, status: "infeasible", reason: "count" } : result;
    };
    const report = await run({ seed: 8, small: 1 }, { solve });
    expect(report).toMatch(
      /^FAILED small stretched, seed 8\n {2}solve \(k = 3, .* says infeasible/,
    );
    expect(report).toMatch(/\n0 passed, 1 failed$/);

    const [, printed] = /graphFromEdges\((.*)\)\n/s.exec(report);
    const graph = graphFromEdges(...JSON.parse(`[${printed.replace(/,\s*\]/, "]")}]`));
    expect([graph.edgeCount, enumerateCounts(graph)]).toEqual([3, [3]]);
    expect(await run({ seed: 5, small: 4 }, { solve })).toContain(report.split("\n1 small")[0]);
  });

  const changed = (name, change) => ({
    [name]: async (...args) => change(await solvers[name](...args)),
  });
  const onMatching = (change) => (result) => (result.matching ? change(result) : result);

  test.each([
    [
      "misses the count",
      changed("counts", (answer) => ({ ...answer, counts: answer.counts.slice(1) })),
    ],
    [
      "pairs in place of",
      changed(
        "solve",
        onMatching((result) => ({ ...result, matching: result.matching.slice(1) })),
      ),
    ],
    ["is rejected by verify", changed("solve", (result) => ({ ...result, certificate: {} }))],
    [
      "gives the bound",
      changed(
        "approximate",
        onMatching((result) => ({ ...result, upperBound: result.red - 1 })),
      ),
    ],
    ["says infeasible", { algorithm1: () => ({ outcome: "infeasible" }) }],
    ["k is reachable", changed("twoSided", (result) => ({ ...result, status: "unknown" }))],
    [
      "between the fewest and the most",
      changed("almostPerfect", (result) => ({ ...result, status: "unknown" })),
    ],
    ["says infeasible", { solveIlp: async () => ({ status: "infeasible" }) }],
    ["convinces verify", { verify: () => ({ accepted: true, established: [], possible: [] }) }],
    ["throws Error: broken", { solve: () => Promise.reject(new Error("broken")) }],
  ])("a broken method is caught: %s", async (complaint, broken) => {
    expect(await run({ seed: 2, small: 1 }, broken)).toContain(complaint);
  });

  test("on a medium graph the ILP is held against the counts", async () => {
    const solveIlp = async (graph, k, options) => solvers.solveIlp(graph, k + 1, options);
    expect(await run({ seed: 6, medium: 1 }, { solveIlp })).toMatch(
      /FAILED medium .*\n {2}solveIlp/,
    );
  });
});

describe("on generated pools and problems", () => {
  test("the real solvers pass", async () => {
    expect(await run({ pools: 2, problems: 14, priced: 2 })).toMatch(/\n18 passed, 0 failed$/);
  });

  const changed = (name, change) => ({
    [name]: async (...args) => change(await solvers[name](...args)),
  });
  const reversed = (problem) => ({
    ...problem,
    goals: problem.goals.map((goal) => ({ ...goal, maximize: !goal.maximize })),
  });
  const trusting = { verify: () => ({ accepted: true, established: [] }) };

  test.each([
    [
      { pools: 1 },
      "but enumeration gives",
      changed("counts", (answer) => ({ ...answer, counts: [] })),
    ],
    [
      { pools: 1 },
      "is rejected by verify",
      changed("solvePool", (result) => ({ ...result, certificate: {} })),
    ],
    [{ pools: 1 }, "solvePoolIlp", { solvePoolIlp: async () => ({ status: "optimal", red: 99 }) }],
    [
      { problems: 1 },
      "is rejected by verify",
      changed("optimize", (result) => ({ ...result, certificate: {} })),
    ],
    [
      { seed: 6, problems: 4 },
      "but enumeration gives",
      { ...trusting, optimize: (problem) => solvers.optimize(reversed(problem)) },
    ],
    [
      { seed: 6, problems: 1 },
      "but the ILP gives",
      changed("solveProblemIlp", (result) => ({ ...result, values: null })),
    ],
    [
      { problems: 1 },
      "does not need it",
      { ...trusting, ...changed("optimize", (result) => ({ ...result, conflict: result.rules })) },
    ],
    [{ priced: 1 }, "does not reach pricing", { optimize: (problem) => solvers.optimize(problem) }],
    [
      { priced: 1 },
      "but the ILP gives",
      { ...trusting, optimize: (problem, options) => solvers.optimize(reversed(problem), options) },
    ],
    [
      { problems: 20 },
      "as tradeoff gives",
      changed("tradeoff", (front) => ({ ...front, points: front.points.slice(1) })),
    ],
  ])("in %j a broken method is caught: %s", async (plan, complaint, broken) => {
    expect(await run(plan, broken)).toContain(complaint);
  });
});

describe("on a folder of problems", () => {
  function folderWith(expected) {
    const folder = mkdtempSync(join(tmpdir(), "cross-validation-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "expected.json"), JSON.stringify(expected));
    for (const [name, rule] of [
      ["sides", "each right: at most places"],
      ["pool", "each name: exactly 1"],
    ]) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, "pairs.csv"), "left,right,cost\na,x,1.5\nb,x,2\n");
      writeFileSync(join(folder, name, "rules.txt"), `${rule}\nminimize total cost\n`);
    }
    writeFileSync(join(folder, "sides", "table-1.csv"), "right,places\nx,2\n");
    return folder;
  }

  test("a sample is drawn by the seed", async () => {
    const folder = folderWith({ sides: [3.5], pool: null });
    const drawn = new Set();
    for (let seed = 1; seed <= 8; seed++) {
      const report = await run({ folder, sample: 1, seed });
      expect(report).toMatch(/\n1 passed, 0 failed$/);
      drawn.add(report.split(":")[0]);
    }
    expect(drawn).toEqual(new Set(["sides", "pool"]));
  });

  test("the stated goals are held against expected.json", async () => {
    expect(await run({ folder: folderWith({ sides: [3.5], pool: null }) })).toMatch(
      /\n2 passed, 0 failed$/,
    );
    expect(await run({ folder: folderWith({ sides: [3.4], pool: [1.5] }) })).toMatch(
      /gives \[3.5\], .*gives no solution, .*\n0 passed, 2 failed$/s,
    );
  });
});

describe("on a folder", () => {
  const evens = [{ from: 0, to: 2, step: 2 }];

  function folderWith(expected) {
    const folder = mkdtempSync(join(tmpdir(), "cross-validation-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const square = "left,right,color\na,x,red\nb,y,red\na,y,blue\nb,x,blue\n";
    writeFileSync(join(folder, "square.csv"), square);
    writeFileSync(join(folder, "votes.csv"), "left,right,color\na,x,aye\nb,x,nay\nb,y,away\n");
    writeFileSync(join(folder, "expected.json"), JSON.stringify(expected));
    return folder;
  }

  test("colours from the command line serve the files that need them", async () => {
    const maximum = { size: 1, counts: [{ from: 0, to: 1, step: 1 }] };
    const folder = folderWith({
      "square.csv": { edges: 4, counts: evens },
      "votes.csv": { edges: 2, counts: [], maximum },
    });
    const colors = { red: ["aye"], blue: ["nay"], skip: ["away"] };
    expect(await run({ folder, colors })).toMatch(
      /^square.csv: .* the slowest .*2 passed, 0 failed$/s,
    );
    expect(await run({ folder })).toMatch(/FAILED votes.csv: .*colou?r.*\n1 passed, 1 failed$/);
    expect(await run({ folder, only: "square" })).toMatch(/\n1 passed, 0 failed$/);
  });

  test.each([
    [{ edges: 4, counts: [{ from: 0, to: 2, step: 1 }] }, "misses the count 1"],
    [{ edges: 5, counts: evens }, "has 4 edges in place of 5"],
  ])("a wrong expectation fails", async (expected, complaint) => {
    const report = await run({ folder: folderWith({ "square.csv": expected }) });
    expect(report).toContain(complaint);
    expect(report).toMatch(/\n0 passed, 1 failed$/);
  });

  test("a sample keeps a gap", async () => {
    const folder = folderWith({ "square.csv": { edges: 4, counts: evens } });
    const asked = [];
    const solve = (graph, k, options) => {
      if (options.exact) asked.push(k);
      return solvers.solve(graph, k, options);
    };
    await run({ folder, sample: 1 }, { solve });
    expect(asked).toContain(1);
    expect(asked.length).toBeLessThanOrEqual(2);
  });

  test("a malformed expected.json is an input error", async () => {
    await expect(run({ folder: folderWith({ "square.csv": {} }) })).rejects.toThrow(
      /needs "edges"/,
    );
  });
});
