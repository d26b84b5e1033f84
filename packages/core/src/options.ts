import { ArgumentError } from "./errors.ts";
import { checkGraph, type Graph } from "./graph/graph.ts";
import type { Cover } from "./result/result.ts";
import type { Supervision } from "./task.ts";
import { quote } from "./text.ts";

/** Where a long run stands. */
export interface Progress {
  /** What the solver is doing, in a few words for people. */
  readonly phase: string;
  readonly seconds: number;
  /** The best red count within the limit so far. */
  readonly red: number | null;
  readonly upperBound: number | null;
}

/** The options of every solver. A stopped run returns what it has; it does not throw. */
export interface RunOptions {
  /** The default is "smaller-side". */
  readonly cover?: Cover;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** Called several times a second during long work. */
  readonly onProgress?: (progress: Progress) => void;
}

/** A validated request to a solver. */
export interface Question {
  readonly graph: Graph;
  readonly k: number;
  readonly exact: boolean;
  readonly cover: Cover;
}

export const covers: readonly Cover[] = ["smaller-side", "perfect", "maximum"];

/** Validates a solver's arguments once, at the boundary. */
export function checkQuestion(
  call: string,
  graph: Graph,
  k: number,
  options: RunOptions & { readonly exact?: boolean },
): Question {
  checkGraph(call, graph);
  return { graph, ...checkAsked(call, k, options) };
}

/** The part of a question that does not depend on the graph. */
export function checkAsked(
  call: string,
  k: number,
  options: RunOptions & { readonly exact?: boolean },
): Omit<Question, "graph"> {
  const cover = checkRunOptions(call, options);
  checkWhole(call, "k", k);
  const { exact = false } = options;
  if (typeof exact !== "boolean") {
    throw new ArgumentError(`${call}: exact must be true or false, not ${quote(exact)}`);
  }
  return { k: Math.abs(k), exact, cover };
}

/** Validates the graph and the shared options, and returns the cover. */
export function checkOptions(call: string, graph: Graph, options: RunOptions): Cover {
  checkGraph(call, graph);
  return checkRunOptions(call, options);
}

function checkRunOptions(call: string, options: RunOptions): Cover {
  checkSupervision(call, options);
  const { cover = "smaller-side" } = options;
  if (!covers.includes(cover)) {
    throw new ArgumentError(
      `${call}: cover must be one of ${covers.join(", ")}, not ${quote(cover)}`,
    );
  }
  return cover;
}

/** Validates the options that stop and follow a run. */
export function checkSupervision<Standing>(call: string, options: Supervision<Standing>): void {
  if (typeof options !== "object" || options === null) {
    throw new ArgumentError(`${call}: the options must be an object, not ${quote(options)}`);
  }
  const { timeLimit = Infinity, signal, onProgress } = options;
  if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
    throw new ArgumentError(
      `${call}: timeLimit must be a number of seconds, 0 or more, not ${quote(timeLimit)}`,
    );
  }
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    throw new ArgumentError(`${call}: signal must be an AbortSignal, not ${quote(signal)}`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new ArgumentError(`${call}: onProgress must be a function, not ${quote(onProgress)}`);
  }
}

export function checkWhole(call: string, name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0) {
    throw new ArgumentError(
      `${call}: ${name} must be a whole number, 0 or more, not ${quote(value)}`,
    );
  }
}
