/**
 * The checker. It trusts the subject and nothing in the result, and runs no solver.
 * docs/results.md specifies what it checks, and why that is enough.
 */
import { checkSupervision } from "@exact-matching/core/internal/question";
import { complete, supervise, type Task } from "@exact-matching/core/internal/task";
import { Field } from "./field.ts";
import { checkerFor, type Subject } from "./subject.ts";
import { type Acceptance, Rejection, type StoppedCheck, type Verdict } from "./verdict.ts";

export interface VerifyOptions {
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** Called several times a second during long work. `phase` is a few words for people. */
  readonly onProgress?: (progress: { readonly phase: string; readonly seconds: number }) => void;
}

/** Checks every claim of a result, which may be any JSON value, against its subject. */
export function verify(subject: Subject, result: unknown): Verdict {
  return complete(judge(checkerFor("verify", subject, new Field(result, "the result"))));
}

/** `verify` for a check that may be long. Neither argument may change until it has ended. */
export async function verifyAsync(
  subject: Subject,
  result: unknown,
  options: VerifyOptions = {},
): Promise<Verdict | StoppedCheck> {
  const checker = checkerFor("verifyAsync", subject, new Field(result, "the result"));
  checkSupervision("verifyAsync", options);
  let verdict: Verdict | undefined;
  function* run(): Task<undefined> {
    verdict = yield* judge(checker);
  }
  const stopped = await supervise(run(), options, () => ({}));
  return verdict ?? { accepted: null, stopped: stopped === "time-limit" ? stopped : "aborted" };
}

function* judge(checker: Task<Acceptance>): Task<Verdict> {
  try {
    return yield* checker;
  } catch (error) {
    if (error instanceof Rejection) return { accepted: false, reason: error.message };
    throw error;
  }
}
