import { execFileSync } from "node:child_process";
import { readText } from "@exact-matching/io";
import { readRules } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { commandOf, rulesFileOf } from "./command.ts";

const runOf = (name, choices = {}) => ({
  input: { pairs: { name, choices }, tables: [], pool: false },
  question: { command: "assign", rules: ["at most 1"] },
});

it("gives each correction as its flag", () => {
  const choices = { sheet: "Week 1", header: false, padRows: true, left: "2", right: undefined };
  expect(commandOf(runOf("-a.xlsx", choices))).toBe(
    'exmatch assign "./-a.xlsx#Week 1" --no-header --pad-rows --left 2 --rules rules.txt',
  );
});

it("writes rules that the encoding chosen for the data does not garble", () => {
  const rule = 'none where who = "Zoë"';
  const file = rulesFileOf(runOf("a.csv", { encoding: "windows-1252" }), [rule]);
  expect(readRules(readText(Buffer.from(file), "windows-1252"))).toEqual([{ text: rule, line: 2 }]);
});

it("hands any name through a shell unchanged, and keeps it out of the rules", () => {
  for (const name of ["it's.csv", '"$HOME" `id`.csv', "a;b&c*~.csv", "a\\", "x\nnone", "é #1"]) {
    const script = `exmatch() { printf %s "$2"; }; ${commandOf(runOf(name))}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(name);
    expect(readRules(rulesFileOf(runOf(name), ["at most 1"]))).toEqual([
      { text: "at most 1", line: 2 },
    ]);
  }
});
