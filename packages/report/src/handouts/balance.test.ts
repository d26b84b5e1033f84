import { joinedTableFromObjects } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { assignmentReport } from "../assignment/assignment-report.ts";
import { textOf } from "../samples.fixture.ts";
import { allocate, linesOf, objectsOf } from "./allocation.fixture.ts";
import { balanceOf, balanceRows } from "./balance.ts";
import { handoutSheets } from "./sheets.ts";
import { unitsTable } from "./units.ts";

const UNITS = {
  left: objectsOf("id age wed town", "t1 30 1 A, t2 41 0 B, t3 25 1 a, t4 60 0 A"),
  right: objectsOf(
    "id age wed town",
    "c1 31 1 A, c2 29 1 C, c3 44 1 B, c4 26 0 B, c5 39 0 A, c6 18 0 C",
  ),
};

async function matched(pairs) {
  const rules = ["each case: at most 2", "each control: at most 2", "none where case = t4"];
  return {
    ...(await allocate("case control", `${pairs}, t4 c4, t4 c5, t4 c6`, rules)),
    covariates: ["age", "wed", "town"],
    namesOf: (side) => joinedTableFromObjects(UNITS[side], side),
    numbersOf: (side, heading) =>
      heading === "town" ? undefined : Float64Array.from(UNITS[side], (unit) => unit[heading]),
  };
}

const close = (values) => values.map((value) => expect.closeTo(value, 6));
const ONCE = "t1 c1, t1 c2, t2 c3, t3 c4";

// The figures are those of summary() and weights in MatchIt 4.7.2, on these units and pairs.
it.each([
  [
    ONCE,
    [-0.085947, 0, 1.1547005, -0.7698004, -0.4564355],
    [2 / 3, 2 / 3, 4 / 3, 4 / 3],
    "1,2,3,,1,1,2,3,,",
  ],
  [
    "t1 c1, t1 c2, t2 c3, t3 c1",
    [-0.1933808, -0.6666667, 0.3849002, 0, -0.4564355],
    [1.5, 0.5, 1, 0],
    "1,2,1,,1,1,2,,,",
  ],
])("agrees with MatchIt on %s", async (pairs, after, weights, groups) => {
  const allocation = await matched(pairs);
  const balance = balanceOf(allocation);
  expect(balance.map(({ covariate }) => covariate).join()).toBe(
    "age,wed,town = A,town = B,town = C",
  );
  expect(balance.map(({ before }) => before.difference)).toEqual(
    close([0.5049387, 0, 0.9622504, -0.1924501, -0.9128709]),
  );
  expect(balance.map((row) => row.after.difference)).toEqual(close(after));
  const [group, weight] = unitsTable(allocation).columns.slice(-2);
  expect(group.numbers.join().replaceAll("NaN", "")).toBe(groups);
  expect([...weight.numbers]).toEqual(close([1, 1, 1, 0, ...weights, 0, 0]));
});

it("is in the terminal, the report and the workbook", async () => {
  const allocation = await matched(ONCE);
  expect(balanceRows(allocation)[1]).toEqual(["age", " 0.505", "-0.086"]);
  const report = await assignmentReport(allocation);
  expect(textOf(report)).toMatch(/age +0.505-0.086/);
  // On an axis that ends at 1.5.
  expect(report).toContain('<circle class="before" cx="33.66%"');
  const [balance, units] = handoutSheets(allocation).slice(-3);
  expect(linesOf(balance)[2]).toMatch(/^wed\|0.5\|0.5\|0\|0.66/);
  expect(linesOf(units).slice(0, 2)).toEqual([
    "id|age|wed|town|side|group|weight",
    "t1|30|1|A|case|1|1",
  ]);
});

it("has no figure where there is none, and keeps the user's own weight", async () => {
  const allocation = await matched(ONCE);
  const apart = {
    ...allocation,
    numbersOf: (side) => new Float64Array(UNITS[side].length).fill(side.length),
  };
  expect(balanceRows(apart)[1].map((cell) => cell.trim())).toEqual(["age", "–", "–"]);
  const namesOf = (side) =>
    joinedTableFromObjects(
      UNITS[side].map(({ id }) => ({ id, Weight: 70 })),
      side,
    );
  expect(linesOf(unitsTable({ ...allocation, namesOf }))[0]).toBe(
    "id|Weight|side|group|match_weight",
  );
});
