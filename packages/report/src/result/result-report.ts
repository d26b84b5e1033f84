/**
 * The page for a result. It shows of the result only what `verify` checks, which leaves out the
 * `explanation` and the `method`. Counts and a trace have no certificate, and are marked so.
 */
import {
  type StoppedCheck,
  type Verdict,
  type VerifyOptions,
  verify,
  verifyAsync,
} from "@exact-matching/certificate";
import {
  ArgumentError,
  type Counts,
  type Edge,
  type Graph,
  type RelaxedResult,
  type Result,
  type Run,
  type TraceStep,
} from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { quote } from "@exact-matching/core/internal/text";
import { countStates, type Knowledge, knowledgeOf } from "../counts/count-states.ts";
import { strip } from "../counts/strip.ts";
import type { Highlight } from "../graph/drawing.ts";
import { graphSection } from "../graph/graph-section.ts";
import { hallInBrief, hallInFull } from "../graph/hall.ts";
import { matchingByNumber, violatorByNumber } from "../graph/numbering.ts";
import type { Html } from "../markup/html.ts";
import { type Badge, checkRequest, columns, type Page, page, section } from "../markup/page.ts";
import { errorCaveat } from "../markup/text.ts";
import { type Acceptance, established, unchecked, VERIFIED, withheld } from "../markup/verdict.ts";
import { climbSection } from "./climb.ts";
import { headline, nearestCounts } from "./headline.ts";
import { matchingSection } from "./pairs.ts";
import { mostPairs, reasons } from "./reasons.ts";

export interface ResultReportOptions {
  readonly graph: Graph;
  readonly result: Result | RelaxedResult;
  /** The reachable counts of the same graph and cover. They fill in the strip. */
  readonly counts?: Counts;
  /** The steps of the approximation that led to `result`. */
  readonly trace?: readonly TraceStep[];
  /** What to call the graph, such as its file's name. */
  readonly title?: string;
}

type Answer = Result | RelaxedResult;

const CALL = "resultReport";

const STATUSES: Readonly<Record<Answer["status"], { tone: Badge["tone"]; heading: string }>> = {
  optimal: { tone: "good", heading: "Why it is optimal" },
  approximate: { tone: "plain", heading: "Why it is within a factor of three" },
  infeasible: { tone: "warning", heading: "Why it is infeasible" },
  unknown: { tone: "warning", heading: "What is known" },
  "two-sided": { tone: "plain", heading: "What is promised" },
  "almost-perfect": { tone: "plain", heading: "What is promised" },
};

/** Checks a result, and shows it as one self-contained HTML page. */
export function resultReport(options: ResultReportOptions): string {
  checkResultRequest(CALL, options);
  return page(judgedPage(options, verify(options.graph, options.result)));
}

/** `resultReport` for a check that may be long: it reports progress, and can be stopped. */
export async function resultReportAsync(
  options: ResultReportOptions & VerifyOptions,
): Promise<string> {
  return page(await resultPage(options));
}

export async function resultPage(options: ResultReportOptions & VerifyOptions): Promise<Page> {
  checkResultRequest("resultReportAsync", options);
  return judgedPage(options, await verifyAsync(options.graph, options.result, options));
}

function checkResultRequest(call: string, options: ResultReportOptions): void {
  checkRequest(call, options);
  const { graph, trace = [] } = options;
  checkGraph(call, graph);
  if (!Array.isArray(trace)) {
    throw new ArgumentError(`${call}: trace must be a list of steps, not ${quote(trace)}`);
  }
}

function judgedPage(options: ResultReportOptions, verdict: Verdict | StoppedCheck): Page {
  const { graph, counts, trace = [], title = "Exact matching" } = options;
  if (!verdict.accepted) return withheld(title, verdict, graphSection(graph));
  // The format lets a result from another solver leave the cover out.
  const result = { ...options.result, cover: options.result.cover ?? "smaller-side" };

  const { status, certificate, matching, red } = result;
  const uncoverable = result.status === "infeasible" && result.reason === "cover";
  const highlight =
    uncoverable && certificate.hall ? violatorByNumber(graph, certificate.hall) : undefined;
  const why = section("why", STATUSES[status].heading, [
    highlight ? hallInFull(graph, highlight) : reasons(graph, result),
    established(verdict),
  ]);
  return {
    title,
    badges: [{ text: status, tone: STATUSES[status].tone }, VERIFIED],
    headline: headline(graph, result),
    lead: highlight ? hallInBrief(graph, highlight) : nearestCounts(result),
    sections: [
      !highlight && countsSection({ graph, result, counts, trace }, verdict),
      columns(graphOf(graph, result, highlight), why),
      trace.length > 0 && climbSection(graph, result.k, trace),
    ],
    pairs: matching !== null && red !== null && matchingSection(matching, red),
  };
}

function countsSection(
  { graph, result, counts, trace = [] }: ResultReportOptions,
  verdict: Acceptance,
): Html {
  // An almost-perfect matching is not an allowed one, so its count proves nothing reachable.
  const red = result.status === "almost-perfect" ? undefined : (result.red ?? undefined);
  const reached = [
    red ?? [],
    (result.certificate.witnesses ?? []).map(redPairs),
    trace.flatMap((step) =>
      step.kind === "stuck" || (step.kind === "forced" && !step.taken) ? [] : step.red,
    ),
  ].flat();
  const sources: Knowledge[] = [
    {
      reachable: reached.map((count): Run => ({ from: count, to: count, step: 1 })),
      possible: verdict.possible ?? [{ from: 0, to: mostPairs(graph, result), step: 1 }],
    },
  ];
  if (counts !== undefined) {
    sources.push(knowledgeOf(CALL, counts));
    if (counts.cover !== result.cover) {
      throw new ArgumentError(
        `${CALL}: the counts are for the cover ${quote(counts.cover)}, but the result is for ${quote(result.cover)}`,
      );
    }
  }
  return section("counts", "Red counts", [
    strip(countStates(CALL, graph, sources), { k: result.k, red }),
    (counts !== undefined || trace.length > 0) &&
      unchecked([
        "Beyond what the checker established below, the strip shows what the solver reported.",
        counts?.errorBound !== undefined && [" ", errorCaveat(counts.errorBound)],
      ]),
  ]);
}

function redPairs(pairs: readonly Edge[]): number {
  return pairs.reduce((count, { color }) => count + Number(color === "red"), 0);
}

function graphOf(graph: Graph, result: Answer, highlight: Highlight | undefined): Html {
  if (highlight) return graphSection(graph, { highlight });
  const pairs = result.matching ?? result.certificate.witnesses?.[0];
  if (!pairs) return graphSection(graph);
  const remark =
    !result.matching && `The matching shown has ${redPairs(pairs)} red, so it is no answer.`;
  const relaxed = result.status === "almost-perfect";
  return graphSection(graph, { matching: matchingByNumber(graph, pairs), relaxed }, remark);
}
