import { edgeAt, type Graph, InputError, LimitError } from "@exact-matching/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  contentOf,
  ENCODERS,
  edgesOf,
  graphs,
  readEdges,
  refusal,
  sheetName,
} from "./graphs.fixture.ts";
import { readGraph } from "./read-graph.ts";

const edgeList = (graph: Graph) =>
  Array.from({ length: graph.edgeCount }, (_, edge) => edgeAt(graph, edge));
const plainName = fc.oneof(
  fc.constantFrom("0", "1", "2", "17"),
  fc.stringMatching(/^[A-Q][a-c]{1,2}\d?$/),
);

/** The ways in which a sheet may be saved. */
const styles = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", " "),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  words: fc.constantFrom(["red", "blue"], ["R", "B"], ["1", "0"], ["TRUE", "False"]),
  title: fc.constantFrom([], [["Spring plan"]]),
  padding: fc.constantFrom("", " "),
  quoteAll: fc.boolean(),
  sepLine: fc.boolean(),
});
type Style = typeof styles extends fc.Arbitrary<infer T> ? T : never;

function save(rows: readonly (readonly string[])[], style: Style) {
  const { delimiter, lineEnd, padding } = style;
  const cell = (text: string) =>
    style.quoteAll || text === "" || text.includes('"') || text.includes(delimiter)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const lines = [...style.title, ...rows].map((row) =>
    row.map((text) => padding + cell(text) + padding).join(delimiter),
  );
  if (style.sepLine) lines.unshift(`sep=${delimiter}`);
  return ENCODERS[style.encoding](lines.join(lineEnd));
}

