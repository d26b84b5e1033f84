/** The command, the page and the library go one way, so they give one answer. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parsePredicate } from "@exact-matching/rules";
import { expect, inject, test } from "vitest";
import { assign, counts, solve, tradeoff } from "../../packages/engine/src/index.ts";
import { inputOf } from "../../packages/web/src/job/job.fixture.ts";
import { answer } from "../../packages/web/src/worker/answer.ts";

const folder = fileURLToPath(new URL("../../examples/projects/", import.meta.url));
const TABLES = ["projects.csv", "supervisors.csv"];
const RULES = ["each project: at most places", "none where project = Moats", "minimize total rank"];
const TWO_GOALS = [...RULES, "minimize count where rank > 2"];
const RED = "rank = 1 and project != Moats";

function byCommand(command, args) {
  const files = ["choices.csv", ...TABLES.flatMap((name) => ["--table", name])];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [inject("command"), command, ...files, ...args, "--json"],
    { cwd: folder, encoding: "utf8" },
  );
  return {
    result: JSON.parse(stdout),
    notes: stderr
      .replace(/^Warning: /gm, "")
      .trimEnd()
      .split("\n"),
  };
}

async function byLibrary(call) {
  const open = (name) => ({ name, content: readFileSync(folder + name) });
  const options = { tables: TABLES.map(open) };
  const { notes, positions: _, warnings: __, ...result } = await call(open("choices.csv"), options);
  return { result: JSON.parse(JSON.stringify(result)), notes };
}

async function byPage(question) {
  const files = ["choices.csv", ...TABLES].map((name) => [name, readFileSync(folder + name)]);
  const input = inputOf(Object.fromEntries(files));
  const following = { signal: new AbortController().signal, tell() {} };
  const { result, notes } = await answer({ input, question }, following);
  return { result: JSON.parse(await result.text()), notes };
}

test.each([
  ["assign", RULES, { rules: RULES }, (file, options) => assign(file, RULES, options)],
  [
    "tradeoff",
    TWO_GOALS,
    { rules: TWO_GOALS },
    (file, options) => tradeoff(file, TWO_GOALS, options),
  ],
  [
    "solve",
    ["-k", "3", "--red-where", RED],
    { where: parsePredicate(RED), ask: "most", k: 3 },
    (file, options) => solve(file, 3, { ...options, redWhere: RED }),
  ],
  [
    "counts",
    ["--red-where", RED],
    { where: parsePredicate(RED), ask: "counts" },
    (file, options) => counts(file, { ...options, redWhere: RED }),
  ],
])("%s gives the same answer, reading and notes", async (command, args, question, call) => {
  const expected = byCommand(command, args);
  expect(expected.result.reading).toMatchObject({
    left: "1",
    tables: TABLES.map((name) => ({ name })),
  });
  expect(expected.notes).toEqual(
    expect.arrayContaining(
      [/"Moats"/, /^Read supervisors\.csv as/].map((note) => expect.stringMatching(note)),
    ),
  );
  expect(await byLibrary(call)).toEqual(expected);
  const page = await byPage({ command, ...question });
  expect({ ...page, notes: page.notes.map((note) => note.replace(/^Warning: /, "")) }).toEqual(
    expected,
  );
});
