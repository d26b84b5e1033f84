import { expect, it } from "vitest";
import { linesOf } from "./pairs.fixture.ts";
import { readSheet } from "./read-sheet.ts";
import { readList, readPairTable, readTable } from "./read-table.ts";

it.each([
  ["Places this year\nproject;places\nMaps;2\n", ["project|places", "Maps|2"]],
  ["Projects,2025\nProject,places\nMaps,2\n", ["Project|places", "Maps|2"]],
  ["Projects,Spring\n\nCode,Lecturer\nA1,Ng\n", ["Code|Lecturer", "A1|Ng"]],
  ["Projekt,Maps,Tides\nroom,A,B\nplaces,2,1\n", ["Projekt|Maps|Tides", "room|A|B", "places|2|1"]],
  ["Places\n,Maps,Tides\nplaces,2,1\n", ["column 1|Maps|Tides", "places|2|1"]],
  ['"","project","places"\n"1","Maps",2\n', ["project|places", "Maps|2"]],
  ['"","project","places"\n"Maps","Maps",2\n', ["project|places", "Maps|2"]],
  [",places\nMaps,2\nTides,1\n", ["column 1|places", "Maps|2", "Tides|1"]],
  ["Offer,Size\nProject,places\nMaps,2\n", ["Project|places", "Maps|2"]],
  ["```csv\nProject,places\nMaps,2\n```\n", ["Project|places", "Maps|2"]],
  ["lecturer limit\nl1 5\n", ["lecturer|limit", "l1|5"]],
  ["room\nRoom 1\nRoom 2\n", ["room", "Room 1", "Room 2"]],
  ["Student name\nAnn Lee\nBo Ng\n", ["Student name", "Ann Lee", "Bo Ng"]],
])("reads the table %j", async (text, lines) => {
  expect(linesOf((await readTable(text, { fileName: "table.csv" })).table)).toEqual(lines);
});

it.each([
  [
    "Timestamp,Name,Team\n9:00,Ana,A\n9:01,Bo,B\n",
    {},
    ["Name|Timestamp|Team", "Ana|9:00|A", "Bo|9:01|B"],
  ],
  ["First name,Last name\nAna,Li\n", {}, ["name|First name|Last name", "Ana Li|Ana|Li"]],
  ["team,who\nA,Ana\nB,Bo\nA,Cy\n", { left: "who", latest: "team" }, ["who|team", "Bo|B", "Cy|A"]],
  ["mentor,places\nAna,2\nBo,1\nTotal,3\n", {}, ["mentor|places", "Ana|2", "Bo|1"]],
  ['"","treat"\n"1",1\n"2",1\n"3",1\n', {}, ["left|treat", "1|1", "2|1", "3|1"]],
  ["Ana,A\nBo,B\nCy,A\n", {}, ["left|column 2", "Ana|A", "Bo|B", "Cy|A"]],
  ["name,team\n", {}, ["name|team"]],
  ["name,age\n-,years\nAna,31\n", { skip: ["-"] }, ["name|age", "Ana|31"]],
  ["Ana Li\nBo Ng\n", { header: false }, ["left", "Ana Li", "Bo Ng"]],
])("reads the people in %j", async (text, options, lines) => {
  const { table, reading } = await readList(text, options);
  expect([linesOf(table), reading.warnings]).toEqual([lines, undefined]);
  expect(linesOf((await readList(text, reading.stated)).table)).toEqual(lines);
});

it("does not take the first of a bare list of names for its header in silence", async () => {
  expect((await readList("Ana\nBo\nCy\n")).reading.warnings.join()).toContain("give --no-header");
});

it.each([
  ["Ana,P1\nBo,P2\n", "Ana|P1 Bo|P2"],
  ["Wer,Was\nAna,P1\nZed,P2\n", "Ana|P1 Zed|P2"],
  ["round,Was,note,Wer\n1,P1,late,Ana\n2,P2,,Bo\n", "P1|Ana P2|Bo"],
  ["Reviewer,P1,P2\nAna,coi,\nBo,,coi\n", "Ana|P1 Bo|P2"],
  ['conflicts,reviewer\n"P1, P2",Ana\nP2,Bo\n', "Ana|P1 Ana|P2 Bo|P2"],
  ["paper,reviewer,bid\n7,8,7\n8,7,8\n", "7|8 8|7"],
  ["left,right\nZed,Yan\n", "Zed|Yan"],
])("finds the pairs in the table %j by the names that are known", async (text, pairs) => {
  const { table, reading } = await readPairTable(text, {}, ["Ana", "Bo", "P1", "P2", "7", "8"]);
  const names = linesOf({
    ...table,
    columns: [table.columns[table.left], table.columns[table.right]],
  });
  expect([names.slice(1).join(" "), reading.warnings]).toEqual([pairs, undefined]);
});

it("gives the cells of a file whose reading is refused", async () => {
  const text = "Plan\n\nNurse;Mon;Tue\nAna;early;late\nBo;late;early\n";
  expect(await readSheet(text, {}, 2)).toEqual({
    rows: [
      { line: 1, cells: ["Plan"] },
      { line: 3, cells: ["Nurse", "Mon", "Tue"] },
    ],
    isWhole: false,
    delimiter: ";",
  });
  expect((await readSheet(text)).isWhole).toBe(true);
});
