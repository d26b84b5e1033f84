import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { openGraph } from "../read-graph.ts";
import { readPairs } from "../read-pairs.ts";
import { writeWorkbook } from "../write/write-workbook.ts";
import { isUtf8 } from "./encoding-signs.ts";
import { stored } from "./stored-file.fixture.ts";

const edges = Array.from({ length: 3000 }, (_, at) => ({
  left: `${"é€😀".repeat(80)} ${at % 1000}`,
  right: `b${at % 1001}`,
  color: at % 3 ? "red" : "blue",
}));
const csv = (lineEnd = "\n") =>
  ["left,right,color", ...edges.map((edge) => Object.values(edge).join()), ""].join(lineEnd);
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const outcome = (reading) =>
  reading.then((read) => createHash("sha1").update(JSON.stringify(read)).digest("hex"), String);

it("reads a large file of UTF-8 in parts", async () => {
  const file = stored(bytesOf(csv()));
  const { graph } = await openGraph(file);
  const isRead = ({ left, right, color }, edge) =>
    graph.leftNames[graph.left[edge]] === left &&
    graph.rightNames[graph.right[edge]] === right &&
    graph.red[edge] === +(color === "red");
  expect([graph.edgeCount, edges.every(isRead)]).toEqual([edges.length, true]);
  expect(file.mostRead).toBeLessThan(file.size / 2);
});

it.each([
  ["a byte-order mark, CRLF and Ctrl-Z", () => bytesOf("\ufeff", csv("\r\n"), "\x1a")],
  ["CR alone", () => bytesOf(csv("\r"))],
  ["a name over two lines at the end", () => bytesOf(csv(), '"a\nb",c,red')],
  ["a wrong colour at the end", () => bytesOf(csv(), "a,b,green")],
  ["a damaged byte at the end", () => bytesOf(csv(), "a", [0xe9], ",b,red")],
  ["UTF-16", () => Buffer.from(`\ufeff${csv()}`, "utf16le")],
  ["another stated encoding", () => bytesOf(csv()), { encoding: "windows-1250" }],
  ["JSON on one line", () => bytesOf(JSON.stringify(edges))],
  ["a workbook", async () => writeWorkbook((await readPairs("left,right,color\na,b,red")).table)],
  ["nothing", () => bytesOf()],
])(
  "reads a stored file as it reads its bytes: %s",
  async (_, make, options = {}) => {
    const bytes = await make();
    for (const read of [openGraph, readPairs]) {
      expect(await outcome(read(stored(bytes), options))).toBe(await outcome(read(bytes, options)));
    }
  },
  60_000,
);

it("finds one invalid byte among plain ones, at either end of a piece", () => {
  for (let at = 2 ** 14 - 12; at < 2 ** 14 + 12; at++) {
    for (const byte of [0x80, 0xe9]) {
      expect(isUtf8(new Uint8Array(2 ** 16).fill(0x61).fill(byte, at, at + 1))).toBe(false);
    }
  }
});
