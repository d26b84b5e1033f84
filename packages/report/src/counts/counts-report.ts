/** The page for the reachable red counts. They carry no certificate, and the page says so. */
import type { Counts, Graph, Pool, PoolCounts, Run } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import { html } from "../markup/html.ts";
import { checkRequest, columns, note, type Page, page, section } from "../markup/page.ts";
import { errorCaveat, sentence } from "../markup/text.ts";
import { viewOf } from "../view/view.ts";
import { countStates, knowledgeOf } from "./count-states.ts";
import { strip } from "./strip.ts";

export interface CountsReportOptions<Subject extends Graph | Pool = Graph> {
  readonly graph: Subject;
  readonly counts: Subject extends Pool ? PoolCounts : Counts;
  /** What to call the graph, such as its file's name. */
  readonly title?: string;
}

const CALL = "countsReport";

/** The reachable red counts as one self-contained HTML page. */
export function countsReport(options: CountsReportOptions<Graph | Pool>): string {
  return page(countsPage(options));
}

export function countsPage(options: CountsReportOptions<Graph | Pool>): Page {
  checkRequest(CALL, options);
  const { graph, counts, title = "Red counts" } = options;
  const view = viewOf(CALL, graph);
  const states = countStates(CALL, view.mostPairs(), [knowledgeOf(CALL, counts)]);
  const noun = view.noun(counts.cover);

  const obstacle = view.obstacle(CALL, counts);
  if (obstacle) {
    return {
      title,
      badges: [{ text: "infeasible", tone: "warning" }],
      headline: `There is no ${noun}, so no red count is reachable.`,
      lead: obstacle.brief,
      sections: columns(obstacle.picture, section("why", "Why it is infeasible", obstacle.full)),
    };
  }

  const { complete, errorBound } = counts;
  const caveat = note([
    errorBound !== undefined && [errorCaveat(errorBound), " "],
    html`This list carries no certificate. <span class="for-command">For a proof about one count K, run <code>exmatch solve --exact -k K</code>.</span>`,
  ]);
  return {
    title,
    badges: [
      complete ? { text: "complete", tone: "good" } : { text: "incomplete", tone: "warning" },
    ],
    headline: headline(noun, counts),
    lead: sentence(counts.explanation),
    sections: [section("counts", "Red counts", [strip(states), caveat]), view.picture()],
  };
}

function headline(noun: string, { complete, counts, undecided }: Counts | PoolCounts): string {
  const reached = size(counts);
  if (!complete) {
    return `${counted(reached, "red count is", "red counts are")} known to be reachable, and ${counted(size(undecided), "is", "are")} undecided.`;
  }
  if (reached === 0) return "No red count is reachable.";
  const [least, most] = [counts[0].from, counts[counts.length - 1].to];
  if (reached === 1) return `Every ${noun} has exactly ${redEdges(least)}.`;
  const missing = most - least + 1 - reached;
  return missing === 0
    ? `A ${noun} can have any number of red edges from ${least} to ${most}.`
    : `A ${noun} has from ${least} to ${most} red edges, but ${counted(missing, "count in between is", "counts in between are")} impossible.`;
}

function size(runs: readonly Run[]): number {
  return runs.reduce((sum, { from, to, step }) => sum + Math.floor((to - from) / step) + 1, 0);
}
