/** Case files: the paper's tuple (G, k, M*, M), with the matchings as positions in `edges`. */
import {
  type Edge,
  edgeAt,
  type Graph,
  graphFromEdges,
  type Matching,
  matchedEdges,
} from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { checkObject } from "@exact-matching/core/internal/question";
import { printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { colorAt, listAt, nameAt } from "./formats/json/json-values.ts";
import { Palette } from "./table/palette.ts";
import { decode } from "./text/encoding.ts";
import { isRecord, JsonDocument } from "./text/json-document.ts";

/** A tuple whose optimum may still have to be found. */
export interface Case {
  readonly graph: Graph;
  readonly k: number;
  /** M */
  readonly matching: Matching;
  /** M* */
  readonly optimum?: Matching;
}

/** Reads a case file. Edges keep their order, repeats included; the matchings must be perfect. */
export function readCase(input: Uint8Array | string): Case {
  const document = new JsonDocument(decode("readCase", input).pieces);
  const { root } = document;
  if (!isRecord(root) || !("edges" in root)) throw document.fault([], whyNotACase(root));
  document.checkVersion(root.version);
  for (const field of ["k", "matching"]) {
    if (!(field in root)) throw document.fault([], `has no "${field}"`);
  }
  const { k } = root;
  if (typeof k !== "number" || !Number.isSafeInteger(k) || k < 0) {
    throw document.fault(["k"], `must be a whole number, 0 or more, not ${quote(k)}`);
  }
  const graph = graphFromEdges(readEdges(document, root.edges));
  const matching = readMatching(document, graph, "matching", root.matching);
  if (root.optimum === undefined || root.optimum === null) return { graph, k, matching };
  return { graph, k, matching, optimum: readMatching(document, graph, "optimum", root.optimum) };
}

/** A case file, one edge a line. */
export function writeCase(given: Case): string {
  checkObject("writeCase", "the case", given);
  const { graph, k, matching, optimum } = given;
  checkGraph("writeCase", graph);
  const edges = Array.from({ length: graph.edgeCount }, (_, edge) => {
    const { left, right, color } = edgeAt(graph, edge);
    return `\n    ${printable(JSON.stringify([left, right, color]))}`;
  });
  const fields = [
    '"version": 1',
    `"k": ${k}`,
    `"edges": [${edges.join(",")}\n  ]`,
    `"matching": [${matchedEdges(matching)}]`,
  ];
  if (optimum) fields.push(`"optimum": [${matchedEdges(optimum)}]`);
  return `{\n  ${fields.join(",\n  ")}\n}\n`;
}

function whyNotACase(root: unknown): string {
  const entries = typeof root === "object" && root !== null ? Object.entries(root) : [];
  const names = entries
    .filter(([, entry]) => isRecord(entry) && "edges" in entry)
    .map(([name]) => name);
  if (names.length === 0)
    return 'is not a case: that is an object with "k", "edges" and "matching"';
  const listed = Array.isArray(root) ? "" : ` (${quoteAll(names)})`;
  return `is a collection of cases${listed}; save one of them as a file of its own`;
}

function readEdges(document: JsonDocument, edges: unknown): Edge[] {
  const palette = new Palette({});
  return listAt(document, ["edges"], edges).map((edge, at) => {
    const path = ["edges", at];
    const values = isRecord(edge) ? [edge.left, edge.right, edge.color] : edge;
    if (!Array.isArray(values) || values.length !== 3) {
      throw document.fault(path, "must be [left, right, color]");
    }
    const color = palette.meaningOf(colorAt(document, path, values[2]));
    if (color !== "red" && color !== "blue") {
      throw document.fault(path, `must be "red" or "blue", not ${quote(values[2])}`);
    }
    return {
      left: nameAt(document, path, values[0]),
      right: nameAt(document, path, values[1]),
      color,
    };
  });
}

function readMatching(
  document: JsonDocument,
  graph: Graph,
  field: string,
  edges: unknown,
): Matching {
  if (!Array.isArray(edges)) {
    throw document.fault([field], `must be a list of positions in "edges", not ${quote(edges)}`);
  }
  const sides = [
    { side: "left", ends: graph.left, names: graph.leftNames },
    { side: "right", ends: graph.right, names: graph.rightNames },
  ].map((side) => ({ ...side, edgeOf: new Int32Array(side.names.length).fill(-1) }));
  for (const [at, edge] of edges.entries()) {
    if (!Number.isInteger(edge) || edge < 0 || edge >= graph.edgeCount) {
      throw document.fault(
        [field, at],
        `must be a position in "edges", from 0 to ${graph.edgeCount - 1}, not ${quote(edge)}`,
      );
    }
    for (const { side, ends, names, edgeOf } of sides) {
      if (edgeOf[ends[edge]] >= 0) {
        throw document.fault(
          [field, at],
          `matches the ${side} vertex ${quote(names[ends[edge]])} again`,
        );
      }
      edgeOf[ends[edge]] = edge;
    }
  }
  for (const { side, names, edgeOf } of sides) {
    const free = edgeOf.indexOf(-1);
    if (free >= 0) {
      throw document.fault(
        [field],
        `is not perfect: the ${side} vertex ${quote(names[free])} is free`,
      );
    }
  }
  return sides[0].edgeOf;
}
