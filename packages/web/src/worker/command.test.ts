import { execFileSync } from "node:child_process";
import { readText } from "@exact-matching/io";
import { readRules } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { rulesFileOf } from "../job/entries.ts";
import { commandsOf } from "./command.ts";

const run = { input: { data: { kind: "pairs" } }, question: { command: "assign", rules: [] } };

it("gives each correction as its flag", () => {
  const reading = { name: "-a.xlsx", sheet: "Week 1", header: false, padRows: true, left: "2" };
  expect(commandsOf({ ...run, empty: -1 }, reading).repeat).toBe(
    'exmatch assign "./-a.xlsx#Week 1" --no-header --left 2 --pad-rows --empty=-1 --rules rules.txt',
  );
});

it("writes rules that the encoding chosen for the data does not garble", () => {
  const rule = 'none where who = "Zoë"';
  const file = rulesFileOf("exmatch", [rule]);
  expect(readRules(readText(Buffer.from(file), "windows-1252"))).toEqual([{ text: rule, line: 2 }]);
});

it("hands any name through a shell unchanged, and keeps it out of the rules", () => {
  for (const name of ["it's.csv", '"$HOME" `id`.csv', "a;b&c*~.csv", "a\\", "x\nnone", "é #1"]) {
    const { repeat } = commandsOf(run, { name });
    const script = `exmatch() { printf %s "$2"; }; ${repeat}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(name);
    expect(readRules(rulesFileOf(repeat, ["at most 1"]))).toEqual([{ text: "at most 1", line: 2 }]);
  }
});
