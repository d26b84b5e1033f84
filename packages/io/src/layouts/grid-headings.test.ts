import { expect, it } from "vitest";
import { readEdges } from "../graphs.fixture.ts";
import { pairsRefusal, readCells, readLines, warningsOf } from "../pairs.fixture.ts";
import { readGraph } from "../read-graph.ts";
import { readPairs } from "../read-pairs.ts";

it.each([
  '"","x","y","z"\n"a",1,Inf,2.5\n"b",NA,0,NaN\n',
  '"x" "y" "z"\n"a" 1 -Inf 2.5\n"b" NA 0 NA\n',
  "Costs\nWorker,x,y,z\na,1,,2.5\nb,,0,\n",
  "Worker,x,y,z,Total\na,1,,2.5,3.5\nb,,0,,0\nSum,1,0,2.5,3.5\n",
  "Timestamp,Email Address,Name,x,y,z,Comments\n9:00,a@o,a,1,,2.5,hi\n9:01,b@o,b,,0,,\n",
  "Timestamp,Who?,Rate [x],Why?,Rate [y],Rate [z]\n9:00,a,1,so,,2.5\n9:01,b,,,0,\n",
])("reads the grid %j", async (text) => {
  expect(await readCells(text, "value")).toEqual(["a|x|1", "a|z|2.5", "b|y|0"]);
});

it.each([
  ",Mon,,Tue\n,am,pm,am\nAna,1,,0\nBo,,1,\n",
  ",Mon,Mon,Tue\n,am,pm,am\nAna,1,,0\nBo,,1,\n",
  "Name,Mon,,Tue\n,am,pm,am\nAna,1,,0\nBo,,1,\n",
  ",Mon,,Tue\nName,am,pm,am\nAna,1,,0\nBo,,1,\n",
  "day,Mon,Mon,Tue\nslot,am,pm,am\nname,,,\nAna,1,,0\nBo,,1,\n",
])("joins the stacked headings of %j, for colours too", async (text) => {
  expect(await readCells(text, "value")).toEqual(["Ana|Mon am|1", "Ana|Tue am|0", "Bo|Mon pm|1"]);
  expect(await readCells(text, "right 1")).toEqual([
    "Ana|Mon am|Mon",
    "Ana|Tue am|Tue",
    "Bo|Mon pm|Mon",
  ]);
  expect(readEdges(text)).toEqual(["Ana|Mon am|red", "Ana|Tue am|blue", "Bo|Mon pm|red"]);
});

it("reads a poll with its title, its month and its totals", async () => {
  const text =
    "Poll,,,\nhttps://example.org/p,,,\n,,,\n,May,,June\n,Fri 31,,Sat 1\n,9:00,10:00,9:00\nAna,OK,,(OK)\nBo,,OK,\nCount,1:0:1,1:0:1,0:1:1\n";
  const pairs = ["Ana|May Fri 31 9:00", "Ana|June Sat 1 9:00", "Bo|May Fri 31 10:00"];
  expect(await readCells(text)).toEqual(pairs);
  expect(
    readEdges(text, { red: ["(OK)"], blue: ["OK"] }).map((edge) => edge.replace(/\|\w+$/, "")),
  ).toEqual(pairs);
});

it("joins headings that are stacked over several columns", async () => {
  const pairs = ["Mon am|Ana|1", "Mon pm|Bo|2", "Tue am|Ana|3"];
  expect(await readCells(",,Ana,Bo\nMon,am,1,\n,pm,,2\nTue,am,3,\n", "value")).toEqual(pairs);
  expect(
    await readCells("Day,Shift,Ana,Bo\nMon,am,1,\n,pm,,2\nTue,am,3,\n", "value", {
      format: "grid",
    }),
  ).toEqual(pairs);
});

it("gives each seat its own name, and a column with the heading as written", async () => {
  expect(await readLines(",Mon,Mon\nAna,1,2\n")).toEqual([
    "left|right|value|right heading",
    "Ana|Mon|1|Mon",
    "Ana|Mon (2)|2|Mon",
  ]);
  expect(await warningsOf(",x,y\na,1,2\na,1,2\n")).toContain("--latest 1");
});

it("keeps a row called Total whose cells are colours, with a warning", () => {
  const { graph, reading } = readGraph(",x,y\na,1,0\nTotal,1,0\n");
  expect([graph.leftCount, reading.warnings?.join()]).toEqual([
    2,
    expect.stringContaining('"Total"'),
  ]);
});

it.each([
  ["Nurse,Mon,Tue\nAna,early,late\nBo,late,early\n", "line 1: .*--format grid or --format ranking"],
  ["Nom,1,2,3\nAnn,3,5,7\nBo,4,1,2\n", "line 1: .*--format grid"],
  ["who,p,q\nAnn,17,3\nBo,4,1\n", "line 1: .*--format grid or --format edge-list"],
  [",x,y\na,1,2\n,3,4\nb,5,6\n", "line 3: this row of the grid has no name"],
  [",x,y\n,3,4\nb,5,6\n", "line 2: this row of the grid has no name"],
])("refuses %j", async (text, message) => {
  expect(await pairsRefusal(text)).toMatch(new RegExp(`^InputError: ${message}`));
});

it("keeps remarks out of the grid, on whichever row of a stack their heading stands", async () => {
  const text = ",Mon,,Remarks\n,am,pm,\nAna,OK,,late\nBen,,OK,new\n";
  const { table } = await readPairs(text);
  expect(table.columns[table.right].texts).toEqual(["Mon am", "Mon pm"]);
  expect(table.columns.map(({ heading }) => heading)).toContain("Remarks");
});
