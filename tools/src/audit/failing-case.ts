/** What becomes of a failure: it is shrunk, audited, and saved for `exmatch audit`. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Audit, audit } from "@exact-matching/certificate";
import type { Graph } from "@exact-matching/core";
import { counted, printable } from "@exact-matching/core/internal/text";
import { writeCase } from "@exact-matching/io";
import { shrink } from "../cross-validation/shrink.ts";
import type { Solver } from "./solvers.ts";
import { type Failure, hasFailed, trials } from "./trial.ts";

const SHRINK_SECONDS = 4;

export interface FailingCase {
  readonly audit: Audit;
  /** The fault, the audit's findings and the file, for people. */
  readonly lines: readonly string[];
}

export async function saveFailure(
  solver: Solver,
  seed: number,
  failure: Failure,
  folder: string,
): Promise<FailingCase> {
  const isAlike = ({ fault, breaksTheorem }: Failure): boolean =>
    fault.kind === failure.fault.kind && breaksTheorem === failure.breaksTheorem;
  const retry = async (graph: Graph): Promise<Failure | undefined> =>
    trials(solver, graph).filter(hasFailed).find(isAlike);
  const { graph, k, optimum, fault } = await shrink(failure, retry, SHRINK_SECONDS);

  // A solver that failed before it had a matching leaves only the graph and k to keep.
  const tuple = { graph, k, optimum, matching: fault.matching ?? optimum };
  const file = join(folder, `${solver.name}-${seed}.json`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, writeCase(tuple));

  const found = audit(tuple);
  const size = `${failure.graph.edgeCount} to ${counted(graph.edgeCount, "edge")}`;
  const lines = [
    `Seed ${seed}, shrunk from ${size}, k = ${k}. ${fault.kind}: ${fault.message}.`,
    `Failing conditions: ${found.failingConditions.join(", ")}. ${found.explanation}`,
    `Saved as ${file}`,
  ];
  return { audit: found, lines: lines.map((line) => `  ${printable(line)}`) };
}
