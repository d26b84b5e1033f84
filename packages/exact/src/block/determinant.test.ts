import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { blockOf } from "../algebra/algebra.fixture.ts";
import { supportCost } from "../algebra/support.ts";
import { ALL_TACTICS, createContext } from "../tree/tree.ts";
import { Determinant } from "./determinant.ts";

/** A tridiagonal block: easy for a sparse elimination, however long it is. */
function ladder(size) {
  const random = seededRandom(size);
  const arcs = [...Array(size).keys()].flatMap((left) =>
    [left - 1, left, left + 1]
      .filter((right) => right >= 0 && right < size)
      .map((right) => [left, right, random(12)]),
  );
  return blockOf(size, arcs);
}

test("a determinant that no checker need accept is out of reach, even if ours could take it", () => {
  const block = ladder(1500);
  expect(supportCost(block, 41)).toBeLessThan(Infinity);
  expect(new Determinant(createContext(seededRandom(1), ALL_TACTICS), block, -1n).cost).toBe(
    Infinity,
  );
});

test("the cost follows the rounds that other determinants make necessary", () => {
  const context = createContext(seededRandom(1), ALL_TACTICS);
  const determinant = new Determinant(context, ladder(20), -1n);
  const first = determinant.cost;
  for (let step = 0; step < 2 ** 16; step++) context.risk.add(0);
  expect(determinant.cost).toBeGreaterThan(first);
});
