/**
 * The weights of a block's perfect matchings, as the support of a random determinant (Mulmuley,
 * Vazirani and Vazirani). Give each arc the term `value · t^weight`. The coefficient of t^w is then
 * a polynomial of degree n in the values, with a monomial for each perfect matching of weight w.
 * If it comes out non-zero, such a matching exists. If one exists, it comes out zero with
 * probability at most n/p (Schwartz and Zippel), and rounds are repeated until that is negligible.
 */
import { type CountSet, fromFlags, singleton } from "@exact-matching/core/internal/count-set";
import type { Random, Task } from "@exact-matching/core/internal/task";
import type { Extreme } from "@exact-matching/matching/internal/extremes";
import type { Network } from "@exact-matching/matching/internal/network";
import { evaluationRoute } from "./evaluation.ts";
import { PRIME } from "./field.ts";
import type { Kernel } from "./kernel.ts";
import { pencilRoute } from "./pencil.ts";
import { MAX_ORDER, type Route } from "./route.ts";
import { type Shrunk, shrink } from "./shrink.ts";
import { withKernel } from "./simd-kernel.ts";

/**
 * A network with equal sides, non-negative integer weights, parallel arcs allowed, and its lightest
 * and heaviest perfect matchings.
 */
export interface Bracketed {
  readonly network: Network;
  readonly least: Extreme;
  readonly most: Extreme;
}

/** In estimated nanoseconds: ten minutes. */
const MAX_COST = 600e9;

/** The answer has a flag for each weight between the extremes. */
const MAX_RANGE = 1 << 24;

/** Estimated nanoseconds a vertex to plan an evaluation. A pencil that costs less is simply taken. */
const PLANNING_COST = 3000;

/** Values or flags that are handled between two yields. */
const BATCH = 1 << 17;

interface Plan {
  readonly pattern: Shrunk;
  /** Left out when no weight can lie between the extremes. */
  readonly route?: Route;
  readonly rounds: number;
  readonly errorBound: number;
  readonly cost: number;
}

/**
 * Estimated nanoseconds for `support` at `bits`, a pure function of the block (no clock); Infinity
 * when the block is too large.
 */
export function supportCost(block: Bracketed, bits: number): number {
  return isNarrow(block) ? 0 : (makePlan(block, bits)?.cost ?? Infinity);
}

/**
 * The weights of the perfect matchings. Every member is certain; the chance that any is missing is
 * at most errorBound <= 2^-bits. The block's `supportCost` must be finite.
 */
export function* support(
  block: Bracketed,
  bits: number,
  random: Random,
): Task<{ weights: CountSet; errorBound: number }> {
  const { least, most } = block;
  const extremes = singleton(least.weight) | singleton(most.weight);
  if (isNarrow(block)) return { weights: extremes, errorBound: 0 };
  const plan = makePlan(block, bits);
  if (!plan) throw new Error("support: the block is too large");
  const { pattern, route } = plan;
  if (!route) return { weights: extremes, errorBound: 0 };
  yield;

  const found = yield* withKernel(route.cellCount, (kernel) =>
    runRounds(plan, route, kernel, random),
  );
  const weights = yield* weightsOf(pattern, found);
  return { weights, errorBound: found.includes(0) ? plan.errorBound : 0 };
}

/** Flags the terms that show in some round. The two extremes are known to be there. */
function* runRounds(
  { pattern, rounds }: Plan,
  route: Route,
  kernel: Kernel,
  random: Random,
): Task<Uint8Array> {
  const values = new Float64Array(pattern.network.head.length);
  const found = new Uint8Array(pattern.span + 1);
  found[0] = 1;
  found[pattern.span] = 1;
  for (let round = 0; round < rounds && found.includes(0); ) {
    for (let from = 0; from < values.length; from += BATCH) {
      draw(values, from, random);
      yield;
    }
    const coefficients = yield* route.determinant(kernel, values);
    if (!coefficients) continue;
    round++;
    for (let term = 0; term < found.length; term++) found[term] |= +(coefficients[term] !== 0);
  }
  return found;
}

/** A batch of independent and uniform elements. */
function draw(values: Float64Array, from: number, random: Random): void {
  for (let arc = from; arc < Math.min(from + BATCH, values.length); arc++) {
    values[arc] = random(PRIME) - (PRIME - 1) / 2;
  }
}

function* weightsOf({ base, step, span }: Shrunk, found: Uint8Array): Task<CountSet> {
  const least = Math.min(base, base + span * step);
  const flags = new Uint8Array(span * Math.abs(step) + 1);
  for (let term = 0; term <= span; term++) flags[base + term * step - least] = found[term];
  let weights = 0n;
  for (let from = 0; from < flags.length; from += BATCH) {
    weights |= fromFlags(flags.slice(from, from + BATCH)) << BigInt(least + from);
    yield;
  }
  return weights;
}

function isNarrow({ least, most }: Bracketed): boolean {
  return most.weight - least.weight <= 1;
}

function makePlan({ network, least, most }: Bracketed, bits: number): Plan | undefined {
  const size = network.leftCount;
  const range = most.weight - least.weight;
  if (size > MAX_ORDER || range > MAX_RANGE) return undefined;
  const pattern = shrink(network, least, most);
  const overhead = 10e3 + PLANNING_COST * size + 30 * (network.head.length + range);
  if (pattern.span === 1) return { pattern, rounds: 0, errorBound: 0, cost: overhead };

  // The union bound over the terms between the extremes. A round may be drawn again if the matrix
  // is singular at t = 1, which has probability at most n/p too: hence n/(p - n).
  let rounds = 0;
  let errorBound = pattern.span - 1;
  do {
    errorBound *= size / (PRIME - size);
    rounds++;
  } while (errorBound > 2 ** -bits);

  const route = cheaperRoute(pattern, MAX_COST / rounds);
  return route && { pattern, route, rounds, errorBound, cost: overhead + rounds * route.cost };
}

function cheaperRoute(pattern: Shrunk, budget: number): Route | undefined {
  const pencil = pencilRoute(pattern);
  const toBeat = Math.min(pencil?.cost ?? Infinity, budget);
  const worthPlanning = toBeat > PLANNING_COST * pattern.network.leftCount;
  const evaluation = worthPlanning ? evaluationRoute(pattern, toBeat) : undefined;
  if (evaluation && evaluation.cost <= toBeat) return evaluation;
  return pencil && pencil.cost <= budget ? pencil : undefined;
}
