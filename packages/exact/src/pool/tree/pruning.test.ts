import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { expect, test } from "vitest";
import { ALL_TACTICS, createContext } from "../../tree/tree.ts";
import { largestMatching, paddedForm } from "../form.ts";
import { necklace, pieceOf, poolOf, smallPools } from "../pools.fixture.ts";
import { prune } from "./pruning.ts";

const newContext = () => createContext(seededRandom(0), ALL_TACTICS);

test("in small pools it keeps exactly the edges of perfect matchings", () => {
  let removed = 0;
  for (const { pool } of smallPools(60, 4)) {
    const piece = pieceOf(pool);
    if (!piece) continue;
    const isUseful = (_, edge) => {
      const marked = Array.from(pool.left, (one, at) => [one, pool.right[at], +(at === edge)]);
      return +enumeratePoolCounts(poolOf(pool.vertexCount, marked)).includes(1);
    };
    const { kept, duals } = complete(prune(newContext(), piece));
    expect(kept).toEqual(kept.map(isUseful));
    expect(duals !== undefined).toBe(kept.includes(0));
    removed += +kept.includes(0);
  }
  expect(removed).toBeGreaterThan(10);
});

test("where each edge needs a matching of its own, the work still grows in step with the size", () => {
  const [small, large] = [100, 1000].map((triangles) => {
    const pool = necklace(triangles, seededRandom(1));
    const context = newContext();
    const { kept } = complete(prune(context, paddedForm(pool, complete(largestMatching(pool)))));
    expect(kept).not.toContain(0);
    return context.work.spent;
  });
  expect(large).toBeLessThan(20 * small);
});
