import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../../options.ts";
import { fold } from "../../text/fold.ts";
import type { Places } from "../../text/json-document.ts";
import { Fields } from "../json/json-values.ts";
import { LEFT, type NodesAndLinks, RIGHT, UNMARKED } from "./sides.ts";

/** NetworkX's convention is `bipartite`, with 0 and 1. */
const SIDE_ATTRIBUTES = ["bipartite", "side", "part", "partition"];
const SIDE_VALUES = new Map([
  ...["0", "false", "left", "l", "top"].map((value) => [value, LEFT] as const),
  ...["1", "true", "right", "r", "bottom"].map((value) => [value, RIGHT] as const),
]);

/** The side that each node's attributes give it, if the nodes have such an attribute. */
export function readMarks(
  document: Places,
  nodes: readonly Record<string, unknown>[],
  { side }: FileOptions,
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

/** The sides by an attribute that may be about something else. Words such as "nurse" yield to arrows. */
export function readKinds(
  document: Places,
  nodes: readonly Record<string, unknown>[],
  side: string,
  { sources, targets, isSkipped }: NodesAndLinks,
  isUndirected: boolean,
): ReturnType<typeof readMarks> {
  const values = nodes.map((node) => fold(String(node[side] ?? "")));
  const isFit =
    new Set(values).size === 2 &&
    values.every((value) => SIDE_VALUES.has(value) || (isUndirected && value !== "")) &&
    sources.every((source, at) => isSkipped(at) || values[source] !== values[targets[at]]);
  return isFit ? readMarks(document, nodes, { side }) : undefined;
}
