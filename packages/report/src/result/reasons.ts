/** Why a result's status holds. */
import { type Content, html } from "../markup/html.ts";
import type { Answer, View } from "../view/view.ts";

export function reasons(view: View, result: Answer): Content {
  const { status, red, certificate } = result;
  const allRed = status === "optimal" && red === view.mostPairs(certificate);
  return [
    html`<p>${allRed ? "Every pair is red." : argument(result)}</p>`,
    view.evidence(certificate, !allRed),
  ];
}

function argument(result: Answer): string {
  const { k } = result;
  const ruledOut = (from: number): string =>
    result.certificate.counts
      ? `The certificate rules out ${from === k ? k : `every count from ${from} to ${k}`}.`
      : "There are no more pairs than that.";
  switch (result.status) {
    case "optimal":
      return result.red === k
        ? `The matching has ${k} red, and no more are allowed.`
        : `The matching has ${result.red} red. ${ruledOut(result.red + 1)}`;
    case "approximate":
      return result.guarantee === "bound"
        ? `The optimum is at most ${result.upperBound}, and three times ${result.red} is no less than that.`
        : `No small cycle gains red edges, and no forced edge gives a better matching within the bound. By Theorem 1 of Dürr, El Maalouly and Wulf, the optimum is then at most ${3 * result.red}.`;
    case "infeasible":
      return result.certificate.counts
        ? ruledOut(result.exact ? k : 0)
        : `No matching has ${k} pairs.`;
    case "unknown":
      return result.upperBound === null
        ? "No bound on the optimum is claimed."
        : `No matching within the limit has more than ${result.upperBound} red.`;
    case "two-sided":
      return "This relaxes the limit: the red count may lie on either side of k, by up to half of k.";
    case "almost-perfect":
      return "This relaxes the cover: the red count is exactly k, and one pair may be missing.";
  }
}
