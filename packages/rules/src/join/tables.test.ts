import { expect, test } from "vitest";
import { built } from "../lists/lists.fixture.ts";
import { table } from "../tables.fixture.ts";

const CHOICES = "Name|right|rank / Ana|Maps|1 / Ana|Tides|2 / Ben|Birds|1 / Cy|Maps|3";
const PLACES = "each right: at most places";
const places = ({ problem }) =>
  problem.rightNames.map((name, at) => name + problem.limits.at(-1).upper[at]).join(" ");

test.each([
  ["right|places / Maps|2 / Tides|1 / Birds|3", "right"],
  ["Project|places / maps|2 / Tides|1 / Birds|3", "Project"],
  ["Name|places / Maps|2 / Tides|1 / Birds|3", "Name"],
  ["No.|Supervisor|Title|places / 1|Kim|Maps|2 / 2|Kim|Tides|1 / 3|Lee|Birds|3", "Title"],
  ["Project|Maps|Tides|Birds / places|2|1|3 / room|A|B|C", "Project"],
  ["Project|Maps|Tides|Birds|Total / places|2|1|3|6", "Project"],
  ["right|places / Maps|2 / Tides|1 / Birds|3 / TOTAL:|6 / |", "right"],
  ["right|places / Maps|2 / Tides|1 / Birds|3 / Total places|6", "right"],
  ["No.|Title|places / 1|Maps|2 / 2|Tides|1 / 3|Birds|3 / Total||6", "Title"],
  ["No.|Title|places / 1|Maps|2 / 2|Tides|1 / 3|Birds|3 / Total|3|6", "Title"],
])("%j joins, and what its report states joins the same", (rows, its) => {
  const guessed = built(CHOICES, [PLACES], { tables: [rows] });
  const [report] = guessed.joins;
  expect([places(guessed), guessed.warnings]).toEqual(["Birds3 Maps2 Tides1", ""]);
  expect(report).toMatchObject({
    on: { its, known: "right" },
    rows: 3,
    matched: 3,
    missing: [],
    unused: [],
  });
  expect(built(CHOICES, [PLACES], { tables: [{ rows, on: report.on }] }).problem).toEqual(
    guessed.problem,
  );
});

test("a row of names over a row of numbers gives `value`", () => {
  expect(
    places(built(CHOICES, ["each right: at most value"], { tables: ["Maps|Tides|Birds / 2|1|3"] })),
  ).toBe("Birds3 Maps2 Tides1");
});

test("a table's heading for a side names that side, and tables chain by their cells in any order", () => {
  const tables = [
    "Staff|most / Kim|1 / Lee|2",
    "Project|Supervisor / Maps|Kim / Tides|Kim / Birds|Lee",
  ];
  const { problem, sides, joins } = built(
    CHOICES,
    ["each Project: at most 2", "each Project.Supervisor: at most most"],
    { tables },
  );
  expect([[...problem.limits.at(-1).upper], sides.right, joins[0].on]).toEqual([
    [1, 2],
    "Project",
    { its: "Staff", known: "right.Supervisor" },
  ]);
});

test("a project that is called Total stays", () => {
  expect(
    built(CHOICES, [], { tables: ["right|places / Maps|1 / Total Recall|2"] }).joins[0].unused,
  ).toEqual(["Total Recall"]);
  expect(
    places(
      built("who|right / a|Maps / a|Total", [PLACES], {
        tables: ["right|places / Maps|1 / Total|2"],
      }),
    ),
  ).toBe("Maps1 Total2");
});

test("near misses are data and a warning, and stand in the error too", () => {
  const pairs = "who|right / a|Tides / a|P1 / a|Ann Lée / a|007 / a|Robotics";
  const tables = ["right|places / Tides.|1 / P2|1 / Lee, Ann|1 / 7|1 / Robtoics|1 / P1|1"];
  const { joins, warnings } = built(pairs, [], { tables });
  expect(joins[0].nearMisses.map(({ its, known }) => `${its}=${known}`)).toEqual([
    "Tides.=Tides",
    "Lee, Ann=Ann Lée",
    "7=007",
    "Robtoics=Robotics",
  ]);
  expect([joins[0].matched, joins[0].rows, warnings]).toEqual([
    1,
    6,
    expect.stringContaining('"Tides." for "Tides"'),
  ]);
  expect(() => built(pairs, [PLACES], { tables })).toThrow('no row for "007" (only for "7")');
});

test.each([
  ["right|places / Sums|1", {}, /none of them is among .* of "right".*--on/],
  [
    "Name|right|bid / Ana|Maps|no / Ben|Maps|yes",
    {},
    /joined on "Name" alone.*--pair-table.*--on Name=Name/,
  ],
  ["Name|Maps|Tides / Ana|1|0 / Ben|0|1", {}, /--pair-table/],
  [
    "right|places / Maps|1 / Tides|1",
    { optionsAreHeadings: true },
    /"Birds" was read as an option.*--options/,
  ],
])("%j draws a warning", (rows, options, warning) => {
  expect(built(CHOICES, [], { tables: [rows], ...options }).warnings).toMatch(warning);
});

test("a join that is stated draws none", () => {
  const tables = [{ rows: "Name|last / Ana|Maps / Ben|Birds", on: { its: "1", known: "left" } }];
  expect(built(CHOICES, [], { tables }).warnings).toBe("");
});

test.each([
  ["who|what / Ana|Maps / Ben|Birds", /give --on who=Name or --on what=right, or --pair-table/],
  [
    "Name|right|bid / Ana|Maps|no / Ana|Tides|yes",
    /line 3: "Ana" has a different "right" in line 2.*--pair-table/,
  ],
  ["Maps|2 / Tides|1 / Birds|3", /begins with "Maps".*add a header row/],
  ["level|points / 1|10 / 2|5 / 3|1", /no column "level".*--on level=right/],
  ["Project|Maps|Tides|Birds / places|2|many|3", /table.csv, column 3: "places" is "many"/],
  [
    { rows: "code|places / Maps|1", on: { its: "cod", known: "right" } },
    /no column "cod", only "code"/,
  ],
  [
    { rows: "code|places / Maps|1", on: { its: "code", known: "rigth" } },
    /--on code=rigth: .*did you mean right\?/,
  ],
  [
    { rows: "code|places / Maps|1", on: { its: "code", known: "left" } },
    /none of them is among "Ana".*check --on code=left/,
  ],
])("%j is refused", (rows, message) => {
  expect(() => built(CHOICES, [PLACES], { tables: [rows] })).toThrow(message);
});

test("numbers that fit both sides are not guessed at", () => {
  expect(() => built("a|b / 1|1 / 2|2", [], { tables: ["id|most / 1|5 / 2|5"] })).toThrow(
    "--on id=a or --on id=b",
  );
});

test("the names that only a table has are offered as partners", () => {
  const withPartners = (names) =>
    table([CHOICES, ...names.map((name) => `Ana|${name}|9`)].join(" / "));
  const tables = ["Project|places / Maps|2 / Tides|1 / Birds|3 / Sums|4 / Total|10"];
  const { pairs, cells } = built(CHOICES, [], { tables, withPartners });
  expect([pairs[1], cells("rank")[1], cells("places")[1], pairs.length]).toEqual([
    "AnaSums",
    "9",
    "4",
    5,
  ]);
});

test("a person's own rank is found under its plain name where nothing else has it", () => {
  expect(built("a|b|left.value / p|x|4", ["let v = value + left.value"]).cells("v")).toEqual(["8"]);
});
