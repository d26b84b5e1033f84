/** The command, the page and the library go one way, so they give one answer. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, inject, test } from "vitest";
import { assign, counts, solve, tradeoff } from "../../packages/engine/src/index.ts";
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
    [inject("command"), command, ...files, "--left", "student", ...args, "--json"],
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
  const options = { tables: TABLES.map(open), left: "student" };
  const { notes, positions: _, ...result } = await call(open("choices.csv"), options);
  return { result: JSON.parse(JSON.stringify(result)), notes };
}

async function byPage(question) {
  const open = (name, id) => ({
    id,
    name,
    bytes: new Blob([readFileSync(folder + name)]),
    choices: {},
  });
  const [pairs, ...tables] = ["choices.csv", ...TABLES].map(open);
  const input = { pairs: { ...pairs, choices: { left: "student" } }, tables, pool: false };
  const following = { signal: new AbortController().signal, tell() {} };
  const { files, notes } = await answer({ input, question }, following);
  return { result: JSON.parse(await files.result.text()), notes };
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
    { red: RED, k: 3, exact: false },
    (file, options) => solve(file, 3, { ...options, redWhere: RED }),
  ],
  [
    "counts",
    ["--red-where", RED],
    { red: RED },
    (file, options) => counts(file, { ...options, redWhere: RED }),
  ],
])("%s gives the same answer, reading and notes", async (command, args, question, call) => {
  const expected = byCommand(command, args);
  expect(expected.result.reading).toMatchObject({
    left: "student",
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
