import { describe, expect, it } from "vitest";
import { edgesOf, readEdges, refusal } from "../../graphs.fixture.ts";
import { pairsRefusal, readLines } from "../../pairs.fixture.ts";
import { openGraph, readGraph } from "../../read-graph.ts";

const KEYS = `<key id="c" for="edge" attr.name="color"><default>blue</default></key><key id="w" for="edge" attr.name="weight"/>
<key id="s" for="node" attr.name="bipartite"/><key id="n" for="node" attr.name="name"/><key id="p" for="node" attr.name="places"/>`;
const graphml = (body, direction = "undirected") =>
  `<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">${KEYS}\n<graph edgedefault="${direction}">\n${body}</graph></graphml>`;
const nodes = (...ids) => ids.map((id) => `<node id="${id}"/>`).join("");
const edge = (source, target, data = "") =>
  `<edge source="${source}" target="${target}">${data}</edge>\n`;

it("reads marks, defaults, entities and attributes", async () => {
  const text =
    graphml(`<node id="Mon"><data key="s">1</data><data key="p">2</data></node>${nodes("A &amp; B", "Zo&#235;")}
    ${edge("Mon", "A &amp; B", '<data key="c"><![CDATA[red]]></data><data key="w">1.5</data>')}${edge("Zoë", "Mon", '<data key="y"><shape>x</shape></data>')}`);
  expect(edgesOf((await openGraph(text)).graph)).toEqual(["A & B|Mon|red", "Zoë|Mon|blue"]);
  expect(await readLines(text)).toEqual([
    "left|right|color|weight|places",
    "A & B|Mon|red|1.5|2",
    "Zoë|Mon|blue||2",
  ]);
});

it("takes igraph's names, and the sides from the direction", async () => {
  const named = ["x", "a", "y", "b"].map(
    (name, at) => `<node id="n${at}"><data key="n">${name}</data></node>`,
  );
  const { graph } = await openGraph(
    graphml(named.join("") + edge("n1", "n0") + edge("n3", "n2"), "directed"),
  );
  expect(edgesOf(graph)).toEqual(["a|x|blue", "b|y|blue"]);
});

describe("the attribute type", () => {
  const typed = (types, edges, direction) =>
    graphml(
      types
        .map((type, at) => `<node id="${"xayb"[at]}"><data key="type">${type}</data></node>`)
        .join("") + edges,
      direction,
    );
  const apart = edge("x", "a") + edge("b", "y");
  it.each([
    [["true", "false", "true", "false"], apart, "undirected", "a x,b y", 1],
    [[1, 0, 1, 0], apart, "directed", "a x,b y", 1],
    [["shift", "nurse", "shift", "nurse"], apart, "undirected", "x a,y b", 0],
    [["shift", "nurse"], edge("a", "x"), "directed", "a x", 0],
    [
      [1, 1, 0, 0],
      edge("x", "a") + edge("a", "y") + edge("y", "b"),
      "undirected",
      "x a,y a,y b",
      0,
    ],
  ])("gives the sides where it fits (%#)", async (types, edges, direction, pairs, corrections) => {
    const { graph, reading } = await openGraph(typed(types, edges, direction));
    expect(edgesOf(graph).join().replaceAll("|blue", "").replaceAll("|", " ")).toBe(pairs);
    expect(reading.corrections ?? []).toHaveLength(corrections);
  });
});

it("takes yEd's labels for names, and 1 for true", async () => {
  const drawn = (label) => `<data key="g"><y:ShapeNode><y:Fill/>${label}</y:ShapeNode></data>`;
  const labels = [
    '<y:NodeLabel hasText="false"/><y:NodeLabel>Ana\nLee<y:LabelModel/></y:NodeLabel>',
    "<y:Label><y:Label.Text><![CDATA[Mon]]></y:Label.Text></y:Label>",
    '<y:Label Text="Mon"/>',
    "",
  ];
  const text = graphml(
    labels.map((label, at) => `<node id="n${2 * at}">${drawn(label)}</node>`).join("") +
      edge("n0", "n2", drawn("<y:EdgeLabel>7</y:EdgeLabel>")) +
      edge("n6", "n4"),
  ).replaceAll("<edge ", '<edge directed="1" ');
  expect(await readLines(text)).toEqual([
    "left|right|color|label",
    "Ana Lee|Mon|blue|7",
    "n6|Mon (2)|blue|",
  ]);
  expect((await openGraph(text)).reading.corrections).toHaveLength(2);
});

it("needs no sides in a pool, and keeps a node without edges", async () => {
  const text = graphml(
    nodes("a", "b", "c", "d") + edge("a", "b") + edge("b", "c") + edge("c", "a"),
  );
  expect(await pairsRefusal(text)).toMatch(/odd cycle.*--pool/);
  const { graph } = await openGraph(text, { pool: true });
  expect([graph.leftNames, graph.edgeCount]).toEqual([["a", "b", "c", "d"], 3]);
});

it.each([
  [graphml(`${nodes("a")}\n${edge("a", "x")}`), 'line 6: this edge has the end "x"'],
  [graphml("<node id='a'>\n"), "line 6: this is not valid XML"],
  [graphml("<node id='a'><graph/></node>"), "more than one graph"],
  [
    '<!DOCTYPE graphml [<!ENTITY e "x">]><graphml><graph><node id="&e;"/></graph></graphml>',
    "not valid XML",
  ],
  [`<graphml>${"<a>".repeat(50_000)}`, "nested too deeply"],
])("refuses bad GraphML (%#)", async (text, message) => {
  expect(await pairsRefusal(text)).toMatch(new RegExp(`^InputError: .*${message}`));
});

it("reads NetworkX's default edge list", async () => {
  expect(
    readEdges(
      "# made\nAna Mon {'color': 'red', 'note': \"it's, {so}\"}\n(0, 1) (1, 1) {'color': 'blue'}\n",
    ),
  ).toEqual(["Ana|Mon|red", "(0, 1)|(1, 1)|blue"]);
  expect(
    await readLines("Ann O'Hara,Mon,{'weight': np.float64(0.5), 'ok': None}\nBo,Tue,{}\n"),
  ).toEqual(["left|right|weight|ok", "Ann O'Hara|Mon|0.5|", "Bo|Tue||"]);
  expect(refusal("Ann Lee Mon {'color': 'red'}\n")).toMatch(
    /line 1: cannot split "Ann Lee Mon".*delimiter/,
  );
});

it("reads nested tuples, and warns of --left source where edges have no direction", () => {
  const id = ["w", ["Ann", 1]];
  const graph = {
    nodes: [{ id }, { id: "x" }],
    edges: [{ source: id, target: "x", color: "red" }],
  };
  expect(readEdges(JSON.stringify(graph))).toEqual(['["w",["Ann",1]]|x|red']);
  const warningsIf = (directed) =>
    readGraph(JSON.stringify({ ...graph, directed }), { left: "source" }).reading.warnings;
  expect([warningsIf(false), warningsIf(true)]).toEqual([
    [expect.stringContaining("undirected")],
    undefined,
  ]);
});

it("reads JSON pairs without colours", async () => {
  expect(
    await readLines(
      '[{"who": "a", "what": "x", "cost": 2}, {"who": "b", "what": "x", "late": true}]',
    ),
  ).toEqual(["who|what|cost|late", "a|x|2|", "b|x||true"]);
  expect(await readLines('[["a", "x", 2], ["b", "x"]]')).toEqual([
    "left|right|value",
    "a|x|2",
    "b|x|",
  ]);
});
