/** Exports as their makers write them, and sheets as people keep them. */
import { expect, it } from "vitest";
import { pairsRefusal, readCells } from "../pairs.fixture.ts";
import { readPairs } from "../read-pairs.ts";

const RANKED = "Ana|Maps|1,Ana|Tides|2,Ben|Maps|2,Ben|Tides|1";
const MICROSOFT = "Id,Start time,Completion time,Email,Name";
const QUALTRICS =
  "StartDate,ResponseId,Q1,Q2_1,Q2_2\nStart Date,Response ID,Your name,Rank - best first - Maps,Rank - best first - Tides\n";
const IDS = `${Array(5).fill('"{""ImportId"":""x""}"')}\n`;
const ANSWERS = "9:00,R1,Ana,1,2\n9:01,R2,Ben,2,1\n";

it.each([
  [
    `${MICROSOFT},Who?,Sort\n1,a,b,anonymous,,Ana,Maps;Tides;\n2,c,d,anonymous,,Ben,Tides;Maps;`,
    RANKED,
  ],
  [
    `${MICROSOFT},Sort\n1,a,b,anonymous,,Maps;Tides;\n2,c,d,anonymous,,Tides;Maps;`,
    "1|Maps|1,1|Tides|2,2|Maps|2,2|Tides|1",
  ],
  [`${MICROSOFT},Days\n1,a,b,anonymous,,Mon;Tue;\n2,c,d,anonymous,,Tue;`, "1|Mon,1|Tue,2|Tue"],
  [QUALTRICS + IDS + ANSWERS, RANKED],
  [
    "Respondent ID,Your name,Rank them,\n,Open-Ended Response,Maps,Tides\n11,Ana,1,2\n12,Ben,2,1",
    RANKED,
  ],
  [QUALTRICS + ANSWERS, RANKED],
  [
    "Timestamp,Name,Project 1,Project 2,Comments\n9:00,Ana,Maps,Tides,\n9:01,Ben,Tides,Maps,Not Fridays",
    RANKED,
  ],
  ['student,prefs\nAna,"[Maps,Tides]"\nBen,"[\'Tides\', ""Maps""]"', RANKED],
  ["Timestamp,Name,Mon [Cook [10-12]],Mon [Bins]\n9:00,Ana,5,1", "Ana|Bins|1,Ana|Cook [10-12]|5"],
  ["Nurse,Day,Evening,Night\nAna,,1,2\nBen,1,,", "Ana|Evening|1,Ana|Night|2,Ben|Day|1"],
  ["Nurse,Day,Night\nAna,1,2\nBen,2,1", "Ana|Day|1,Ana|Night|2,Ben|Day|2,Ben|Night|1"],
  ["Day;Time;Ana;Ben\nMon;9;x;\n;10;;x\nTue;9;x;", "Mon 10|Ben|x,Mon 9|Ana|x,Tue 9|Ana|x"],
  [
    "Timestamp,Name,Mon,Tue,Anything else?\n9:00,Ana,Yes,,\n9:01,Ben,,Yes,I drive",
    "Ana|Mon|Yes,Ben|Tue|Yes",
  ],
  ["Team B,Team A\nAna,Ben\nCy,Dee", "Ana|Ben,Cy|Dee"],
  ["Person 1,Person 2\nAna,Ben\nCy,Dee", "Ana|Ben,Cy|Dee"],
  [
    "Timestamp,First name,Last name,Days\n9:00,Ana,Li,Mon;Tue\n9:01,Ana,Ng,Tue",
    "Ana Li|Mon,Ana Li|Tue,Ana Ng|Tue",
  ],
  [
    "Poll,,\n,Mon 4,Tue 5\n,9:00,10:00\nAna,OK,\nBen,,OK\nCount,1:0:1,1:0:1\n\nComments\nAna,3 May,Late,today",
    "Ana|Mon 4 9:00|OK,Ben|Tue 5 10:00|OK",
  ],
])("reads %j, and says that this is a correction", async (text, pairs) => {
  const { reading } = await readPairs(text);
  const cells = await readCells(text, reading.format === "ranking" ? "rank" : "value");
  expect(cells.sort().join()).toBe(pairs);
  expect(reading.warnings).toBeUndefined();
  expect(reading.corrections).toHaveLength(text.includes("[Maps") ? 2 : 1);
});

it.each([
  [["Monday, March 4", "Tue, 5 March, 2025, 9:00", "Wed"]],
  [["Maps, charts and globes", "Birds (gulls, terns)", "Tides"]],
  [["Lee, Ann", "Ng, Bo", "Oh, Cy"]],
  [["Mon", "Tue", "Wed"]],
])("keeps the options %j whole", async (options) => {
  const ticks = [[0, 1], [0], [1, 2], [0, 1, 2]].map((row) => row.map((at) => options[at]));
  const text = ticks.map((row, at) => `9:00,p${at},"${row.join(", ")}"\n`).join("");
  expect(await readCells(`Timestamp,Name,Which?\n${text}`)).toEqual(
    ticks.flatMap((row, at) => row.map((option) => `p${at}|${option}`)),
  );
});

it("takes the brackets from a list that lacked its quotes", async () => {
  const pairs = await readCells("Ana,[P,Q,R]\nBen,[Q]\n", "rank", { format: "ranking" });
  expect(pairs).toEqual(["Ana|P|1", "Ana|Q|2", "Ana|R|3", "Ben|Q|1"]);
});

it("makes no student of a timestamp, and no choice of a comment, with --format ranking", async () => {
  const text = "Timestamp,Name,Best,Next,Comments\n9:00,Ana,Maps,Tides,hi\n9:01,Ben,Tides,Maps,\n";
  expect((await readCells(text, "rank", { format: "ranking" })).sort().join()).toBe(RANKED);
});

it("finds the lists in the one column of a ranking", async () => {
  const text = "Timestamp,Name,Wahl\n9:00,Ana,Maps;Tides\n9:01,Ben,Tides;Maps\n";
  expect((await readCells(text, "rank", { format: "ranking" })).sort().join()).toBe(RANKED);
});

it("keeps numbered names in a first row that the others continue", async () => {
  expect(await readCells("Team 1,Team 2\nTeam 3,Team 4\n")).toHaveLength(2);
});

it("says why it cannot read a timetable of words, and which flags do", async () => {
  const text = "Day;Time;Ana;Ben\nMon;9;can;busy\nMon;10;busy;can\n";
  expect(await pairsRefusal(text)).toMatch(
    /"Day", "Time" together name a row.* --left 1-2 --options 3-4/,
  );
  const pairs = await readCells(text, undefined, { left: "1-2", options: "3-4", skip: ["busy"] });
  expect(pairs).toEqual(["Mon 9|Ana", "Mon 10|Ben"]);
});
