/**
 * Long computations are generators. Each `yield` is a point at which the run may be stopped, and
 * may name the phase that begins or give a promise to wait for. Hot loops stay in plain functions
 * between the yields.
 */
import type { StopReason } from "./result/result.ts";

export type Task<T> = Generator<string | Promise<unknown> | undefined, T, void>;

/** How a caller stops and follows a task. `Standing` is what the task has reached so far. */
export interface Supervision<Standing> {
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { phase: string; seconds: number } & Standing) => void;
}

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 50;

/** Runs to its end a task that waits for nothing. */
export function complete<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs a task until it ends or is stopped, and says why if it was. The event loop gets a turn
 * now and then: without one, no signal could arrive.
 */
export async function supervise<Standing>(
  task: Task<StopReason | undefined>,
  { timeLimit = Infinity, signal, onProgress }: Supervision<Standing>,
  standing: () => Standing,
): Promise<StopReason | undefined> {
  const started = performance.now();
  let resumed = started;
  let phase = "starting";
  let stopped: StopReason = "aborted";
  while (!signal?.aborted) {
    const step = task.next();
    if (step.done) return step.value;
    if (step.value instanceof Promise) await step.value;
    else phase = step.value ?? phase;
    const now = performance.now();
    const seconds = (now - started) / 1000;
    if (seconds >= timeLimit) {
      stopped = "time-limit";
      break;
    }
    if (now - resumed >= SLICE) {
      onProgress?.({ phase, seconds, ...standing() });
      await new Promise((resume) => setTimeout(resume));
      resumed = performance.now();
    }
  }
  // Lets the task's `finally` clauses run.
  task.return(undefined);
  return stopped;
}
