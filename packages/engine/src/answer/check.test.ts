import { optimize } from "@exact-matching/assign";
import { solve as solveUnchecked } from "@exact-matching/exact";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  assign,
  graphFromEdges,
  RejectedResultError,
  solve,
  tradeoff,
  verify,
  verifyAssignment,
} from "../index.ts";

vi.mock("@exact-matching/assign", { spy: true });
vi.mock("@exact-matching/exact", { spy: true });
afterEach(() => vi.restoreAllMocks());

const pairs = ["ax1", "ay2", "bx2", "by4"].map(([left, right, cost]) => ({ left, right, cost }));
const RULES = ["each left: exactly 1", "minimize total cost"];
const graph = graphFromEdges(
  pairs.map(({ left, right, cost }) => ({ left, right, color: cost === "2" ? "red" : "blue" })),
);

/** Lets the solver answer, then does something to its result. */
async function after(solver, module, name, change) {
  const { [name]: real } = await vi.importActual(`@exact-matching/${module}`);
  solver.mockImplementationOnce(async (...args) => change(await real(...args)));
}

/** On this clock, each step of a check takes ten seconds. */
function slowDown(result) {
  let time = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (time += 10_000));
  return result;
}

describe.each([
  {
    name: "assign",
    call: (options) => assign(pairs, RULES, options),
    after: (change) => after(optimize, "assign", "optimize", change),
    lie: { certificate: { goals: [{ bound: 4, refutation: [{ steps: [] }] }] } },
    check: (result) => verifyAssignment(pairs, result),
    unproved: { pairs: { length: 2 }, goals: [{ value: 4, bound: null }] },
  },
  {
    name: "solve",
    call: (options) => solve(graph, 1, options),
    after: (change) => after(solveUnchecked, "exact", "solve", change),
    lie: { certificate: {} },
    check: (result) => verify(graph, result),
    unproved: { matching: { length: 2 }, red: 0, upperBound: null },
  },
])("$name", ({ call, after, lie, check, unproved }) => {
  test("a false claim is an internal fault, which keeps the result", async () => {
    await after((result) => ({ ...result, ...lie }));
    const error = await call().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RejectedResultError);
    expect(error.result).toMatchObject({ status: "optimal", ...lie });
    expect(check(error.result)).toEqual({ accepted: false, reason: error.reason });
  });

  test("without the check, the result says so", async () => {
    await after((result) => ({ ...result, ...lie }));
    expect(await call({ check: false })).toMatchObject({ status: "optimal", checked: false });
    expect(await call()).not.toHaveProperty("checked");
  });

  test("a check that outlasts the time limit keeps the pairs and claims no more", async () => {
    await after(slowDown);
    const result = await call({ timeLimit: 8 });
    expect(result).toMatchObject({ status: "unknown", stopped: "time-limit", ...unproved });
    expect(check(result).accepted).toBe(true);
  });

  test("so does a signal during the check", async () => {
    const controller = new AbortController();
    await after(slowDown);
    const onProgress = ({ phase }) => phase.startsWith("checking") && controller.abort();
    expect(await call({ signal: controller.signal, onProgress })).toMatchObject({
      status: "unknown",
      stopped: "aborted",
      ...unproved,
    });
  });

  test("a signal that came before the check leaves it some seconds", async () => {
    const controller = new AbortController();
    await after((result) => controller.abort() ?? result);
    expect((await call({ signal: controller.signal })).status).toBe("optimal");
  });
});

test("a stopped check of infeasibility claims no conflict", async () => {
  await after(optimize, "assign", "optimize", slowDown);
  const result = await assign(pairs, [...RULES, "none where cost > 1"], { timeLimit: 8 });
  expect(result).toMatchObject({ status: "unknown", pairs: null });
  expect(result).not.toHaveProperty("conflict");
});

test("a trade-off without points rests on a checked proof", async () => {
  const rules = [...RULES, "maximize count", "none where cost > 1"];
  expect(await tradeoff(pairs, rules)).toMatchObject({ complete: true, points: [] });
  await after(optimize, "assign", "optimize", (result) => ({ ...result, certificate: {} }));
  await expect(tradeoff(pairs, rules)).rejects.toThrow(RejectedResultError);
});

test("the event loop gets its turns while many objects are read", async () => {
  const many = Array.from({ length: 70_000 }, (_, at) => ({ left: at, right: at }));
  slowDown();
  let turns = 0;
  const onProgress = ({ phase }) => {
    if (phase === "reading the objects") setTimeout(() => turns++);
  };
  await assign(many, [], { onProgress, timeLimit: 0, check: false });
  expect(turns).toBeGreaterThan(6);
});
