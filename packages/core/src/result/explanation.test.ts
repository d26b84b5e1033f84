import { expect, test } from "vitest";
import { progression } from "./count-set.ts";
import { explainGap } from "./explanation.ts";

test.each([
  [progression(3, 9), 1, "Every matching has at least 3 red edges."],
  [progression(0, 1), 5, "No matching has more than 1 red edge."],
  [progression(0, 8, 2), 3, "Every matching has an even number of red edges."],
  [progression(1, 9, 2), 4, "Every matching has an odd number of red edges."],
  [
    progression(2, 11, 3),
    4,
    "The number of red edges in every matching is 2 more than a multiple of 3.",
  ],
  [0b11011n, 2, "No matching has exactly 2 red edges."],
  [0b110001n, 2, "No matching has from 1 to 3 red edges."],
  [0b1010001n, 1, "No matching has from 1 to 3 red edges."],
])("the gap in %s at %i", (possible, count, sentence) => {
  expect(explainGap("matching", possible, count)).toBe(sentence);
});
