import { expect, it } from "vitest";
import { readEdges } from "../graphs.fixture.ts";
import { flagsOf } from "../options.ts";
import { linesOf, pairsRefusal, readCells, readLines, warningsOf } from "../pairs.fixture.ts";
import { readGraph } from "../read-graph.ts";
import { readPairs } from "../read-pairs.ts";

const CLASS = "first,last,rank,0,1\nAna,Li,7,Maps,Tides\nBen,Ng,1,Tides,\n";

it("shows each column's role, and the flags that state them", async () => {
  const { reading } = await readPairs(
    "Timestamp;Name;;2nd choice;1st choice\n9:00;Ana;;Maps;Tides\n",
  );
  expect(reading.roles.map(Object.values).map(String)).toEqual([
    "1,Timestamp,about",
    "2,Name,left",
    "4,2nd choice,choice",
    "5,1st choice,choice",
  ]);
  expect(flagsOf(reading.stated).join(" ")).toBe(
    "--delimiter semicolon --header --left 2 --choices 5,4",
  );
  const colored = readGraph("cost,left,right,color\n1,a,b,red\n", { skip: ["x", "y"] }).reading;
  expect(colored.roles.map(({ role }) => role)).toEqual(["about", "left", "right", "color"]);
  expect(flagsOf(colored.stated).join(" ")).toContain(
    "--left 2 --right 3 --color 4 --skip x --skip y",
  );
});

it.each(["1-2", "1,2", "first,last", "First, 2"])(
  "joins the names in the columns %s",
  async (left) => {
    expect(await readLines(CLASS, { left, choices: "4-5" })).toEqual([
      "left|right|rank|left.rank",
      "Ana Li|Maps|1|7",
      "Ana Li|Tides|2|7",
      "Ben Ng|Tides|1|1",
    ]);
  },
);

it("takes choices in the order given, and options wherever they stand", async () => {
  expect(await readCells(CLASS, "rank", { choices: "5-4" })).toEqual([
    "Ana Li|Tides|1",
    "Ana Li|Maps|2",
    "Ben Ng|Tides|2",
  ]);
  expect(
    await readLines("Mon,value,Tue,Who\n1,9,2,Ana\n,8,3,Ben\n", { options: "3,1", left: "Who" }),
  ).toEqual(["Who|right|value|left.value", "Ana|Tue|2|9", "Ana|Mon|1|9", "Ben|Tue|3|8"]);
  expect(await readCells("Mon,Tue\n1,\n,2\n", undefined, { options: "1-2" })).toEqual([
    "1|Mon",
    "2|Tue",
  ]);
  expect(
    await readCells("7,a,1,\n8,b,,2\n", undefined, { header: false, left: "2", options: "3-4" }),
  ).toEqual(["a|1", "b|2"]);
});

it("ties the choices that one cell lists under a rank", async () => {
  const pairs = await readCells("Name,1st choice,2nd choice\nAna,P;Q,R\n", "rank", { split: ";" });
  expect(pairs).toEqual(["Ana|P|1", "Ana|Q|1", "Ana|R|2"]);
});

it("gives graphs the same roles", () => {
  const grid = "Name,Year,Mon,Tue\nAna,2,red,blue\nBen,3,,red\nAna,2,blue,\n";
  expect(readEdges(grid, { options: "3-4", latest: "Name" })).toEqual([
    "Ben|Tue|red",
    "Ana|Mon|blue",
  ]);
  const list = "who,day,slot,color\nAna,Mon,am,red\nAna,Mon,pm,blue\n";
  expect(readEdges(list, { left: "1", right: "2-3" })).toEqual([
    "Ana|Mon am|red",
    "Ana|Mon pm|blue",
  ]);
  expect(readEdges(CLASS, { choices: "4-5", blue: ["1", "2"], red: ["9"], unlisted: 9 })).toContain(
    "Ben Ng|Maps|red",
  );
});

