/** The export of graphology and the node-link form of NetworkX: one list of nodes for both sides. */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { ColorTally } from "../../colors/color-tally.ts";
import { EdgeBuffer } from "../../colors/edge-buffer.ts";
import { fold, type Palette } from "../../colors/palette.ts";
import type { ReadOptions } from "../../options.ts";
import type { Parsed } from "../../reading.ts";
import { COLOR_HEADINGS } from "../../table/headings.ts";
import { Names } from "../../table/names.ts";
import { isRecord, type JsonDocument, type Path } from "../../text/json-document.ts";
import { colorAt, Fields, listAt, nameAt } from "../json/json-values.ts";
import { assignSides, LEFT, type NodesAndLinks, RIGHT, UNMARKED } from "./sides.ts";

type Entry = Record<string, unknown>;

/** NetworkX's convention is `bipartite`, with 0 and 1. */
const SIDE_ATTRIBUTES = ["bipartite", "side", "part", "partition"];
const SIDE_VALUES = new Map([
  ...["0", "false", "left", "l", "top"].map((value) => [value, LEFT] as const),
  ...["1", "true", "right", "r", "bottom"].map((value) => [value, RIGHT] as const),
]);

export function readNodeLink(
  document: JsonDocument,
  root: Entry,
  palette: Palette,
  options: ReadOptions,
): Parsed {
  if ("links" in root && "edges" in root) throw document.fault([], 'has both "links" and "edges"');
  const linkKey = "links" in root ? "links" : "edges";
  const nodes = entriesAt(document, "nodes", root.nodes);
  const links = entriesAt(document, linkKey, root[linkKey]);
  const isGraphology =
    nodes.length > 0
      ? !("id" in nodes[0]) && "key" in nodes[0]
      : linkKey === "edges" && !("directed" in root);
  if (!isGraphology && !(linkKey in root)) throw document.fault([], 'has no "edges" or "links"');
  const attributesOf = (entry: Entry): Entry => {
    if (!isGraphology) return entry;
    return isRecord(entry.attributes) ? entry.attributes : {};
  };

  // To graphology every key is a string; to NetworkX, 1 and "1" are different nodes.
  const identity = (id: unknown, name: string): string =>
    isGraphology || typeof id === "string" ? `"${name}` : name;
  const numbers = new Map<string, number>();
  const names: string[] = [];
  for (const [at, node] of nodes.entries()) {
    const id = isGraphology ? node.key : node.id;
    const name = nameAt(document, ["nodes", at], id);
    if (numbers.has(identity(id, name)))
      throw document.fault(["nodes", at], `repeats the node ${quote(name)}`);
    numbers.set(identity(id, name), names.push(name) - 1);
  }
  function endOf(path: Path, id: unknown): number {
    const name = nameAt(document, path, id);
    const known = numbers.get(identity(id, name));
    if (known !== undefined) return known;
    if ("nodes" in root)
      throw document.fault(path, `has the end ${quote(id)}, which is not in "nodes"`);
    numbers.set(identity(id, name), names.length);
    return names.push(name) - 1;
  }

  const linkFields = new Fields(links.map(attributesOf));
  const colorKey = linkFields.find(
    options.color === undefined ? [...COLOR_HEADINGS, "red"] : [options.color],
  );
  if (colorKey === undefined && links.length > 0) {
    throw document.fault(
      [linkKey],
      `has no edge with ${quote(options.color ?? "color")}; ${linkFields}. Name one with --color`,
    );
  }
  const colors = new ColorTally(palette, colorKey, (at) => document.lineOf([linkKey, at]));
  const [first, second] = endFields(document, options);
  const sources = links.map((link, at) => endOf([linkKey, at], link[first]));
  const targets = links.map((link, at) => endOf([linkKey, at], link[second]));
  const meanings = links.map((link, at) =>
    colors.read(colorAt(document, [linkKey, at], attributesOf(link)[colorKey ?? ""]), at),
  );
  const tally = colors.finish("edge");

  const network: NodesAndLinks = {
    names,
    sources,
    targets,
    isSkipped: (link) => meanings[link] === "skip",
    lineOfLink: (link) => document.lineOf([linkKey, link]),
    lineOfNode: (node) => document.lineOf(node < nodes.length ? ["nodes", node] : [linkKey]),
  };
  const isUndirected = isGraphology
    ? (isRecord(root.options) && root.options.type === "undirected") ||
      links.some((link) => link.undirected)
    : root.directed !== true;
  const { sides, clause } = assignSides(network, {
    marks: readMarks(document, nodes.map(attributesOf), options),
    direction:
      (options.left ?? options.right) !== undefined ? "chosen" : isUndirected ? "none" : "directed",
  });

  const sideNames = [new Names("left"), new Names("right")];
  const vertices = names.map((name, node) => {
    if (sideNames[sides[node]].has(name)) {
      throw document.fault(
        ["nodes", node],
        `is a second node on its side that reads as ${quote(name)}`,
      );
    }
    return sideNames[sides[node]].numberOf(name);
  });
  const edges = new EdgeBuffer();
  for (const [link, source] of sources.entries()) {
    if (meanings[link] === "skip") continue;
    const [left, right] =
      sides[source] === LEFT ? [source, targets[link]] : [targets[link], source];
    edges.add(vertices[left], vertices[right], meanings[link] === "red");
  }
  const { graph, notes } = edges.finish(sideNames[LEFT].list, sideNames[RIGHT].list);
  return {
    format: "json",
    graph,
    clauses: [
      isGraphology ? "graphology JSON" : "NetworkX node-link JSON",
      clause ?? `left = each edge's ${quote(first)}`,
      ...(colorKey === undefined ? [] : [`colour = ${quote(colorKey)}`]),
      tally.clause,
    ],
    notes: [...tally.notes, ...notes],
  };
}

