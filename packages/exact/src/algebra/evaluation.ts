/**
 * The determinant by evaluation at roots of unity and interpolation. The size of the weights does
 * not matter here, only the distance between the extremes: with more points than that, no two terms
 * fall together. Each point costs one sparse elimination, and all follow the same plan.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { PRIME, reduce } from "./field.ts";
import { type Fill, planFill } from "./fill.ts";
import { interpolate, rootsOfUnity, transformLength } from "./fourier.ts";
import { clearMatrix, inversionCells, invert } from "./inversion.ts";
import { type Kernel, strideFor } from "./kernel.ts";
import { LaneElimination } from "./lanes.ts";
import { MAX_ORDER, type Pattern, type Route } from "./route.ts";

/** Limits that keep the memory below 400 MB. */
const MAX_POINTS = 1 << 22;
const MAX_CELLS = 30e6;

const MAX_LANES = 128;

/** Estimated nanoseconds for one product in one lane. */
const PRODUCT_COST = 0.35;

/** Cells that are worked on between two yields, roughly. */
const BATCH = 1 << 20;

interface Plan {
  readonly pattern: Pattern;
  readonly fill: Fill;
  readonly lanes: number;
  /** For each weight, the position of its powers of the first `lanes` roots. */
  readonly powers: ReadonlyMap<number, number>;
  /** One free cell. */
  readonly factor: number;
}

/** Gives nothing if the block is too large, and may if it would cost more than `budget`. */
export function evaluationRoute(pattern: Pattern, budget: number): Route | undefined {
  const { leftCount: size, weight } = pattern.network;
  const points = transformLength(pattern.span + 1);
  if (size > MAX_ORDER || points > MAX_POINTS) return undefined;
  const fill = planFill(pattern, budget / points / PRODUCT_COST);
  if (!fill) return undefined;

  const weights = new Set(weight);
  const ownVectors = LaneElimination.vectorCount(fill);
  const vectors = ownVectors + weights.size;
  let lanes = 4;
  while (lanes < Math.min(points, MAX_LANES) && 2 * lanes * vectors <= MAX_CELLS) lanes *= 2;
  if (lanes * vectors > MAX_CELLS) return undefined;
  const powers = new Map<number, number>();
  for (const exponent of weights) powers.set(exponent, (ownVectors + powers.size) * lanes);
  const plan = { pattern, fill, lanes, powers, factor: vectors * lanes };

  const steps = fill.products + 3 * fill.entries + 2 * weight.length + 20 * size;
  const sparse = Math.ceil(points / lanes) * steps * (10 + lanes * PRODUCT_COST);
  const dense = ((points * size) / PRIME) * 0.1 * size ** 3;
  return {
    cost: sparse + dense + 6 * points * Math.log2(points),
    cellCount: Math.max(plan.factor + 1, inversionCells(size)),
    *determinant(kernel: Kernel, values: Float64Array): Task<Float64Array> {
      const roots = rootsOfUnity(points);
      const samples = yield* sparseSamples(kernel, plan, values, roots);
      // A zero may only mean that a planned pivot vanished, which happens about once in p pivots.
      for (let point = samples.indexOf(0); point >= 0; point = samples.indexOf(0, point + 1)) {
        samples[point] = yield* denseSample(kernel, plan, values, roots, point);
      }
      const wrapped = yield* interpolate(samples, roots);
      const first = pattern.lowest % points;
      const coefficients = new Float64Array(points);
      coefficients.set(wrapped.subarray(first));
      coefficients.set(wrapped.subarray(0, first), points - first);
      return coefficients.subarray(0, pattern.span + 1);
    },
  };
}

/** The product of the planned pivots at each root. */
function* sparseSamples(
  kernel: Kernel,
  { pattern, fill, lanes, powers, factor }: Plan,
  values: Float64Array,
  roots: Float64Array,
): Task<Float64Array> {
  const { cells } = kernel;
  const { start, head, weight } = pattern.network;
  const points = roots.length;
  for (const [exponent, vector] of powers) {
    for (let lane = 0; lane < lanes; lane++)
      cells[vector + lane] = roots[(exponent * lane) % points];
  }
  const vectorOf = weight.map((exponent) => powers.get(exponent) ?? 0);

  function loadRow(row: number, point: number): void {
    for (let arc = start[row]; arc < start[row + 1]; arc++) {
      cells[factor] = reduce(values[arc] * roots[((weight[arc] % points) * point) % points]);
      kernel.addProduct(fill.columnOf[head[arc]] * lanes, factor, vectorOf[arc], 1, 1, lanes, 0);
    }
  }

  const elimination = new LaneElimination(kernel, fill, lanes);
  const samples = new Float64Array(points);
  // No row takes more products than there are entries.
  const rowsPerYield = Math.ceil(BATCH / (lanes * (fill.entries + head.length)));
  for (let point = 0, rows = 0; point < points; point += lanes) {
    const pivots = elimination.restart();
    for (const row of fill.sequence) {
      loadRow(row, point);
      elimination.eliminate(row);
      if (++rows % rowsPerYield === 0) yield;
    }
    samples.set(pivots.subarray(0, points - point), point);
  }
  return samples;
}

/** The determinant at one root, with a search for pivots. */
function* denseSample(
  kernel: Kernel,
  { pattern, fill }: Plan,
  values: Float64Array,
  roots: Float64Array,
  point: number,
): Task<number> {
  const { cells } = kernel;
  const { leftCount: size, tail, head, weight } = pattern.network;
  yield* clearMatrix(kernel, size);
  for (let arc = 0; arc < head.length; arc++) {
    const cell = tail[arc] * strideFor(size) + fill.columnOf[head[arc]];
    const root = roots[((weight[arc] % roots.length) * point) % roots.length];
    cells[cell] = reduce(cells[cell] + values[arc] * root);
  }
  return (yield* invert(kernel, size))?.determinant ?? 0;
}
