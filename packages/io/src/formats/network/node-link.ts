/** The export of graphology and the node-link form of NetworkX: one list of nodes for both sides. */
import type { TextColumn } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions, Request } from "../../options.ts";
import type { Listed } from "../../reading.ts";
import { columnOf } from "../../table/column.ts";
import { COLOR_HEADINGS } from "../../table/headings.ts";
import { pairTable, withDistinctHeadings } from "../../table/pair-table.ts";
import { isRecord, type Path, type Places } from "../../text/json-document.ts";
import { colorAt, Fields, fieldColumns, listAt, nameAt } from "../json/json-values.ts";
import { nodeColumns, orient } from "./link-columns.ts";
import { readKinds, readMarks } from "./side-marks.ts";
import { assignSides, type NodesAndLinks, RIGHT } from "./sides.ts";

type Entry = Record<string, unknown>;

/** `kind` names a node attribute that gives the sides if it fits the edges, as igraph's `type` does. */
export function readNodeLink(
  document: Places,
  root: Entry,
  request: Request,
  kind?: string,
): Listed {
  const { options, palette, isColored } = request;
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
  if (colorKey === undefined && links.length > 0 && (isColored || options.color !== undefined)) {
    throw document.fault(
      [linkKey],
      `has no edge with ${quote(options.color ?? "color")}; ${linkFields}. Name one with --color${isColored ? ", or say which are red with --red-where" : ""}`,
    );
  }
  const [first, second] = endFields(document, options);
  const sources = links.map((link, at) => endOf([linkKey, at], link[first]));
  const targets = links.map((link, at) => endOf([linkKey, at], link[second]));
  const others = isColored
    ? []
    : linkFields.keys.filter(
        (key) => ![colorKey, ...(isGraphology ? [] : [first, second])].includes(key),
      );
  const colors = links.map((link, at) =>
    colorAt(document, [linkKey, at], attributesOf(link)[colorKey ?? ""]),
  );
  const values = [
    ...(isColored || colorKey !== undefined ? [columnOf(colorKey ?? "value", colors)] : []),
    ...fieldColumns(links.map(attributesOf), others),
  ];
  const skips = isColored || colorKey !== undefined || others.length === 1 ? values[0] : undefined;
  const isSkippedCode = skips?.texts.map((text) => palette.read(text) === "skip") ?? [];

  const network: NodesAndLinks = {
    names,
    sources,
    targets,
    isSkipped: (link) => skips !== undefined && isSkippedCode[skips.codes[link]],
    lineOfLink: (link) => document.lineOf([linkKey, link]),
    lineOfNode: (node) => document.lineOf(node < nodes.length ? ["nodes", node] : [linkKey]),
  };
  const isUndirected = isGraphology
    ? (isRecord(root.options) && root.options.type === "undirected") ||
      links.some((link) => link.undirected)
    : root.directed !== true;
  const isChosen = (options.left ?? options.right) !== undefined;
  const direction = isChosen ? "chosen" : isUndirected ? "none" : "directed";
  const stated = options.pool ? undefined : readMarks(document, nodes.map(attributesOf), options);
  const marks =
    stated ??
    (kind && !options.pool && !isChosen
      ? readKinds(document, nodes.map(attributesOf), kind, network, isUndirected)
      : undefined);
  const isTurned = marks !== stated && marks?.sides[isUndirected ? 0 : sources[0]] === RIGHT;
  const { sides, clause } = options.pool
    ? { sides: undefined, clause: "one pool" }
    : assignSides(network, { marks, direction });

  const ends = orient(document, network, sides);
  const ownKey = isGraphology ? undefined : "id";
  const about = isColored
    ? []
    : nodeColumns(
        names.map((_, node) => attributesOf(nodes[node] ?? {})),
        [ownKey, stated?.attribute],
        ends.nodes,
      );
  return {
    format: "json",
    table: pairTable(
      withDistinctHeadings([...ends.names, ...values, ...about]) as [TextColumn, TextColumn],
    ),
    unit: "edge",
    valueColumn: skips && 2,
    lineOf: network.lineOfLink,
    clauses: [
      isGraphology ? "graphology JSON" : "NetworkX node-link JSON",
      clause ?? `left = each edge's ${quote(first)}`,
      ...(colorKey === undefined ? [] : [`colour = ${quote(colorKey)}`]),
    ],
    notes: [],
    corrections: isTurned ? [`The attribute ${quote(kind)} once did not decide the sides.`] : [],
    warnings:
      isChosen && isUndirected && sides && !marks
        ? [
            `The graph is undirected, so its writer may have put either end of an edge under ${quote(first)}, and the sides may be mixed up. Mark them with a node attribute "bipartite", or give --pool in place of --left and --right.`,
          ]
        : [],
  };
}

function entriesAt(document: Places, key: string, value: unknown): Entry[] {
  return listAt(document, [key], value === undefined ? [] : value).map((entry, at) => {
    if (isRecord(entry)) return entry;
    throw document.fault([key, at], `must be an object, not ${quote(entry)}`);
  });
}

/** The fields of an edge that hold its ends, the left one first if the options name a side. */
function endFields(document: Places, { left, right }: FileOptions): [string, string] {
  const opposite = (field?: string): string => (field === "target" ? "source" : "target");
  const first = left ?? opposite(right ?? "target");
  const second = right ?? opposite(first);
  if (first === second) throw document.fault([], "needs different fields for --left and --right");
  return [first, second];
}