function entriesAt(document: JsonDocument, key: string, value: unknown): Entry[] {
  return listAt(document, [key], value === undefined ? [] : value).map((entry, at) => {
    if (isRecord(entry)) return entry;
    throw document.fault([key, at], `must be an object, not ${quote(entry)}`);
  });
}

/** The fields of an edge that hold its ends, the left one first if the options name a side. */
function endFields(document: JsonDocument, { left, right }: ReadOptions): [string, string] {
  const opposite = (field?: string): string => (field === "target" ? "source" : "target");
  const first = left ?? opposite(right ?? "target");
  const second = right ?? opposite(first);
  if (first === second) throw document.fault([], "needs different fields for --left and --right");
  return [first, second];
}

/** The side that each node's attributes give it, if the nodes have such an attribute. */
function readMarks(
  document: JsonDocument,
  nodes: readonly Entry[],
  { side }: ReadOptions,
): { attribute: string; sides: number[] } | undefined {
  const fields = new Fields(nodes);
  const attribute = fields.find(side === undefined ? SIDE_ATTRIBUTES : [side]);
  if (attribute === undefined) {
    if (side === undefined) return undefined;
    throw document.fault(
      [],
      `has no node with the attribute ${quote(side)} that --side names; ${fields}`,
    );
  }
  const values = nodes.map((node, at) => {
    const value = node[attribute] ?? "";
    if (typeof value !== "object") return fold(String(value));
    throw document.fault(["nodes", at], `has ${quote(value)} for its ${quote(attribute)}`);
  });
  const distinct = [...new Set(values)].filter((value) => value !== "");
  if (distinct.length > 2) {
    // A "partition" with many values is about something else.
    if (side === undefined && /^part/i.test(attribute)) return undefined;
    throw document.fault(
      ["nodes", values.indexOf(distinct[2])],
      `has a third value of ${quote(attribute)} (${quoteAll(distinct)}); name an attribute with two by --side`,
    );
  }
  // With values of the user's own, such as "worker" and "task", the first node is on the left.
  const usual = distinct.map((value) => SIDE_VALUES.get(value));
  const isUsual = !usual.includes(undefined) && usual[0] !== usual[1];
  const sideOf = new Map(distinct.map((value, at) => [value, isUsual ? usual[at] : at]));
  return { attribute, sides: values.map((value) => sideOf.get(value) ?? UNMARKED) };
}
