/** Every change to a job can be taken back. */
import type { Job } from "./job.ts";

export interface History {
  /** The oldest first. */
  readonly jobs: readonly Job[];
  /** The present one. Those after it have been undone. */
  readonly at: number;
}

const MOST_JOBS = 100;

export function present({ jobs, at }: History): Job {
  return jobs[at];
}

export function changed(history: History, job: Job): History {
  if (JSON.stringify(job) === JSON.stringify(present(history))) return history;
  const jobs = [...history.jobs.slice(0, history.at + 1), job].slice(-MOST_JOBS);
  return { jobs, at: jobs.length - 1 };
}

/** One step back or forth, if there is one. */
export function stepped(history: History, by: -1 | 1): History | undefined {
  const at = history.at + by;
  return at in history.jobs ? { ...history, at } : undefined;
}
