import { edgeAt, type Graph, graphFromEdges } from "@exact-matching/core";
import fc from "fast-check";
import type { FileOptions } from "./options.ts";
import { readGraph } from "./read-graph.ts";

/** Each edge as "left|right|color", in the graph's order. */
export function edgesOf(graph: Graph): string[] {
  return Array.from({ length: graph.edgeCount }, (_, edge) =>
    Object.values(edgeAt(graph, edge)).join("|"),
  );
}

export function readEdges(input: Uint8Array | string, options?: FileOptions): string[] {
  return edgesOf(readGraph(input, options).graph);
}

/** A graph up to the order of its vertices and edges. */
export function contentOf(graph: Graph): Record<string, string[]> {
  return {
    left: [...graph.leftNames].sort(),
    right: [...graph.rightNames].sort(),
    edges: edgesOf(graph).sort(),
  };
}

/** The error's class and message, or "no error". */
export function failureOf(action: () => unknown): string {
  try {
    action();
    return "no error";
  } catch (error) {
    return String(error);
  }
}

export function refusal(input: Uint8Array | string, options?: FileOptions): string {
  return failureOf(() => readGraph(input, options));
}

/** Text with delimiters, quotes and letters beyond ASCII, which a sheet keeps as it is. */
export const sheetName = fc
  .array(fc.constantFrom(..."ax7,; \"'|é€%"), { maxLength: 5 })
  .map((middle) => `n${middle.join("")}z`);

/** Graphs without repeated edges, which may have isolated vertices and pairs of both colours. */
export function graphs(name: fc.Arbitrary<string>, minEdges: number = 0): fc.Arbitrary<Graph> {
  const side = fc.uniqueArray(name, { minLength: 2, maxLength: 6 });
  return fc.tuple(side, side).chain(([left, right]) => {
    const edge = fc.record({
      left: fc.constantFrom(...left),
      right: fc.constantFrom(...right),
      color: fc.constantFrom("red" as const, "blue" as const),
    });
    return fc
      .uniqueArray(edge, { minLength: minEdges, maxLength: 12, selector: (e) => JSON.stringify(e) })
      .map((edges) => graphFromEdges(edges, { left, right }));
  });
}

export const ENCODERS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-32LE with a mark": (text) => utf32(text),
  "UTF-32BE with a mark": (text) => utf32(text).swap32(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

function utf32(text: string): Buffer {
  const points = [...`\ufeff${text}`].map((character) => character.codePointAt(0) ?? 0);
  return Buffer.from(Uint32Array.from(points).buffer);
}
