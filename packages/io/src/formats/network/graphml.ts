/** GraphML, as NetworkX, igraph, Gephi and yEd write it. It is put in graphology's form and read as that. */
import { InputError } from "@exact-matching/core";
import { printable } from "@exact-matching/core/internal/text";
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import type { Request } from "../../options.ts";
import type { Listed } from "../../reading.ts";
import { numberRepeats } from "../../table/pair-table.ts";
import type { Path, Places } from "../../text/json-document.ts";
import { countLineEnds, wholeText } from "../../text/lines.ts";
import { readNodeLink } from "./node-link.ts";

export function readGraphml(pieces: Iterable<string>, request: Request): Listed {
  // XML allows nothing before its declaration, but a pasted file may have a blank line there.
  const text = wholeText(pieces).replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1");
  const root = parse(text);
  const [graph, ...others] = childrenOf(root, "graph");
  if (!graph) throw new InputError("this XML holds no GraphML graph", 1);
  const elements = { nodes: childrenOf(graph, "node"), edges: childrenOf(graph, "edge") };
  const [unread] = [
    ...others,
    ...childrenOf(graph, "hyperedge"),
    ...elements.nodes.flatMap((node) => childrenOf(node, "graph")),
  ];
  if (unread) {
    const [line] = linesOf(text, [unread]);
    throw new InputError(
      "this file has hyperedges, or more than one graph; save one plain graph",
      line,
    );
  }

  const keys = childrenOf(root, "key");
  const nodes = elements.nodes.map(attributeReader(keys, "node"));
  const edges = elements.edges.map(attributeReader(keys, "edge"));
  const ids = elements.nodes.map(({ attributes }) => attributes.id);
  const { names, corrected } = namesOf(ids, nodes, elements.nodes.map(labelOf));
  for (const [at, label] of elements.edges.map(labelOf).entries())
    if (label) edges[at].label ??= label;
  if (elements.edges.some(({ attributes }) => attributes.directed === "1"))
    corrected.push('In GraphML, directed="1" was once read as false.');
  const nameOf = (id: string): string => names.get(id) ?? id;
  const isDirected = String(graph.attributes.edgedefault === "directed");
  const exported = {
    nodes: ids.map((id, at) => ({ key: nameOf(id), attributes: nodes[at] })),
    edges: elements.edges.map(({ attributes: { source, target, directed = isDirected } }, at) => ({
      source: nameOf(source),
      target: nameOf(target),
      undirected: directed !== "true" && directed !== "1",
      attributes: edges[at],
    })),
  };

  const lines = { nodes: linesOf(text, elements.nodes), edges: linesOf(text, elements.edges) };
  const lineOf = ([list, at = 0]: Path): number =>
    lines[list === "nodes" ? list : "edges"][Number(at)] ?? 1;
  const places: Places = {
    lineOf,
    fault(path, cause) {
      const subject =
        path.length < 2 ? "the graph" : path[0] === "nodes" ? "this node" : "this edge";
      return new InputError(`${subject} ${cause}`, lineOf(path));
    },
  };
  const { table, clauses, ...listed } = readNodeLink(places, exported, request, "type");
  return {
    ...listed,
    format: "graphml",
    table: { ...table, lines: lines.edges },
    clauses: clauses.with(0, "GraphML"),
    corrections: [...corrected, ...(listed.corrections ?? [])],
  };
}

/** yEd and igraph number their nodes n0, n1, and keep the names in a label or an attribute. */
function namesOf(
  ids: readonly string[],
  nodes: readonly Record<string, string>[],
  labels: readonly string[],
): { names: Map<string, string>; corrected: string[] } {
  const key = ["name", "label", "id"].find(
    (key) =>
      ids.every((id, at) => id === `n${at}` && nodes[at][key]) &&
      new Set(nodes.map((node) => node[key])).size === ids.length,
  );
  const labelled = ids.map((id, at) => labels[at] || id);
  const drawn = labels.some(Boolean) ? numberRepeats(labelled, (name) => name) : ids;
  const names = key ? nodes.map((node) => node[key]) : drawn;
  const isCorrected = key !== "name" && names.some((name, at) => name !== ids[at]);
  return {
    names: new Map(ids.map((id, at) => [id, names[at]])),
    corrected: isCorrected
      ? ["In GraphML, nodes once went by their ids and not their labels."]
      : [],
  };
}

/** The first label in a drawing of yEd or yEd Live, on one line. */
function labelOf(element: XmlElement): string {
  const queue = childrenOf(element, "data");
  for (const { name, attributes, children } of queue) {
    const own = children.map((child) => (child instanceof XmlText ? child.text : "")).join("");
    const label = (attributes.Text ?? own).replace(/\s+/g, " ").trim();
    if (label && /:(?:NodeLabel|EdgeLabel|Label|Label\.Text)$/.test(name)) return label;
    for (const child of children) if (child instanceof XmlElement) queue.push(child);
  }
  return "";
}

/** The parser expands no entity of the file's own, and fetches nothing. */
function parse(text: string): XmlElement {
  try {
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError("this XML is nested too deeply for GraphML");
    if (!(error instanceof XmlError)) throw error;
    const cause = printable(error.message.replace(/ \(line \d+, column \d+\)\n.*/s, ""));
    throw new InputError(`this is not valid XML: ${cause}`, error.line);
  }
}

/** Reads an element's data by the names of their keys, with the keys' defaults. */
function attributeReader(
  keys: readonly XmlElement[],
  domain: string,
): (element: XmlElement) => Record<string, string> {
  const own = keys.filter(({ attributes }) => [domain, "all", undefined].includes(attributes.for));
  const names = new Map(
    own.map(({ attributes }) => [attributes.id, attributes["attr.name"] ?? attributes.id]),
  );
  const entry = (id: string, { text }: XmlElement): string[] => [names.get(id) ?? id, text.trim()];
  const defaults = own.flatMap((key) =>
    childrenOf(key, "default").map((value) => entry(key.attributes.id, value)),
  );
  return (element) => {
    // yEd keeps its drawings in data too.
    const data = childrenOf(element, "data").filter(
      ({ children }) => !children.some((child) => child instanceof XmlElement),
    );
    return Object.fromEntries([
      ...defaults,
      ...data.map((value) => entry(value.attributes.key, value)),
    ]);
  };
}

function childrenOf({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter(
    (child): child is XmlElement => child instanceof XmlElement && child.name === name,
  );
}

/** For elements in the order of the text. */
function linesOf(text: string, elements: readonly XmlElement[]): Int32Array {
  let [at, line] = [0, 1];
  return Int32Array.from(elements, ({ start }) => {
    line += countLineEnds(text.slice(at, start));
    at = start;
    return line;
  });
}
