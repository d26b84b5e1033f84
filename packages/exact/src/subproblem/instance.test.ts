import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { perfectForm } from "@exact-matching/matching/internal/maximum";
import { expect, test } from "vitest";
import { rigid } from "../../../matching/src/graphs.fixture.ts";
import { ALL_TACTICS, createContext } from "../tree/tree.ts";
import { wholeInstance } from "./instance.ts";

/** The rules around the innermost step. */
function depthOf(proof) {
  const inner = proof.of ?? proof.parts ?? [proof.rest, proof.used, proof.unused].filter(Boolean);
  return 1 + Math.max(0, ...inner.map(depthOf));
}

test("where the proof may nest no deeper, the determinant takes over", () => {
  const whole = wholeInstance(complete(perfectForm(rigid(9, 25), "perfect")));
  const [free, cramped] = [whole.levels, 10].map((levels) => {
    const subproblem = createContext(seededRandom(1), ALL_TACTICS).open({ ...whole, levels });
    complete(subproblem.survey());
    return subproblem;
  });
  expect(cramped.possible).toBe(free.possible);
  expect(depthOf(free.proof())).toBeGreaterThan(10);
  expect(depthOf(cramped.proof())).toBeLessThanOrEqual(10);
  expect(JSON.stringify(cramped.proof())).toContain("algebraic");
});

test("where the nested graphs have no room, there are no windows or cases", () => {
  const whole = wholeInstance(complete(perfectForm(rigid(9, 25), "perfect")));
  const [free, cramped] = [whole.room, 0].map((room) => {
    const subproblem = createContext(seededRandom(1), ALL_TACTICS).open({ ...whole, room });
    complete(subproblem.survey());
    return subproblem;
  });
  expect(cramped.possible).toBe(free.possible);
  expect(JSON.stringify(free.proof())).toMatch(/window|cases/);
  expect(JSON.stringify(cramped.proof())).not.toMatch(/window|cases/);
});
