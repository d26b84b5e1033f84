import { expect, it } from "vitest";
import { readEdges } from "../graphs.fixture.ts";
import { pairsRefusal, readCells, readLines, warningsOf } from "../pairs.fixture.ts";
import { readPairs } from "../read-pairs.ts";

const RANKED = ["Ana|Maps|1", "Ana|Tides|2", "Bo|Tides|1"];

it.each([
  ["Timestamp,Name,First choice,Second choice\n9:00,Ana,Maps,Tides\n9:01,Bo,Tides,\n", {}],
  ["Student;Group;Choice 2;Choice 1\nAna;A;Tides;Maps\nBo;A;NA;Tides\n", {}],
  [
    "Email,Your name,Why is it your 1st choice?,Project [1st choice],Project [2nd choice]\na@o,Ana,so,Maps,Tides\nb@o,Bo,,Tides,Tides\n",
    {},
  ],
  ["id,pref_0,pref_1\nAna,Maps,Tides\nBo,Tides\n", {}],
  ["Ana Maps Tides Maps\nBo Tides\nCy\n", { format: "ranking" }],
  ["student,choices\nAna,Maps,Tides\nBo,Tides\n", { format: "ranking" }],
  [
    "ID,Start time,Name,Order\n1,9:00,Ana,Maps;Tides;\n2,9:01,Bo,Tides;\n",
    { format: "ranking", split: ";" },
  ],
  [
    "Timestamp,Name,Rank [Maps],Rank [Tides]\n9:00,Ana,1st choice,2nd choice\n9:01,Bo,,1st choice\n",
    {},
  ],
])("reads the rankings %j", async (text, options) => {
  expect(await readCells(text, "rank", options)).toEqual(RANKED);
});

it("keeps who chose nothing, carries the other answers, and colours by rank", async () => {
  const text = "Name,Year,1st choice,2nd choice\nAna,2,Maps,Tides\nBo,3,,\n";
  expect(await readLines(text)).toEqual(["Name|right|rank|Year", "Ana|Maps|1|2", "Ana|Tides|2|2"]);
  expect((await readPairs(text)).table.columns[0].texts).toEqual(["Ana", "Bo"]);
  expect(readEdges(text, { blue: ["1"], red: ["2"] })).toEqual(["Ana|Maps|blue", "Ana|Tides|red"]);
  expect(await warningsOf(`${text}Ana,2,Tides,Maps\n`)).toContain('"Ana" (lines 2, 4)');
});

it.each([
  'Timestamp,Email Address,Name,Days\n9:00,a@o,Ana,"Mon, Tue"\n9:01,b@o,Bo,Tue\n9:02,c@o,Cy,\n',
  "ID,Start time,Email,Name,Your name,Days\n1,9:00,anonymous,,Ana,Mon;Tue;\n2,9:01,anonymous,,Bo,Tue;\n",
  "person,day\nAna,Mon;Tue\nBo,Tue\n",
])("splits the options in %j", async (text) => {
  expect(await readCells(text)).toEqual(["Ana|Mon", "Ana|Tue", "Bo|Tue"]);
});

it("splits the cells of a grid of check boxes, and no names that merely have commas", async () => {
  expect(await readCells('Timestamp,Name,When [Mon],When [Tue]\n9:00,Ana,"am, pm",am\n')).toEqual([
    "Ana|Mon am",
    "Ana|Mon pm",
    "Ana|Tue am",
  ]);
  expect(await readCells('student,mentor\nAna,"Lee, Al"\nBo,"Lee, Di"\n')).toEqual([
    "Ana|Lee, Al",
    "Bo|Lee, Di",
  ]);
  const doubtful = 'Timestamp,Name,Days\n9:00,Ana,"Mon, Tue"\n';
  expect(await warningsOf(doubtful)).toContain('--split ","');
  expect(await readCells(doubtful, undefined, { split: "," })).toEqual(["Ana|Mon", "Ana|Tue"]);
  expect(await warningsOf(doubtful, { split: "none" })).toBe("");
});

const NAMES = "# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B, or so\n# ALTERNATIVE NAME 3: C\n";

it("reads PrefLib's orders, with ties and in the older form", async () => {
  const pairs = ["1|B, or so|1", "1|A|2", "1|C|2", "2|A|1", "3|A|1"];
  expect(
    await readCells(`# DATA TYPE: toi\n# NUMBER VOTERS: 3\n${NAMES}1: 2, {1, 3}\n2: 1\n`, "rank"),
  ).toEqual(pairs);
  expect(
    await readCells("3\n1,A\n2,B, or so\n3,C\n3,3,2\n1,2,{1,3}\n2,1\n", "rank", {
      fileName: "old.toi",
    }),
  ).toEqual(pairs);
});

it("reads PrefLib's categories, also as colours", async () => {
  const text = `# DATA TYPE: cat\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: Maybe\n${NAMES}1: {},{1,3}\n1: 3,{}\n`;
  expect(await readLines(text)).toEqual([
    "voter|alternative|rank|category",
    "1|A|2|Maybe",
    "1|C|2|Maybe",
    "2|C|1|Yes",
  ]);
  expect(readEdges(text, { red: ["maybe"], blue: ["yes"] })).toEqual([
    "1|A|red",
    "1|C|red",
    "2|C|blue",
  ]);
});

it.each([
  [`${NAMES}1: 1,4\n`, "InputError: line 4: there is no alternative 4"],
  [`${NAMES}1: 1,{2\n`, "InputError: line 4: expected a count and an order"],
  [`${NAMES}1: 1,1\n`, "InputError: line 4: this order has an alternative twice"],
  [`# NUMBER VOTERS: 5\n${NAMES}1: 1\n`, "InputError: the file has 1 voter, but"],
  [`${NAMES}4000000000: 1\n`, "LimitError: 4000000000 voters"],
  ["Tutor,Tutee,1st choice,2nd choice\nA,B,x,y\nC,D,y,x\n", "holds the names; give --left"],
])("refuses %j", async (text, message) => {
  expect(await pairsRefusal(text)).toContain(message);
});
