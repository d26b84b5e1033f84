import { verify } from "@exact-matching/certificate";
import { ArgumentError, poolFromEdges } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { complete as run, seededRandom } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { describe, expect, test } from "vitest";
import { counts } from "../counts.ts";
import { expectVerified } from "../results.fixture.ts";
import { solve } from "../solve.ts";
import { TO_THE_END } from "../subproblem/outcome.ts";
import { ALL_TACTICS, createContext } from "../tree/tree.ts";
import {
  complete,
  necklace,
  pieceOf,
  poolOf,
  smallPools,
  stepsOf,
  yieldOf,
} from "./pools.fixture.ts";
import { poolCountsWith, solvePoolWith } from "./solve.ts";
import { openRoot } from "./tree/tree.ts";

const ALGEBRA_ONLY = { combinatorial: false, bits: 40 };

function hasNestedSets({ oddSets }) {
  return oddSets?.from.some((from, set) => set > 0 && from < oddSets.to[set - 1]);
}

/** What a result shows the generators to have reached. */
function traitsOf(result, truth) {
  const steps = stepsOf(result.certificate.counts?.proof);
  const inGap = !truth.includes(result.k) && truth[0] < result.k && result.k < truth.at(-1);
  return [
    ...steps.map(({ rule }) => rule),
    steps.some(hasNestedSets) && "nested blossoms",
    inGap && steps.some(({ modulus }) => modulus === 2) && "parity gap",
    inGap && steps.some(({ rule }) => rule === "algebraic") && "algebraic gap",
    result.certificate.tutte?.barrier.length > 0 && `barrier, ${result.cover}`,
  ];
}

const COMMON = [
  ...["at-least", "at-most", "congruence", "all", "prune", "components", "bipartite"],
  ...["nested blossoms", "parity gap", "barrier, perfect", "barrier, maximum"],
];

test.each([
  ["every means", ALL_TACTICS, ["window"]],
  ["the algebraic path alone", ALGEBRA_ONLY, ["algebraic gap"]],
])("with %s it agrees with enumeration", async (_, tactics, expected) => {
  const reached = new Set();
  for (const { pool, cover, random } of smallPools(105, tactics.combinatorial ? 1 : 2)) {
    const truth = enumeratePoolCounts(pool, { cover });
    const listed = await poolCountsWith(tactics, pool, { cover });
    expect([listed.complete, members(fromRuns(listed.counts))]).toEqual([true, truth]);
    for (let k = Math.max((truth[0] ?? 0) - 1, 0); k <= (truth.at(-1) ?? -1) + 1; k++) {
      const exact = random(2) === 0;
      const result = await solvePoolWith(tactics, pool, k, { cover, exact, seed: k });
      const best = truth.findLast((count) => (exact ? count === k : count <= k)) ?? null;
      expect([result.status, result.red]).toEqual([best === null ? "infeasible" : "optimal", best]);
      for (const trait of traitsOf(expectVerified(pool, result), truth)) reached.add(trait);
    }
  }
  expect([...reached]).toEqual(expect.arrayContaining([...COMMON, ...expected]));
});

describe("three teams of even size, with red between them, cannot have one red pair", () => {
  const teams = (size) => complete(size, (one, other) => one % 3 !== other % 3);

  test("which a window shows, with no chance of error", async () => {
    const result = expectVerified(teams(60), await solve(teams(60), 1));
    expect(result).toMatchObject({ status: "optimal", red: 0 });
    expect(stepsOf(result.certificate.counts.proof).map(({ rule }) => rule)).toContain("window");
    expect(result.errorBound).toBeUndefined();
  });

  test("as does the Pfaffian, within its stated bound", async () => {
    const result = await solvePoolWith(ALGEBRA_ONLY, teams(18), 1, { exact: true });
    expect(expectVerified(teams(18), result).nearest).toEqual({ below: 0, above: 2 });
    expect(result.errorBound).toBeGreaterThan(0);
    expect(result.errorBound).toBeLessThan(2 ** -40);
  });

  test("which takes over where the proof may nest no deeper", () => {
    const context = createContext(seededRandom(0), ALL_TACTICS);
    const root = openRoot(context, { ...pieceOf(teams(18)), levels: 8 });
    expect(run(root.find(1, TO_THE_END)).status).toBe("refuted");
    expect(stepsOf(root.proof()).map(({ rule }) => rule)).toContain("algebraic");
    expect(yieldOf(teams(18), root.proof())).toEqual([0, 2, 3, 4, 5, 6, 7, 8, 9]);
  });

  test("and without either the question stays open", async () => {
    const neither = { combinatorial: false, bits: 0 };
    const result = await solvePoolWith(neither, teams(12), 1, { exact: true });
    expect(expectVerified(teams(12), result)).toMatchObject({
      status: "unknown",
      stopped: "too-large",
    });
    const listed = await poolCountsWith(neither, teams(12), {});
    expect(listed).toMatchObject({ complete: false, stopped: "too-large" });
    expect(members(fromRuns(listed.undecided))).toContain(1);
  });
});

