/** JSON graphs: tells the forms apart, and reads our own edge list. */
import type { Side, TextColumn } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { Request } from "../options.ts";
import type { Listed } from "../reading.ts";
import { ColumnBuilder, columnOf } from "../table/column.ts";
import { COLOR_HEADINGS, END_HEADINGS } from "../table/headings.ts";
import { pairTable, withDistinctHeadings } from "../table/pair-table.ts";
import { isRecord, JsonDocument, type Path } from "../text/json-document.ts";
import { colorAt, Fields, fieldColumns, listAt, nameAt } from "./json/json-values.ts";
import { readNodeLink } from "./network/node-link.ts";

export function readJsonPairs(pieces: Iterable<string>, request: Request): Listed {
  const document = new JsonDocument(pieces, withoutNaN);
  const { root } = document;
  if (Array.isArray(root)) return readJsonEdges(document, { edges: root }, [], request);
  if (isRecord(root) && "adjacency" in root) {
    throw document.fault([], "is NetworkX's adjacency form; write it with node_link_data");
  }
  if (isRecord(root) && ("nodes" in root || "links" in root || isGraphology(root))) {
    return readNodeLink(document, root, request);
  }
  if (isRecord(root) && "edges" in root) return readJsonEdges(document, root, ["edges"], request);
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
  request: Request,
): Listed {
  const { options, isColored } = request;
  document.checkVersion(root.version);
  const entries = listAt(document, path, root.edges);
  const records = entries.filter(isRecord);
  const fields = new Fields(records);
  const keys = records.length > 0 ? chooseFields(document, path, fields, request) : [];
  if (records.length === 0 && (options.left ?? options.right ?? options.color) !== undefined) {
    throw document.fault(path, "has no edges with fields for --left, --right or --color to name");
  }
  const [left, right] = [declared(document, root, "left"), declared(document, root, "right")];
  const values = entries.map((entry, at) => {
    const place = [...path, at];
    const cells = isRecord(entry) ? keys.map((key) => entry[key]) : entry;
    if (!Array.isArray(cells) || cells.length > 3 || cells.length < (isColored ? 3 : 2)) {
      const third = isColored ? "color" : "value";
      throw document.fault(
        place,
        `must be [left, right, ${third}], or an object with those fields`,
      );
    }
    left.add(nameAt(document, place, cells[0]));
    right.add(nameAt(document, place, cells[1]));
    return colorAt(document, place, cells[2]);
  });
  const hasValues = records.length === 0 || keys.length > 2 || values.some((value) => value !== "");
  const others = isColored ? [] : fields.keys.filter((key) => !keys.includes(key));
  const columns = withDistinctHeadings([
    left.finish(keys[0] ?? "left"),
    right.finish(keys[1] ?? "right"),
    ...(hasValues ? [{ ...columnOf(keys[2] ?? "value", values), decimalMark: "." as const }] : []),
    ...fieldColumns(
      entries.map((entry) => (isRecord(entry) ? entry : {})),
      others,
    ),
  ]);
  const sources = keys.map((key, at) => `${["left", "right", "colour"][at]} = ${quote(key)}`);
  const isSquare = entries.length === 3 && entries.flat().every((cell) => typeof cell === "number");
  return {
    format: "json",
    table: pairTable(columns as [TextColumn, TextColumn]),
    unit: "edge",
    valueColumn: hasValues || others.length === 1 ? 2 : undefined,
    lineOf: (row) => document.lineOf([...path, row]),
    clauses: ["JSON edge list", ...(keys.length > 0 ? [sources.join(", ")] : [])],
    notes: [],
    warnings: isSquare
      ? [
          "Each list of three numbers was read as a pair. If they are the rows of a matrix, save it as CSV and give --format matrix.",
        ]
      : [],
  };
}

/** The fields of the two names, and that of the colour, which only a graph needs. */
function chooseFields(
  document: JsonDocument,
  path: Path,
  fields: Fields,
  { options, isColored }: Request,
): string[] {
  const free = fields.keys.filter(
    (key) =>
      ![options.left, options.right].some((choice) => choice && fields.find([choice]) === key),
  );
  const ends =
    END_HEADINGS.find((pair) => pair.every((name) => fields.find([name]))) ??
    (isColored || free.length === 0
      ? END_HEADINGS[0]
      : [
          free[0],
          free[options.left === undefined && options.right === undefined ? 1 : 0] ?? "right",
        ]);
  const usual = { left: [ends[0]], right: [ends[1]], color: [...COLOR_HEADINGS, "red"] };
  const keys = (["left", "right", "color"] as const).flatMap((role) => {
    const choice = options[role];
    const key = fields.find(choice === undefined ? usual[role] : [choice]);
    if (key !== undefined) return key;
    if (role === "color" && choice === undefined && !isColored) return [];
    throw document.fault(
      path,
      `has no edge with ${quote(choice ?? role)}; ${fields}. Name one with --${role}`,
    );
  });
  if (new Set(keys).size < keys.length) {
    throw document.fault(path, "needs three different fields; check --left, --right and --color");
  }
  return keys;
}

/** The vertices listed for a side, as in `"vertices": { "left": [...] }` or just `"left": [...]`. */
function declared(
  document: JsonDocument,
  root: Record<string, unknown>,
  side: Side,
): ColumnBuilder {
  const { vertices } = root;
  if (vertices !== undefined && !isRecord(vertices)) {
    throw document.fault(["vertices"], 'must be an object with the lists "left" and "right"');
  }
  const names = new ColumnBuilder(side);
  const list = (vertices ?? root)[side];
  if (list === undefined) return names;
  const path = vertices ? ["vertices", side] : [side];
  for (const [at, name] of listAt(document, path, list).entries()) {
    names.declare(nameAt(document, [...path, at], name));
  }
  return names;
}
