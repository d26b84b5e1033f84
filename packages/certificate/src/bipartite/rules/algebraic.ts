/**
 * The algebraic rule (Mulmuley, Vazirani and Vazirani). Give each edge e the matrix entry
 * x_e t^weight. In the determinant, the coefficient of t^w has one monomial for each perfect
 * matching of weight w, so it vanishes at random x_e with chance at most order / PRIME (Schwartz
 * and Zippel). A false claim leaves out one such w, and passes only if every round misses it.
 */

import { proofLimits } from "@exact-matching/core/internal/conclusion";
import { type CountSet, contains, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../../field.ts";
import { pace } from "../../pace.ts";
import {
  eliminate,
  interpolate,
  PRIME,
  pencilDeterminant,
  power,
  randomResidues,
  reduce,
  zeroMatrix,
} from "./modular.ts";
import { heaviestSum, type WeightedGraph } from "./weighted.ts";

export const ERROR_BOUND = 2 ** -40;

const { order: LARGEST_ORDER, products: MOST_PRODUCTS } = proofLimits;

/** One way to compute the determinant. */
interface Experiment {
  readonly order: number;
  /** About how many modular products a round takes. */
  readonly products: number;
  /** A round's chance of missing a given term. */
  readonly miss: number;
  run(): Task<Float64Array>;
}

export function* checkAlgebraic(
  graph: WeightedGraph,
  proof: Field,
  ceiling: number,
): Task<CountSet> {
  const weights = proof.get("weights");
  const claimed = readRuns(weights, ceiling);
  const { light, offset } = lighten(graph);
  const turned = { ...light, left: light.right, right: light.left };
  const degree = Math.min(ceiling - offset, heaviestSum(light), heaviestSum(turned));
  if (degree < 0) return claimed;

  const [experiment] = [byInterpolation(light, degree), byPencil(light), byPencil(turned)]
    .filter(({ order, products }) => order <= LARGEST_ORDER && products <= MOST_PRODUCTS)
    .sort((one, other) => one.products - other.products);
  if (!experiment) {
    const limit = graph.size > LARGEST_ORDER ? `order ${LARGEST_ORDER}` : "2^40 products a round";
    const what = `a determinant of order ${graph.size} and degree ${degree}`;
    throw proof.fault(`${what} is too large to check: the limit is ${limit}`);
  }
  for (let chance = 1; chance > ERROR_BOUND; chance *= experiment.miss) {
    yield "repeating the algebraic step";
    const coefficients = yield* experiment.run();
    coefficients.forEach((coefficient, exponent) => {
      if (coefficient === 0 || contains(claimed, offset + exponent)) return;
      throw weights.fault(`leaves out ${offset + exponent}, the weight of a perfect matching`);
    });
  }
  return claimed;
}

export function readRuns(runs: Field, ceiling: number): CountSet {
  let set = 0n;
  for (const run of runs.items()) {
    const from = run.get("from").integer();
    const to = run.get("to").integer(from);
    const step = run.get("step").integer(1);
    if ((to - from) % step !== 0) throw run.fault(`steps of ${step} from ${from} miss ${to}`);
    set |= progression(from, Math.min(to, ceiling), step);
  }
  return set;
}

/** Takes each vertex's lightest weight off its edges. Every perfect matching loses `offset`. */
function lighten(graph: WeightedGraph): { light: WeightedGraph; offset: number } {
  let { weight } = graph;
  let offset = 0;
  for (const ends of [graph.left, graph.right]) {
    // A vertex without edges makes the offset infinite: there is then no perfect matching.
    const lightest = new Float64Array(graph.size).fill(Infinity);
    ends.forEach((end, edge) => {
      lightest[end] = Math.min(lightest[end], weight[edge]);
    });
    weight = weight.map((each, edge) => each - lightest[ends[edge]]);
    offset += lightest.reduce((sum, each) => sum + each, 0);
  }
  return { light: { ...graph, weight }, offset };
}

/** For heavy edges: one determinant at each of t = 0, 1, …, degree. */
function byInterpolation({ size, left, right, weight }: WeightedGraph, degree: number): Experiment {
  function* run(): Task<Float64Array> {
    const random = randomResidues(weight.length);
    const rows = zeroMatrix(size, size);
    function fillAt(t: number): void {
      for (const row of rows) row.fill(0);
      for (let edge = 0; edge < weight.length; edge++) {
        const row = rows[left[edge]];
        row[right[edge]] = reduce(row[right[edge]] + random[edge] * power(t, weight[edge]));
      }
    }
    const values = new Float64Array(degree + 1);
    const isDue = pace();
    for (let t = 0; t <= degree; t++) {
      fillAt(t);
      values[t] = yield* eliminate(rows);
      if (isDue(size ** 3 + weight.length)) yield;
    }
    return yield* interpolate(values);
  }
  const products = (degree + 1) * (size ** 3 / 3 + weight.length + degree);
  return { order: size, products, miss: size / PRIME, run };
}

/**
 * For light edges: one characteristic polynomial. It needs weights of 0 and 1, so a left vertex
 * with heavier edges gets a path of new pairs, where each step weighs 1 and a pair that is not
 * passed weighs 0. An edge of weight w then leaves the path after w - 1 steps.
 */
function byPencil({ size, left, right, weight }: WeightedGraph): Experiment {
  const steps = new Int32Array(size);
  left.forEach((vertex, edge) => {
    steps[vertex] = Math.max(steps[vertex], weight[edge] - 1);
  });
  const order = steps.reduce((sum, each) => sum + each, size);

  function* run(): Task<Float64Array> {
    const rows = zeroMatrix(order, 2 * order);
    function add(row: number, column: number, value: number, weighsOne: boolean): void {
      rows[row][column] = reduce(rows[row][column] + value);
      if (weighsOne) rows[row][order + column] = reduce(rows[row][order + column] + value);
    }
    let pair = size;
    const paths = Array.from(steps, (length, vertex) => {
      const path = [vertex];
      for (let step = 0; step < length; step++, pair++) {
        add(path[step], pair, 1, true);
        add(pair, pair, 1, false);
        path.push(pair);
      }
      return path;
    });
    randomResidues(weight.length).forEach((value, edge) => {
      add(paths[left[edge]][Math.max(weight[edge] - 1, 0)], right[edge], value, weight[edge] > 0);
    });
    return yield* pencilDeterminant(rows);
  }
  // A round also fails if the matrix is singular at t = 1, which is just as unlikely.
  return { order, products: 2.5 * order ** 3, miss: (2 * size) / PRIME, run };
}
