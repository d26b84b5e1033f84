import { InputError } from "@exact-matching/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { writtenProblems } from "./many-layouts.fixture.ts";
import { linesOf, readCells } from "./pairs.fixture.ts";
import { readPairs } from "./read-pairs.ts";

const RUNS = Number(process.env.LAYOUT_RUNS ?? 200);

async function pairsIn({ text, personOf }, options) {
  const { reading } = await readPairs(text, options);
  const pairs = await readCells(text, reading.format === "ranking" ? "rank" : "value", options);
  return pairs.map((pair) => pair.replace(/^[^|]*/, (name) => personOf.get(name))).sort();
}

it("reads the right pairs from every layout, once the roles are stated", async () => {
  const property = fc.asyncProperty(writtenProblems, async (written) => {
    expect(await pairsIn(written, written.roles)).toEqual(written.pairs);
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});

it("is otherwise right, or warns, or refuses, and names a flag if it is not right", async () => {
  const outcomes = { right: 0, warned: 0, refused: 0, silent: [] };
  for (const written of fc.sample(writtenProblems, { seed: 2, numRuns: RUNS })) {
    const read = await readPairs(written.text).catch((error) => error);
    if (read instanceof Error) {
      expect(read, written.text).toBeInstanceOf(InputError);
      expect(read.message, written.text).toMatch(/^line \d+: .*--[a-z]/);
      outcomes.refused++;
      continue;
    }
    const { table, reading } = read;
    const again = await readPairs(written.text, reading.stated);
    expect(linesOf(again.table), written.text).toEqual(linesOf(table));
    if (String(await pairsIn(written, {})) === String(written.pairs)) outcomes.right++;
    else if (reading.warnings?.some((warning) => / --[a-z]/.test(warning))) outcomes.warned++;
    else outcomes.silent.push(written.text);
  }
  if (process.env.LAYOUT_RUNS) console.log({ ...outcomes, silent: outcomes.silent.length });
  expect(outcomes.silent).toEqual([]);
  expect(outcomes.right).toBeGreaterThan(0.45 * RUNS);
});
