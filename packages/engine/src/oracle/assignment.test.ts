import { optimize } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { buildProblem, tableFromMatrix } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { certify } from "./assignment.ts";

const table = tableFromMatrix([
  [50, 51],
  [50, 50],
]);
const { problem } = buildProblem(table, [
  "minimize total value",
  "minimize count where value > 50",
]);
const proved = await optimize(problem);
const [best, second] = [Int32Array.of(0, 3), Int32Array.of(1, 2)];

it.each([
  ["the best pairs", best, 0, "optimal", [2, 100, 0]],
  ["pairs that it wrongly takes for the best", second, 0, "unknown", [2, 100, null]],
  ["no pairs", null, 0, "unknown", [null, null, null]],
])("claims only what is proved if GLPK gives %s", (_, selection, gap, status, bounds) => {
  const result = certify(problem, selection, proved, { gap });
  expect([result.status, result.goals.map(({ bound }) => bound)]).toEqual([status, bounds]);
  expect(verify(problem, JSON.parse(JSON.stringify(result)))).toMatchObject({ accepted: true });
});

it("calls pairs approximate only within the gap", async () => {
  const single = buildProblem(table, ["minimize total value"]).problem;
  const optimum = await optimize(single);
  const near = certify(single, second, optimum, { gap: 1 });
  expect([near.status, verify(single, near).accepted]).toEqual(["approximate", true]);
  expect(certify(single, second, optimum, { gap: 0.9 }).status).toBe("unknown");
});

it("is a fault if GLPK's pairs contradict the proof", () => {
  const goals = proved.goals.with(1, { ...proved.goals[1], value: 101, bound: 101 });
  expect(() => certify(problem, best, { ...proved, goals }, {})).toThrow("GLPK says");
  expect(() => certify(problem, best, { ...proved, status: "infeasible" }, {})).toThrow(
    "GLPK says",
  );
});
