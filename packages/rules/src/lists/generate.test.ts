import { LimitError } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { define } from "../expression/let.ts";
import { readRule } from "../language/parse.ts";
import { readLet } from "../language/parse-expression.ts";
import { Reader } from "../language/reader.ts";
import { buildInSteps } from "../problem/build.ts";
import { table } from "../tables.fixture.ts";
import { previewPairs } from "../view/preview.ts";
import { generate } from "./generate.ts";
import { open } from "./open.ts";
import { keepsItsGroups } from "./pruning.ts";

const same = (a, b) =>
  a.toLowerCase() === b.toLowerCase() || (a !== "" && b !== "" && Number(a) === Number(b));
const BANS = {
  "left.site != right.site": (a, b) => !same(a.site, b.site),
  "right.site != left.home": (a, b) => !same(a.home, b.site),
  "left.site = right.site": (a, b) => same(a.site, b.site),
  "left.age != right.age or left.home != right.home": (a, b) =>
    a.age !== b.age || !same(a.home, b.home),
  "left.age > 2 and left.site != right.site": (a, b) => a.age > 2 && !same(a.site, b.site),
  "right.age = 0": (_, b) => b.age === 0,
  "left.site is empty or gap > 2": (a, b) => a.site === "" || Math.abs(a.age - b.age) > 2,
  "gap = 1": (a, b) => Math.abs(a.age - b.age) === 1,
  "left.site != x": (a) => !same(a.site, "x"),
};
const DEMANDS = {
  "all where left = n1 and right = n0": (a, b) => a.name === "n1" && b.name === "n0",
  "at least 1 where left.age = 1 or right = n2": (a, b) => a.age === 1 || b.name === "n2",
};

test("pruned pairs are those that a plain double loop keeps", () => {
  const site = fc.constantFrom("x", "X", "y", "1", "1.0", "");
  const people = fc
    .array(fc.record({ site, home: site, age: fc.nat(4) }), { minLength: 2, maxLength: 7 })
    .map((list) => list.map((person, at) => ({ name: `n${at}`, treat: at % 2, ...person })));
  const list = (persons) =>
    table(
      [
        "name|treat|site|home|age",
        ...persons.toReversed().map((one) => Object.values(one).join("|")),
      ].join(" / "),
    );
  fc.assert(
    fc.property(
      fc.constantFrom("with", "leftWhere", "everyone", "pool"),
      people,
      people,
      fc.subarray(Object.keys(BANS), { minLength: 1, maxLength: 3 }),
      fc.subarray(Object.keys(DEMANDS)),
      fc.integer({ min: 1, max: 20 }),
      (way, first, second, bans, demands, batch) => {
        const pool = way === "pool";
        const [lefts, rights] =
          way === "leftWhere"
            ? [1, 0].map((treat) => first.filter((one) => one.treat === treat))
            : [first, way === "with" ? second : first];
        const expected = [];
        for (const a of lefts) {
          for (const b of rights) {
            const meets = (holds) => holds(a, b) || (pool && holds(b, a));
            const isAllowed =
              !bans.some((ban) => meets(BANS[ban])) ||
              demands.some((demand) => meets(DEMANDS[demand]));
            if (a !== b && (!pool || a.name < b.name) && isAllowed) expected.push(a.name + b.name);
          }
        }
        const how = { with: { with: list(second) }, leftWhere: { leftWhere: "treat = 1" } }[
          way
        ] ?? { everyone: true };
        const { sheet, product } = open("test", { list: list(first), ...how }, { pool });
        const [gap, ...sources] = [
          "let gap = abs(left.age - right.age)",
          ...bans.map((ban) => `none where ${ban}`),
          ...demands,
        ].map((text, at) => new Reader(text, at));
        define(sheet.schema, { source: gap, rule: readLet(gap) });
        const statements = sources.map((source) => ({ source, rule: readRule(source) }));
        const made = complete(
          generate(sheet, product, statements, [gap], { whole: 0, visited: 100, batch }),
        );
        const { leftNames, rightNames, left, right } = made.pairs;
        expect(Array.from(left, (a, pair) => leftNames[a] + rightNames[right[pair]])).toEqual(
          expected,
        );
        // Without the rules that are not said to have pruned, no further pair would be missing.
        const said = [...made.pruned].map(({ text }) => BANS[text.slice("none where ".length)]);
        for (const a of lefts) {
          for (const b of rights.filter((other) => other !== a && (!pool || a.name < other.name))) {
            expect(
              expected.includes(a.name + b.name) ||
                said.some((ban) => ban(a, b) || (pool && ban(b, a))),
            ).toBe(true);
          }
        }
      },
    ),
    { seed: 22, numRuns: 500 },
  );
});

