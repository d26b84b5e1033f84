import { LimitError } from "@exact-matching/core";
import { cellText, checkProblem } from "@exact-matching/core/internal/problem";
import { describe, expect, test } from "vitest";
import { tableFromMatrix, tableFromObjects } from "../table/from-values.ts";
import { build, table } from "../tables.fixture.ts";
import { knownColumns } from "../view/known-columns.ts";
import { buildProblem } from "./build.ts";

const CHOICES = "student|project|rank / b|y|1 / a|y|2 / a|x|1";
const tables = [
  "supervisor|limit / Kim|2 / Lee|1 / Roy|3",
  "project|places|supervisor / x|1|Kim / y|2|kim / z|1|Lee",
];
const last = (rule, options = { tables }) => build(CHOICES, [rule], options).last;
const text = ({ columns, rowCount }) =>
  [
    columns.map(({ heading }) => heading),
    ...Array.from({ length: rowCount }, (_, row) => columns.map((column) => cellText(column, row))),
  ]
    .map((row) => row.join("|"))
    .join(" / ");

test.each([
  [[], ["each student: at most 1", "each project: at most 1", "maximize count"]],
  [["each left: exactly 1"], ["each project: at most 1"]],
  [["each project: 0 to 1"], ["each student: at most 1"]],
  [["each student: total rank at most 3", "each project: at most 2"], ["maximize count"]],
  [
    [
      "each student: at least 1 where rank = 1",
      "each student, project: exactly 1",
      "minimize count",
    ],
    ["each student: at most 1", "each project: at most 1"],
  ],
  [
    ["each left: at most 2", "each right: at most 2", "exactly 1", "minimize count where rank = 1"],
    ["maximize count"],
  ],
])("%j assumes %j", (rules, assumed) => {
  const { problem } = build(CHOICES, rules);
  expect([problem.rules, problem.assumed]).toEqual([[...assumed, ...rules], [...assumed.keys()]]);
  checkProblem("test", structuredClone(problem));
});

describe("the order, which saved certificates rely on", () => {
  test("of names, alternatives, groups and limits", () => {
    const pairs = "l|r|k / a|é|9 / B|z|b / a|é|10 / a|z|A / a|é|9 / B|é|a";
    const { problem, last, rowsOf } = build(pairs, ["each k, r: at most 1"]);
    expect([problem.leftNames, problem.rightNames]).toEqual([
      ["B", "a"],
      ["z", "é"],
    ]);
    expect(last).toEqual([
      "10, é ..1 aé",
      "9, é ..1 aé",
      "A, z ..1 az",
      "A, é ..1 Bé",
      "b, z ..1 Bz",
    ]);
    expect(problem.limits.map(({ rule }) => rule)).toEqual([0, 1, 3, -1]);
    expect(problem.limits[3].terms).toEqual([
      { pair: Int32Array.of(3, 4), row: Int32Array.of(0, 0) },
    ]);
    expect(text(rowsOf([{ left: "a", right: "é", alternative: 1 }]))).toBe("l|r|k / a|é|9");
  });

  test("of alternatives, whatever the order of the columns", () => {
    const [one, other] = ["l|r|p|q / a|x|1|2 / a|x|2|1", "l|r|q|p / a|x|2|1 / a|x|1|2"].map(
      (pairs) => build(pairs, ["minimize total q"]),
    );
    expect([one.goal.coefficient, one.problem]).toEqual([[2, 1], other.problem]);
  });

  test.each([
    [3, 100, 1],
    [60, 3000, 75],
    [50, 50, 5],
  ])("of %i by %i names, one pair in %i", (lefts, rights, step) => {
    const matrix = Array.from({ length: lefts }, (_, a) =>
      Array.from({ length: rights }, (_, b) => ((a + b) % step ? Infinity : a * rights + b)),
    );
    const { problem, goal } = build(tableFromMatrix(matrix), ["minimize total value"]);
    checkProblem("test", structuredClone(problem));
    expect(problem.pairCount).toBe((lefts * rights) / step);
    expect(goal.coefficient).toEqual(
      Array.from(
        problem.left,
        (a, pair) => matrix[problem.leftNames[a]][problem.rightNames[problem.right[pair]]],
      ),
    );
  });
});

test("a side's limit shares the problem's ends", () => {
  const { limits, left, right } = build(CHOICES, []).problem;
  expect(limits[0].terms).toEqual([{ row: left }]);
  expect(limits[1].terms[0].row).toBe(right);
});

