/** Checks a saved result against its files, which are read as the result says that they were. */
import {
  type StoppedCheck,
  type Verdict,
  type VerifyOptions,
  verifyAsync,
} from "@exact-matching/certificate";
import {
  ArgumentError,
  type Assignment,
  type Graph,
  InputError,
  type Pool,
  type Problem,
} from "@exact-matching/core";
import type { GraphInputOptions, Input } from "../input/options.ts";
import { joinRemarks, type Remarks } from "../input/remarks.ts";
import {
  asStated,
  changeOfReading,
  commandLine,
  flagsOfReading,
  readingIn,
} from "../input/stated-reading.ts";
import { type Following, run } from "../input/steps.ts";
import { loadGraph } from "../question/graph.ts";
import type { Loaded } from "../question/loaded.ts";
import type { LoadedProblem } from "../question/problem.ts";

/** A result chooses its question, so whoever shows the verdict must show the `terms` too. */
export interface Claim {
  readonly terms: readonly string[];
  readonly remarks: Remarks;
  check(options?: VerifyOptions): Promise<Verdict | StoppedCheck>;
}

/** Of a result that has not been checked yet. */
type Fields = Readonly<Record<string, unknown>>;

export async function loadClaim(
  input: Input,
  result: unknown,
  given: GraphInputOptions & Following = {},
): Promise<Claim> {
  const fields: Fields = Object(result);
  if (fields.version === 2 && "points" in fields && !("status" in fields)) {
    throw new InputError(
      "the result is a trade-off, which has no proof. For that of one point, give its rule to assign",
    );
  }
  let options: GraphInputOptions;
  try {
    options = asStated(readingIn(fields), input, given);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const check = async (): Promise<Verdict> => ({ accepted: false, reason: error.message });
    return { terms: [], remarks: joinRemarks(), check };
  }
  const pool = options.pool || (fields.version === 2 && fields.pool === true);
  const { subject, terms, remarks, reading, under } = await subjectOf(input, fields, {
    ...options,
    pool,
  });
  const flags = flagsOfReading(reading);
  return {
    terms: [
      ...terms,
      ...(pool ? ["Both columns are taken as one pool of names."] : []),
      ...(flags.length > 0 ? ["The files are read with:", `  ${commandLine(flags)}`] : []),
    ],
    remarks,
    async check(supervision) {
      const verdict = await verifyAsync(subject, result, supervision);
      if (verdict.accepted && fields.why !== undefined && under) {
        const { strayWhy, withWhy } = await import("../question/why.ts");
        const stray = strayWhy(fields);
        if (stray) return { accepted: false, reason: stray };
        const { problem } = await run(under((fields.why as Assignment).rules), {});
        return withWhy(verdict, await verifyAsync(problem, fields.why, supervision));
      }
      if (verdict.accepted !== false) return verdict;
      return { ...verdict, reason: verdict.reason + changeOfReading(fields, remarks.corrections) };
    },
  };
}

async function subjectOf(
  input: Input,
  result: Fields,
  options: GraphInputOptions,
): Promise<
  { subject: Graph | Pool | Problem; terms: string[] } & Loaded &
    Partial<Pick<LoadedProblem, "under">>
> {
  if (
    result.version !== 2 ||
    (result.kind === undefined ? "k" in result : result.kind === "pool")
  ) {
    const loaded = await loadGraph(input, options);
    return { ...loaded, subject: loaded.graph, terms: [] };
  }
  if (options.redWhere !== undefined) {
    throw new InputError("--red-where is for a result of solve, and this is one of assign");
  }
  const { loadStatedProblem } = await import("../question/stated-problem.ts");
  const { problem, remarks, reading, under } = await loadStatedProblem(input, result, options);
  const terms = [
    "The rules, as the result states them:",
    ...problem.rules.map((rule) => `  ${rule}`),
    ...(problem.empty === undefined ? [] : [`Empty cells count as ${problem.empty}.`]),
  ];
  return { subject: problem, terms, remarks, reading, under };
}
