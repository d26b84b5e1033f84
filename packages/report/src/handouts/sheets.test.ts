import { expect, it } from "vitest";
import { allocate, linesOf } from "./allocation.fixture.ts";
import { rotaTable } from "./rota.ts";
import { handoutSheets } from "./sheets.ts";

const sheetsOf = (allocation) =>
  Object.fromEntries(handoutSheets(allocation).map((table) => [table.name, linesOf(table)]));

it("keeps the first sheet, and adds lists, who is left out and a summary", async () => {
  const rows = "007 P10 1 3.10, S10 P2 1 x, S9 P2 1 x, S9 P3 2 x, S1 P2 1 x";
  const rules = ["each project: at most 2", "none where student = S1", "minimize total rank"];
  const allocation = await allocate("student project rank form", rows, rules);
  const sheets = sheetsOf({ ...allocation, notes: ["A note."] });
  expect(Object.keys(sheets)).toEqual(["Sheet1", "By project", "Left out", "Summary"]);
  expect(sheets.Sheet1).toEqual(linesOf(allocation.rowsOf(allocation.result.pairs)));
  expect(sheets["By project"]).toEqual([
    "project|student|rank|form",
    "P2|S9|1|x",
    "P2|S10|1|x",
    "P3|||",
    "P10|007|1|3.10",
  ]);
  expect(sheets["Left out"].slice(1)).toEqual(["S1|students", "P3|projects"]);
  expect(sheets.Summary).toEqual(
    expect.arrayContaining([
      "Choices|3 of 4 students got their first choice.",
      "Left out|1 of 4 students is left out: S1.",
      "maximize count (assumed)|3, the most possible",
      "Note|A note.",
    ]),
  );
});

it("lists a pool's pair at both ends, and has only a summary without a solution", async () => {
  expect(sheetsOf(await allocate("a b", "B A", [], { pool: true }))["By name"]).toEqual([
    "name|partner",
    "A|B",
    "B|A",
  ]);
  expect(Object.keys(sheetsOf(await allocate("a b", "B A", ["at least 2"])))).toEqual([
    "Sheet1",
    "Summary",
  ]);
});

const ALL = ["each left: at most 9", "each right: at most 9"];
it.each([
  [
    [
      "nurse day shift",
      "Bo Tue late, Bo Tue early, Bo Mon early, Al Wed early, Al Mon early",
      [...ALL, "none where shift = late", "none where day = Wed"],
    ],
    ["nurse|Mon|Tue|Wed", "Al|early||", "Bo|early|early|"],
  ],
  [
    ["slot tutor", "noon Al, dusk Al, dawn Bo", ALL],
    ["tutor|noon|dusk|dawn", "Al|x|x|", "Bo|||x"],
  ],
  [
    ["left right", "Al 2026-01-10, Al 2026-01-02", ALL],
    ["left|2026-01-02|2026-01-10", "Al|x|x"],
  ],
  [
    ["nurse shift", "Al a, Al b, Al c", ALL, { tables: [["shift day", "a 10, b 9, c 10"]] }],
    ["nurse|day 9|day 10", "Al|b|a, c"],
  ],
  [["reviewer paper sent", "Al a 2026-01-02, Al b 2026-01-03", ALL], undefined],
  [["nurse day", "Al Mon, Bo Tue", []], undefined],
])("makes a grid of a rota, and of nothing else (%#)", async (job, lines) => {
  const rota = rotaTable(await allocate(...job));
  expect(rota && linesOf(rota)).toEqual(lines);
});