describe("joined tables", () => {
  test("chain in any order, and their keys are members even without a pair", () => {
    expect(last("each project: at most places")).toEqual(["x ..1 ax", "y ..2 ay by", "z ..1"]);
    expect(last("each supervisor: 1 to supervisor.limit where rank = 1")).toEqual([
      "Kim 1..2 ax by",
      "Lee 1..1",
      "Roy 1..3",
    ]);
    expect(last("none where right.supervisor.limit = project.places")).toEqual(["0..0 ay by"]);
  });

  test("keys that differ only in case are one group, with a note", () => {
    expect(build(CHOICES, ["each supervisor: at most 1"], { tables }).notes).toContain(
      '"Kim" and "kim" are one group',
    );
  });

  test("a key without a row is named", () => {
    const options = { tables: ["project|places|supervisor / x|1|Kim", tables[0]] };
    expect(build(CHOICES, [], options).notes).toContain('table1.csv has no row for "y"');
    expect(() => last("each project: at most places", options)).toThrow('no row for "y"');
    expect(() => last("each supervisor: at most limit", options)).toThrow('no row for "y"');
    expect(last("each project: at most places", { ...options, empty: 0 })).toEqual([
      "x ..1 ax",
      "y ..0 ay by",
    ]);
    expect(last('each supervisor: at most limit where supervisor != ""', options)[0]).toBe(
      "Kim ..2 ax",
    );
  });

  test.each([
    [
      ["projet|places / p|1"],
      "at most 1",
      /table1.csv is joined on its first heading.*did you mean project/,
    ],
    [
      ["project|places / x|1 / x|2"],
      "at most 1",
      /table1.csv, line 3: "x" has a different "places" in line 2/,
    ],
    [
      ["project|age / x|1", "student|age / a|1"],
      "total age at most 1",
      /project.age or student.age/,
    ],
    [[], "each project: at most rank", /line \d: .*the same throughout its group/],
  ])("%j with %j is refused", (tables, rule, message) => {
    expect(() => last(rule, { tables })).toThrow(message);
  });

  test("the pairs' own column goes first, with a note", () => {
    const { goal, notes } = build(CHOICES, ["minimize total rank"], {
      tables: ["project|rank / x|7 / y|8"],
    });
    expect([goal.coefficient, notes]).toEqual([
      [1, 2, 1],
      expect.stringContaining('"project.rank"'),
    ]);
  });

  test("chosen rows and menus have their columns", () => {
    expect(text(build(CHOICES, [], { tables }).rowsOf([{ left: "b", right: "y" }]))).toBe(
      "student|project|rank|places|supervisor|limit / b|y|1|2|kim|2",
    );
    const known = knownColumns(table(CHOICES), { tables: tables.map((rows) => table(rows)) });
    expect(known.map(({ name, side, numeric }) => [name, side, numeric].join())).toEqual([
      "student,left,false",
      "project,right,false",
      "rank,,true",
      "places,right,true",
      "supervisor,right,false",
      "limit,right,true",
    ]);
  });
});

test("a pair with an empty key is in no group", () => {
  const { last, notes } = build("l|r|couple / a|x|1 / b|x| / c|y|1", ["each couple: at most 1"]);
  expect([last, notes]).toEqual([["1 ..1 ax cy"], expect.stringContaining("line 3")]);
});

test("`all` asks for the pairs, whatever they add to a total", () => {
  const pairs = "l|r|k / a|x|1 / a|x|2 / b|x|0 / b|y|5 / c|y|-5";
  expect(build(pairs, ["each r: total k all"]).problem.limits.at(-2)).toEqual(
    build(pairs, ["each r: all"]).problem.limits.at(-2),
  );
  expect(() => build(pairs, ["total kk all"])).toThrow("kk");
});

test("tables that could be listed only once are refused, and not dropped", () => {
  const once = tables.map((text) => table(text)).values();
  expect(() => buildProblem(table(CHOICES), [], { tables: once })).toThrow("list of tables");
});

test("the chosen rows say which columns are the names", () => {
  const { rowsOf } = buildProblem({ ...table("k|r|l / 5|7|12"), left: 2 }, []);
  expect(rowsOf([{ left: "12", right: "7" }])).toMatchObject({ left: 2, right: 1 });
});

