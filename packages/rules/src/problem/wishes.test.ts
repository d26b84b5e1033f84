import { LimitError } from "@exact-matching/core";
import { describe, expect, it } from "vitest";
import {
  buildProblem,
  formatRule,
  parseRule,
  parseWish,
  RuleError,
  tableFromObjects,
} from "../index.ts";

const ROTA = ["2026-02-27", "2026-02-28", "2026-03-01", "2026-03-03"].map((date, at) => ({
  nurse: "Ana",
  shift: `s${at}`,
  date,
  w: at,
}));
const built = (rules, rows = ROTA, options) => buildProblem(tableFromObjects(rows), rules, options);

describe("the grammar", () => {
  it.each([
    [
      "prefer each a, 6 running day: mean x none or 1 to b",
      {
        prefer: true,
        each: ["a", { running: 6, column: "day" }],
        mean: "x",
        orNone: true,
        atLeast: 1,
        atMost: { column: "b" },
      },
    ],
    ["distinct week at most 2", { distinct: "week", atMost: 2 }],
    ["minimize largest rank", { goal: "minimize", worst: true, column: "rank" }],
    ["minimize largest [count]", { goal: "minimize", worst: true, column: "count" }],
    ["maximize smallest total x per a", { goal: "maximize", worst: true, total: "x", per: ["a"] }],
    ["minimize distinct room", { goal: "minimize", distinct: "room" }],
    ["balance count per a, b", { goal: "balance", per: ["a", "b"] }],
    ['lottery "spring term"', { lottery: "spring term" }],
  ])("reads and writes %s", (text, wish) => {
    expect(parseWish(text)).toEqual(wish);
    expect(formatRule(wish)).toBe(text);
    expect(() => parseRule(text)).toThrow(/parseWish/);
  });

  it.each([
    ["maximize largest rank", /only the worst/],
    ["minimize largest rank per left", /"per" follows/],
    ["minimize largest total rank", /expected "per"/],
    ["balance total w per left", /"count per"/],
    ["each 0 running day: at most 1", /whole number, 1 or more/],
    ["lottery", /a seed/],
    ["lottery 1 where a = 1", /the end of the rule/],
  ])("refuses %s", (text, reason) => {
    expect(() => parseWish(text)).toThrow(reason);
  });

  it.each([
    [{ goal: "balance" }, /per/],
    [{ goal: "minimize", per: "a" }, /cannot have "per"/],
    [{ mean: "a", total: "b", atMost: 1 }, /one measure/],
    [{ prefer: "yes", atMost: 1 }, /prefer is true/],
    [{ each: { running: 1.5, column: "a" }, atMost: 1 }, /whole number/],
  ])("refuses %j", (wish, reason) => {
    expect(() => formatRule(wish)).toThrow(reason);
  });
});

it.each([
  ["balance count per nurse", ["each shift: at most 1", "maximize count"]],
  ["each nurse: none or 2 to 3", ["each shift: at most 1", "maximize count"]],
  ["prefer each nurse: 2 to 3", ["each shift: at most 1"]],
  [
    "minimize largest count per nurse where w > 1",
    ["each nurse: at most 1", "each shift: at most 1", "maximize count"],
  ],
  [
    "each nurse, 2 running w: at least 1",
    ["each nurse: at most 1", "each shift: at most 1", "maximize count"],
  ],
])("beside %s assumes %j", (rule, assumed) => {
  expect(built([rule]).problem.rules.slice(0, -1)).toEqual(assumed);
});

describe("runs", () => {
  it("follow the calendar, and include the days that have no pair", () => {
    const { groups, terms } = built(["each nurse, 3 running date: at most 2"]).problem.limits.at(
      -1,
    );
    expect(groups).toEqual([
      "Ana, 2026-02-27 to 2026-03-01",
      "Ana, 2026-02-28 to 2026-03-02",
      "Ana, 2026-03-01 to 2026-03-03",
    ]);
    const members = groups.map((_, group) =>
      terms.flatMap(({ pair, row }) => [...pair].filter((_, term) => row[term] === group)).sort(),
    );
    expect(members).toEqual([
      [0, 1, 2],
      [1, 2],
      [2, 3],
    ]);
  });

  it("refuse a cell that has no place in them, and a vast range at once", () => {
    expect(() => built(["each 2 running shift: at most 1"])).toThrow(
      /"shift" is "s0", but a whole number/,
    );
    expect(() =>
      built(["each 2 running date: at most 1"], [...ROTA, { ...ROTA[0], date: "2026-02-30" }]),
    ).toThrow(RuleError);
    expect(() =>
      built(["each 2 running w: at most 1"], [...ROTA, { ...ROTA[0], w: 1e12 }]),
    ).toThrow(LimitError);
    expect(built(["each 9 running w: at most 1"]).notes.join()).toContain("has no group");
  });
});

it("gives a lottery the weights that its specification does", () => {
  function weight(text) {
    const mask = 2n ** 32n - 1n;
    let hash = 2166136261n;
    for (const byte of Buffer.from(text)) hash = ((hash ^ BigInt(byte)) * 16777619n) & mask;
    hash = ((hash ^ (hash >> 16n)) * 0x85ebca6bn) & mask;
    hash = ((hash ^ (hash >> 13n)) * 0xc2b2ae35n) & mask;
    return Number((hash ^ (hash >> 16n)) >> 8n);
  }
  const rows = [{ left: "Zoë", right: "Ana" }];
  expect([...built(["lottery 007"], rows).problem.goals.at(-1).coefficient]).toEqual([
    weight("007\nZoë\nAna"),
  ]);
  expect([
    ...built(["lottery 007"], rows, { pool: true }).problem.goals.at(-1).coefficient,
  ]).toEqual([weight("007\nAna\nZoë")]);
});
