import { expect, it } from "vitest";
import { inPageWords } from "./page-words.ts";

it.each([
  ["line 1: give --header or --no-header", "Line 1: set “First row”."],
  ["If so, give --format edge-list.", "If so, set “Layout” to “A row for each possible pair”."],
  ["give --format matrix-market", "Set “Layout” to “Matrix Market”."],
  ["or give --pool", "Or tick “The same people are in both columns”."],
  ['a.csv has "--left"; see --constructor', 'a.csv has "--left"; see --constructor.'],
])("words %j", (message, words) => {
  expect(inPageWords(message)).toBe(words);
});
