import { expect, test } from "vitest";
import { explainTutte } from "./explanation.ts";

test.each([
  [3, "", ["abc"], 'the number of names, 3, is odd, and one of "a", "b", "c" must stay out', 1],
  [3, "", ["a"], 'the number of names, 3, is odd, and "a" has no partner', 1],
  [4, "d", ["a", "b", "c"], 'the 3 names "a", "b", "c" have only 1 partner between them: "d"', 1],
  [
    4,
    "",
    ["abc", "d"],
    'each of the 2 groups ("d"), ("a", "b", "c") has an odd size, so it needs a partner from outside, but they have none',
    1,
  ],
  [
    5,
    "",
    ["abc"],
    'the number of names, 5, is odd, and the group ("a", "b", "c") has an odd size, so it needs a partner from outside, but has none',
    2,
  ],
])("names the cause among %i names: %s %j", (count, barrier, groups, cause, pairs) => {
  const text = explainTutte(count, { barrier: [...barrier], groups: groups.map((g) => [...g]) });
  expect(text).toContain(`There is no perfect matching: ${cause}. At most ${pairs} pair`);
  expect(text).toContain(`leaves out ${count - 2 * pairs} name`);
});
