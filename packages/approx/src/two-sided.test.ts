import { enumerateCounts } from "@exact-matching/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectVerified, limitsFor, questions, rings } from "./graphs.fixture.ts";
import { twoSided } from "./two-sided.ts";

describe("twoSided", () => {
  test("has from k/2 to 3k/2 red edges whenever exactly k is possible", async () => {
    const reached = { overK: 0, unknown: 0 };
    const property = fc.asyncProperty(questions, async ([graph, cover]) => {
      const counts = enumerateCounts(graph, { cover });
      for (const k of limitsFor(counts)) {
        const result = await twoSided(graph, k, { cover });
        expectVerified(graph, result);
        expect(result.status === "infeasible").toBe(!(counts[0] <= k && k <= counts.at(-1)));
        if (counts.includes(k)) expect(result.status).toBe("two-sided");
        if (result.status === "unknown") reached.unknown++;
        if (result.status !== "two-sided") continue;
        expect(k <= 2 * result.red && 2 * result.red <= 3 * k).toBe(true);
        if (result.red > k) reached.overK++;
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 200 });
    expect(Math.min(reached.overK, reached.unknown)).toBeGreaterThan(5);
  });

  test("claims nothing when it is stuck or stopped", async () => {
    expect(await twoSided(rings(9), 4)).toMatchObject({
      status: "unknown",
      explanation: expect.stringContaining("no certificate"),
    });
    expect(await twoSided(rings(9), 9, { signal: AbortSignal.abort() })).toMatchObject({
      status: "unknown",
      explanation: "The run was interrupted.",
    });
  });

  test("refuses a k that is no count", async () => {
    await expect(twoSided(rings(2), -2)).rejects.toThrow("twoSided: k must be a whole number");
  });
});
