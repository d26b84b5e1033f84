/** The columns that a graph's nodes give to its links. */
import type { TextColumn } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { ColumnBuilder, pick, pruned } from "../../table/column.ts";
import type { Places } from "../../text/json-document.ts";
import { Fields, fieldColumns } from "../json/json-values.ts";
import { LEFT, type NodesAndLinks, RIGHT } from "./sides.ts";

/** Each link's left and right end, by name and by node. Without sides, its source and its target. */
export function orient(
  document: Places,
  { names, sources, targets, isSkipped }: NodesAndLinks,
  sides: readonly number[] | undefined,
): { names: TextColumn[]; nodes: Int32Array[] } {
  const columns = [new ColumnBuilder("left"), new ColumnBuilder("right")];
  const counts = [0, 0];
  for (const [node, name] of names.entries()) {
    const side = sides?.[node] ?? LEFT;
    if (columns[side].declare(name) !== counts[side]++) {
      throw document.fault(
        ["nodes", node],
        `is a second node on its side that reads as ${quote(name)}`,
      );
    }
  }
  const nodes = [Int32Array.from(sources), Int32Array.from(targets)];
  for (const [link, source] of sources.entries()) {
    if (sides?.[source] === RIGHT)
      [nodes[LEFT][link], nodes[RIGHT][link]] = [targets[link], source];
    // A skipped link may join two nodes of one side.
    for (const side of [LEFT, RIGHT])
      columns[side].add(isSkipped(link) ? "" : names[nodes[side][link]]);
  }
  return { names: [columns[LEFT].finish("left"), columns[RIGHT].finish("right")], nodes };
}

/** An attribute of one side's nodes keeps its name; one of both becomes "left.age" and "right.age". */
export function nodeColumns(
  attributes: readonly Record<string, unknown>[],
  except: readonly (string | undefined)[],
  ends: readonly Int32Array[],
): TextColumn[] {
  const keys = new Fields(attributes).keys.filter((key) => !except.includes(key));
  return fieldColumns(attributes, keys).flatMap((column) => {
    const [left, right] = ends.map((nodes) => pruned(pick(column, nodes)));
    const filled = [left, right].filter(({ texts }) => texts.some((text) => text !== ""));
    if (filled.length < 2) return filled;
    return [
      { ...left, heading: `left.${column.heading}` },
      { ...right, heading: `right.${column.heading}` },
    ];
  });
}
