import { expect, it } from "vitest";
import { entriesOfFile, entryOf, renamed, textsOf, withAdded } from "./entries.ts";

it("parts a rule from its comment, and not at a # within it", () => {
  const { rule, note } = entryOf(1, 'none where room = "B #2" and [#] = C# # as agreed #3');
  expect([rule.where.length, note]).toEqual([2, "as agreed #3"]);
});

it("keeps a slip in a file of rules as it was typed", () => {
  expect(entriesOfFile("at mots 1\nat most 1").map(({ rule }) => rule)).toEqual([
    "at mots 1",
    { atMost: 1 },
  ]);
});

it("puts a new goal where it has a say", () => {
  const texts = [
    "lottery 1",
    "minimize total x",
    "minimize largest x",
    "at most 1",
    "maximize count",
    "let x = 1",
  ];
  const entries = texts.reduce((all, text, at) => withAdded(all, entryOf(at, text)), []);
  expect(textsOf(entries)).toEqual([5, 3, 4, 2, 1, 0].map((at) => texts[at]));
});

it("renames a column wherever it stands, and no value that is spelt like it", () => {
  const names = new Map([
    ["a", "b"],
    ["a.x", "b.x"],
  ]);
  const entries = entriesOfFile(`let d = shared(a, c) + a
    each a, 2 running a: total a at most a where a = a and c = a.x and c = "a"
    balance count per a`);
  expect(textsOf(renamed(entries, names))).toEqual([
    "let d = shared(b, c) + b",
    'each b, 2 running b: total b at most b where b = a and c = [b.x] and c = "a"',
    "balance count per b",
  ]);
});
