import { lineOf } from "@exact-matching/core/internal/problem";
import { expect, it } from "vitest";
import { ENCODERS, readEdges } from "../graphs.fixture.ts";
import { linesOf, pairsRefusal, readCells, readLines, warningsOf } from "../pairs.fixture.ts";
import { readPairs } from "../read-pairs.ts";

const PAIRS = ["a1|b1|5", "a1|b2|7", "a2|b1|5"];

it.each([
  ["student,project,cost\na1,b1,5\na1,b2,7\na2,b1,5\n", "cost"],
  ["a1,b1,5\na1,b2,7\na2,b1,5\n", "value"],
  ["Wer;Was;Kosten\r\na1;b1;5\r\n\r\na1;b2;7\r\na2;b1;5", "Kosten"],
  ["cost\ttarget\tsource\n5\tb1\ta1\n7\tb2\ta1\n5\tb1\ta2\n", "cost"],
  ["Plan, week 3\n,,\nWho,What,Fee\na1,b1,5\na1,b2,7\n# later\na2,b1,5\n", "Fee"],
  ["# left right cost\na1 b1 5\na1 b2 7\na2 b1 5\n", "cost"],
  ['"","treated","control","d"\n"1","a1","b1",5\n"2","a1","b2",7\n"3","a2","b1",5\n', "d"],
  ['"t" "c" "d"\n"1" "a1" "b1" 5\n"2" "a1" "b2" 7\n"3" "a2" "b1" 5\n', "d"],
  [",mentor_id,pupil,fit\n0,a1,b1,5\n1,a1,b2,7\n2,a2,b1,5\n", "fit"],
  [
    "Timestamp,Email,Name,Project,Score\n9:00,x@y,a1,b1,5\n9:01,x@y,a1,b2,7\n9:02,z@y,a2,b1,5\n",
    "Score",
  ],
  [`"t" "c" "d" \n"1" "a1" "b1" 5 \n"2" "a1" "b2" 7 \n"3" "a2" "b1" 5 \n`, "d"],
  ["Pair,,Worth\nstudent,project,cost\na1,b1,5\na1,b2,7\na2,b1,5\n", "cost"],
  ["who,what,cost\na1,b1,5\na1,b2,7\nwho,what,cost\na2,b1,5\nTotal,,17\n", "cost"],
])("reads the list %j", async (text, heading) => {
  expect(await readCells(text, heading)).toEqual(PAIRS);
});

it.each(Object.entries(ENCODERS))("reads a list in %s", async (_, encode) => {
  expect(await readCells(encode("who,what,cost\nZoë,Café,5\nZoë,Bar,6\n"), "cost")).toEqual([
    "Zoë|Café|5",
    "Zoë|Bar|6",
  ]);
});

it("does not take the names x and y for the answers of a poll", async () => {
  expect(await readCells("Wer,Was,km\na,x,1\nb,y,2\n", "km")).toEqual(["a|x|1", "b|y|2"]);
});

it("reads R's row names in an edge list of colours too", () => {
  expect(readEdges('"t" "c" "mismatch"\n"1" "t1" "c1" TRUE\n"2" "t1" "c2" FALSE\n')).toEqual([
    "t1|c1|red",
    "t1|c2|blue",
  ]);
});

it("keeps every column, each row's line, and a heading that is also a value", async () => {
  const text =
    'paper,title,email,conflict,,title\n1,"Caches,\nagain",a@x,,,A\n\n1,Caches,b@x,conflict,7,B\n';
  const { table } = await readPairs(text, { left: "EMAIL", right: "1", fileName: "bids.csv" });
  expect(linesOf(table)).toEqual([
    "paper|title|email|conflict|column 5|title (2)",
    "1|Caches,\nagain|a@x|||A",
    "1|Caches|b@x|conflict|7|B",
  ]);
  expect([table.name, table.left, table.right, lineOf(table, 0), lineOf(table, 1)]).toEqual([
    "bids.csv",
    2,
    0,
    2,
    5,
  ]);
  expect(structuredClone(table)).toEqual(table);
});

it("keeps the names of skipped rows and of rows with one name, and no other text", async () => {
  const { table, reading } = await readPairs("who,what,bid\na,x,yes\nb,y,conflict\nc,,\n", {
    skip: ["Conflict", "never"],
  });
  expect(table.columns.map(({ texts }) => texts)).toEqual([["a", "b", "c"], ["x", "y"], ["yes"]]);
  expect(reading.notes).toContain('No row has the value "never" given to --skip.');
});

it("finds the column that --skip is about, or asks for a rule", async () => {
  const text = "who,what,cost,bid\na,x,0,conflict\nb,x,1,0\n";
  expect(await readCells(text, undefined, { skip: ["conflict"] })).toEqual(["b|x"]);
  expect(await pairsRefusal(text, { skip: ["0"] })).toContain('none where [cost] = "0"');
});

it.each([
  ["a;b;cost\nx;y;1.234\n", {}, "unknown"],
  ["a;b;cost\nx;y;1.234\n", { decimal: "comma" }, ","],
  ["a,b,cost\nx,y,1.234\n", {}, undefined],
])("passes on what %j and %j say of decimal marks", async (text, options, mark) => {
  expect((await readPairs(text, options)).table.columns[2].decimalMark).toBe(mark);
});

it("does not take a decimal comma for the delimiter, or the reverse", async () => {
  expect(await readCells("0.5, 1.5, 2.5\n", "value", { format: "matrix" })).toEqual([
    "1|1|0.5",
    "1|2|1.5",
    "1|3|2.5",
  ]);
  expect(await readLines("a1;b1;0,5\na1;b2;1,5\n")).toEqual([
    "left|right|value",
    "a1|b1|0,5",
    "a1|b2|1,5",
  ]);
  expect(await readLines("a1 b1 0,5\na1 b2 1,5\n")).toEqual([
    "left|right|value",
    "a1|b1|0,5",
    "a1|b2|1,5",
  ]);
});

it.each([
  ["Ann,Mon\nBo,Tue\nBo,Wed\n", "line 1: cannot tell whether .* --header or --no-header"],
  ["who,what,cost\na,x,1\n,y,2\n", "line 3: the left name is missing"],
  ["who,what,cost\na,x,1\nb,y,2,5\n", "line 3: 4 cells where 3 are expected"],
  ["who,what,cost\na,x,1,5\na,y,2,5\n", "line 2: 4 cells where 3 are expected"],
  ["s1 p1 p2\ns2 p1 p3\ns3 p2\n", "line 3: a cell is missing.*--format ranking"],
  ["name\nAnn\nBo\n", "line 1: a pair needs two names"],
])("refuses %j", async (text, message) => {
  expect(await pairsRefusal(text)).toMatch(new RegExp(`^InputError: ${message}`));
});

it("warns when the first two columns are a thing and its title", async () => {
  const text = "paper,title,email,bid\n1,Caches,a@x,2\n1,Caches,b@x,1\n2,Joins,a@x,3\n";
  expect(await warningsOf(text)).toContain("--left and --right");
  expect(await warningsOf("a,b,km\nAl,Bo,1\nBo,Cy,2\nCy,Al,3\n", { pool: true })).toBe("");
  expect(await warningsOf("cost,who,what\n1,a,x\n1,b,x\n")).toContain('"cost" was read as names');
  expect(await warningsOf(text, { left: "email", right: "paper" })).toBe("");
});
