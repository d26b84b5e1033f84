import { LimitError } from "@exact-matching/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inWholeLines } from "./lines.ts";

it("gives the same whole lines wherever the pieces are cut", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "\r", "\n"), maxLength: 3 });
  const property = fc.property(fc.array(piece), (pieces) => {
    const blocks = [...inWholeLines(pieces)];
    expect(blocks.every((block) => block.endsWith("\n"))).toBe(true);
    expect(blocks.join("")).toBe(pieces.join("").replace(/\r\n?/g, "\n").replace(/a$/, "a\n"));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("refuses a line beyond the limit", () => {
  expect(() => [...inWholeLines(Array(101).fill("a".repeat(1_000_000)))]).toThrow(LimitError);
});
