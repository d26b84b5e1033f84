// Saved results about pools keep opening. PART.STATUS.json is a result for PART.csv that uses PART.
import { readdirSync, readFileSync } from "node:fs";
import { verify } from "@exact-matching/certificate";
import { poolFromGraph } from "@exact-matching/core";
import { readGraph, readResult } from "@exact-matching/io";
import { expect, it } from "vitest";

const folder = new URL("../saved/pools/", import.meta.url);
const RULES = "at-least at-most congruence all prune components bipartite cases window algebraic";
const PARTS = [
  ...RULES.split(" ").map((rule) => [rule, `"rule":"${rule}"`]),
  ["tutte", '"reason":"cover"'],
  ["padded", '"tutte":.*"counts":'],
];

it.each(PARTS)("a pool's result with %s is still accepted", (part, pattern) => {
  const file = readdirSync(folder).find(
    (name) => name.startsWith(`${part}.`) && name.endsWith(".json"),
  );
  const saved = readFileSync(new URL(file, folder));
  expect(saved.toString()).toMatch(new RegExp(pattern));
  const { graph } = readGraph(readFileSync(new URL(`${part}.csv`, folder)), { pool: true });
  expect(verify(poolFromGraph(graph), readResult(saved))).toMatchObject({ accepted: true });
});
