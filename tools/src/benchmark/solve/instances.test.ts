import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { domino, rings } from "../../generators/index.ts";
import { chooseLimit, family, problemOf } from "./instances.ts";

test("the rules choose k from the red counts", async () => {
  // Its counts are 0, 2, …, 32.
  const board = domino({ side: 8, seed: 1 });
  expect(await chooseLimit(board, "middle")).toBe(16);
  expect(await chooseLimit(board, "middle gap")).toBe(17);
  expect(await chooseLimit(board, "low gap")).toBe(13);
  const gapless = rings({ count: 4, seed: 1, shortest: 1, step: 0 });
  await expect(chooseLimit(gapless, "low gap")).rejects.toThrow("no low gap");
});

test("a file anywhere in the folder takes the place of the generated graph", async () => {
  const folder = mkdtempSync(join(tmpdir(), "instances-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const instance = family("board", "middle", (seed) => domino({ side: 4, seed }), 7);
  expect(await problemOf(instance, { folder, seed: 1 })).toMatchObject({ k: 4, source: "middle" });

  mkdirSync(join(folder, "inner"));
  writeFileSync(join(folder, "inner", "board.csv"), "left,right,color\na,b,red\n");
  const problem = await problemOf(instance, { folder, seed: 1 });
  expect(problem).toMatchObject({ k: 7, source: "file", graph: { edgeCount: 1 } });
});
