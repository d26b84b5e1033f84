import fc from "fast-check";
import { expect, it } from "vitest";
import { contentOf, graphs, sheetName } from "../graphs.fixture.ts";
import { readGraph } from "../read-graph.ts";
import { writeGraphCsv, writeMatchingCsv } from "./write-csv.ts";

it.each([
  ["Ann Lee", "Ann Lee"],
  ['Lee, "Ann"', '"Lee, ""Ann"""'],
  ["=SUM(A1,A2)", '"\'=SUM(A1,A2)"'],
  ["+1", "'+1"],
  ["-1", "'-1"],
  ["@home", "'@home"],
  ["'=a", "''=a"],
  ["\t=a", "\\u0009=a"],
  [" =a", "\\u0020=a"],
  ["a\r\n\x1b[2J\x9b\u202eb", "a\\u000d\\u000a\\u001b[2J\\u009b\\u202eb"],
])("writes the name %j as text", (name, cell) => {
  const text = [...writeMatchingCsv([{ left: name, right: name, color: "red" }])].join("");
  expect(text).toBe(`left,right,color\n${cell},${cell},red\n`);
});

it("reads back the graph it wrote, isolated vertices included", () => {
  const property = fc.property(graphs(sheetName), (graph) => {
    expect(contentOf(readGraph([...writeGraphCsv(graph)].join("")).graph)).toEqual(
      contentOf(graph),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);

it("never writes two names alike", () => {
  const unit = fc.constantFrom("'", "=", " ", "\n", "\\u000a", "\\u0020", "\\", "a", "#", '"');
  const property = fc.property(graphs(fc.string({ unit, minLength: 1, maxLength: 2 })), (graph) => {
    const { leftCount, rightCount, edgeCount } = graph;
    const read = readGraph([...writeGraphCsv(graph)].join("")).graph;
    expect(read).toMatchObject({ leftCount, rightCount, edgeCount });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
}, 60_000);