test("`all` takes one of a pair's alternatives", () => {
  expect(build("l|r|k / a|x|1 / a|x|2 / a|y|1", ["all where r = x"]).last).toEqual(["1..1 ax ax"]);
});

describe("a pool", () => {
  const options = { pool: true, tables: ["name|most|team / a|1|P / b|2|P / c|1|Q / d|1|Q"] };
  const PAIRS = "l|r|cost / b|a|1 / a|b|1 / c|c|0 / c|b|2";

  test("has each pair once, and counts both ends", () => {
    const { last, notes, problem } = build(PAIRS, ["each name: at most most"], options);
    expect(last).toEqual(["a ..1 ab", "b ..2 ab bc", "c ..1 bc", "d ..1"]);
    expect(problem.limits[0].terms).toEqual([{ row: problem.left }, { row: problem.right }]);
    expect(notes).toMatch(/^Nobody is their own partner.*"c"\.$/);
    expect(build(PAIRS, ["each team: at most 2"], options).last).toEqual([
      "P ..2 ab ab bc",
      "Q ..2 bc",
    ]);
    expect(() => build(PAIRS, ["each left: at most 1"], options)).toThrow('write "name"');
  });

  test("makes alternatives of directions that differ, and says so", () => {
    const { problem, notes } = build("l|r|cost / b|a|1 / a|b|5", [], { pool: true });
    expect([problem.pairCount, problem.limits.at(-1).rule, notes]).toEqual([
      2,
      -1,
      expect.stringContaining("alternatives"),
    ]);
  });

  test("gives rows back in their own direction", () => {
    expect(text(build(PAIRS, [], options).rowsOf([{ left: "b", right: "c" }]))).toBe(
      "l|r|cost|left.most|left.team|right.most|right.team / c|b|2|1|Q|2|P",
    );
  });

  test("has names in its menus that rules accept", () => {
    const known = knownColumns(table(PAIRS), { pool: true, tables: [table(options.tables[0])] });
    expect(known.filter(({ side }) => side === "both").map(({ name }) => name)).toEqual([
      "name",
      "most",
      "team",
    ]);
    for (const { name, side } of known) {
      build(
        PAIRS,
        [
          side === "both"
            ? { each: name, atMost: 1 }
            : { none: true, where: [{ column: name, is: "=", value: 1 }] },
        ],
        options,
      );
    }
  });
});

test("a mistake carries its rule's position and its offset", () => {
  expect(() => build(CHOICES, ["at most 1", " each studnet: exactly 1"])).toThrow(
    expect.objectContaining({
      rule: 1,
      offset: 6,
      message:
        'rule 2, " each studnet: exactly 1", character 7: there is no column "studnet"; did you mean student?',
    }),
  );
  expect(() => build(CHOICES, ["at most 1", { atmost: 1 }])).toThrow(/^rule 2: /);
});

test("too many rules, groups or terms are refused", () => {
  expect(() => build(CHOICES, Array(10_001).fill("none"))).toThrow(LimitError);
  const wide = tableFromMatrix([Array(50_000).fill(1)]);
  expect(() => build(wide, Array(201).fill("each right: at most 1"))).toThrow("groups");
  expect(() => build(wide, Array(9000).fill("minimize total value"))).toThrow("pairs counted");
});

test("objects become a table", () => {
  const pairs = tableFromObjects([
    { cost: 1.5, Right: 7, left: "a" },
    { left: "b", Right: 7, senior: true, cost: null },
  ]);
  expect([text(pairs), pairs.left, pairs.right]).toEqual([
    "cost|Right|left|senior / 1.5|7|a| / |7|b|true",
    2,
    1,
  ]);
  expect(() => tableFromObjects([{ a: 1, b: 2 }, { a: 1 }])).toThrow('row 2: "b" has no name');
  expect(() => tableFromObjects([{ a: 1, b: 2 }], { left: "c" })).toThrow('no field "c"');
  expect(() => tableFromMatrix([[1, 2], [3]])).toThrow("row 1");
});

test("a malformed table is refused", () => {
  const pairs = table(CHOICES);
  const [names, ...others] = pairs.columns;
  const broken = [
    { ...pairs, rowCount: 4 },
    { ...pairs, right: 0 },
    { ...pairs, columns: [{ ...names, texts: ["a"] }, ...others] },
  ];
  for (const each of broken)
    expect(() => build(each, [])).toThrow("buildProblem: expected a table");
});
