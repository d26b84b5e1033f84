import { expect, it } from "vitest";
import { contentOf, readEdges, refusal } from "../graphs.fixture.ts";
import { readGraph } from "../read-graph.ts";

it.each([
  '[["a", 7, "red"], ["b", 7, false]]',
  '{"version": 1, "edges": [{"left": "a", "right": "7", "color": "Red"}, ["b", "7", 0]]}',
  '[{"Source": "a", "Target": 7, "Colour": "r", "cost": NaN}, {"Source": "b", "Target": 7, "Colour": "b"}]',
])("reads %s", (text) => {
  expect(readEdges(text)).toEqual(["a|7|red", "b|7|blue"]);
});

it("reads declared vertices, and keeps names exactly", () => {
  const sides = { left: [" a", "NaN"], right: ["a"] };
  for (const root of [{ vertices: sides }, sides]) {
    const { graph } = readGraph(JSON.stringify({ ...root, edges: [["a", "a", "red"]] }));
    expect(contentOf(graph)).toEqual({
      left: [" a", "NaN", "a"],
      right: ["a"],
      edges: ["a|a|red"],
    });
  }
});

it("takes fields of the user's own", () => {
  const text = '[{"who": "a", "what": "x", "bid": "yes"}]';
  expect(refusal(text)).toMatch(/"who", "what", "bid".*--left/);
  expect(readEdges(text, { left: "who", right: "what", color: "bid", red: ["yes"] })).toEqual([
    "a|x|red",
  ]);
});

it.each([
  ['["b", "y"]', "edges[1] must be [left, right, color]"],
  ['{"left": "b", "color": "red", "right": null}', "edges[1] has null for a name"],
  ['["b", 12345678901234567890, "red"]', "edges[1] has a number too long"],
  ['["b", "y", "pink"]', '"pink" is not a known colour'],
  ['["b", "y", "red",]', 'this is not valid JSON: unexpected "]"'],
  ["['b']", "this is not valid JSON: unexpected \"'b']\""],
])("refuses the edge %s on its line", (edge, cause) => {
  const text = `{"note": "]\\"", "more": {"edges": [0, 1]},\r\n"edges": [["a", "x", "red"],\r\n${edge}\r\n]}`;
  expect(refusal(text)).toContain(`InputError: line 3: ${cause}`);
});

it.each([
  ['{"edges": [\n["a",\n', "line 2: this is not valid JSON: it ends too soon"],
  ['{"edges": []}\n{"edges": []}', "line 2: this is not valid JSON"],
  ['{"version": 2, "edges": []}', "line 1: version must be the number 1"],
  ['{"status": "optimal", "matching": []}', "line 1: the file is a result, not a graph"],
  ['{"nodes": [], "adjacency": []}', "line 1: the file is NetworkX's adjacency form"],
  ['{"pairs": []}', 'line 1: the file has no "edges" or "links"; the fields are "pairs"'],
])("refuses %j", (text, message) => {
  expect(refusal(text)).toContain(`InputError: ${message}`);
});

it("survives any depth of nesting", () => {
  expect(refusal("[".repeat(100_000))).toContain("it ends too soon");
});
