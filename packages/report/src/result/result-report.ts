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
  type Pool,
  type PoolCounts,
  type PoolResult,
  type RelaxedResult,
  type Result,
  type Run,
  type TraceStep,
} from "@exact-matching/core";
import { isPool } from "@exact-matching/core/internal/pool";
import { quote } from "@exact-matching/core/internal/text";
import { countStates, type Knowledge, knowledgeOf } from "../counts/count-states.ts";
import { strip } from "../counts/strip.ts";
import type { Html } from "../markup/html.ts";
import { type Badge, checkRequest, columns, type Page, page, section } from "../markup/page.ts";
import { errorCaveat } from "../markup/text.ts";
import { type Acceptance, established, unchecked, VERIFIED, withheld } from "../markup/verdict.ts";
import { type Answer, type View, viewOf } from "../view/view.ts";
import { climbSection } from "./climb.ts";
import { headline, nearestCounts } from "./headline.ts";
import { matchingSection } from "./pairs.ts";
import { reasons } from "./reasons.ts";

export interface ResultReportOptions<Subject extends Graph | Pool = Graph> {
  readonly graph: Subject;
  readonly result: Subject extends Pool ? PoolResult : Result | RelaxedResult;
  /** The reachable counts of the same graph and cover. They fill in the strip. */
  readonly counts?: Subject extends Pool ? PoolCounts : Counts;
  /** The steps of the approximation that led to `result`. */
  readonly trace?: readonly TraceStep[];
  /** What to call the graph, such as its file's name. */
  readonly title?: string;
}

type Options = ResultReportOptions<Graph | Pool>;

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
export function resultReport(options: ResultReportOptions<Graph | Pool>): string {
  const view = checkedView(CALL, options);
  return page(judgedPage(view, options, verify(options.graph, options.result)));
}

/** `resultReport` for a check that may be long: it reports progress, and can be stopped. */
export async function resultReportAsync(
  options: ResultReportOptions<Graph | Pool> & VerifyOptions,
): Promise<string> {
  return page(await resultPage(options));
}

/** `known` spares a second check to a sibling package that has just had this result accepted. */
export async function resultPage(options: Options & VerifyOptions, known?: Verdict): Promise<Page> {
  const view = checkedView("resultReportAsync", options);
  const verdict = known ?? (await verifyAsync(options.graph, options.result, options));
  return judgedPage(view, options, verdict);
}

function checkedView(call: string, options: Options): View {
  checkRequest(call, options);
  const { graph, trace = [] } = options;
  const view = viewOf(call, graph);
  if (!Array.isArray(trace)) {
    throw new ArgumentError(`${call}: trace must be a list of steps, not ${quote(trace)}`);
  }
  return view;
}

function judgedPage(view: View, options: Options, verdict: Verdict | StoppedCheck): Page {
  const { graph, result, trace = [], title = "Exact matching" } = options;
  if (!verdict.accepted) return withheld(title, verdict, view.picture());

  const { status, certificate, matching, red } = result;
  const uncoverable = result.status === "infeasible" && result.reason === "cover";
  const obstacle = uncoverable ? view.obstacle(CALL, certificate) : undefined;
  const why = section("why", STATUSES[status].heading, [
    obstacle?.full ?? reasons(view, result),
    established(verdict),
  ]);
  return {
    title,
    badges: [{ text: status, tone: STATUSES[status].tone }, VERIFIED],
    headline: headline(view.noun(coverOf(options)), result),
    lead: obstacle?.brief ?? nearestCounts(result),
    sections: [
      !obstacle && countsSection(view, options, verdict),
      columns(obstacle?.picture ?? pictureOf(view, result), why),
      trace.length > 0 && !isPool(graph) && climbSection(graph, result.k, trace),
    ],
    pairs: matching !== null && red !== null && matchingSection(matching, red, view.headings),
  };
}

/** The format lets a result from another solver leave the cover out. */
function coverOf({ graph, result }: Options): Answer["cover"] {
  return result.cover ?? (isPool(graph) ? "perfect" : "smaller-side");
}

function countsSection(view: View, options: Options, verdict: Acceptance): Html {
  const { result, counts, trace = [] } = options;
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
      possible: verdict.possible ?? [{ from: 0, to: view.mostPairs(result.certificate), step: 1 }],
    },
  ];
  if (counts !== undefined) {
    sources.push(knowledgeOf(CALL, counts));
    if (counts.cover !== coverOf(options)) {
      throw new ArgumentError(
        `${CALL}: the counts are for the cover ${quote(counts.cover)}, but the result is for ${quote(coverOf(options))}`,
      );
    }
  }
  return section("counts", "Red counts", [
    strip(countStates(CALL, view.mostPairs(), sources), { k: result.k, red }),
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

function pictureOf(view: View, { status, matching, certificate }: Answer): Html {
  const pairs = matching ?? certificate.witnesses?.[0];
  const remark =
    pairs && !matching && `The matching shown has ${redPairs(pairs)} red, so it is no answer.`;
  return view.picture(pairs, remark, status === "almost-perfect");
}
