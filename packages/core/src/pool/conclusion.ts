/** Turns what a solver found in a pool into a result. */
import type { Edge } from "../graph/graph.ts";
import { usesAlgebra } from "../result/conclusion.ts";
import { decide, type Knowledge } from "../result/status.ts";
import type { PoolCertificate, PoolProof, TutteWitness } from "./certificate.ts";
import { explainTutte } from "./explanation.ts";
import { namedEdges, type PoolQuestion } from "./question.ts";
import type { PoolResult } from "./result.ts";

/** Matchings are lists of edge numbers. */
export interface PoolFindings extends Omit<Knowledge<Iterable<number>>, "stuck"> {
  /** Set when no matching is perfect. */
  readonly tutte?: TutteWitness;
  /** Yields `possible`, or less. Not needed for the counts from 0 to the number of pairs. */
  readonly proof?: () => PoolProof;
  readonly errorBound?: number;
}

export function concludePool(
  { pool, k, exact, cover }: PoolQuestion,
  method: string,
  findings: PoolFindings,
): PoolResult {
  const { tutte, proof, errorBound } = findings;
  const [below, above] = [findings.below, findings.above].map(
    (edges) => edges && namedEdges(pool, edges),
  );

  function evidence(
    rulesOutCounts: boolean,
    witnesses: readonly (readonly Edge[])[],
  ): { errorBound?: number; certificate: PoolCertificate } {
    const counts = rulesOutCounts && proof && { vertices: pool.names.slice(), proof: proof() };
    return {
      ...(counts && usesAlgebra(counts.proof) && { errorBound }),
      certificate: {
        ...(tutte && { tutte }),
        ...(witnesses.length > 0 && { witnesses }),
        ...(counts && { counts }),
      },
    };
  }

  const obstacle =
    tutte && cover === "perfect"
      ? { explanation: explainTutte(pool.vertexCount, tutte), certificate: { tutte } }
      : undefined;
  const decision = decide<PoolCertificate>(
    { k, exact, cover, method },
    { ...findings, below, above },
    { noun: `${cover} matching`, obstacle, evidence },
  );
  // The cover is the one that was asked for, and without `stuck` no guarantee rests on Theorem 1.
  return { version: 2, pool: true, ...decision } as PoolResult;
}
