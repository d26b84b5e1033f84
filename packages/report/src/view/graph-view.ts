import { ArgumentError, type Certificate, type Graph } from "@exact-matching/core";
import { matchingNoun } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import { graphSection } from "../graph/graph-section.ts";
import { hallInBrief, hallInFull } from "../graph/hall.ts";
import { matchingByNumber, violatorByNumber } from "../graph/numbering.ts";
import { type Content, html } from "../markup/html.ts";
import { proofInWords } from "./proof.ts";
import type { View } from "./view.ts";

export function graphView(graph: Graph): View {
  const { leftCount, rightCount } = graph;
  const mostPairs = ({ vertexCover }: Certificate = {}): number =>
    vertexCover
      ? vertexCover.left.length + vertexCover.right.length
      : Math.min(leftCount, rightCount);
  return {
    headings: ["Left", "Right"],
    mostPairs,
    noun: (cover) => matchingNoun(graph, cover),
    picture: (pairs, remark, relaxed) =>
      graphSection(graph, { matching: pairs && matchingByNumber(graph, pairs), relaxed }, remark),
    obstacle(call, { hall }) {
      if (!hall) return undefined;
      const highlight = violatorByNumber(graph, hall);
      if (highlight.partners.size >= highlight.vertices.size) {
        throw new ArgumentError(`${call}: the Hall violator is not one of this graph`);
      }
      return {
        brief: hallInBrief(graph, highlight),
        full: hallInFull(graph, highlight),
        picture: graphSection(graph, { highlight }),
      };
    },
    evidence(certificate: Certificate, aboutCounts): Content {
      const pairs = mostPairs(certificate);
      const counts = aboutCounts && certificate.counts;
      const mirrored = counts && 2 * pairs < leftCount + rightCount;
      return [
        certificate.vertexCover &&
          html`<p>No matching has more pairs: ${counted(pairs, "vertex touches", "vertices touch")} every edge, and each pair needs one of its own.</p>`,
        mirrored &&
          html`<p>Some vertices stay unmatched, so the proof works on the graph joined to an all-blue mirror copy, whose perfect matchings have the same red counts.</p>`,
        counts && proofInWords(counts.proof),
      ];
    },
  };
}
