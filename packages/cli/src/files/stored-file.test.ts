import { appendFileSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadGraph } from "@exact-matching/engine/internal/matching";
import { afterAll, expect, it } from "vitest";
import { open } from "./input.ts";

const folder = mkdtempSync(join(tmpdir(), "stored-file-"));
afterAll(() => rmSync(folder, { recursive: true }));

function largeFile(lastRow = "") {
  const path = join(folder, "large.csv");
  const rows = Array.from({ length: 5000 }, (_, at) => `${"a".repeat(900)}${at},b${at},red\n`);
  writeFileSync(path, `left,right,color\n${rows.join("")}${lastRow}`);
  return path;
}

it("hands over a large file in parts, and names it in a complaint", async () => {
  const source = await open(largeFile());
  expect(source.content).not.toBeInstanceOf(Uint8Array);
  const { graph } = await loadGraph(source);
  expect([graph.edgeCount, graph.rightNames.at(-1)]).toEqual([5000, "b4999"]);
  await expect(loadGraph(await open(largeFile("a,b,green")))).rejects.toThrow(
    /large\.csv: line 5002/,
  );
});

it.each([
  ["grows", (path) => appendFileSync(path, "a,b,red\n")],
  ["shrinks", (path) => truncateSync(path, 100)],
])("refuses a file that %s while it is read", async (_, change) => {
  const path = largeFile();
  const source = await open(path);
  change(path);
  await expect(loadGraph(source)).rejects.toThrow(/large\.csv: the file changed/);
});
