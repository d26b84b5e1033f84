/**
 * The algebraic rule in a pool. Tutte's matrix has x_e t^weight at (u, v) and its negative at
 * (v, u). In its Pfaffian, the coefficient of t^w has one monomial for each perfect matching of
 * weight w. The determinant is the Pfaffian's square, whose terms are sums of two weights and so
 * hide the gaps: the terms are read from its square root.
 */
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { ERROR_BOUND, readRuns } from "../../bipartite/rules/algebraic.ts";
import {
  type Matrix,
  PRIME,
  pencilDeterminant,
  power,
  randomResidues,
  reduce,
  zeroMatrix,
} from "../../bipartite/rules/modular.ts";
import type { Field } from "../../field.ts";
import type { PoolGraph } from "./graph.ts";

export function* checkPfaffian(graph: PoolGraph, proof: Field, ceiling: number): Task<CountSet> {
  const weights = proof.get("weights");
  const claimed = readRuns(weights, ceiling);
  if (graph.size > proofLimits.order) {
    const what = `a Pfaffian of order ${graph.size}`;
    throw proof.fault(`${what} is too large to check: the limit is order ${proofLimits.order}`);
  }
  // A round misses a term if its coefficient vanishes, or the whole Pfaffian does at t = 1. Both
  // have degree size / 2 in the x_e (Schwartz and Zippel).
  for (let chance = 1; chance > ERROR_BOUND; chance *= graph.size / PRIME) {
    yield "repeating the algebraic step";
    for (const weight of termsOfRoot(yield* pencilDeterminant(tuttePencil(graph)))) {
      if (contains(claimed, weight)) continue;
      throw weights.fault(`leaves out ${weight}, the weight of a perfect matching`);
    }
  }
  return claimed;
}

/** The rows of [A | R], where Tutte's matrix is A + (t - 1) R. */
function tuttePencil({ size, left, right, weight }: PoolGraph): Matrix {
  const rows = zeroMatrix(size, 2 * size);
  randomResidues(weight.length).forEach((value, edge) => {
    const [u, v] = [left[edge], right[edge]];
    for (let offset = 0; offset <= weight[edge] * size; offset += size) {
      rows[u][offset + v] = reduce(rows[u][offset + v] + value);
      rows[v][offset + u] = reduce(rows[v][offset + u] - value);
    }
  });
  return rows;
}

/** The exponents in a polynomial, given a multiple of its square. */
function termsOfRoot(square: Float64Array): number[] {
  const lowest = square.findIndex((coefficient) => coefficient !== 0);
  if (lowest < 0) return [];
  const highest = square.findLastIndex((coefficient) => coefficient !== 0);
  const scale = power(square[lowest], PRIME - 2);
  const root = [1];
  for (let at = 1; 2 * at <= highest - lowest; at++) {
    let twice = reduce(square[lowest + at] * scale);
    for (let inner = 1; inner < at; inner++) twice = reduce(twice - root[inner] * root[at - inner]);
    root.push(reduce((twice * (PRIME + 1)) / 2));
  }
  return root.flatMap((coefficient, at) => (coefficient === 0 ? [] : [lowest / 2 + at]));
}
