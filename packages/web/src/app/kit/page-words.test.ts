import { expect, it } from "vitest";
import { inPageWords } from "./page-words.ts";

it.each([
  ["line 1: give --header or --no-header", "Line 1: set “First row”."],
  ["If so, give --format edge-list.", "If so, set “Layout” to “A row for each possible pair”."],
  ["give --format matrix-market", "Set “Layout” to “Matrix Market”."],
  ["or give --pool", "Or tick “The same people are in both columns”."],
  [
    "give --left 1,2 --options 3-9",
    "Set columns 1,2 as the name and columns 3-9 as “Option to rate”.",
  ],
  ["if so, give --latest 2", "If so, tick “Keep the latest answer”."],
  ["give --alike same; or not", "Set “Names that look alike” to “are one name”; or not."],
  ['give --on "c d=b"', 'Set the join "c d=b".'],
  ["give --on a=b or --on a=c or --on a=d", "Set the menus under the table."],
  ['a.csv has "--left"; see --constructor', 'a.csv has "--left"; see --constructor.'],
])("words %j", (message, words) => {
  expect(inPageWords(message)).toBe(words);
});
