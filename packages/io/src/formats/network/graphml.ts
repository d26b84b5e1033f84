/** GraphML, as NetworkX, igraph, Gephi and yEd write it. It is put in graphology's form and read as that. */
import { InputError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";
import { SaxesParser } from "saxes";
import type { Request } from "../../options.ts";
import type { Listed } from "../../reading.ts";
import type { Path, Places } from "../../text/json-document.ts";
import { readNodeLink } from "./node-link.ts";

type Attributes = Record<string, string>;

interface Key {
  readonly name: string | undefined;
  readonly domain: string;
  fallback?: string;
}

interface Element {
  readonly tag: Attributes;
  readonly line: number;
  /** By the ids of their keys. */
  readonly data: Map<string, string>;
}

interface Contents {
  readonly keys: Map<string, Key>;
  readonly graphs: Element[];
  readonly nodes: Element[];
  readonly edges: Element[];
}

export function readGraphml(pieces: Iterable<string>, request: Request): Listed {
  const { keys, graphs, ...elements } = parse(pieces);
  function attributesOf({ data }: Element, domain: string): Attributes {
    const values = [...keys].flatMap(([id, key]) => {
      const value =
        data.get(id) ?? (key.domain === domain || key.domain === "all" ? key.fallback : undefined);
      // yEd keeps its drawings under keys without a name.
      return value === undefined || (key.name === undefined && value === "")
        ? []
        : [[key.name ?? id, value]];
    });
    return Object.fromEntries(values);
  }
  const nodes = elements.nodes.map((node) => ({
    key: node.tag.id,
    attributes: attributesOf(node, "node"),
  }));
  // igraph numbers its nodes n0, n1, and keeps their names in an attribute.
  const names = new Map(nodes.map(({ key, attributes }) => [key, attributes.name]));
  const isNumbered = nodes.every(({ key, attributes }, at) => key === `n${at}` && attributes.name);
  const nameOf =
    isNumbered && new Set(names.values()).size === nodes.length
      ? (id: string) => names.get(id) ?? id
      : (id: string) => id;
  const isDirected = graphs[0]?.tag.edgedefault === "directed";
  const root = {
    nodes: nodes.map(({ key, attributes }) => ({ key: nameOf(key), attributes })),
    edges: elements.edges.map((edge) => ({
      source: nameOf(edge.tag.source),
      target: nameOf(edge.tag.target),
      undirected: (edge.tag.directed ?? String(isDirected)) !== "true",
      attributes: attributesOf(edge, "edge"),
    })),
  };
  const lineOf = ([list, at]: Path): number =>
    ((list === "nodes" || list === "edges") && elements[list][Number(at ?? 0)]?.line) || 1;
  const places: Places = {
    lineOf,
    fault(path, cause) {
      const subject =
        path.length < 2 ? "the graph" : path[0] === "nodes" ? "this node" : "this edge";
      return new InputError(`${subject} ${cause}`, lineOf(path));
    },
  };
  const listed = readNodeLink(places, root, request);
  const { table } = listed;
  const lines = Int32Array.from(elements.edges, ({ line }) => line);
  return {
    ...listed,
    format: "graphml",
    table: { ...table, lines },
    clauses: listed.clauses.with(0, "GraphML"),
  };
}

/** The parser expands no entity of the file's own, and fetches nothing. */
function parse(pieces: Iterable<string>): Contents {
  const parser = new SaxesParser({ xmlns: false });
  const contents: Contents = { keys: new Map(), graphs: [], nodes: [], edges: [] };
  const lists = new Map([
    ["graph", contents.graphs],
    ["node", contents.nodes],
    ["edge", contents.edges],
  ]);
  const open: (Element & { readonly name: string; text: string })[] = [];
  let drawings = 0;
  parser.on("error", ({ message }) => {
    throw new InputError(
      `this is not valid XML: ${printable(message.replace(/^\d+:\d+: |\.$/g, ""))}`,
      parser.line,
    );
  });
  parser.on("opentag", ({ name, attributes: tag }) => {
    if (drawings > 0 || open.at(-1)?.name === "data") return void drawings++;
    const element = { name, tag, line: parser.line, data: new Map(), text: "" };
    if (open.length === 0 && name !== "graphml") {
      throw new InputError(`a GraphML file begins with "graphml", not ${quote(name)}`, parser.line);
    }
    if (name === "hyperedge" || (name === "graph" && contents.graphs.length > 0)) {
      throw new InputError(
        "this file has hyperedges, or more than one graph; save one plain graph",
        parser.line,
      );
    }
    if (name === "key")
      contents.keys.set(tag.id, { name: tag["attr.name"], domain: tag.for ?? "all" });
    lists.get(name)?.push(element);
    open.push(element);
  });
  function addText(text: string): void {
    const element = open.at(-1);
    if (drawings === 0 && (element?.name === "data" || element?.name === "default"))
      element.text += text;
  }
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    if (drawings > 0) return void drawings--;
    const [element, parent] = [open.pop(), open.at(-1)];
    if (element?.name === "data") {
      const { key } = element.tag;
      if (!contents.keys.has(key)) contents.keys.set(key, { name: key, domain: "all" });
      parent?.data.set(key, element.text.trim());
    }
    const key = element?.name === "default" && contents.keys.get(parent?.tag.id ?? "");
    if (key) key.fallback = element.text.trim();
  });
  let isStarted = false;
  for (const piece of pieces) {
    parser.write(isStarted ? piece : piece.trimStart());
    isStarted ||= piece.trim() !== "";
  }
  parser.close();
  return contents;
}
