import type { OptimizeOptions, SearchOptions } from "@exact-matching/assign";
import type { Assignment, Tradeoff } from "@exact-matching/core";
import { checkSupervision } from "@exact-matching/core/internal/question";
import type { Advice } from "../answer/advice.ts";
import type { Provenance } from "../answer/answer.ts";
import { answerAssign, type WhyOptions } from "../answer/assign.ts";
import type { CheckOptions } from "../answer/check.ts";
import { answerTradeoff } from "../answer/tradeoff.ts";
import type { Input, InputOptions } from "../input/options.ts";
import { type LoadedProblem, loadProblem, type Rules } from "../question/problem.ts";
import { admitted, INPUT, SEARCH, strangeOptions } from "./options.ts";
import { type Noted, noted, type ProblemOptions } from "./problem.ts";

export interface AssignOptions extends ProblemOptions, OptimizeOptions, CheckOptions, WhyOptions {}

export interface TradeoffOptions extends ProblemOptions, SearchOptions, CheckOptions {}

/** A result, and remarks on it that are no part of its proof. */
export type AssignResult = Assignment &
  Provenance &
  Noted & {
    /** Where each of `pairs` stands in the input, from 0. Empty without a solution. */
    readonly positions: readonly number[];
    /** For rules that conflict: other rules that were tried, and work. */
    readonly advice?: readonly Advice[];
    /** The answer to `why`, in words that can be sent to whoever asked. */
    readonly whyText?: string;
  };

/** The best choice of pairs under the rules, with a proof that the checker has accepted. */
export function assign(
  pairs: Input,
  rules: Rules = [],
  options: InputOptions & OptimizeOptions & CheckOptions & WhyOptions = {},
): Promise<AssignResult> {
  return assignAs("assign", [...INPUT, ...SEARCH, "gap", "why"], pairs, rules, options);
}

export async function assignAs(
  call: string,
  known: readonly string[],
  pairs: Input,
  rules: Rules,
  options: InputOptions & OptimizeOptions & CheckOptions & WhyOptions,
): Promise<AssignResult> {
  const loaded = await load(call, pairs, rules, options);
  const { result, remarks, advice, whyLines } = await answerAssign(loaded, {
    ...options,
    oracle: undefined,
  });
  return {
    ...result,
    ...noted(strangeOptions(call, options, known), remarks),
    positions: loaded.positionsOf(result.pairs ?? []),
    ...(advice.length > 0 && { advice }),
    ...(result.why && { whyText: whyLines.join("\n") }),
  };
}

/** Every best trade-off between the rules' two goals. With a point's `rule` added, `assign` gives its pairs. */
export async function tradeoff(
  pairs: Input,
  rules: Rules,
  options: InputOptions & SearchOptions & CheckOptions = {},
): Promise<Tradeoff & Provenance & Noted> {
  const loaded = await load("tradeoff", pairs, rules, options);
  const { result } = await answerTradeoff(loaded, options);
  const strange = strangeOptions("tradeoff", options, [...INPUT, ...SEARCH]);
  return { ...result, ...noted(strange, loaded.remarks) };
}

function load(
  call: string,
  pairs: Input,
  rules: Rules,
  options: InputOptions & SearchOptions,
): Promise<LoadedProblem> {
  const given = admitted(call, options);
  checkSupervision(call, given);
  const standing = { goal: null, value: null, bound: null, gap: null };
  return loadProblem(pairs, rules, {
    ...given,
    // A stopped run returns a result, which needs the problem.
    signal: undefined,
    onProgress: (progress) => given.onProgress?.({ ...progress, ...standing }),
  });
}
