/** Puts what a survey has learnt in the fields of `counts`. */
import type { Counts, Cover, StopReason } from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { members, progression, toRuns } from "@exact-matching/core/internal/count-set";
import { counted } from "@exact-matching/core/internal/text";
import type { ListableSubproblem } from "./subproblem/subproblem.ts";

/** `noun` is what an allowed matching is called, and none has more than `pairs` pairs. */
export function listing<C extends Cover>(
  { cover, noun, pairs }: { readonly cover: C; readonly noun: string; readonly pairs: number },
  root: Pick<ListableSubproblem, "possible" | "reached"> | undefined,
  interrupted: StopReason | undefined,
  errorBound: number,
): Omit<Counts, "version" | "hall"> & { readonly cover: C } {
  const reached = root?.reached ?? 0n;
  const undecided = (root?.possible ?? progression(0, pairs)) & ~reached;
  const stopped = undecided === 0n ? undefined : (interrupted ?? "too-large");
  const found = counted(members(reached).length, "different red count");
  return {
    complete: !stopped,
    counts: toRuns(reached),
    undecided: toRuns(undecided),
    cover,
    explanation: stopped
      ? `${explainStop(stopped)} Reached so far: ${found}; undecided: ${members(undecided).length}.`
      : `A ${noun} can have ${found}.`,
    ...(stopped && { stopped }),
    ...(errorBound > 0 && { errorBound }),
  };
}
