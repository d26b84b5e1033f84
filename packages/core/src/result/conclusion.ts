/** Turns what a solver found in a bipartite graph into a result. */
import type { Edge } from "../graph/graph.ts";
import { type Matching, nameValidPairs } from "../graph/matching.ts";
import type { Question } from "../options.ts";
import type { BySide, Certificate, HallViolator, Proof } from "./certificate.ts";
import { explainHall, matchingNoun } from "./explanation.ts";
import type { Result } from "./result.ts";
import { decide, type Knowledge } from "./status.ts";

export interface Findings extends Knowledge<Matching> {
  /** Set when no matching covers what it must. Nothing else is then read. */
  readonly hall?: HallViolator;
  readonly vertexCover?: BySide<readonly string[]>;
  /** Yields `possible`, or less. Not needed for the counts from 0 to the number of pairs. */
  readonly proof?: () => Proof;
  readonly errorBound?: number;
}

export function conclude(question: Question, method: string, findings: Findings): Result {
  const { graph, k, exact, cover } = question;
  const { hall, vertexCover, proof, errorBound } = findings;
  const [below, above] = [findings.below, findings.above].map(
    (matching) => matching && nameValidPairs(graph, matching),
  );

  function evidence(
    rulesOutCounts: boolean,
    witnesses: readonly (readonly Edge[])[],
  ): { errorBound?: number; certificate: Certificate } {
    const counts = rulesOutCounts &&
      proof && {
        vertices: { left: graph.leftNames.slice(), right: graph.rightNames.slice() },
        proof: proof(),
      };
    return {
      ...(counts && usesAlgebra(counts.proof) && { errorBound }),
      certificate: {
        ...(vertexCover && { vertexCover }),
        ...(witnesses.length > 0 && { witnesses }),
        ...(counts && { counts }),
      },
    };
  }

  const obstacle = hall && { explanation: explainHall(graph, cover, hall), certificate: { hall } };
  const decision = decide<Certificate>(
    { k, exact, cover, method },
    { ...findings, below, above },
    { noun: matchingNoun(graph, cover), obstacle, evidence },
  );
  return { version: 1, ...decision };
}

/** What the proofs about two sides and about one pool have in common. */
interface Nested {
  readonly rule: string;
  readonly of?: readonly Nested[];
  readonly parts?: readonly Nested[];
  readonly used?: Nested;
  readonly unused?: Nested;
  readonly rest?: Nested;
}

export function usesAlgebra({ rule, of, parts, used, unused, rest }: Nested): boolean {
  const inner = of ?? parts ?? [used, unused, rest];
  return rule === "algebraic" || inner.some((proof) => proof && usesAlgebra(proof));
}
