/** Decides every status, from a solver's findings alone, for two sides and for one pool. */
import type { Edge } from "../graph/graph.ts";
import type { Question } from "../options.ts";
import { type CountSet, contains, highest, lowest } from "./count-set.ts";
import { explainGap, explainStop, redEdges } from "./explanation.ts";
import type { Result, StopReason } from "./result.ts";

/** What a solver knows when it ends. Matchings are allowed ones. */
export interface Knowledge<Matching> {
  /** The best matching with at most k red edges. */
  readonly below?: Matching;
  /** The best matching with more than k. */
  readonly above?: Matching;
  /** Holds every reachable count. Absent if the run ended before any matching was found. */
  readonly possible?: CountSet;
  /** Whether `below` meets the hypotheses of Theorem 1, as `ApproximateResult` states them. */
  readonly stuck?: boolean;
  readonly stopped?: StopReason;
}

/** What depends on the kind of graph. */
export interface Presentation<Certificate> {
  /** What an allowed matching is called. */
  readonly noun: string;
  /** Set when no matching covers what it must. Nothing else is then read. */
  readonly obstacle?: { readonly explanation: string; readonly certificate: Certificate };
  /** The certificate, with a proof about counts if that is needed. */
  evidence(
    rulesOutCounts: boolean,
    witnesses: readonly (readonly Edge[])[],
  ): { readonly errorBound?: number; readonly certificate: Certificate };
}

type Asked = Omit<Question, "graph"> & { readonly method: string };

/** Each kind of result without its version, and with a certificate of the given type. */
export type Decision<Certificate, Kind = Result> = Kind extends unknown
  ? Omit<Kind, "version" | "certificate"> & { readonly certificate: Certificate }
  : never;

const NO_MATCHING = { red: null, upperBound: null, matching: null } as const;

export function decide<Certificate>(
  asked: Asked,
  knowledge: Knowledge<readonly Edge[]>,
  presentation: Presentation<Certificate>,
): Decision<Certificate> {
  const { k, exact } = asked;
  const { below, above, possible, stopped } = knowledge;
  const { noun, obstacle, evidence } = presentation;
  const why = stopped ? explainStop(stopped) : "This method cannot decide the question.";
  const stop = stopped && { stopped };

  if (obstacle) {
    return { status: "infeasible", ...asked, ...NO_MATCHING, reason: "cover", ...obstacle };
  }
  if (possible === undefined) {
    const answer = { ...NO_MATCHING, ...stop, explanation: why };
    return { status: "unknown", ...asked, ...answer, ...evidence(false, []) };
  }
  const upperBound = highest(possible, k);
  if (upperBound === undefined || (exact && !contains(possible, k))) {
    return noAllowedCount(asked, knowledge, presentation, possible);
  }
  if (!below) {
    const answer = { ...NO_MATCHING, upperBound, ...stop, explanation: why };
    const proved = evidence(upperBound < k, above ? [above] : []);
    return { status: "unknown", ...asked, ...answer, ...proved };
  }

  const red = redsIn(below);
  const counts = { ...asked, red, upperBound };
  const found = { matching: below, ...evidence(upperBound < Math.min(k, below.length), []) };
  if (red === upperBound) {
    const explanation =
      red === k ? "The matching reaches the limit." : explainGap(noun, possible, red + 1);
    return { status: "optimal", ...counts, explanation, ...found };
  }
  const guarantee = 3 * red >= upperBound ? "bound" : knowledge.stuck ? "theorem-1" : undefined;
  if (exact || !guarantee) {
    return { status: "unknown", ...counts, ...stop, explanation: why, ...found };
  }
  const ratio =
    guarantee === "bound" ? "" : ", and by Theorem 1 at most three times this matching's";
  const explanation = `${stopped ? `${why} ` : ""}The optimum has at most ${redEdges(upperBound)}${ratio}.`;
  return { status: "approximate", ...counts, guarantee, ...stop, explanation, ...found };
}

function noAllowedCount<Certificate>(
  asked: Asked,
  { below, above }: Knowledge<readonly Edge[]>,
  { noun, evidence }: Presentation<Certificate>,
  possible: CountSet,
): Decision<Certificate> {
  const { k, exact } = asked;
  const nearest = { below: highest(possible, k) ?? null, above: lowest(possible, k) ?? null };
  const settled =
    nearest.below === (below ? redsIn(below) : null) &&
    nearest.above === (above ? redsIn(above) : null);
  const neighbours = [nearest.below, nearest.above].filter((count) => count !== null);
  const hint =
    settled && exact
      ? ` The nearest possible ${neighbours.length > 1 ? "counts are" : "count is"} ${neighbours.join(" and ")}.`
      : "";
  const witnesses = [below, above].filter((matching) => matching !== undefined);
  return {
    status: "infeasible",
    ...asked,
    ...NO_MATCHING,
    reason: "count",
    ...(settled && { nearest }),
    explanation: explainGap(noun, possible, k) + hint,
    ...evidence(true, witnesses),
  };
}

function redsIn(matching: readonly Edge[]): number {
  return matching.reduce((count, { color }) => count + (color === "red" ? 1 : 0), 0);
}