const crowd = (count, prefix) =>
  [
    "name|site|age",
    ...Array.from({ length: count }, (_, at) => `${prefix}${at}|s${at % 500}|${at % 7}`),
  ].join(" / ");
const BAN = "none where left.site != right.site";

describe("a product of over a million pairs", () => {
  const lists = { list: table(crowd(1001, "a")), with: table(crowd(1000, "b")) };
  const build = (...rules) => complete(buildInSteps(lists, rules));

  test("lacks what a none rule forbids, and says which rule", () => {
    const { problem, notes } = build(
      "let gap = abs(left.age - right.age)",
      BAN,
      "none where gap > 9",
    );
    expect([problem.pairCount, problem.pruned.map((rule) => problem.rules[rule])]).toEqual([
      2002,
      [BAN],
    ]);
    expect(notes).toEqual(['No pair meets the condition of "none where gap > 9".']);
  });

  test("keeps a forbidden pair that a rule asks for", () => {
    const { limits, pairCount } = build(BAN, "at least 1 where left = a0 and right = b1").problem;
    const [ban, demand] = limits.slice(-2).map(({ terms }) => [...terms[0].pair]);
    expect([pairCount, ban.length, ban]).toEqual([2003, 1, demand]);
  });
});

test.each([
  ["each left.site, left.age: at least 1", true],
  ["each left, 3 running right.age: at least 1", true],
  ["each left, right.age: at most 1", true],
  ["each left, right.age: none or 2 to 3", true],
  ["balance count per left, right.age", true],
  ["each left, right.age: at least 1", false],
  ["prefer each gap: 1 to 2", false],
  ["each left, 3 running gap: at most 1", false],
  ["maximize smallest count per left, right.age", false],
  ["minimize largest total gap per left, right.age", false],
])("beside %j, pruning keeps the meaning: %s", (text, keeps) => {
  const { schema } = open("test", { list: table(crowd(3, "a")), everyone: true }, {}).sheet;
  const [gap, source] = ["let gap = left.age - right.age", text].map((rule) => new Reader(rule));
  define(schema, { source: gap, rule: readLet(gap) });
  expect(keepsItsGroups(schema, { source, rule: readRule(source) })).toBe(keeps);
});

describe("a vast product", () => {
  const lists = { list: table(crowd(23_000, "a")), everyone: true };
  const build = (...rules) => complete(buildInSteps(lists, rules));

  test.each([
    [
      [],
      /^528,977,000 pairs exceed the limit of 50,000,000 \(from 23,000 by 23,000 names\).*"none where left.site != right.site"/,
    ],
    [["none where left.age > right.age"], /528,977,000 pairs to be tried exceed/],
    [
      [BAN, "all where left.age = right.age"],
      /since "all where left.age = right.age" depends on forbidden pairs/,
    ],
    [[BAN, "each left, right.age: at least 1"], /since "each left, right.age: at least 1" depends/],
    [
      [BAN, "let x = left.age * right.age", "let y = reverse.x"],
      /since "let y = reverse.x" depends/,
    ],
  ])("with %j is refused at once", (rules, message) => {
    expect(() => build(...rules)).toThrow(
      expect.objectContaining({ name: LimitError.name, message: expect.stringMatching(message) }),
    );
  });

  test("can be previewed, and reports how far it is made", () => {
    expect(previewPairs(lists)).toMatchObject({ pairCount: 528_977_000, first: { rowCount: 10 } });
    const task = buildInSteps(lists, [
      "none where left.age != right.age",
      "each left, right.age: at most 1",
    ]);
    let phase = "";
    for (phase of task) if (phase) break;
    expect(phase).toBe("making pairs, 1%");
  });
});
