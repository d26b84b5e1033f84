import { expect, it } from "vitest";
import { assign, LimitError, verifyAssignment } from "../index.ts";

const square = (values) => values.map((w, at) => ({ left: `a${at >> 1}`, right: `b${at & 1}`, w }));

it("says how far off a limit is that long decimals leave no room for", async () => {
  const result = await assign(square([1 / 3, 1 / 7, 2 / 3, 5 / 7]), ["total w at least 100"]);
  expect(result.conflict).toEqual(["total w at least 100"]);
  expect(result.repairs[0].by).toBeCloseTo(100 - 1 - 6 / 7, 9);
});

it("offers no repair of a limit that it could not keep as stated, and rejects one", async () => {
  const pairs = square([1, 2, 3, 4]);
  const result = await assign(pairs, ["at least 1e30"]);
  expect(result).toMatchObject({ minimal: true, repairs: [] });
  const by = 2 ** 51 - 3;
  const repairs = [{ rule: "at least 1e30", side: "lower", by, atLeast: 4 }];
  const certificate = {
    ...result.certificate,
    repairs: [{ by, pairs: [0, 1, 2, 3], refutation: result.certificate.infeasible }],
  };
  expect(verifyAssignment(pairs, { ...result, repairs, certificate }).reason).toMatch(
    /^repairs.*too large/,
  );
});

it("names the rule that forbids a vast value, without which a total could be reached", async () => {
  const pairs = square([1, 2, 3, 1e17]);
  const rules = ["none where w > 1000", "total w at least 100"];
  const result = await assign(pairs, rules);
  expect(result.conflict).toEqual(rules);
  expect(verifyAssignment(pairs, { ...result, conflict: [rules[1]] }).reason).toMatch(
    /^conflict: leaves out/,
  );
});

it("refuses a total that no number can hold, and states one that can be", async () => {
  await expect(assign(square([1e308, 1e308, 1e308, 1e308]), ["minimize total w"])).rejects.toThrow(
    LimitError,
  );
  expect((await assign(square([1e308, 1e308]), ["minimize total w"])).goals.at(-1).value).toBe(
    1e308,
  );
});

it.each([
  ["mean w at most 1000000000000051", [1e15, 1e15 + 1000]],
  ["prefer total w at most 1000000001", [1e15, 2e15]],
])("says that it rounded the bound of %s", async (rule, values) => {
  const { rounded } = await assign(square(values), [rule]);
  expect(rounded.map((own) => own.rule)).toEqual([rule]);
});
