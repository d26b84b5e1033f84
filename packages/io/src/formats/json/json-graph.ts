/** JSON graphs: tells the forms apart, and reads our own edge list. */
import type { Side } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { ColorTally } from "../../colors/color-tally.ts";
import { EdgeBuffer } from "../../colors/edge-buffer.ts";
import type { Palette } from "../../colors/palette.ts";
import type { ReadOptions } from "../../options.ts";
import type { Parsed } from "../../reading.ts";
import { COLOR_HEADINGS, END_HEADINGS } from "../../table/headings.ts";
import { Names } from "../../table/names.ts";
import { isRecord, JsonDocument, type Path } from "../../text/json-document.ts";
import { readNodeLink } from "../network/node-link.ts";
import { colorAt, Fields, listAt, nameAt } from "./json-values.ts";

export function readJsonGraph(
  pieces: Iterable<string>,
  palette: Palette,
  options: ReadOptions,
): Parsed {
  const document = new JsonDocument(pieces, withoutNaN);
  const { root } = document;
  if (Array.isArray(root)) return readJsonEdges(document, { edges: root }, [], palette, options);
  if (isRecord(root) && "adjacency" in root) {
    throw document.fault([], "is NetworkX's adjacency form; write it with node_link_data");
  }
  if (isRecord(root) && ("nodes" in root || "links" in root || isGraphology(root))) {
    return readNodeLink(document, root, palette, options);
  }
  if (isRecord(root) && "edges" in root)
    return readJsonEdges(document, root, ["edges"], palette, options);
  const isResult = isRecord(root) && "status" in root && "matching" in root;
  const found = isRecord(root) ? new Fields([root]) : `it is ${quote(root)}`;
  throw document.fault(
    [],
    isResult ? "is a result, not a graph" : `has no "edges" or "links"; ${found}`,
  );
}

/** Python writes NaN and Infinity, which JSON lacks, for attributes that came from a data frame. */
function withoutNaN(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g, (token) =>
    token[0] === '"' ? token : "null",
  );
}

/** Its `nodes` may be left out. */
function isGraphology({ edges }: Record<string, unknown>): boolean {
  return (
    Array.isArray(edges) && isRecord(edges[0]) && "source" in edges[0] && "attributes" in edges[0]
  );
}

function readJsonEdges(
  document: JsonDocument,
  root: Record<string, unknown>,
  path: Path,
  palette: Palette,
  options: ReadOptions,
): Parsed {
  document.checkVersion(root.version);
  const entries = listAt(document, path, root.edges);
  const records = entries.filter(isRecord);
  const keys = records.length > 0 ? chooseFields(document, path, new Fields(records), options) : [];
  if (records.length === 0 && (options.left ?? options.right ?? options.color) !== undefined) {
    throw document.fault(path, "has no edges with fields for --left, --right or --color to name");
  }
  const names = {
    left: declared(document, root, "left"),
    right: declared(document, root, "right"),
  };
  const edges = new EdgeBuffer();
  const colors = new ColorTally(palette, keys[2], (at) => document.lineOf([...path, at]));
  for (const [at, entry] of entries.entries()) {
    const place = [...path, at];
    const values = isRecord(entry) ? keys.map((key) => entry[key]) : entry;
    if (!Array.isArray(values) || values.length !== 3) {
      throw document.fault(place, "must be [left, right, color], or an object with those fields");
    }
    const left = names.left.numberOf(nameAt(document, place, values[0]));
    const right = names.right.numberOf(nameAt(document, place, values[1]));
    const meaning = colors.read(colorAt(document, place, values[2]), at);
    if (meaning !== "skip") edges.add(left, right, meaning === "red");
  }
  const tally = colors.finish("edge");
  const { graph, notes } = edges.finish(names.left.list, names.right.list);
  const [left, right, color] = keys.map((key) => quote(key));
  const sources = keys.length > 0 ? [`left = ${left}, right = ${right}, colour = ${color}`] : [];
  return {
    format: "json",
    graph,
    clauses: ["JSON edge list", ...sources, tally.clause],
    notes: [...tally.notes, ...notes],
  };
}

function chooseFields(
  document: JsonDocument,
  path: Path,
  fields: Fields,
  options: ReadOptions,
): string[] {
  const ends =
    END_HEADINGS.find((pair) => pair.every((name) => fields.find([name]))) ?? END_HEADINGS[0];
  const usual = { left: [ends[0]], right: [ends[1]], color: [...COLOR_HEADINGS, "red"] };
  const keys = (["left", "right", "color"] as const).map((role) => {
    const choice = options[role];
    const key = fields.find(choice === undefined ? usual[role] : [choice]);
    if (key !== undefined) return key;
    throw document.fault(
      path,
      `has no edge with ${quote(choice ?? role)}; ${fields}. Name one with --${role}`,
    );
  });
  if (new Set(keys).size < 3) {
    throw document.fault(path, "needs three different fields; check --left, --right and --color");
  }
  return keys;
}

/** The vertices listed for a side, as in `"vertices": { "left": [...] }` or just `"left": [...]`. */
function declared(document: JsonDocument, root: Record<string, unknown>, side: Side): Names {
  const { vertices } = root;
  if (vertices !== undefined && !isRecord(vertices)) {
    throw document.fault(["vertices"], 'must be an object with the lists "left" and "right"');
  }
  const names = new Names(side);
  const list = (vertices ?? root)[side];
  if (list === undefined) return names;
  const path = vertices ? ["vertices", side] : [side];
  for (const [at, name] of listAt(document, path, list).entries()) {
    names.numberOf(nameAt(document, [...path, at], name));
  }
  return names;
}
