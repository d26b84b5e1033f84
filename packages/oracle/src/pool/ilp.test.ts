import { poolFromArrays } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { enumeratePoolCounts } from "./enumeration.ts";
import { solvePoolIlp } from "./ilp.ts";

function poolOf(vertexCount, edges) {
  const [left, right, red] = [0, 1, 2].map((at) => edges.map((edge) => edge[at]));
  return poolFromArrays({ vertexCount, left, right, red });
}

/** Tries every set of edges. `covered` is how many names an allowed matching has. */
function bySubsets({ vertexCount, edgeCount, left, right, red }, cover) {
  const bySize = Array.from({ length: vertexCount + 1 }, () => new Set<number>());
  for (let subset = 0; subset < 2 ** edgeCount; subset++) {
    const edges = Array.from(left.keys()).filter((edge: number) => (subset >> edge) & 1);
    const ends = new Set(edges.flatMap((edge: number) => [left[edge], right[edge]]));
    if (ends.size < 2 * edges.length) continue;
    bySize[ends.size].add(edges.filter((edge: number) => red[edge]).length);
  }
  const covered = cover === "maximum" ? bySize.findLastIndex((reds) => reds.size) : vertexCount;
  return { counts: [...bySize[covered]].sort((a, b) => a - b), covered };
}

test("two triangles have no perfect matching, though half of each edge would do", async () => {
  const triangle = (at) => [0, 1, 2].map((step) => [at + step, at + ((step + 1) % 3), step & 1]);
  const pool = poolOf(6, [...triangle(0), ...triangle(3)]);
  expect(enumeratePoolCounts(pool)).toEqual([]);
  expect(enumeratePoolCounts(pool, { cover: "maximum" })).toEqual([0, 1, 2]);
  expect(await solvePoolIlp(pool, 2)).toEqual({ status: "infeasible" });
  expect(await solvePoolIlp(pool, 9, { cover: "maximum" })).toMatchObject({ red: 2 });
});

test("the program, the enumeration and a list of all edge sets agree", async () => {
  const random = seededRandom(14);
  const statuses = new Set();
  for (let trial = 0; trial < 120; trial++) {
    const size = random(9);
    const edge = () => [random(size), random(size), random(2)];
    const pool = poolOf(size, Array.from({ length: size && random(12) }, edge));
    const [cover, exact, k] = [
      trial % 2 ? "maximum" : "perfect",
      trial % 3 === 0,
      random(4),
    ] as const;
    const counts = enumeratePoolCounts(pool, { cover });
    const truth = bySubsets(pool, cover);
    expect(counts).toEqual(truth.counts);
    const best = counts.findLast((count) => (exact ? count === k : count <= k));
    const result = await solvePoolIlp(pool, k, { cover, exact });
    statuses.add(result.status);
    expect(result).toMatchObject(
      best === undefined ? { status: "infeasible" } : { status: "optimal", red: best },
    );
    if (result.status !== "optimal") continue;
    const names = result.matching.flatMap(({ left, right }) => [left, right]);
    expect([names.length, new Set(names).size]).toEqual([truth.covered, truth.covered]);
    expect(result.matching.filter(({ color }) => color === "red")).toHaveLength(best);
  }
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
});

test("a run without time claims nothing", async () => {
  for (const cover of ["perfect", "maximum"] as const) {
    const result = await solvePoolIlp(poolOf(2, [[0, 1, 1]]), 1, { cover, timeLimit: 0 });
    expect(result).toEqual({ status: "unknown" });
  }
});
