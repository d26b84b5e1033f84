// Saved assignments keep verifying, which also pins the order of a problem's pairs and rows.
import { readdirSync, readFileSync } from "node:fs";
import { verify } from "@exact-matching/certificate";
import { readPairs, readResult } from "@exact-matching/io";
import { buildProblem } from "@exact-matching/rules";
import { expect, it } from "vitest";

const folder = new URL("../saved/assignments/", import.meta.url);
const read = (file) => readFileSync(new URL(file, folder));
// TABLE.NAME.json is a result for TABLE.csv.
const results = readdirSync(folder).filter((file) => file.endsWith(".json"));

it("the saved assignments have every status, and every part of a certificate", () => {
  const words =
    `optimal approximate infeasible unknown bound cut branch oddSets alternative culprits
    spared repairs`.split(/\s+/);
  const text = results.map(read).join();
  expect(words.filter((word) => !text.includes(`"${word}"`))).toEqual([]);
});

it.each(results)("%s is still accepted", async (file) => {
  const result = readResult(read(file));
  const { rules, pool } = result;
  const { table } = await readPairs(read(`${file.split(".")[0]}.csv`), { pool });
  expect(verify(buildProblem(table, rules, { pool }).problem, result)).toMatchObject({
    accepted: true,
  });
});
