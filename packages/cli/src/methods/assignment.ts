/** The solver behind each `--method` of `assign`. Each is loaded only when it is asked for. */
import type { Assignment, AssignProgress, Problem } from "@exact-matching/core";

export const ASSIGN_METHODS = ["auto", "ilp"] as const;
export type AssignMethod = (typeof ASSIGN_METHODS)[number];

export interface AssignOptions {
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (
    progress: Partial<AssignProgress> & { phase: string; seconds: number },
  ) => void;
}

export async function assignBy(
  method: AssignMethod,
  problem: Problem,
  options: AssignOptions,
): Promise<Assignment> {
  if (method === "ilp") return (await import("./ilp/assignment.ts")).assignByIlp(problem, options);
  return (await import("@exact-matching/assign")).optimize(problem, options);
}