it("keeps the latest row of each, but all that have no address", async () => {
  const rows = ["a@o,Ana,P", ",Ben,P", "A@O,Ann,Q", ",Cy,R"];
  const write = (days) =>
    `Timestamp,Email,Name,Project\n${rows.map((row, at) => `2025-01-0${days[at]},${row}\n`).join("")}`;
  const options = { latest: "Email", left: "Name", right: "Project" };
  expect(await readCells(write("1234"), undefined, options)).toEqual(["Ben|P", "Ann|Q", "Cy|R"]);
  expect((await readPairs(write("1234"), options)).reading.notes.join()).toContain(
    "replaces: line 2.",
  );
  expect(await warningsOf(write("1234"), options)).toBe("");
  expect(await warningsOf(write("4321"), options)).toContain("--latest kept the oldest");
});

it("makes a pair of what was not chosen, also with the names of another table", async () => {
  const text = "Name,Year,1st choice,2nd choice\nAna,2,Maps,Tides\nBo,3,,\n";
  const { table, withPartners } = await readPairs(text, { unlisted: 9 });
  const lines = [
    "Name|right|rank|Year",
    "Ana|Maps|1|2",
    "Ana|Tides|2|2",
    "Bo|Maps|9|3",
    "Bo|Tides|9|3",
  ];
  expect(linesOf(table)).toEqual(lines);
  expect(linesOf(withPartners(["Tides", "Soil", ""]))).toEqual([
    ...lines,
    "Ana|Soil|9|2",
    "Bo|Soil|9|3",
  ]);
});

it.each([
  [",Mon,Tue\nAna,no,1\nBo,,2", { skip: ["no"] }, "value", "Ana|Tue|1 Bo|Tue|2 Bo|Mon|0.5"],
  [
    "who;what;cost\nAna;P;1,5\nBo;Q;2",
    { decimal: "comma" },
    "cost",
    "Ana|P|1,5 Bo|Q|2 Bo|P|0,5 Ana|Q|0,5",
  ],
  ["Name,Days\nAna,Mon;Tue\nBo,Tue", {}, "value", "Ana|Mon|1 Ana|Tue|1 Bo|Tue|1 Bo|Mon|0.5"],
  ["a,b,cost,rank\nx,p,3,1\ny,q,4,1", { color: "cost" }, "cost", "x|p|3 y|q|4 y|p|0.5 x|q|0.5"],
  [",Mon,Tue\nAna,-,1\n-,1,1\nBo,,2", { skip: ["-"] }, "value", "Ana|Tue|1 Bo|Tue|2 Bo|Mon|0.5"],
  [",A,B,C\nA,,1,\nB,1,,2\nC,,2,", { pool: true }, "value", "A|B|1 B|C|2 C|A|0.5"],
  ["Name,1st choice,2nd choice\nA,B,\nB,,", { pool: true }, "rank", "A|B|1 B|A|0.5"],
])("fills in the unlisted pairs of %j", async (text, options, heading, pairs) => {
  expect(await readCells(text, heading, { ...options, unlisted: 0.5 })).toEqual(pairs.split(" "));
});

it.each([
  [
    CLASS,
    { choices: "4-9" },
    'line 1: --choices "4-9" names a column that is not there; the file has 5',
  ],
  [CLASS, { choices: "4,4" }, "names a column twice"],
  [CLASS, { choices: "4-5", left: "4" }, "--left names a column of answers"],
  [CLASS, { choices: "4-5", latest: "5" }, "--latest names a column of answers"],
  [
    CLASS,
    { choices: "4", options: "5" },
    "--choices and --options both say where the partners are",
  ],
  [CLASS, { options: "4-5", format: "ranking" }, "--options does not go with --format ranking"],
  [CLASS, { unlisted: "9" }, "unlisted must be a number"],
  ["a,b,cost,time\nx,y,1,2\nx,z,1,2\n", { unlisted: 9 }, 'cannot tell which of "cost", "time"'],
  ["who,what,cost\nAna,P,1\n#N/A,P,2\n", {}, 'line 3: "#N/A" is a formula\'s error'],
])("refuses %j with %j", async (text, options, message) => {
  expect(await pairsRefusal(text, options)).toContain(message);
});
