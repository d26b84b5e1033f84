import fc from "fast-check";
import { expect, it } from "vitest";
import { contentOf, readEdges, refusal } from "../../graphs.fixture.ts";
import { readGraph } from "../../read-graph.ts";

/** Nodes like "a" or "a=0", and red links like "a-x". */
function networkx(nodes: string, links: string, more = {}, attribute = "bipartite") {
  return JSON.stringify({
    directed: false,
    nodes: nodes
      .split(" ")
      .map((node) => node.split("="))
      .map(([id, side]) => ({ id, [attribute]: side })),
    links: links
      .split(" ")
      .map((link) => link.split("-"))
      .map(([source, target]) => ({ source, target, color: "red" })),
    ...more,
  });
}

const sidesOf = (text: string, options = {}) => {
  const { graph } = readGraph(text, options);
  return `${graph.leftNames.join("")} ${graph.rightNames.join("")}`;
};

it("reads graphology's export", () => {
  const text = JSON.stringify({
    options: { type: "undirected", multi: true },
    attributes: {},
    nodes: [
      { key: "1", attributes: { side: "right" } },
      { key: "a", attributes: null },
      { key: "b", attributes: { side: "left" } },
    ],
    edges: [
      { key: "e", source: 1, target: "a", attributes: { color: "red" } },
      { source: "a", target: "1", attributes: { color: "blue" } },
    ],
  });
  expect(contentOf(readGraph(text).graph)).toEqual({
    left: ["a", "b"],
    right: ["1"],
    edges: ["a|1|blue", "a|1|red"],
  });
  expect(
    readEdges('{"edges": [{"source": "a", "target": "x", "attributes": {"color": "b"}}]}'),
  ).toEqual(["a|x|blue"]);
});

it("reads NetworkX's newer key, its tuples, and 1 beside the string of it", () => {
  const nodes = [
    { id: 1, bipartite: 0 },
    { id: "1", bipartite: 1 },
    { id: [0, 2], bipartite: 1 },
  ];
  const edges = [
    { source: "1", target: 1, color: 1 },
    { source: 1, target: [0, 2], color: 0 },
  ];
  expect(readEdges(JSON.stringify({ directed: false, nodes, edges }))).toEqual([
    "1|1|red",
    "1|[0,2]|blue",
  ]);
});

it("takes sides from marks, from directions, or from a connected graph", () => {
  expect(sidesOf(networkx("x=1 a=0 y=1 b=0 c=0", "x-a b-y"))).toBe("abc xy");
  expect(sidesOf(networkx("x=1 a y b=0", "x-a y-b"))).toBe("ab xy");
  expect(sidesOf(networkx("a=man x=job y=job", "x-a", {}, "type"), { side: "type" })).toBe("a xy");
  expect(sidesOf(networkx("x a y b", "a-x b-y", { directed: true }))).toBe("ab xy");
  expect(sidesOf(networkx("a x b y", "a-x x-b b-y"))).toBe("ab xy");
});

it("never guesses the sides of a disconnected graph", () => {
  const text = networkx("a x y b c", "a-x y-b y-c");
  expect(refusal(text)).toMatch(/^InputError: .*disconnected.*"a" and "y".*--side.*--pool/);
  expect(refusal(text)).not.toContain("--left");
  expect(sidesOf(text, { left: "source" })).toBe("ay xbc");
  expect(sidesOf(text, { left: "target" })).toBe("xbc ay");
  expect(refusal(networkx("a x q", "a-x", { directed: true }))).toContain('on which side "q" is');
  expect(refusal(networkx("a=0 x b y", "a-x b-y"))).toContain('on which side "b" is');
});

it.each([
  [
    networkx("a b c d e", "a-b b-c c-d d-e e-a"),
    'odd cycle of 5 edges through "a", "b", "c", "d", "e"',
  ],
  [networkx("a", "a-a"), 'joins "a" to itself'],
  [networkx("a=0 b=0", "a-b"), '"a" and "b", which are marked as one side'],
  [networkx("a=0 x b=1", "a-x x-b"), "contradict the path"],
  [networkx("a=0 b=1 c=2", "a-b"), 'nodes[2] has a third value of "bipartite"'],
  [networkx("a a", "a-a"), 'nodes[1] repeats the node "a"'],
  [networkx("a", "a-x"), 'links[0] has the end "x", which is not in "nodes"'],
  [networkx("a x", "a-x").replace("color", "kind"), "Name one with --color"],
])("refuses %s", (text, words) => {
  expect(refusal(text)).toContain(words);
});

it("shows a true odd cycle exactly when no split into sides exists", () => {
  const link = fc.uniqueArray(fc.nat(6), { minLength: 2, maxLength: 2 });
  let cycles = 0;
  const property = fc.property(fc.array(link, { minLength: 1, maxLength: 10 }), (links) => {
    const splits = Array.from({ length: 128 }, (_, split) => split);
    const isBipartite = splits.some((split) =>
      links.every(([u, v]) => ((split >> u) ^ (split >> v)) & 1),
    );
    const message = refusal(
      networkx("0 1 2 3 4 5 6", links.map((ends) => ends.join("-")).join(" ")),
    );
    expect(message.includes("odd cycle")).toBe(!isBipartite);
    if (isBipartite) return;
    cycles++;
    const cycle = [...message.matchAll(/"(\d)"/g)].map(([, node]) => Number(node));
    expect([cycle.length % 2, new Set(cycle).size]).toEqual([1, cycle.length]);
    for (const [at, node] of cycle.entries()) {
      const next = cycle[(at + 1) % cycle.length];
      expect(links.some((ends) => ends.includes(node) && ends.includes(next))).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(cycles).toBeGreaterThan(30);
}, 60_000);

it("infers the sides of a path 100,000 nodes deep", () => {
  const nodes = Array.from({ length: 100_000 }, (_, node) => node);
  const text = networkx(
    nodes.join(" "),
    nodes
      .slice(1)
      .map((node) => `${node - 1}-${node}`)
      .join(" "),
  );
  expect(readGraph(text).graph).toMatchObject({ leftCount: 50_000, rightCount: 50_000 });
}, 120_000);
