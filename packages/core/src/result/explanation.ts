/** The sentences that results give to people. The certificate, not the sentence, is the proof. */

import type { Graph } from "../graph/graph.ts";
import { counted, quoteAll } from "../text.ts";
import type { HallViolator } from "./certificate.ts";
import { type CountSet, highest, lowest, progression } from "./count-set.ts";
import type { Cover, StopReason } from "./result.ts";

/** What an allowed matching is called. */
export function matchingNoun(graph: Graph, cover: Cover): string {
  if (cover === "maximum") return "maximum matching";
  if (cover === "perfect" || graph.leftCount === graph.rightCount) return "perfect matching";
  return `matching of the whole ${graph.leftCount < graph.rightCount ? "left" : "right"} side`;
}

export function explainHall(graph: Graph, cover: Cover, hall: HallViolator): string {
  const { side, vertices, partners } = hall;
  const who =
    vertices.length === 1
      ? `the ${side} vertex ${quoteAll(vertices)} has`
      : `the ${vertices.length} ${side} vertices ${quoteAll(vertices)} have`;
  const whom =
    partners.length === 0
      ? "no partner"
      : `only ${counted(partners.length, "partner")} between them: ${quoteAll(partners)}`;
  return `There is no ${matchingNoun(graph, cover)}: ${who} ${whom}.`;
}

/** Why `count`, which is not in the non-empty set `possible`, is no matching's red count. */
export function explainGap(noun: string, possible: CountSet, count: number): string {
  const below = highest(possible, count);
  const above = lowest(possible, count);
  if (below === undefined) return `Every ${noun} has at least ${redEdges(above ?? 0)}.`;
  if (above === undefined) return `No ${noun} has more than ${redEdges(below)}.`;
  const modulus = above - below;
  const residue = below % modulus;
  if (possible & ~progression(residue, highest(possible) ?? 0, modulus)) {
    const gap = modulus === 2 ? "exactly" : `from ${below + 1} to`;
    return `No ${noun} has ${gap} ${redEdges(above - 1)}.`;
  }
  if (modulus === 2) return `Every ${noun} has an ${residue ? "odd" : "even"} number of red edges.`;
  const excess = residue === 0 ? "" : `${residue} more than `;
  return `The number of red edges in every ${noun} is ${excess}a multiple of ${modulus}.`;
}

export function explainStop(stopped: StopReason): string {
  return {
    "time-limit": "The time limit was reached.",
    aborted: "The run was interrupted.",
    "too-large": "A block that the search left open is too large for the algebraic step.",
  }[stopped];
}

export function redEdges(count: number): string {
  return counted(count, "red edge");
}
