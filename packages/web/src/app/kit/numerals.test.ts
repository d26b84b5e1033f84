import { expect, it } from "vitest";
import { meaningsOf } from "./numerals.ts";

it.each([
  ["1,000", ["1000"], ["1000"]],
  ["1 000 000", ["1000000"], ["1000000"]],
  ["1.000", ["1.000"], ["1000"]],
  ["1,250", ["1250", "1.250"], ["1250"]],
  ["2,5", ["2.5"], []],
  ["0,125", ["0.125"], []],
  ["1.234,5", ["1234.5"], []],
  ["1,234.5", ["1234.5"], []],
  [" −,5", ["-0.5"], []],
  ["1,2,3", [], []],
  ["12 kg", [], []],
  ["", [], []],
])("takes %j for %j, and as a count for %j", (text, numbers, counts) => {
  expect([meaningsOf(text), meaningsOf(text, true)]).toEqual([numbers, counts]);
});
