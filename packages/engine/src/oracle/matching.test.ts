import { verify } from "@exact-matching/certificate";
import { matchingFromEdges } from "@exact-matching/core";
import { solve } from "@exact-matching/exact";
import { readGraph } from "@exact-matching/io";
import { expect, it } from "vitest";
import { certify } from "./matching.ts";

const { graph } = readGraph("left,right,color\na,x,blue\na,y,red\nb,y,blue\nb,x,red\n");
const question = (k, exact = false) => ({ graph, k, exact, cover: "smaller-side" });
const allBlue = { status: "optimal", matching: matchingFromEdges(graph, [0, 2]), red: 0 };

it.each([
  ["calls a worse matching optimal", question(3), allBlue],
  ["misses every matching", question(1), { status: "infeasible" }],
  ["misses the exact count", question(2, true), { status: "infeasible" }],
  ["finds a count that cannot be", question(1, true), allBlue],
])("it is a fault if GLPK %s", async (_, asked, claim) => {
  const proved = await solve(graph, asked.k, asked);
  expect(() => certify(asked, claim, proved)).toThrow("GLPK says");
});

it("claims nothing if the proof was stopped", async () => {
  const stopped = await solve(graph, 1, { signal: AbortSignal.abort() });
  const result = certify(question(1), allBlue, stopped);
  expect(result).toMatchObject({ status: "unknown", stopped: "aborted", red: 0, upperBound: null });
  expect(verify(graph, result).accepted).toBe(true);
});
