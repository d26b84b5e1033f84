import { members } from "@exact-matching/core/internal/count-set";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { expect, test } from "vitest";
import { TO_THE_END } from "../../subproblem/outcome.ts";
import { ALL_TACTICS, createContext } from "../../tree/tree.ts";
import { weightOfPairing } from "../piece.ts";
import { pieceOf, smallPools, yieldOf } from "../pools.fixture.ts";
import { PoolSearch } from "../search/search.ts";
import { openRoot } from "../tree/tree.ts";
import { PoolRefiner } from "./refinements.ts";

test("cases settle every weight, even where useless edges leave one of them no matching", () => {
  let empty = 0;
  for (const { pool } of smallPools(90, 5)) {
    const piece = pieceOf(pool);
    if (!piece) continue;
    const context = createContext(seededRandom(0), ALL_TACTICS);
    const refiner = new PoolRefiner(context, piece, new PoolSearch(context, piece), openRoot);
    const cases = complete(refiner.splitCases());
    for (const weight of members(cases.possible)) {
      const outcome = complete(cases.find(weight, TO_THE_END));
      if (outcome.status === "found") expect(weightOfPairing(piece, outcome.matching)).toBe(weight);
    }
    const proof = cases.proof() as { used; unused };
    expect(yieldOf(pool, proof)).toEqual(enumeratePoolCounts(pool));
    for (const { oddSets } of [proof.used, proof.unused]) {
      if (oddSets?.multipliers[0] > 4 * piece.ceiling) empty++;
    }
  }
  expect(empty).toBeGreaterThan(2);
});
