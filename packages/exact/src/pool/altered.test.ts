import { verify } from "@exact-matching/certificate";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { expect, test } from "vitest";
import { poolOf, smallPools } from "./pools.fixture.ts";
import { solvePoolWith } from "./solve.ts";

/** Each number and list in a value, as its parent and its key there. */
function placesIn(value) {
  return Object.entries(value).flatMap(([key, inner]) => [
    ...(typeof inner === "number" || Array.isArray(inner) ? [[value, key]] : []),
    ...(inner && typeof inner === "object" ? placesIn(inner) : []),
  ]);
}

/** Asks for another limit, and then changes a number or shortens a list. */
function alteredResult(result, random) {
  const altered = { ...structuredClone(result), k: result.k + random(3) };
  const places = placesIn(random(3) === 0 ? altered : altered.certificate);
  if (places.length === 0) return altered;
  const [parent, key] = places[random(places.length)];
  if (Array.isArray(parent[key])) parent[key].splice(random(parent[key].length + 1), 1);
  else parent[key] += [-2, -1, 1, 2][random(4)];
  return altered;
}

/** One more edge, which may reach a count that the result rules out. */
function alteredPool({ vertexCount, left, right, red }, random) {
  const edges = Array.from(left, (one, edge) => [one, right[edge], red[edge]]);
  return poolOf(vertexCount, [...edges, [random(vertexCount), random(vertexCount), random(2)]]);
}

function isTrue({ status, k, exact, red, nearest }, truth) {
  const [below, above] = [truth.findLast((count) => count <= k), truth.find((count) => count >= k)];
  if (nearest && (nearest.below !== (below ?? null) || nearest.above !== (above ?? null)))
    return false;
  const best = exact && below !== k ? undefined : below;
  return status === "optimal" ? red === best : best === undefined;
}

test("a result that was altered, or is held against another pool, passes only if it is still true", async () => {
  const tally = { false: 0, accepted: 0 };
  for (const { pool, cover, random } of smallPools(70, 7)) {
    const truth = enumeratePoolCounts(pool, { cover });
    const gap = truth.find((count, at) => truth[at + 1] !== count + 1) ?? 0;
    const tactics = { combinatorial: random(2) === 0, bits: 40 };
    const result = await solvePoolWith(tactics, pool, gap + 1, { cover, exact: random(2) === 0 });
    for (let trial = 0; trial < 24; trial++) {
      const other = trial % 4 === 0 ? alteredPool(pool, random) : pool;
      const claim = other === pool ? alteredResult(result, random) : result;
      const reachable = other === pool ? truth : enumeratePoolCounts(other, { cover });
      const verdict = verify(other, claim);
      if (!isTrue(claim, reachable)) tally.false++;
      if (!verdict.accepted) continue;
      tally.accepted++;
      expect(isTrue(claim, reachable)).toBe(true);
      if (verdict.possible)
        expect(members(fromRuns(verdict.possible))).toEqual(expect.arrayContaining(reachable));
    }
  }
  expect(tally.false).toBeGreaterThan(200);
  expect(tally.accepted).toBeGreaterThan(100);
});
