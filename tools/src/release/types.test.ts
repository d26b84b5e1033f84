/** A program that compiled against a release still compiles. */
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { sourceOf } from "./answers.fixture.ts";
import { complaintsAbout } from "./types.fixture.ts";

/** Changes to the declarations, and the export that each breaks. */
const CHANGES = [
  ["a function that is gone", "function redCount(", "function reds(", "redCount"],
  ["a type that is gone", "export type Side =", "type Side =", "Side"],
  ["a new argument", "function edgeAt(", "function edgeAt(first: string, ", "edgeAt"],
  ["a narrower argument", "edges: Iterable<Edge>", "edges: Edge[]", "graphFromEdges"],
  [
    "a wider answer",
    "matching: Matching): number[]",
    "matching: Matching): number[] | null",
    "matchedEdges",
  ],
  [
    "an untyped answer",
    "matching: Matching): number[]",
    "matching: Matching): any",
    "matchedEdges",
  ],
  ["an option that is gone", "readonly timeLimit?: number;", "", "RunOptions"],
  ["an option that is required", "readonly cover?: Cover;", "readonly cover: Cover;", "RunOptions"],
  ["a field that is gone", "readonly nearest?:", "readonly closest?:", "InfeasibleResult"],
  ["a new word in a union", '"time-limit" |', '"time-limit" | "tired" |', "StopReason"],
];

describe.each(["0.1.0", "f956036"])("release %s", (release) => {
  const read = (file) => readFileSync(new URL(`${release}/${file}`, import.meta.url), "utf8");
  const declarations = read("api.d.ts");
  const released = JSON.parse(read("exports.json"));
  const entries = Object.keys(released);
  let complaints = [];

  beforeAll(() => {
    const edited = (from, to) => ({
      ...released.core,
      text: `${declarations.replaceAll(from, to)}export {};`,
    });
    complaints = complaintsAbout(declarations, [
      ...entries.map((entry) => ({ ...released[entry], path: sourceOf(entry) })),
      ...CHANGES.map(([, from, to]) => edited(from, to)),
      edited("interface RunOptions {", "interface RunOptions { readonly threads?: number;"),
    ]);
  });

  test.each(entries)("the types of %s are as released", (entry) => {
    expect(complaints[entries.indexOf(entry)]).toEqual({});
  });

  test.for(CHANGES.map((change, at) => [change[0], change[3], at]))(
    "the check fails on %s",
    ([, name, at]) => {
      expect(complaints[entries.length + at]).toHaveProperty(name);
    },
  );

  test("the check allows a new option", () => {
    expect(complaints.at(-1)).toEqual({});
  });
});
