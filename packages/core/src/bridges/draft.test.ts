import { expect, test } from "vitest";
import { problemLimits } from "../problem/problem.ts";
import { Draft } from "./draft.ts";

test("helpers have a limit", () => {
  const draft = new Draft({ pairCount: 2 * problemLimits.pairs - 1 });
  expect(draft.helper()).toBe(2 * problemLimits.pairs - 1);
  expect(() => draft.helper()).toThrow(/pairs and helpers/);
});
