import { ExactMatchingError } from "@exact-matching/core";
import { buildProblem, tableFromMatrix } from "@exact-matching/rules";
import { beforeEach, expect, test, vi } from "vitest";
import { board, graphOf } from "./small-graphs.fixture.ts";

/** The real library, with its loads counted and its answers open to change. */
const library = vi.hoisted(() => ({ loads: 0, change: undefined }));
vi.mock("glpk.js/node", async (original) => ({
  async default() {
    library.loads++;
    const glpk = await (await original()).default();
    const solve = (...args) => {
      const { result } = glpk.solve(...args);
      return { result: { ...result, ...library.change?.(glpk, result) } };
    };
    return { ...glpk, solve };
  },
}));

let solveIlp: typeof import("./ilp.ts").solveIlp;
let solveProblemIlp: typeof import("./problem/ilp.ts").solveProblemIlp;
beforeEach(async () => {
  vi.resetModules();
  Object.assign(library, { loads: 0, change: undefined });
  ({ solveIlp } = await import("./ilp.ts"));
  ({ solveProblemIlp } = await import("./problem/ilp.ts"));
});

test("glpk.js is loaded when it is first needed, and once", async () => {
  await solveIlp(graphOf(2, 2, []), 1);
  expect(library.loads).toBe(0);
  await Promise.all([solveIlp(board(2), 1), solveIlp(board(2), 2)]);
  expect(library.loads).toBe(1);
});

test("a feasible point is optimal only if it reaches the limit", async () => {
  library.change = (glpk) => ({ status: glpk.GLP_FEAS });
  expect(await solveIlp(board(4), 5)).toMatchObject({ status: "unknown", red: 4 });
  expect(await solveIlp(board(4), 4)).toMatchObject({ status: "optimal", red: 4 });
});

test("values without a status are no answer", async () => {
  library.change = (glpk) => ({ status: glpk.GLP_UNDEF });
  expect(await solveIlp(board(4), 4)).toEqual({ status: "unknown" });
});

test("a wrong solution is never returned", async () => {
  library.change = (_, { vars }) => ({ vars: { ...vars, x0: 1 - vars.x0 } });
  await expect(solveIlp(board(4), 4)).rejects.toThrow("broke a constraint");
});

test("after an abort, the next call gets a new instance", async () => {
  library.change = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM)");
  };
  await expect(solveIlp(board(4), 4)).rejects.toMatchObject({
    name: ExactMatchingError.name,
    message: "solveIlp: glpk.js gave up: Aborted(OOM)",
  });
  library.change = undefined;
  expect(await solveIlp(board(4), 4)).toMatchObject({ status: "optimal", red: 4 });
  expect(library.loads).toBe(2);
});

const costs = tableFromMatrix([
  [1, 2],
  [3, 5],
]);
const { problem } = buildProblem(costs, ["minimize total value"]);

test("a problem's goals are met in order", async () => {
  expect(await solveProblemIlp(problem)).toEqual({
    status: "optimal",
    selection: Int32Array.of(1, 2),
    values: [2, 5],
    precise: true,
  });
});

test("a problem's search that ends early claims no optimum", async () => {
  expect(await solveProblemIlp(problem, { timeLimit: 0 })).toMatchObject({
    status: "unknown",
    selection: null,
  });
  library.change = (glpk) => ({ status: glpk.GLP_FEAS });
  expect((await solveProblemIlp(problem)).status).toBe("unknown");
  expect((await solveProblemIlp(problem, { gap: 5 })).status).toBe("approximate");
});

test("a selection that breaks a rule is never returned", async () => {
  library.change = () => ({ vars: { x0: 1, x1: 1, x2: 0, x3: 0 } });
  await expect(solveProblemIlp(problem)).rejects.toThrow("keeps breaking a rule");
});

test("a failure is one line with its cause", async () => {
  library.change = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM)\n  at glp_alloc");
  };
  await expect(solveProblemIlp(problem)).rejects.toMatchObject({
    name: ExactMatchingError.name,
    message: "solveProblemIlp: glpk.js gave up: Aborted(OOM)",
  });
});
