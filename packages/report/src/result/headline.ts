/** A result in a sentence. */
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import type { Answer } from "../view/view.ts";

export function headline(noun: string, result: Answer): string {
  const { k, exact } = result;
  const allowed = `${exact ? "exactly" : "at most"} ${redEdges(k)}`;
  switch (result.status) {
    case "optimal":
      return exact
        ? `This ${noun} has ${allowed}.`
        : `${share(result)}, the most possible within the limit of ${k}.`;
    case "approximate":
      return `${share(result)}, at least a third of the most possible within the limit of ${k}.`;
    case "infeasible":
      return result.reason === "cover" ? `There is no ${noun}.` : `No ${noun} has ${allowed}.`;
    case "unknown": {
      if (result.red === null) return `It is not known whether a ${noun} has ${allowed}.`;
      return exact
        ? `It is not known whether a ${noun} has ${allowed}; the best one found has ${result.red}.`
        : `The best ${noun} found has ${redEdges(result.red)}; more may be possible within the limit of ${k}.`;
    }
    case "two-sided":
      return `${share(result)}, between half and one and a half times k = ${k}.`;
    case "almost-perfect":
      return `${share(result)}, exactly as asked, and at most one pair is missing.`;
  }
}

function share({ red, matching }: { red: number; matching: readonly unknown[] }): string {
  return `${red} of the ${counted(matching.length, "pair")} ${red === 1 ? "is" : "are"} red`;
}

/** The reachable counts on either side of a count that no matching has. */
export function nearestCounts(result: Answer): string | false {
  if (result.status !== "infeasible" || !result.nearest) return false;
  const counts = [result.nearest.below, result.nearest.above].filter((count) => count !== null);
  const are = counts.length > 1 ? "counts are" : "count is";
  return counts.length > 0 && `The nearest possible ${are} ${counts.join(" and ")}.`;
}
