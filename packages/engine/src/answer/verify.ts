/** Checks a saved result against its files, which are read as the result says that they were. */
import {
  type StoppedCheck,
  type Verdict,
  type VerifyOptions,
  verifyAsync,
} from "@exact-matching/certificate";
import {
  ArgumentError,
  type Graph,
  InputError,
  type Pool,
  type Problem,
} from "@exact-matching/core";
import { loadGraph } from "../input/graph.ts";
import type { GraphInputOptions, Input } from "../input/options.ts";
import { joinRemarks, type Remarks } from "../input/remarks.ts";
import { asStated, readingIn } from "../input/stated-reading.ts";
import type { Following } from "../input/steps.ts";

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
  const { subject, terms, remarks } = await subjectOf(input, fields, { ...options, pool });
  return {
    terms: [...terms, ...(pool ? ["Both columns are taken as one pool of names."] : [])],
    remarks,
    async check(supervision) {
      const verdict = await verifyAsync(subject, result, supervision);
      // Only a result of an earlier release lacks its reading.
      const changes = verdict.accepted === false && !fields.reading ? remarks.corrections : [];
      if (verdict.accepted !== false || changes.length === 0) return verdict;
      const reason = `${verdict.reason}. The result is of an earlier release, and the reading has changed since. ${changes.join(" ")}`;
      return { accepted: false, reason };
    },
  };
}

async function subjectOf(
  input: Input,
  result: Fields,
  options: GraphInputOptions,
): Promise<{ subject: Graph | Pool | Problem; terms: string[]; remarks: Remarks }> {
  if (
    result.version !== 2 ||
    (result.kind === undefined ? "k" in result : result.kind === "pool")
  ) {
    const { graph, remarks } = await loadGraph(input, options);
    return { subject: graph, terms: [], remarks };
  }
  if (options.redWhere !== undefined) {
    throw new InputError("--red-where is for a result of solve, and this is one of assign");
  }
  const { loadStatedProblem } = await import("../input/stated-problem.ts");
  const { problem, remarks } = await loadStatedProblem(input, result, options);
  const terms = [
    "The rules, as the result states them:",
    ...problem.rules.map((rule) => `  ${rule}`),
    ...(problem.empty === undefined ? [] : [`Empty cells count as ${problem.empty}.`]),
  ];
  return { subject: problem, terms, remarks };
}
