/** What every public function owes its caller: a clear error for a bad argument, and no shared state. */
import { readdirSync } from "node:fs";
import { ArgumentError, ExactMatchingError } from "@exact-matching/core";
import { describe, expect, test } from "vitest";
import { sourceOf } from "./release/answers.fixture.ts";
import { calls, settle } from "./release/calls.fixture.ts";

const load = (entry) => import(sourceOf(entry));
const isGraph = (value) => value?.kind === "bipartite";

/** Every object and buffer that can be reached from a value. */
function partsOf(value) {
  const parts = new Set([value]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) parts.delete(part);
    else if (ArrayBuffer.isView(part)) parts.add(part.buffer);
    else for (const inner of Object.values(part)) parts.add(inner);
  }
  return parts;
}

const SPOILED = {
  "sent through JSON": (graph) => JSON.parse(JSON.stringify(graph)),
  "with a colour of 3": (graph) => ({ ...graph, red: graph.red.with(0, 3) }),
};

describe.each(calls)("$label", async ({ entry, name, makeArguments }) => {
  const takesGraph = withGraph((await makeArguments())[0], (graph) => graph) !== undefined;

  async function call(args) {
    return settle((await load(entry))[name](...args));
  }

  test("refuses null for any argument", async () => {
    const args = await makeArguments();
    // These two take any JSON value.
    const anything = { verify: 1, writeJson: 0 }[name];
    for (const at of args.keys()) {
      if (at === anything) continue;
      await expect(call(args.with(at, null)), `argument ${at}`).rejects.toThrow(ArgumentError);
    }
  });

  test("takes null in an option or a list, or refuses it in its own words", async () => {
    const args = await makeArguments();
    const raw = [];
    for (const [at, argument] of args.entries()) {
      if (![Object, Array].includes(argument.constructor)) continue;
      for (const key of Object.keys(argument)) {
        const changed = Object.assign(argument.constructor(), argument, { [key]: null });
        await call(args.with(at, changed)).catch((error) => {
          if (!(error instanceof ExactMatchingError)) raw.push(`${key}: ${error}`);
        });
      }
    }
    expect(raw).toEqual([]);
  });

  if (takesGraph)
    test.each(Object.entries(SPOILED))("refuses a graph %s", async (_, spoil) => {
      const [first, ...rest] = await makeArguments();
      await expect(call([withGraph(first, spoil), ...rest])).rejects.toThrow(ArgumentError);
    });

  test("returns nothing that its arguments or a second answer hold too", async () => {
    const args = await makeArguments();
    const answer = partsOf(await call(args));
    const others = partsOf([args, await call(args)]);
    expect([...answer].filter((part) => others.has(part))).toEqual([]);
  });
});

/** The argument with its graph changed, if it is one or holds one. */
function withGraph(argument, change) {
  if (isGraph(argument)) return change(argument);
  const key = ["graph", "tuple"].find((field) => argument[field]);
  return key && { ...argument, [key]: withGraph(argument[key], change) };
}

// The command does not throw: it reports a fault and returns its exit code.
const libraries = readdirSync(new URL("../../packages", import.meta.url)).filter(
  (entry) => entry !== "cli",
);

test.each(libraries)(
  "no function of %s answers nulls with an error of the runtime",
  async (entry) => {
    const raw = [];
    for (const [name, exported] of Object.entries(await load(entry))) {
      const isCall = typeof exported === "function" && !(exported.prototype instanceof Error);
      if (!isCall) continue;
      try {
        await settle(exported(null, null, null));
      } catch (error) {
        if (!(error instanceof ExactMatchingError)) raw.push(`${name}: ${error}`);
      }
    }
    expect(raw).toEqual([]);
  },
);