test("a pool that is bipartite goes to the solver for two sides", async () => {
  const ring = poolOf(
    8,
    Array.from({ length: 8 }, (_, at) => [at, (at + 1) % 8, at % 2]),
  );
  const result = expectVerified(ring, await solve(ring, 3));
  expect(result).toMatchObject({ version: 2, pool: true, cover: "perfect", red: 0 });
  expect(result.certificate.counts.proof.rule).toBe("bipartite");
});

test("no full pairing is explained by name, and the cover maximum pairs the rest", async () => {
  const star = poolFromEdges(
    ["Bo", "Cy", "Di"].map((right) => ({ left: "Ann", right, color: "red" })),
  );
  const result = expectVerified(star, await solve(star, 1));
  expect(result).toMatchObject({ status: "infeasible", reason: "cover" });
  expect(result.explanation).toContain('"Bo", "Cy", "Di" have only 1 partner between them: "Ann"');
  expect(await counts(star)).toMatchObject({ counts: [], tutte: result.certificate.tutte });
  expect(expectVerified(star, await solve(star, 1, { cover: "maximum" })).matching).toHaveLength(1);
});

test("blossoms nested 3,000 deep need no deep stack", async () => {
  const pool = necklace(3000, seededRandom(1));
  const options = { cover: "maximum", exact: true } as const;
  const { above } = expectVerified(pool, await solve(pool, 0, options)).nearest;
  for (const k of [above + 1, above + 20]) {
    expect(expectVerified(pool, await solve(pool, k, options)).red).toBe(k);
  }
});

test("a run that is stopped at any step claims only what it can prove", async () => {
  const statuses = new Set();
  for (const { pool, cover, random } of smallPools(14, 3)) {
    const truth = enumeratePoolCounts(pool, { cover });
    for (let steps = 1; steps < 40; steps += 1 + (steps >> 2)) {
      function after() {
        let left = steps;
        return {
          get aborted() {
            return left-- <= 0;
          },
        } as AbortSignal;
      }
      const k = random(pool.vertexCount >> 1 || 1);
      const result = expectVerified(pool, await solve(pool, k, { cover, signal: after() }));
      if (result.stopped) statuses.add(`${result.status} ${result.stopped} ${result.red !== null}`);
      const listed = await counts(pool, { cover, signal: after() });
      expect(truth).toEqual(expect.arrayContaining(members(fromRuns(listed.counts))));
      const allowed = members(fromRuns([...listed.counts, ...listed.undecided]));
      expect(allowed).toEqual(expect.arrayContaining(truth));
    }
  }
  expect([...statuses]).toEqual(
    expect.arrayContaining(["unknown aborted false", "approximate aborted true"]),
  );
});

test("progress is reported, and the time limit holds", async () => {
  const pool = complete(360, (one, other) => one % 3 !== other % 3);
  const reports = [];
  const controller = new AbortController();
  function onProgress(progress) {
    reports.push(progress);
    if (progress.red !== null) controller.abort();
  }
  expectVerified(pool, await solve(pool, 1, { onProgress, signal: controller.signal }));
  expect(reports.at(-1)).toMatchObject({ red: 0, upperBound: 1 });
  expect(await solve(pool, 1, { timeLimit: 0 })).toMatchObject({
    status: "unknown",
    stopped: "time-limit",
  });
});

test("a seed fixes the answer, a clone gives the same, and a result shares nothing with its pool", async () => {
  const pool = complete(20, (one, other) => one % 2 !== other % 2);
  const result = await solve(pool, 5, { seed: 7 });
  expect(await solve(structuredClone(pool), 5, { seed: 7 })).toEqual(result);
  expect((await solve(pool, 5, { seed: 8 })).matching).not.toEqual(result.matching);
  expect(result.certificate.counts.vertices).not.toBe(pool.names);
  expect(verify(structuredClone(pool), result).accepted).toBe(true);
});

test("an empty pool has the empty matching, and bad arguments are named", async () => {
  const empty = poolFromEdges([]);
  expect(expectVerified(empty, await solve(empty, 3))).toMatchObject({ red: 0, matching: [] });
  expect((await counts(empty)).counts).toEqual([{ from: 0, to: 0, step: 1 }]);
  await expect(solve(empty, -1)).rejects.toThrow("solve: k must be");
  await expect(counts(empty, { seed: 0.5 })).rejects.toThrow("counts: seed must be");
  await expect(solve({ ...empty, names: ["a"] }, 0)).rejects.toThrow(ArgumentError);
});
