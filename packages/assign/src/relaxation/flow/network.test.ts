import { expect, it } from "vitest";
import { wholeModel } from "../../model/model.ts";
import { densePairs, problemOf, range } from "../../problems.fixture.ts";
import { LEFT_OUT } from "./nesting.portable.ts";
import { networkOf } from "./network.ts";

it("leaves out some of hundreds of nested rows, which would take too long to compare", () => {
  const pairs = densePairs(15, 15, 1, 10).map((pair) => ({ ...pair, level: 600 - pair.weight }));
  const rules = range(600).map((at) => `at most 14 where level > ${at}`);
  const problem = problemOf(pairs, rules);
  const { family } = networkOf(wholeModel(problem));
  expect(family.filter((own) => own === LEFT_OUT).length).toBeGreaterThan(50);
});
