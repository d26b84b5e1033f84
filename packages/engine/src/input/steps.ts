/** Reading is one task, so that it is written once for callers who can wait and for those who cannot. */
import { ArgumentError } from "@exact-matching/core";
import { supervise, type Task } from "@exact-matching/core/internal/task";

export interface Following {
  /** Half a table is worth nothing, so this throws its reason. */
  readonly signal?: AbortSignal;
  /** Called several times a second while many pairs are made. */
  readonly onProgress?: (progress: { readonly phase: string; readonly seconds: number }) => void;
}

/** Runs a task to its end, and gives the event loop a turn now and then. */
export async function run<T>(task: Task<T>, { signal, onProgress }: Following = {}): Promise<T> {
  let value: T | undefined;
  function* keep(): Task<undefined> {
    value = yield* task;
  }
  if (await supervise(keep(), { signal, onProgress }, () => ({}))) signal?.throwIfAborted();
  return value as T;
}

/** `await` inside a task. */
export function* awaited<T>(promise: Promise<T>): Task<T> {
  let outcome: PromiseSettledResult<T> | undefined;
  yield Promise.allSettled([promise]).then(([settled]) => {
    outcome = settled;
  });
  if (!outcome)
    throw new ArgumentError(
      "this function cannot wait for a file; use openProblem or verifyResult",
    );
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}
