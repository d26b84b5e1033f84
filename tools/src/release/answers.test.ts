/** A program or a script written against release 0.1.0 still gets what it got then. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import before from "./0.1.0/answers.json" with { type: "json" };
import released from "./0.1.0/exports.json" with { type: "json" };
import { answerOf, flagsOf, furnish, outcomeOf, sourceOf } from "./answers.fixture.ts";
import { calls } from "./calls.fixture.ts";
import { COMMANDS } from "./commands.fixture.ts";
import { breaches } from "./promise.fixture.ts";

describe.each(Object.entries(released))("%s", (entry, { values }) => {
  test("exports what it did", async () => {
    const now = await import(sourceOf(entry));
    expect(values.filter((name) => now[name] === undefined)).toEqual([]);
  });

  test.each(calls.filter(({ name }) => values.includes(name)))("$label", async (call) => {
    expect(breaches(before.calls[call.label], await answerOf(entry, call))).toEqual([]);
  });
});

test("every released function has a call", () => {
  const called = new Set(calls.map(({ name }) => name));
  const values = new Set(Object.values(released).flatMap((entry) => entry.values));
  // `run` is the command, below.
  expect([...values].filter((name) => !called.has(name) && !name.endsWith("Error"))).toEqual([
    "limits",
    "run",
  ]);
});

test.each(["core", "root"])("the errors and limits of %s are as released", async (entry) => {
  const now = await import(sourceOf(entry));
  for (const name of ["ArgumentError", "InputError", "LimitError"]) {
    expect(new now[name]("why")).toBeInstanceOf(now.ExactMatchingError);
    expect(new now[name]("why")).toMatchObject({ name, message: "why" });
  }
  expect(new now.InputError("why", 3).line).toBe(3);
  expect(now.limits.verticesPerSide).toBeGreaterThanOrEqual(16_000_000);
  expect(now.limits.edges).toBeGreaterThanOrEqual(100_000_000);
});

describe("the command", () => {
  const folder = mkdtempSync(join(tmpdir(), "exmatch-release-"));
  beforeAll(() => furnish(folder));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(COMMANDS)("%s", async (line) => {
    const outcome = await outcomeOf(inject("command"), folder, line);
    expect(breaches(before.commands[line], outcome)).toEqual([]);
  });

  test.each(Object.entries(before.flags))("%s still has its flags", (name, flags) => {
    const listed = flagsOf(inject("command"), name);
    expect(flags.filter((flag) => !listed.includes(flag))).toEqual([]);
  });

  test("every released flag is in some line", () => {
    const used = new Set(["-h", "--help", ...COMMANDS.flatMap((line) => line.split(" "))]);
    expect(
      Object.values(before.flags)
        .flat()
        .filter((flag) => !used.has(flag)),
    ).toEqual([]);
  });
});

describe("the comparison", () => {
  const result = before.calls["solve, exact"];

  test.each([
    [{ nearest: undefined }, "value.nearest"],
    [{ nearest: { below: 0, above: "3" } }, "value.nearest.above"],
    [{ reason: "cover" }, "value.reason"],
    [{ explanation: null }, "value.explanation"],
    [{ matching: [] }, "value.matching"],
  ])("fails on %j", (change, place) => {
    expect(breaches(result, { ...result, ...change })).toEqual([
      expect.stringContaining(`${place}: was`),
    ]);
  });

  test("allows new fields and new wording", () => {
    expect(breaches(result, { ...result, seconds: 1, explanation: "Other words." })).toEqual([]);
  });
});
