import { joinedTableFromObjects } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { searchOf } from "./search.ts";

const search = searchOf(
  joinedTableFromObjects(
    [
      { who: "Zoë Lee", what: "Bees", cost: 12.5 },
      { who: "Ann Lee", what: "Ice (old)", cost: 3 },
      { who: "Bo", what: "Bees" },
    ],
    "pairs",
  ),
);

it.each([
  [" ", [0, 1, 2]],
  ["ZOE", [0]],
  ["lee bee", [0]],
  ["2.5", [0]],
  ["(old", [1]],
  ["NaN", []],
])("finds %j in rows %j", (query, rows) => {
  expect(search(query)).toEqual(rows);
});
