import { matchedEdges } from "@exact-matching/core";
import { enumerateCounts, enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { almostPerfect } from "./almost-perfect.ts";
import { expectVerified, limitsFor, questions, rings } from "./graphs.fixture.ts";

describe("almostPerfect", () => {
  test("has exactly k red edges and lacks at most one pair, for every k in the range", async () => {
    const reached = { short: 0, witnessed: 0 };
    const property = fc.asyncProperty(questions, async ([graph, cover]) => {
      const counts = enumerateCounts(graph, { cover });
      const [full] = enumerateMatchings(graph, { cover });
      for (const k of limitsFor(counts)) {
        const result = await almostPerfect(graph, k, { cover });
        expectVerified(graph, result);
        const inRange = counts[0] <= k && k <= counts.at(-1);
        expect(result.status).toBe(inRange ? "almost-perfect" : "infeasible");
        if (!inRange) continue;
        const missing = matchedEdges(full).length - result.matching.length;
        expect(result.matching.filter(({ color }) => color === "red")).toHaveLength(k);
        expect([0, 1]).toContain(missing);
        reached.short += missing;
        if (result.certificate.witnesses) reached.witnessed++;
      }
    });
    await fc.assert(property, { seed: 11, numRuns: 300 });
    expect(Math.min(reached.short, reached.witnessed)).toBeGreaterThan(2);
  });

  test("claims nothing when it is stopped", async () => {
    const result = await almostPerfect(rings(9), 4, { timeLimit: 0 });
    expect(result).toMatchObject({ status: "unknown", stopped: "time-limit" });
  });

  test("refuses a k that is no count", async () => {
    await expect(almostPerfect(rings(2), 1.5)).rejects.toThrow("almostPerfect: k must be a whole");
  });
});
