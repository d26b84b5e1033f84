import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { answer } from "../worker/answer.ts";
import { entriesOfFile, textsOf } from "./entries.ts";
import { inputOf } from "./job.fixture.ts";
import { readJob, writeJob } from "./job-file.ts";

const bytes = Uint8Array.from({ length: 30_001 }, (_, at) => (at * 7) % 256);
const { data, contents } = inputOf({ "any.xlsx": bytes });
const job = { data, rules: entriesOfFile("let x = 1 # one\nat mots 1\n5 to 6"), empty: 0 };
const text = await (await writeJob(job, contents)).text();

it("gives back the job and every byte of its files", async () => {
  const read = await readJob(new Blob([text]));
  expect(read.job).toEqual(job);
  expect(new Uint8Array(await Object.values(read.contents)[0].arrayBuffer())).toEqual(bytes);
});

it.each([
  ["cut short", text.slice(0, -100)],
  ["without its files", text.replace('"files"', '"others"')],
  ["with a rule that is none", text.replace('"atLeast"', '"atLast"')],
  ["with an unknown use", text.replace('"main"', '"chief"')],
])("refuses a file %s", async (_, damaged) => {
  await expect(readJob(new Blob([damaged]))).rejects.toThrow("it is damaged");
});

it("opens and solves a job that was saved as version 1", async () => {
  const saved = readFileSync(new URL("version-1.job.json", import.meta.url));
  const { job, contents } = await readJob(new Blob([saved]));
  const question = { command: "assign", rules: textsOf(job.rules) };
  const following = { signal: new AbortController().signal, tell() {} };
  const { result } = await answer({ input: { data: job.data, contents }, question }, following);
  expect(JSON.parse(await result.text()).pairs).toEqual([
    { left: "Ana", right: "Ice" },
    { left: "Ben", right: "Bees" },
  ]);
});
