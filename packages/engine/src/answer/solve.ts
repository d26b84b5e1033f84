/** From red and blue pairs to the best matching within one quota, checked; and to every red count. */
import type {
  Counts,
  Graph,
  Pool,
  PoolCounts,
  PoolResult,
  RelaxedResult,
  Result,
  RunOptions,
  StopReason,
  TraceStep,
} from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { isPool } from "@exact-matching/core/internal/pool";
import { writeMatchingCsv } from "@exact-matching/io";
import type { AskOracle } from "../oracle/oracle.ts";
import type { LoadedGraph } from "../question/graph.ts";
import { type Answer, stamped } from "./answer.ts";
import { afterSearch, type CheckOptions, checked } from "./check.ts";

export type MatchingResult = Result | RelaxedResult | PoolResult;

export const METHODS = ["auto", "approx", "ilp", "two-sided", "almost-perfect"] as const;
export type Method = (typeof METHODS)[number];

/** The others rest on the paper, which needs two sides. */
export const POOL_METHODS: readonly Method[] = ["auto", "ilp"];

export interface SolveRun extends RunOptions, CheckOptions {
  readonly exact?: boolean;
  readonly seed?: number;
  /** "ilp" needs `oracle`. */
  readonly method?: Method;
  readonly oracle?: AskOracle;
  readonly forcedEdges?: number;
  readonly onStep?: (step: TraceStep) => void;
  /** The steps that `onStep` has gathered, for the report. */
  readonly trace?: readonly TraceStep[];
}

/** A graph that a program made has no reading. */
type Subject = Pick<LoadedGraph, "graph"> & Partial<LoadedGraph>;

/** Seconds that a report may spend on its strip of red counts. What is left stays undecided. */
const STRIP_TIME = 2;

export async function answerSolve(
  { graph, reading, title }: Subject,
  k: number,
  options: SolveRun = {},
): Promise<Answer<MatchingResult>> {
  const started = performance.now();
  const found = stamped(await solveBy(graph, k, options), "pool", reading);
  const { result, verdict } = await checked(graph, found, unproved, {
    ...options,
    onProgress: afterSearch(options.onProgress, started, { red: found.red, upperBound: null }),
  });
  return {
    result,
    verdict,
    rows: async () =>
      (await import("@exact-matching/rules")).tableFromObjects(result.matching ?? []),
    csv: () => writeMatchingCsv(result.matching ?? []),
    async page(supervision = {}) {
      const { counts } = await import("@exact-matching/exact");
      const { resultPage } = await import("@exact-matching/report/internal/pages");
      const { cover, seed, trace, timeLimit = Infinity } = options;
      const strip = await counts(graph, {
        ...supervision,
        cover,
        seed,
        timeLimit: options.signal?.aborted ? 0 : Math.min(timeLimit, STRIP_TIME),
      });
      return resultPage({ ...supervision, graph, result, counts: strip, trace, title }, verdict);
    },
  };
}

export async function answerCounts(
  { graph, reading, title }: Subject,
  options: RunOptions & { readonly seed?: number } = {},
): Promise<Omit<Answer<Counts | PoolCounts>, "rows">> {
  const { counts } = await import("@exact-matching/exact");
  const result = stamped(await counts(graph, options), "pool", reading);
  return {
    result,
    async page() {
      const { countsPage } = await import("@exact-matching/report/internal/pages");
      return countsPage({ graph, counts: result, title });
    },
  };
}

/** Each method is loaded only when it is asked for. */
async function solveBy(graph: Graph | Pool, k: number, options: SolveRun): Promise<MatchingResult> {
  const { method = "auto", oracle } = options;
  if (method === "auto") return (await import("@exact-matching/exact")).solve(graph, k, options);
  if (method === "ilp" && oracle) {
    return isPool(graph)
      ? (await import("../oracle/pool.ts")).solvePoolByIlp(oracle, graph, k, options)
      : (await import("../oracle/matching.ts")).solveByIlp(oracle, graph, k, options);
  }
  const { almostPerfect, approximate, twoSided } = await import("@exact-matching/approx");
  const solver = { approx: approximate, "two-sided": twoSided, "almost-perfect": almostPerfect };
  return solver[method as keyof typeof solver](graph as Graph, k, options);
}

const PROVED = ["guarantee", "reason", "nearest", "errorBound"];

/** A relaxed result claims nothing that takes long to check, and "unknown" could not hold it. */
function unproved<Found extends MatchingResult>(result: Found, stopped: StopReason): Found {
  if (result.status === "two-sided" || result.status === "almost-perfect") return result;
  const kept = Object.entries(result).filter(([key]) => !PROVED.includes(key));
  const { counts: _, ...certificate } = result.certificate;
  return {
    ...(Object.fromEntries(kept) as Found),
    status: "unknown",
    stopped,
    upperBound: null,
    explanation: `${explainStop(stopped)} The proof had not been checked yet, so it was given up.`,
    certificate,
  };
}
