import { members } from "@exact-matching/core/internal/count-set";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { expect, test } from "vitest";
import { ALL_TACTICS, createContext } from "../../tree/tree.ts";
import { pieceOf, poolOf, smallPools } from "../pools.fixture.ts";
import { Pfaffian, TutteMatrix } from "./pfaffian.ts";

test("one round shows exactly the weights, with the gaps that the determinant would fill", () => {
  let hidden = 0;
  for (const { pool, random } of smallPools(120, 6)) {
    const piece = pieceOf(pool);
    if (!piece) continue;
    const truth = enumeratePoolCounts(pool);
    expect(members(complete(new TutteMatrix(piece).weights(random)))).toEqual(truth);
    const means = truth.flatMap((one) => truth.map((other) => (one + other) / 2));
    if (means.some((mean) => Number.isInteger(mean) && !truth.includes(mean))) hidden++;
  }
  expect(hidden).toBeGreaterThan(10);
});

test("a Pfaffian that no checker need accept is out of reach", () => {
  const costOf = (size) => {
    const ring = poolOf(
      size,
      Array.from({ length: size }, (_, at) => [at, (at + 1) % size, at % 2]),
    );
    return new Pfaffian(createContext(seededRandom(0), ALL_TACTICS), pieceOf(ring), -1n).cost;
  };
  expect(costOf(4096)).toBeLessThan(Infinity);
  expect(costOf(4098)).toBe(Infinity);
});
