/** Each warning is followed both ways: its first advice gives the pairs that were meant, and its last confirms the reading. */
import { expect, it } from "vitest";
import { fileOptionKinds } from "../options.ts";
import { readCells, warningsOf } from "../pairs.fixture.ts";
import { readPairs } from "../read-pairs.ts";
import { warnOfChosen } from "./chosen-refusals.ts";

const FLAG = /--([a-z-]+)(?: ("[^"]*"|\w+(?:[-,]\w+)*))?/g;

/** The options for the flags in a piece of advice. */
function optionsIn(advice) {
  const options = {};
  for (const [, name, written] of advice.matchAll(FLAG)) {
    const value = written?.replace(/^"|"$/g, "");
    if (name.endsWith("header")) options.header = name === "header";
    else if (fileOptionKinds[name] === "a list of strings")
      options[name] = [...(options[name] ?? []), value];
    else options[name] = value;
  }
  return options;
}

const FORM = "Timestamp,Name";

it.each([
  [
    "a year among the options",
    "Student,Year,Maps,Tides\nAna,1,3,\nBen,2,,5",
    {},
    "Ana|Maps Ben|Tides",
  ],
  [
    "a question among the shifts",
    `${FORM},Mon,Tue,Do you drive?\n9:00,Ana,x,,x\n9:01,Ben,,x,`,
    {},
    "Ana|Mon Ben|Tue",
  ],
  [
    "prose among the shifts",
    `${FORM},Mon,Tue,Diet\n9:00,Ana,x,,vegan\n9:01,Ben,,x,`,
    {},
    "Ana|Mon Ben|Tue",
  ],
  [
    "a long number among the ranks",
    "Name,Matrikel,P,Q,R\nAna,7301,1,,\nBen,7302,,2,\nCy,7303,,,1",
    {},
    "Ana|P Ben|Q Cy|R",
  ],
  [
    "a small number that spoils the ranks",
    "Name,P,Q,R,Jahr\nAna,1,,,1\nBen,,1,,3\nCy,,,1,1",
    { format: "grid" },
    "Ana|P Ben|Q Cy|R",
  ],
  [
    "a class rank among the choices",
    "name,rank,0,1\nAna,3,Maps,Tides\nBen,1,Maps,",
    { format: "ranking" },
    "Ana|Maps Ana|Tides Ben|Maps",
  ],
  [
    "a class rank for the right names",
    "name,rank,0,1\nAna,3,Maps,Tides\nBen,1,Tides,Maps",
    {},
    "Ana|Maps Ana|Tides Ben|Tides Ben|Maps",
  ],
  [
    "a choice under a mistyped heading",
    "Name,First choice,Secnod choise,Third choice\nAna,P,Q,\nBen,Q,P,R",
    {},
    "Ana|P Ana|Q Ben|Q Ben|P Ben|R",
  ],
  [
    "an option outside the form's grid",
    `${FORM},Free [Mon],Free [Tue],Sunday\n9:00,Ana,x,,x\n9:01,Ben,,x,`,
    {},
    "Ana|Mon Ana|Sunday Ben|Tue",
  ],
  [
    "two sets of choices",
    "Name,1st choice tutor,1st choice topic,2nd choice tutor,2nd choice topic\nAna,Ng,Maps,Li,Tides",
    {},
    "Ana|Maps Ana|Tides",
  ],
  [
    "0 for not ranked",
    "Name,P,Q,R,S\nAna,1,2,0,0\nBen,0,0,0,1",
    { format: "grid" },
    "Ana|P Ana|Q Ben|S",
  ],
  [
    "a timetable of numbers",
    "Day;Time;Ana;Ben\nMon;9h;1;2\nMon;10h;2;1",
    {},
    "Mon 9h|Ana,Mon 9h|Ben,Mon 10h|Ana,Mon 10h|Ben",
  ],
  [
    "a second question with check boxes",
    `${FORM},am,pm\n9:00,Ana,Mon;Tue,Wed\n9:01,Ben,Tue,Mon;Wed`,
    {},
    "Ana|am Mon,Ana|am Tue,Ana|pm Wed,Ben|am Tue,Ben|pm Mon,Ben|pm Wed",
  ],
  [
    "check boxes after a number",
    "Timestamp,Email,Student ID,Days\n9:00,a@o,123,Mon;Tue\n9:01,b@o,124,Tue",
    {},
    "a@o|Mon a@o|Tue b@o|Tue",
  ],
  [
    "a form sent twice, under another spelling",
    "Timestamp,Email,Name,1st choice,2nd choice\n9:00,a@o,Ana,P,Q\n9:01,b@o,Ben,P,\n9:02,A@O,Ana R.,Q,",
    {},
    "Ben|P,Ana R.|Q",
  ],
  [
    "check boxes sent twice",
    `${FORM},Days\n9:00,Ana,Mon;Tue\n9:01,Ben,Tue\n9:02,ana,Mon`,
    { alike: "same" },
    "Ben|Tue ana|Mon",
  ],
  ["two rows of a grid", ",P,Q\nAna,1,\nBen,1,\nAna,,2", {}, "Ben|P Ana|Q"],
  [
    "names that look alike",
    "Name,1st choice,2nd choice\nAna,Zoë,zoe\nBen,Zoë,\nCy,Zoe.,",
    {},
    "Ana|Zoë Ben|Zoë Cy|Zoë",
  ],
  [
    "a supervisor's name",
    "Student,Supervisor name,1st choice,2nd choice\nAna,Ng,P,\nBen,Li,Q,",
    {},
    "Ana|P Ben|Q",
  ],
  [
    "a grid of projects under ranks",
    `${FORM},Pick [First],Pick [Second]\n9:00,Ana,P,Q`,
    {},
    "Ana|P Ana|Q",
  ],
  [
    "two choices in one cell",
    "Name,1st choice,2nd choice\nAna,P/Q,\nBen,Q,P",
    {},
    "Ana|P Ana|Q Ben|Q Ben|P",
  ],
  ["a row of capacities", "Name,P,Q\nAna,1.5,\nCapacity,2.5,1\nBen,,3", {}, "Ana|P Ben|Q"],
  ["ways to choose nothing", "Name,1st choice,2nd choice\nAna,P,None\nBen,Q,-", {}, "Ana|P Ben|Q"],
  [
    "a header that was read as a person",
    "Wer,Eins,Zwei\nAna,P,Q\nBen,Q,P",
    { format: "ranking" },
    "Ana|P Ana|Q Ben|Q Ben|P",
  ],
])("warns of %s", async (_, text, options, meant) => {
  const { reading } = await readPairs(text, options);
  expect(reading.warnings).toHaveLength(1);
  const [warning] = reading.warnings;
  expect(warning).not.toMatch(/vert|seat/);
  const followed = { ...options, ...optionsIn(/give (--.*?)(?:;|\. [A-Z]|\.$)/.exec(warning)[1]) };
  expect(await readCells(text, undefined, followed)).toEqual(
    meant.split(meant.includes(",") ? "," : " "),
  );
  expect(await warningsOf(text, followed)).toBe("");

  const confirmation = /; (--[^;]*) confirms/.exec(warning)?.[1];
  if (!confirmation) return;
  const confirmed = { ...options, ...optionsIn(confirmation) };
  expect(await readCells(text, undefined, confirmed)).toEqual(
    await readCells(text, undefined, options),
  );
  expect(await warningsOf(text, confirmed)).toBe("");
});

it.each([
  ["name,household\nAna,north\nBen,north\nCy,south", "--everyone"],
  ["name,height,age\nAna,1.7,31\nBen,1.8,45\nCy,1.65,28", "--everyone"],
  [
    "Tutor,Wer,Thema,Wert\nNg,Ana,P,1\nNg,Ana,Q,2\nNg,Ben,P,2\nLi,Cy,P,1",
    '"Wer" has only one possible partner',
  ],
  ["Timestamp,1st choice,2nd choice\n9:00,P,Q\n9:01,Q,P", '"Timestamp" was taken to say whose'],
  [`${FORM},Wahl\n9:00,Ana,P;Q\n9:01,Ben,Q;P`, "If it is their ranking, give --choices 3"],
  ['left,right\nAna,"[Maps,Tides]"\nAna,Soil\nBen,Soil', 'Brackets were left in "[Maps,Tides]"'],
  [`${FORM},When\n9:00,Ana,"Mon;9, Tue;10"\n9:01,Ben,Tue;10`, 'with --split ";" or --split ","'],
  [
    `${FORM},Topics\n1,A,"Rock, Paper"\n2,B,"Rock, Paper, Tides"\n3,C,Tides\n4,D,"Rock, Paper"`,
    '"Rock, Paper" are never apart',
  ],
  [
    "Name,Mon,Tue\nAna,1,2\nBen,2,1\n\nName,Wed,Thu\nAna,3,1",
    'Line 5, "Name", "Wed", "Thu", was read as data',
  ],
  ["student,project,cost\nAna,P,1\n〃,Q,2\nAna,R,1", "stands for the one above"],
  ["rematch,opponent,player\ntrue,B,A\ntrue,C,A\nfalse,B,D", '"rematch" was read as names'],
  [`about 0,1,1,1,1\n${"1,0,1,1,1\n1,1,0,1,1\n".repeat(2)}`, "give --format matrix"],
])("says of %j: %s", async (text, warning) => {
  expect(await warningsOf(text)).toContain(warning);
});

it("lists every row of everyone who sent a form more than once", async () => {
  const rows = [
    "a@o,Ana",
    "b@o,Ben",
    "A@o,Ann",
    "c@o,Ben",
    "a@o,Ana",
    "anonymous,Cy",
    "anonymous,Di",
  ];
  const text = `Email,Name,1st choice,2nd choice\n${rows.map((row) => `${row},P,Q\n`).join("")}`;
  const warnings = await warningsOf(text);
  expect(warnings).toContain('from "a@o" (lines 2, 4, 6)');
  expect(warnings).toMatch(/"Ben" \(lines 3, 5\).*if they are different people, give --left 1/);
  expect(warnings).not.toContain("anonymous");
});

it.each([
  "Name,Group theory,Number theory,Max,Team A\nAna,1,2,3,4\nBen,2,1,4,3\nCy,3,1,2,4",
  "Name,Year,Why?,1st choice,2nd choice\nAna,1,so,1,2\nBen,2,,2,1",
  "Reviewer,P1,P2,P3\nAna,conflict,2,1\nBen,conflict,3,conflict\nCy,1,2,3",
  "student,project,cost,fit\nAna,P,1,2\nAna,Q,2,1\nBen,P,1,1",
  "left,right\nC,1.5\nC++,15\nC#,1-12\nC,11-2",
])("sees nothing wrong in %j", async (text) => {
  expect(await warningsOf(text, text.startsWith("Reviewer") ? { format: "grid" } : {})).toBe("");
});

it("warns of a chosen pair whose cell says no, and only where that rules it out", async () => {
  const text = ",Mon,Tue\nAna,yes,FALSE\nBen,no,No\n";
  const { table } = await readPairs(text);
  expect(warnOfChosen(table, [0])).toEqual([]);
  const [warning] = warnOfChosen(table, [0, 3]);
  expect(warning).toContain('"Ben" got "Tue"');
  expect(await readCells(text, undefined, optionsIn(warning))).toEqual(["Ana|Mon"]);
  expect(warnOfChosen((await readPairs(",Mon,Tue\nAna,1,0\n")).table, [1]).join()).toContain(
    "--skip 0",
  );
  const conflicts = await readPairs("reviewer,paper,conflict\nAna,P,no\nAna,Q,yes\n");
  expect(warnOfChosen(conflicts.table, [0])).toEqual([]);
});