it("reads an edge list however it was saved", () => {
  const headers = fc.constantFrom(
    [],
    [["left", "right", "color"]],
    [["Source", "TARGET", "Colour"]],
  );
  const property = fc.property(
    fc.oneof(graphs(sheetName, 2), graphs(plainName, 2)),
    styles,
    headers,
    (graph, style, header) => {
      const rows = edgeList(graph).map(({ left, right, color }) => [
        left,
        right,
        style.words[color === "red" ? 0 : 1],
      ]);
      const bytes = save([...header, ...rows], style);
      // Without a header, names full of delimiters may leave real doubt.
      const isInDoubt =
        header.length === 0 && /cannot tell whether \w+ or \w+ separate/.test(refusal(bytes));
      expect(readEdges(bytes, isInDoubt ? { delimiter: style.delimiter } : {})).toEqual(
        edgesOf(graph),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("reads a grid however it was saved", () => {
  const property = fc.property(graphs(plainName, 2), styles, (graph, style) => {
    const expected: string[] = [];
    const rows = graph.leftNames.map((left) => [
      left,
      ...graph.rightNames.map((right) => {
        const color = edgeList(graph).find(
          (edge) => edge.left === left && edge.right === right,
        )?.color;
        if (color) expected.push(`${left}|${right}|${color}`);
        return color ? style.words[color === "red" ? 0 : 1] : "";
      }),
    ]);
    const read = readGraph(save([["", ...graph.rightNames], ...rows], style)).graph;
    expect(contentOf(read)).toEqual({ ...contentOf(graph), edges: expected.sort() });
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

function jsonForms(graph: Graph) {
  const edges = edgeList(graph);
  const nodes = [graph.leftNames, graph.rightNames].flatMap((names, side) =>
    names.map((name) => ({ id: `${side}${name}`, bipartite: side })),
  );
  const links = edges.map(({ left, right, color }) => ({
    source: `1${right}`,
    target: `0${left}`,
    color,
  }));
  return [
    { edges, vertices: { left: graph.leftNames, right: graph.rightNames } },
    { directed: false, nodes, links },
    {
      nodes: nodes.map(({ id, ...attributes }) => ({ key: id, attributes })),
      edges: links.map(({ color, ...ends }) => ({ ...ends, attributes: { color } })),
    },
  ].map((form) => JSON.stringify(form, null, 1));
}

it("reads the three JSON forms, whatever the names", () => {
  const property = fc.property(graphs(fc.string({ unit: "binary", minLength: 1 })), (graph) => {
    const [own, ...general] = jsonForms(graph).map((text) => readGraph(text).graph);
    expect(contentOf(own)).toEqual(contentOf(graph));
    for (const read of general) {
      expect(read.leftNames).toEqual(graph.leftNames.map((name) => `0${name}`));
      expect(read.rightNames).toEqual(graph.rightNames.map((name) => `1${name}`));
      expect([read.left, read.right, read.red]).toEqual([graph.left, graph.right, graph.red]);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

it("refuses a damaged row of an edge list, on that row's line", () => {
  const damages: ((cells: string[]) => string[])[] = [
    ([left, right]) => [left, right],
    ([left, , color]) => [left, color],
    ([, right, color]) => ["", right, color],
    ([left, , color]) => [left, "", color],
    ([left, right]) => [left, right, ""],
    ([left, right, color]) => [left, right, `${color}x`],
    ([left, right, color]) => [left, "Jr", right, color],
    ([left, right, color]) => [`"${left}`, right, color],
    ([left, right, color]) => [`${left} ${right}`, color],
  ];
  const property = fc.property(
    graphs(plainName, 5),
    fc.record({
      hasHeader: fc.boolean(),
      at: fc.nat(4),
      delimiter: fc.constantFrom(",", ";", "\t"),
    }),
    fc.constantFrom(...damages),
    (graph, { hasHeader, at, delimiter }, damage) => {
      const rows = edgeList(graph).map((edge) => Object.values(edge));
      rows[at] = damage(rows[at]);
      if (hasHeader) rows.unshift(["left", "right", "color"]);
      const text = rows.map((row) => row.join(delimiter)).join("\n");
      expect(refusal(text)).toMatch(`InputError: line ${at + (hasHeader ? 2 : 1)}: `);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 600 });
});

it("meets random damage to any format with a graph or a typed error on a real line", () => {
  const texts = graphs(plainName, 2).chain((graph) =>
    fc.constantFrom(
      ...jsonForms(graph),
      `left,right,color\n${edgesOf(graph).join("\n").replaceAll("|", ",")}`,
      edgesOf(graph).join("\n").replaceAll("|", " "),
      'Rota\n,x,y,z\na,red,,"blue"\nb,,blue,red\n',
      "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 -1.5\n3 3 2e3\n",
      "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n-2\n0\n",
    ),
  );
  const insertion = fc.constantFrom("", ...'\n\r\0\xff,; "#%[]{}:-01x', "null", "[]");
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 3 });
  let refused = 0;
  const property = fc.property(texts, edits, (original, changes) => {
    let text = original;
    for (const [place, length, inserted] of changes) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + inserted + text.slice(at + length);
    }
    try {
      const { graph } = readGraph(Buffer.from(text, "latin1"));
      for (const edge of edgeList(graph)) expect(edge.left && edge.right).toBeTruthy();
    } catch (error) {
      if (error instanceof LimitError) return;
      if (!(error instanceof InputError)) throw error;
      refused++;
      expect(error.message).not.toMatch(/\p{Cc}/u);
      if (/not a text file|is empty/.test(error.message)) return;
      expect(error.line).toBeGreaterThanOrEqual(1);
      expect(error.line).toBeLessThanOrEqual(text.split(/\r\n|\r|\n/).length);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 800 });
  expect(refused).toBeGreaterThan(300);
});

it("says which options it had no use for", () => {
  const { reading } = readGraph("a,x,red\n", { keepZeros: true, padRows: false, skip: [] });
  expect(reading.notes).toEqual(["Ignored --keep-zeros: not used with this format."]);
});

it.each([
  [7, {}, "expected a Uint8Array or a string, not 7"],
  ["a,x,red", null, "the options must be an object"],
  ["a,x,red", { red: "yes" }, 'red must be a list of strings, not "yes"'],
  ["a,x,red", { format: "xlsx" }, "--format must be one of"],
  ["a,x,red", { delimiter: "::" }, "--delimiter must be one character"],
  [Buffer.from("a,x,red"), { encoding: "runes" }, '--encoding "runes" is unknown'],
])("refuses the arguments %j and %j", (input, options, words) => {
  expect(refusal(input as string, options as object)).toMatch(
    new RegExp(`^ArgumentError: .*${words}`),
  );
});
