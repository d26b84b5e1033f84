/** Theorem 1 as a solver: EM-OPT for any k and any cover, deterministic, within a factor of 3. */
import {
  ArgumentError,
  type Graph,
  type Result,
  type RunOptions,
  type TraceStep,
} from "@exact-matching/core";
import { conclude } from "@exact-matching/core/internal/conclusion";
import { checkQuestion } from "@exact-matching/core/internal/question";
import type { Task } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import { findingsOf, runMethod } from "@exact-matching/matching/internal/method";
import { Ascent, type Start } from "./ascent.ts";
import { Climb } from "./climb/climb.ts";

export interface ApproximateOptions extends RunOptions {
  /** Only `k` itself will do. A run that neither reaches it nor rules it out is "unknown". */
  readonly exact?: boolean;
  /** Forces every set of up to this many edges where Algorithm 1 forces one. The default is 1. */
  readonly forcedEdges?: number;
  /** Called with each step of the climb. */
  readonly onStep?: (step: TraceStep) => void;
}

/** A matching with at most `k` red edges and at least a third as many as the best such. */
export async function approximate(
  graph: Graph,
  k: number,
  options: ApproximateOptions = {},
): Promise<Result> {
  const question = checkQuestion("approximate", graph, k, options);
  const { forcedEdges = 1, onStep } = options;
  if (!Number.isSafeInteger(forcedEdges) || forcedEdges < 1) {
    throw new ArgumentError(
      `approximate: forcedEdges must be a whole number, 1 or more, not ${quote(forcedEdges)}`,
    );
  }
  if (onStep !== undefined && typeof onStep !== "function") {
    throw new ArgumentError(`approximate: onStep must be a function, not ${quote(onStep)}`);
  }

  let climb: Climb | undefined;
  function ascend({ walk, lightest, heaviest }: Start): Task<void> {
    climb = new Climb(walk, lightest, heaviest, question.k);
    return climb.run(forcedEdges);
  }
  const run = await runMethod(
    question,
    options,
    (form) => new Ascent(form, question.k, ascend, onStep),
  );
  return conclude(question, "approx", { ...findingsOf(run), stuck: climb?.stuck });
}
