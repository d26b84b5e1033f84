import { expect, it } from "vitest";
import { readEdges, refusal } from "../graphs.fixture.ts";
import { readGraph } from "../read-graph.ts";

const EDGES = ["a|x|red", "a|y|blue", "b|y|red"];

it.each([
  ",x,y\na,red,blue\nb,,red\n",
  "Worker,x,y\na,red,blue\nb,,red\n",
  "Rota, May\n,x,y\na,red,blue\nb,,red\n",
  "Rota\n\n;x;y;\na;R;B;\nb; ;r;\n",
  "Rota,,,\n,,x,y\n,a,1,0\n,b,,1\n",
  "name\tx\ty\tz\na\ttrue\tfalse\t\nb\t\ttrue\t\n",
  '"x","y"\n"a",red,blue\n"b",,red\n',
  '  x    y\na red  blue\nb ""   red\n',
])("reads the grid %j", (text) => {
  expect(readEdges(text)).toEqual(EDGES);
  expect(readGraph(text).reading.format).toBe("grid");
});

it("keeps empty rows and columns as vertices, and the same label on both sides", () => {
  const { graph } = readGraph(",1,2,3\n1,red,,\n2,,,\n");
  expect([graph.leftNames, graph.rightNames, graph.edgeCount]).toEqual([
    ["1", "2"],
    ["1", "2", "3"],
    1,
  ]);
  expect(readEdges("Rota\n,x\na,red\nb,\n")).toEqual(["a|x|red"]);
});

it.each([
  [",x,y\na,y,n\nb,,y\nc,-,-\n", "line 2: .*--red", { red: ["y"], blue: ["n"], skip: ["-"] }],
  [",x,y,z\na,red,blue,\nb,,red\n", "line 3: .*--pad-rows", { padRows: true }],
  [",x,y\na,red,blue\nb,0,red\n", "line 3: .*--skip 0", { skip: ["0"] }],
  ["who,x,y\na,1,0\nb,,1\n", "line 1: .*--format grid", { format: "grid" as const }],
])("asks about %j", (text, message, options) => {
  expect(refusal(text)).toMatch(new RegExp(`^InputError: ${message}`));
  expect(readEdges(text, options)).toEqual(EDGES);
});

it("is not misled by column names that are also headings or colours", () => {
  expect(readEdges(",u,v\na,red,\nb,,blue\n")).toEqual(["a|u|red", "b|v|blue"]);
  expect(readEdges("W,A,B,C\n1,r,,\n2,,b,\n")).toEqual(["1|A|red", "2|B|blue"]);
  expect(refusal("W,A,B\n1,r,b\n2,b,r\n")).toContain("--format grid");
});

it("reads 0 as blue and says so, unless told that it is no edge", () => {
  const text = ",x,y\na,1,0\nb,0,1\n";
  expect(readEdges(text)).toEqual(["a|x|red", "a|y|blue", "b|x|blue", "b|y|red"]);
  expect(readGraph(text).reading.notes.join()).toContain("--skip 0");
  expect(readEdges(text, { skip: ["0"] })).toEqual(["a|x|red", "b|y|red"]);
});

it.each([
  [",x,y\na,red,blue\n,red,\n", "line 3: this row of the grid has no name"],
  [",x,,y\na,red,blue,red\n", 'line 2: column 3 has "blue" but no name'],
  [",x,y\na,red,blue\nb,red,red,red\n", "line 3: a cell lies outside"],
  [",x,y\na,red,blue\nb,red,rde\n", 'line 3: "rde" is not a known colour'],
])("refuses %j", (text, message) => {
  expect(refusal(text)).toContain(`InputError: ${message}`);
});

it("takes a repeated heading for one more seat", () => {
  expect(readEdges(",x,x\na,red,blue\n")).toEqual(["a|x|red", "a|x (2)|blue"]);
  expect(readEdges(",x,y\na,red,blue\na,red,\n")).toEqual(["a|x|red", "a|y|blue", "a (2)|x|red"]);
  expect(readGraph(",x,x,x (2)\na,r,r,r\n").graph.rightNames).toEqual(["x", "x (3)", "x (2)"]);
});
