/** Arithmetic on arrays of any length. */
import { loops } from "../loops.ts";
import { stretchesOf } from "./stretches.ts";

export function dot(values: Float64Array, use: Float64Array): number {
  return loops.on(use.length).dot(values, use);
}

/** The sum of each vector times its factor. There is at least one. */
export function blend(factors: readonly number[], vectors: readonly Float64Array[]): Float64Array {
  return loops.on(vectors.length * vectors[0].length).blend(new Float64Array(factors), vectors);
}

export function largestMagnitude(values: Float64Array): number {
  const { largestMagnitude: ofStretch } = loops.on(0);
  return stretchesOf(values, []).reduce((most, { cost }) => Math.max(most, ofStretch(cost)), 0);
}

export function positiveSum(values: Float64Array): number {
  const { signedSum } = loops.on(0);
  return stretchesOf(values, []).reduce((sum, { cost }) => sum + signedSum(cost, 1), 0);
}
