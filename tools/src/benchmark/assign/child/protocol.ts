/**
 * A child takes a folder and a time limit. A peer, in whatever language, prints "ready" once it has
 * loaded its input. Every child ends with one line of JSON.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize } from "node:v8";
import type { Assignment, Problem } from "@exact-matching/core";
import type { Optimum } from "../../../problem-folder.ts";

/** What the folder holds. The parent writes the first, and the child `convert` the others. */
export const FILES: Record<"job" | "problem" | "plain", string> & { model(goal: number): string } =
  {
    /** `ProblemFiles`. */
    job: "job.json",
    problem: "problem.v8",
    /** As `--export` writes it, for the goal with this number. */
    model: (goal: number) => `model-${goal}.lp`,
    /** See `plainBytes`. */
    plain: "plain.bin",
  };

/** The first call of `optimize` in a process. Times are in seconds. */
export interface Optimized {
  readonly pairCount: number;
  readonly pool: boolean;
  /** Those of the search that ran. */
  readonly parts: readonly string[];
  readonly status: Assignment["status"];
  /** Of the stated goals. */
  readonly values: Optimum;
  /** The optimal values of all goals but the last, the assumed one included. */
  readonly held: readonly number[];
  /** From the files to the `Problem`. */
  readonly reading: number;
  readonly seconds: number;
  /** The first call of `verify`. */
  readonly checking: number;
  /** Processor seconds of both calls. */
  readonly processor: number;
  /** Of the process, up to the end of `optimize`. */
  readonly peakBytes: number;
}

export interface PeerReply {
  readonly status: "optimal" | "infeasible" | "unknown";
  /** The numbers of the pairs that an optimal solution uses. */
  readonly pairs?: readonly number[];
  readonly seconds: number;
}

export function readArguments(): { folder: string; timeLimit: number } {
  return { folder: process.argv[2], timeLimit: Number(process.argv[3]) };
}

export function savedProblem(folder: string): Problem {
  return deserialize(readFileSync(join(folder, FILES.problem)));
}

export function reply<Reply>(answer: Reply): void {
  console.log(JSON.stringify(answer));
}
