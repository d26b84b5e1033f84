import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inUnits, rowValues } from "@exact-matching/core/internal/problem";
import {
  enumerateBest,
  enumerateSolutions,
  solveProblemIlp,
  writeLp,
} from "@exact-matching/oracle";
import loadHighs from "highs";
import { expect, onTestFinished, test } from "vitest";
import { buildDraft, smallProblem } from "../generators/index.ts";

const SLOW = { timeout: 120_000 };
const problems = (count, size) =>
  Array.from({ length: count }, (_, seed) => buildDraft(smallProblem({ seed, size })).problem);

const keepsRules = (problem, selection) =>
  problem.limits.every((limit) =>
    rowValues(limit, selection).every(
      (sum, row) => limit.lower[row] <= sum && sum <= limit.upper[row],
    ),
  );

test("enumeration gives exactly the subsets that keep the rules", SLOW, () => {
  for (const problem of problems(40, 3).filter(({ pairCount }) => pairCount <= 8)) {
    const subsets = Array.from({ length: 2 ** problem.pairCount }, (_, bits) =>
      Int32Array.from(problem.left.keys()).filter((pair) => (bits >> pair) & 1),
    );
    const found = [...enumerateSolutions(problem)].map(({ selection }) => selection.join());
    expect(found.sort()).toEqual(
      subsets
        .filter((subset) => keepsRules(problem, subset))
        .map(String)
        .sort(),
    );
  }
});

test("glpk.js agrees with enumeration wherever it claims to be precise", SLOW, async () => {
  const seen = new Set();
  for (const [seed, problem] of problems(90, 4).entries()) {
    const best = enumerateBest(problem);
    const { status, selection, values, precise } = await solveProblemIlp(problem);
    if (selection) expect(keepsRules(problem, selection), `seed ${seed}`).toBe(true);
    if (status === "optimal" && values.length > 0) expect(precise).toBe(true);
    if (precise) {
      expect([status, values], `seed ${seed}`).toEqual(
        best ? ["optimal", best.values] : ["infeasible", null],
      );
    }
    seen
      .add(status)
      .add(precise ? "precise" : "huge")
      .add(problem.pool ? "pool" : "sides");
    if (best && problem.goals.length > 2) seen.add("goals");
    if (best && problem.goals.some(({ decimals }) => decimals > 0)) seen.add("decimals");
    if (best && problem.limits.some(({ rule }) => rule < 0)) seen.add("alternatives");
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "optimal",
      "infeasible",
      "precise",
      "huge",
      "pool",
      "sides",
      "goals",
      "decimals",
      "alternatives",
    ]),
  );
});

const AWKWARD = ["End\nMaximize", "x0 + x1 >= 2 \\", "é".repeat(3000), "Subject To: -1e5"];

/** The last goal's file for each problem, with its optimum, or null. */
function files(count) {
  const named = (name) => `${AWKWARD[name[1]]}${name}`;
  const pairs = smallProblem({ seed: 3, pool: false }).pairs.map((pair) => ({
    ...pair,
    left: named(pair.left),
  }));
  const odd = [
    {
      pairs,
      rules: [
        { none: true, where: [{ column: "left", is: "=", value: named("a0") }] },
        "maximize total weight",
      ],
    },
    { pairs: [], rules: [] },
    { pairs: [], rules: ["at least 1"] },
  ].map((draft) => buildDraft({ ...draft, tables: [] }).problem);
  return [...odd, ...problems(count, 3)]
    .filter(({ goals, limits }) =>
      [...goals, ...limits.flatMap(({ terms }) => terms)].every(
        ({ coefficient }) => !coefficient?.some((value) => value > 1e6),
      ),
    )
    .map((problem) => {
      const values = enumerateBest(problem)?.values.map((value, at) =>
        inUnits(problem.goals[at], value),
      );
      return {
        text: [...writeLp(problem, { held: values?.slice(0, -1) })].join(""),
        optimum: values ? (values.at(-1) ?? 0) : null,
      };
    });
}

test("HiGHS reads the LP files and finds the same optima", SLOW, async () => {
  const highs = await loadHighs();
  for (const { text, optimum } of files(20)) {
    expect(text).toMatch(/^([ -~]{0,560}\n)*$/);
    const { Status, ObjectiveValue } = highs.solve(text, { mip_rel_gap: 0 });
    expect(Status, text).toBe(optimum === null ? "Infeasible" : "Optimal");
    if (optimum !== null) expect(ObjectiveValue, text).toBeCloseTo(optimum, 4);
  }
});

test.skipIf(spawnSync("cbc", ["-quit"]).error)("so does CBC, where it is installed", SLOW, () => {
  const cwd = mkdtempSync(join(tmpdir(), "lp-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const { text, optimum } of files(10)) {
    writeFileSync(join(cwd, "problem.lp"), text);
    execFileSync("cbc", ["problem.lp", "solve", "solution", "answer.txt"], { cwd });
    const [, status, value] = /^(.*) - objective value (\S+)/.exec(
      readFileSync(join(cwd, "answer.txt"), "utf8"),
    );
    rmSync(join(cwd, "answer.txt"));
    expect(status, text).toMatch(optimum === null ? /infeasible/i : /^Optimal/);
    if (optimum !== null) expect(Number(value), text).toBeCloseTo(optimum, 4);
  }
});
