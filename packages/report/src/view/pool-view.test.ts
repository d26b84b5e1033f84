import { poolFromArrays, poolFromEdges } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { counts, solve } from "@exact-matching/exact";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { expect, it } from "vitest";
import { countsReport, resultReport } from "../index.ts";
import { cellsOf, textOf, windmill } from "../samples.fixture.ts";

const marked = (page, style) =>
  [...page.matchAll(new RegExp(`<li class="${style}" title="(.*?)"`, "g"))].map(([, name]) => name);

it("draws each pair, and shows no count as reached or ruled out unless it is", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const [vertexCount, length] = [1 + random(9), random(22)];
    const ends = (bound) => Array.from({ length }, () => random(bound));
    const graph = poolFromArrays({
      vertexCount,
      left: ends(vertexCount),
      right: ends(vertexCount),
      red: ends(2),
    });
    const cover = ["perfect", "maximum"][random(2)];
    const result = await solve(graph, random(4), { cover, exact: random(2) === 1 });
    const page = resultReport({ graph, result });
    statuses.add(result.reason ?? result.status);
    expect(textOf(page), `seed ${seed}`).toContain("The checker established");
    expect(page, `seed ${seed}`).not.toMatch(/NaN|undefined|null|Infinity|\[object/);
    if (result.matching) {
      const drawn = new Set(page.match(/ matched" d="M0 [\d.]+/g));
      expect(drawn.size, `seed ${seed}`).toBe(result.matching.length);
    }
    const truth = enumeratePoolCounts(graph, { cover });
    const all = countsReport({ graph, counts: await counts(graph, { cover }) });
    const reached = [...cellsOf(all)].filter(([, state]) => state === "reachable");
    expect(
      reached.map(([count]) => count),
      `seed ${seed}`,
    ).toEqual(truth);
    for (const [count, state] of [...cellsOf(page), ...cellsOf(all)]) {
      if (state === "undecided") continue;
      expect(state, `seed ${seed}`).toBe(truth.includes(count) ? "reachable" : "ruled out");
    }
  }
  expect([...statuses].sort()).toEqual(["count", "cover", "optimal"]);
});

it("names the groups that cannot all be paired, and their one partner", async () => {
  const page = resultReport({ graph: windmill, result: await solve(windmill, 1) });
  expect(textOf(page)).toContain("Every matching leaves out at least 2 names.");
  expect(marked(page, "partner")).toEqual(["hub"]);
  expect(marked(page, "violator")).toHaveLength(9);
});

it("refuses a witness that is not one of this pool", async () => {
  const edges = Array.from(windmill.left, (left, at) => ({
    left: windmill.names[left],
    right: windmill.names[windmill.right[at]],
    color: "red",
  }));
  const linked = poolFromEdges([...edges, { left: "a2", right: "b2", color: "red" }]);
  const foreign = await counts(windmill);
  expect(() => countsReport({ graph: linked, counts: foreign })).toThrow(/Tutte witness/);
});
