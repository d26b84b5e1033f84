/**
 * Times `solve` and `verify` on large pools: at the fewest red edges and one above, at two counts in
 * the middle, and at the most and one below. Fails unless every answer is proved and accepted.
 */
import { cpus } from "node:os";
import { verify } from "@exact-matching/certificate";
import type { Pool, PoolResult } from "@exact-matching/core";
import { solve } from "@exact-matching/exact";
import { Command } from "commander";
import { wholeNumber } from "./command-line.ts";
import { sparsePool, teamsPool, triangleChain } from "./generators/index.ts";

const { size, dense, seed } = new Command("npm run benchmark:pools --")
  .option("--size <n>", "names in the sparse pools", wholeNumber, 100_000)
  .option("--dense <n>", "names in the complete pools", wholeNumber, 300)
  .option("--seed <n>", "the same seed gives the same pools", wholeNumber, 1)
  .parse()
  .opts<{ size: number; dense: number; seed: number }>();

const POOLS: Record<string, () => Pool> = {
  "Random, mean degree 5": () => sparsePool({ size, seed }),
  "The same, every other count a gap": () => sparsePool({ size, seed, colors: "parity" }),
  "Triangles that share edges": () => triangleChain({ size, seed }),
  "Triangles that share corners": () => triangleChain({ size, seed, shape: "necklace" }),
  "Complete, red between two teams": () => teamsPool({ size: dense, seed, teams: 2 }),
  "Complete, red between three teams": () => teamsPool({ size: dense, seed, teams: 3 }),
};

interface Timed {
  readonly result: PoolResult;
  /** Of the processor, over all threads. */
  readonly seconds: number;
}

async function timed(pool: Pool, k: number, exact: boolean): Promise<Timed> {
  const before = process.cpuUsage();
  const result = await solve(pool, k, { exact });
  const verdict = verify(pool, result);
  const { user, system } = process.cpuUsage(before);
  if (!verdict.accepted) throw new Error(`k = ${k}: ${verdict.reason}`);
  if ("stopped" in result) throw new Error(`k = ${k}: ${result.explanation}`);
  return { result, seconds: (user + system) / 1e6 };
}

function slowest(...runs: Timed[]): string {
  return `${Math.max(...runs.map(({ seconds }) => seconds)).toFixed(1)} s`;
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}\n`);
console.log("| Pool | Names | At an end | Next to an end | In the middle |");
console.log("| --- | ---: | ---: | ---: | ---: |");
for (const [name, generate] of Object.entries(POOLS)) {
  const pool = generate();
  const [low, high] = [await timed(pool, 0, false), await timed(pool, pool.vertexCount, false)];
  const fewest = low.result.status === "infeasible" ? (low.result.nearest?.above ?? 0) : 0;
  const most = high.result.red ?? 0;
  const middle = (fewest + most) >> 1;
  const cells = [
    slowest(low, high),
    slowest(await timed(pool, fewest + 1, true), await timed(pool, Math.max(most - 1, 0), true)),
    slowest(await timed(pool, middle, true), await timed(pool, middle + 1, true)),
  ];
  console.log(`| ${name} | ${pool.vertexCount.toLocaleString("en")} | ${cells.join(" | ")} |`);
}
