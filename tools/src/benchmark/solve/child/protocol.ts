/** A child process reads its job from the file named by its argument, and prints JSON. */
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { type Graph, graphFromArrays } from "@exact-matching/core";

export interface Job {
  readonly graph: Graph;
  /** The values of k. Only the children "scaling" and "checked" take more than one. */
  readonly limits: readonly number[];
  /** In seconds, for one call. */
  readonly timeLimit: number;
  /** For the child "checked". The default is `solve`. */
  readonly method?: "approx";
}

/** A call of `solve`. */
export interface Solved {
  /** Whether the result is optimal. If not, the time limit ended the run. */
  readonly proved: boolean;
  readonly red: number | null;
  /** Whether the certificate holds no algebraic step. */
  readonly deterministic: boolean;
  /** The first call, and the median of the later ones. */
  readonly first: number;
  readonly later: number;
  /** The median time of `verify`. */
  readonly verify: number;
  /** Of the process, up to the end of the first call. */
  readonly peakBytes: number;
}

/** A call and the check of its result, in seconds of processor time. */
export interface Checked {
  /** The status, and what is unusual about the run. */
  readonly outcome: string;
  readonly solve: number;
  readonly verify: number;
}

export interface PeerAnswer {
  readonly status: "optimal" | "infeasible" | "unknown";
  /** Of a matching that has been checked against the integer program. */
  readonly red?: number;
  readonly seconds: number;
  readonly peakBytes: number;
}

/** What each child prints, by the name of its file. */
export interface Replies {
  readonly ours: Solved;
  readonly glpk: PeerAnswer;
  readonly highs: PeerAnswer;
  /** The first call, at the first k, and the medians of the later ones at each k. */
  readonly checked: { readonly first: Checked; readonly later: readonly Checked[] };
  readonly scaling: { readonly matching: number; readonly solves: readonly Solved[] };
}

export function readJob(): Job {
  const job: Job = deserialize(readFileSync(process.argv[2]));
  return { ...job, graph: graphFromArrays(job.graph) };
}

export function reply<Child extends keyof Replies>(answer: Replies[Child]): void {
  console.log(JSON.stringify(answer));
}
