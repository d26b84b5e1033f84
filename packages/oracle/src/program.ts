/**
 * EM-OPT and Exact Matching as an integer program, with a 0/1 variable for each edge:
 *
 *     maximise    the sum over the red edges
 *     subject to  the sum at each vertex is 1, or at most 1 where vertices may stay free
 *                 the sum over all edges is the required number of pairs
 *                 the sum over the red edges is at most k, or exactly k
 */
import { ExactMatchingError, type Graph, type Matching } from "@exact-matching/core";
import type { Question } from "@exact-matching/core/internal/question";
import { incidentEdges } from "./required-pairs.ts";

/** A sum of variables that must equal `bound` or, unless `equal`, may be less. */
export interface Constraint {
  readonly edges: readonly number[];
  readonly bound: number;
  readonly equal: boolean;
}

export interface IntegerProgram {
  readonly graph: Graph;
  /** The variables whose sum is maximised. */
  readonly objective: readonly number[];
  readonly constraints: readonly Constraint[];
}

/** How far from 0 or 1 a solver's value may lie. GLPK's own tolerance is 10^-5. */
const TOLERANCE = 1e-4;

/** The program for the matchings of `pairs` pairs. */
export function integerProgram({ graph, k, exact }: Question, pairs: number): IntegerProgram {
  const { leftCount, rightCount } = graph;
  const edges = Array.from({ length: graph.edgeCount }, (_, edge) => edge);
  const objective = edges.filter((edge) => graph.red[edge]);
  const constraints = incidentEdges(graph).map((atVertex, vertex) => ({
    edges: atVertex,
    bound: 1,
    equal: pairs === (vertex < leftCount ? leftCount : rightCount),
  }));
  // A side that is fully matched already fixes the size.
  if (pairs < Math.min(leftCount, rightCount)) {
    constraints.push({ edges, bound: pairs, equal: true });
  }
  // Every k above the number of pairs asks the same, and a huge one would upset the scaling.
  constraints.push({ edges: objective, bound: Math.min(k, pairs + 1), equal: exact });
  return { graph, objective, constraints };
}

/**
 * The matching that a solver's values stand for. Solvers work in floating point, so the values are
 * rounded and every constraint is checked again in integers. Throws if one fails.
 */
export function matchingOfSolution(
  { graph, constraints }: IntegerProgram,
  valueAt: (edge: number) => number,
): Matching {
  const matching = new Int32Array(graph.leftCount).fill(-1);
  const chosen = new Uint8Array(graph.edgeCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const value = valueAt(edge);
    if (Math.abs(value - 1) <= TOLERANCE) {
      chosen[edge] = 1;
      matching[graph.left[edge]] = edge;
    } else if (!(Math.abs(value) <= TOLERANCE)) {
      throw new ExactMatchingError(`The ILP solver gave edge ${edge} the value ${value}.`);
    }
  }
  for (const { edges, bound, equal } of constraints) {
    const sum = edges.reduce((total, edge) => total + chosen[edge], 0);
    if (equal ? sum !== bound : sum > bound) {
      throw new ExactMatchingError(
        `The ILP solver broke a constraint: it chose ${sum} edges in place of ${equal ? "exactly" : "at most"} ${bound}.`,
      );
    }
  }
  return matching;
}
