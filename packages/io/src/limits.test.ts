import { expect, it, vi } from "vitest";
import { failureOf, refusal } from "./graphs.fixture.ts";
import { readGraph } from "./read-graph.ts";
import { Names } from "./table/names.ts";
import { JsonDocument } from "./text/json-document.ts";

// Reaching the real limits would take gigabytes.
vi.mock("@exact-matching/core", async (original) => ({
  ...(await original<object>()),
  limits: { verticesPerSide: 100, edges: 3000 },
}));

type Rows = [string, string, string][];

const FORMATS = {
  "an edge list": (rows: Rows) => rows.map((row) => row.join(",")).join("\n"),
  JSON: (rows: Rows) => JSON.stringify(rows),
};

function rows(count: number, left: number, right: number): Rows {
  return Array.from({ length: count }, (_, at) => [`a${at % left}`, `b${at % right}`, "red"]);
}

it.each(Object.entries(FORMATS))("reads %s up to the limits, and no further", (_, write) => {
  expect(readGraph(write(rows(3000, 100, 99))).graph.edgeCount).toBe(3000);
  expect(readGraph(write(rows(100, 1, 100))).graph.rightCount).toBe(100);
  expect(refusal(write(rows(3001, 100, 99)))).toMatch(/^LimitError: .*limit of 3000 edges/);
  expect(refusal(write(rows(101, 101, 1)))).toMatch(/^LimitError: .*left side .* 100 vertices/);
  expect(refusal(write(rows(101, 1, 101)))).toMatch(/^LimitError: .*right side .* 100 vertices/);
});

it("holds a grid to the limits", () => {
  const grid = (height: number, width: number) =>
    [
      Array.from({ length: width }, (_, at) => `,b${at}`).join(""),
      ...Array.from({ length: height }, (_, at) => `a${at}${",red".repeat(width)}`),
    ].join("\n");
  expect(readGraph(grid(30, 100)).graph.edgeCount).toBe(3000);
  expect(refusal(grid(31, 100))).toMatch(/^LimitError: .*3000 edges/);
  expect(refusal(grid(2, 101))).toMatch(/^LimitError: .*right side/);
});

it("counts the mirrored entries of a symmetric matrix", () => {
  const entries = rows(1501, 1, 1).map((_, at) => `${51 + (at % 50)} ${1 + Math.floor(at / 50)}`);
  const banner = "%%MatrixMarket matrix coordinate pattern symmetric";
  expect(refusal([banner, "100 100 1501", ...entries].join("\n"))).toMatch(/^LimitError: .*3000/);
});

it("refuses JSON beyond the limit before joining its pieces", () => {
  const pieces = Array(501).fill(" ".repeat(1_000_000));
  expect(failureOf(() => new JsonDocument(pieces))).toMatch(/^LimitError: .*500000000 characters/);
});

it("refuses names beyond their total length, counting four more for each", () => {
  const names = new Names("left", 25);
  expect(["Annabel", "Bernard", "Annabel"].map((name) => names.numberOf(name))).toEqual([0, 1, 0]);
  expect(failureOf(() => names.numberOf("C"))).toMatch(/^LimitError: the left names .* 25 char/);
});
