import { InputError } from "@exact-matching/core";
import { expect, it } from "vitest";
import { openGraph } from "./read-graph.ts";
import { readPairs } from "./read-pairs.ts";

/** The options that each complete flag in a message stands for. */
function adviceIn(message) {
  const flags = [
    [/--format ([a-z-]+)/g, (format) => ({ format })],
    [/--delimiter (comma|semicolon|tab|bar|space)/g, (delimiter) => ({ delimiter })],
    [/--(no-)?header/g, (no) => ({ header: !no })],
    [/--pad-rows/g, () => ({ padRows: true })],
    [/--pool/g, () => ({ pool: true })],
    [/--(skip|blue) 0/g, (meaning) => ({ [meaning]: ["0"] })],
    [/--red (\w+) --blue (\w+)/g, (red, blue) => ({ red: [red], blue: [blue] })],
  ];
  return flags.flatMap(([flag, options]) =>
    [...message.matchAll(flag)].map((match) => options(...match.slice(1))),
  );
}

/** Follows every piece of advice to its end, and returns how many it followed. */
async function follow(read, text, options = {}, earlier = []) {
  const error = await read(text, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (!error) return 0;
  if (!(error instanceof InputError)) throw error;
  const place = `${JSON.stringify([text, options])}: ${error.message}`;
  expect(earlier, place).not.toContain(error.message);
  if (["grid", "matrix"].includes(options.format))
    expect(error.message, place).not.toMatch(/--color|--right/);
  let followed = 0;
  for (const advice of adviceIn(error.message)) {
    expect(
      Object.keys(advice).filter((name) => name in options),
      place,
    ).toEqual([]);
    followed +=
      1 + (await follow(read, text, { ...options, ...advice }, [...earlier, error.message]));
  }
  return followed;
}

const FILES = [
  "Ann,Mon,red\nBo,Tue,blue\nBo,Mon,red",
  "who,what,cost,flag\nAnn,Mon,3,1\nAnn,Tue,4,0\nBo,Mon,5,0",
  ",Mon,Tue,Wed\nAnn,red,0,blue\nBo,,red,red",
  "who,x,y\na,1,0\nb,,1",
  "Nurse,Mon,Tue,Wed\nAna,yes,no,no\nAna,no,yes,no\nBo,no,no,yes",
  "Nurse,Mon,Tue\nAna,early,late\nBo,late,early",
  "0,1,2\n1,0,1\n1,1,0",
  "1,2,3,4\n2,1,1,0\n3,1,0,0\n4,4,1,1\n5,2,0,1",
  "s1,p1,p2,p3\ns2,p2\ns3,p3,p1",
  "Timestamp,Name,1st choice,2nd choice\n9:00,Ana,x,y\n9:01,Bo,y,x",
  ",Mon,,Tue\n,am,pm,am\nAna,1,,0\nBo,,1,",
];

/** The file, and the file with each one cell emptied, dropped, doubled or mistyped. */
function damaged(text) {
  const rows = text.split("\n").map((row) => row.split(","));
  const edits = (cell) => [[""], [], [cell, cell], [`${cell}q`]];
  const changed = rows.flatMap((cells, row) =>
    cells.flatMap((cell, at) =>
      edits(cell).map((edit) => rows.with(row, cells.toSpliced(at, 1, ...edit))),
    ),
  );
  return [rows, ...changed].map((lines) => lines.join("\n"));
}

it.each([openGraph, readPairs])(
  "no advice leads back to the same refusal, or against earlier advice (%#)",
  async (read) => {
    let followed = 0;
    for (const text of FILES.flatMap(damaged)) followed += await follow(read, text);
    expect(followed).toBeGreaterThan(300);
  },
);
