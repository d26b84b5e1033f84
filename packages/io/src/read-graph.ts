import { type Graph, InputError } from "@exact-matching/core";
import { colorPairs } from "./colors/color-pairs.ts";
import { listByColors, listPairs, showsOtherLayout } from "./layouts/layouts.ts";
import type { FileOptions, Format, Layout } from "./options.ts";
import { type Colored, noted, type Reading } from "./reading.ts";
import { openSource, openText, readingOf, type Source } from "./source.ts";
import type { StoredFile } from "./text/stored-file.ts";

/** Reads a graph from the contents of a file, and says how it was read. */
export function readGraph(
  input: Uint8Array | string,
  options: FileOptions = {},
): { graph: Graph; reading: Reading } {
  const { graph, reading } = graphOf(openText("readGraph", input, options, true));
  return { graph, reading: { ...reading, format: formatOf(reading.format) } };
}

/** The same for workbooks and GraphML too, whose libraries are loaded on demand. */
export async function openGraph(
  input: Uint8Array | string | StoredFile,
  options: FileOptions = {},
): Promise<{ graph: Graph; reading: Reading<Layout> }> {
  return graphOf(await openSource("openGraph", input, options, true));
}

function graphOf(source: Source): { graph: Graph; reading: Reading<Layout> } {
  const colored = color(source);
  const { declared } = colored;
  const graph = declared ? Object.freeze({ ...colored.graph, declared }) : colored.graph;
  const notes = [graph.edgeCount === 0 && "The file has no edges."];
  return { graph, reading: readingOf(source, noted(colored, { notes })) };
}

/** What reads as an edge list or a grid of colours is one, whatever else it resembles. */
function color(source: Source): Colored {
  try {
    const listed = listByColors(source);
    if (listed) return colorPairs(listed, source);
  } catch (error) {
    if (!(error instanceof InputError && showsOtherLayout(source))) throw error;
  }
  return colorPairs(listPairs(source), source);
}

function formatOf(layout: Layout): Format {
  if (layout === "matrix") return "grid";
  return layout === "ranking" || layout === "preflib" || layout === "graphml"
    ? "edge-list"
    : layout;
}
