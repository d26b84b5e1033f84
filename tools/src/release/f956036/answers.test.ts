/** A program, a script or a file from the time of release f956036 still gets what it got then. */
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { answerOf, flagsOf, outcomeOf, runLines, sourceOf } from "../answers.fixture.ts";
import { calls as earlierCalls } from "../calls.fixture.ts";
import { COMMANDS as EARLIER_COMMANDS } from "../commands.fixture.ts";
import { breaches, FREE_IN_ASSIGNMENTS } from "../promise.fixture.ts";
import before from "./answers.json" with { type: "json" };
import { calls } from "./calls.fixture.ts";
import { COMMANDS, SAVED, SAVED_FOLDER } from "./commands.fixture.ts";
import released from "./exports.json" with { type: "json" };
import { meaningOf, RULES } from "./rules.fixture.ts";

const expectKept = (was, is) => expect(breaches(was, is, FREE_IN_ASSIGNMENTS)).toEqual([]);

/** Whether a call is of a function that `entry` exports, and not of a namesake. */
function reaches({ entry: home, name }, entry) {
  const declared = (where) => released[where].declaredAs?.[name] ?? name;
  return released[entry].values.includes(name) && declared(entry) === declared(home);
}

describe.each(Object.keys(released))("%s", (entry) => {
  test("exports what it did", async () => {
    const now = await import(sourceOf(entry));
    expect(released[entry].values.filter((name) => now[name] === undefined)).toEqual([]);
  });

  test("has a call of every function", () => {
    const called = [...earlierCalls, ...calls].filter((call) => reaches(call, entry));
    const functions = released[entry].values.filter(
      (name) => !/Error$|imits$|^(formats|run)$/.test(name),
    );
    expect(new Set(called.map(({ name }) => name))).toEqual(new Set(functions));
  });

  test.each(calls.filter((call) => reaches(call, entry)))("$label", async (call) => {
    expectKept(before.calls[call.label], await answerOf(entry, call));
  });
});

test.each(["rules", "root"])("a mistake in a rule is reported by %s as it was", async (entry) => {
  const { InputError } = await import(sourceOf("core"));
  const { parseRule, RuleError } = await import(sourceOf(entry));
  expect(() => parseRule("at most 3 when")).toThrow(
    expect.objectContaining({ name: "RuleError", offset: 10, reason: expect.any(String) }),
  );
  expect(new RuleError("why", { text: "none", rule: 1, line: 2 })).toMatchObject({
    rule: 1,
    line: 2,
  });
  expect(RuleError.prototype).toBeInstanceOf(InputError);
});

test("no limit is lower, and no format is gone", async () => {
  const { problemLimits } = await import(sourceOf("core"));
  for (const [name, limit] of Object.entries(before.problemLimits)) {
    expect(problemLimits[name], name).toBeGreaterThanOrEqual(limit);
  }
  expect((await import(sourceOf("io"))).formats).toEqual(before.formats);
});

test.each(Object.entries(RULES))("rules mean what they did: %s", (label, [rows, rules]) => {
  for (const [at, rule] of rules.entries()) {
    expect(meaningOf(rows, rule), rule).toEqual(before.rules[label][at]);
  }
});

describe("the command", () => {
  const folder = mkdtempSync(join(tmpdir(), "exmatch-release-"));
  beforeAll(() => cpSync(SAVED_FOLDER, folder, { recursive: true }));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(COMMANDS)("%s", async (line) => {
    expectKept(before.commands[line], await outcomeOf(inject("command"), folder, line));
  });

  test.each(Object.entries(before.flags))("%s still has its flags", (name, flags) => {
    expect(flagsOf(inject("command"), name)).toEqual(expect.arrayContaining(flags));
  });

  test("every released flag is in some line", () => {
    const used = ["-h", "--help", ...[...EARLIER_COMMANDS, ...COMMANDS].join(" ").split(" ")];
    expect(used).toEqual(expect.arrayContaining(Object.values(before.flags).flat()));
  });

  // A trade-off has no certificate. It is opened by the call of `tradeoffReport`.
  const certified = Object.entries(SAVED).filter(([, [command]]) => command !== "tradeoff");

  test("accepts each saved result", () => {
    const lines = certified.map(([name, [, input]]) => `verify ${input} ${name}.result.json`);
    const runs = runLines(inject("command"), folder, [
      ...lines,
      "verify used.csv unused.result.json",
    ]);
    for (const [at, line] of lines.entries())
      expect(runs[at].status, `${line}\n${runs[at].output}`).toBe(0);
    expect(runs[lines.length].status, "a result for another file").toBe(1);
  });
});

test("the saved results have every status, and every part of a result and of a proof", () => {
  const parts =
    `"optimal" "approximate" "infeasible" "unknown" "stopped" "rounded" "empty" "pool":true
    "alternative" "conflict" "culprits" "repairs" "spared" "points" "rule":"bound" "rule":"cut"
    "oddSets" "complemented":\\[\\d "used":true "used":false "row":\\d+,"atMost" "row":\\d+,"atLeast"
    "pairs":\\[[\\d,]*\\],"refutation"`.split(/\s+/);
  const results = readdirSync(SAVED_FOLDER).filter((file) => file.endsWith(".result.json"));
  const text = results.map((file) => readFileSync(new URL(file, SAVED_FOLDER))).join();
  expect(parts.filter((part) => !new RegExp(part).test(text))).toEqual([]);
  expect(results.sort()).toEqual(
    Object.keys(SAVED)
      .map((name) => `${name}.result.json`)
      .sort(),
  );
});
