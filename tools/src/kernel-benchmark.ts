/**
 * Times one round of the algebraic step, on the WebAssembly kernel and on the plain TypeScript loop,
 * with the same input. Fails if their results differ, or if at order 1,000 or more the kernel is
 * less than 5 times faster.
 */
import { cpus } from "node:os";
import { complete, type Random, seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { buildNetwork } from "@exact-matching/matching/internal/network";
import { Command, InvalidArgumentError } from "commander";
import { PRIME, reduce } from "../../packages/exact/src/algebra/field.ts";
import { type Kernel, PlainKernel } from "../../packages/exact/src/algebra/kernel.ts";
import { pencilRoute } from "../../packages/exact/src/algebra/pencil.ts";
import { MAX_ORDER, type Pattern, type Route } from "../../packages/exact/src/algebra/route.ts";
import { simdKernel } from "../../packages/exact/src/algebra/simd-kernel.ts";

const TARGET = { order: 1000, ratio: 5 };
const DEGREE = 5;
const REPEATS = 3;

interface Timing {
  readonly seconds: number;
  readonly coefficients: Float64Array;
}

function parseOrder(text: string): number {
  const order = Number(text);
  if (Number.isInteger(order) && order >= 1 && order <= MAX_ORDER) return order;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_ORDER}.`);
}

/** Random perfect matchings. The first is red, so that no row drops out of the pencil. */
function randomPattern(order: number, random: Random): Pattern {
  const left = Int32Array.from({ length: DEGREE * order }, (_, arc) => arc % order);
  const right = left.slice();
  for (let from = 0; from < right.length; from += order) {
    shuffle(right.subarray(from, from + order), random);
  }
  const weight = left.map((_, arc) => (arc < order ? 1 : random(2)));
  const network = buildNetwork(order, order, left, right, weight);
  const least = complete(extreme(network, 1));
  return { network, diagonal: least.matching, lowest: least.weight, span: order - least.weight };
}

/** The best of a few rounds, in processor time, which other programs disturb less than the clock. */
function time(route: Route, kernel: Kernel, values: Float64Array): Timing {
  const timings = Array.from({ length: REPEATS }, (): Timing => {
    const before = process.cpuUsage();
    const coefficients = complete(route.determinant(kernel, values));
    const { user, system } = process.cpuUsage(before);
    if (!coefficients) throw new Error("The random matrix is singular. Try another order.");
    return { seconds: (user + system) / 1e6, coefficients };
  });
  return timings.reduce((best, next) => (next.seconds < best.seconds ? next : best));
}

function benchmark(order: number): void {
  const random = seededRandom(order);
  const pattern = randomPattern(order, random);
  const values = Float64Array.from(pattern.network.head, () => reduce(random(PRIME)));
  const route = pencilRoute(pattern);
  const kernel = route && simdKernel(route.cellCount);
  if (!route || !kernel) throw new Error("The WebAssembly kernel is not available here.");
  const simd = time(route, kernel, values);
  const plain = time(route, new PlainKernel(route.cellCount), values);
  const ratio = plain.seconds / simd.seconds;

  console.log(`One round at order ${order} on ${cpus()[0]?.model}, Node ${process.version}`);
  for (const [name, { seconds }] of Object.entries({ TypeScript: plain, WebAssembly: simd })) {
    // The inverse and the characteristic polynomial take n^3 products each.
    const rate = ((2 * order ** 3) / seconds / 1e9).toFixed(2);
    console.log(`${name.padEnd(12)} ${seconds.toFixed(3)} s  ${rate} x 10^9 products a second`);
  }
  console.log(`${"Ratio".padEnd(12)} ${ratio.toFixed(1)}`);

  if (plain.coefficients.some((value, at) => reduce(value - simd.coefficients[at]) !== 0)) {
    console.error("The two determinants differ.");
    process.exitCode = 1;
  } else if (order >= TARGET.order && ratio < TARGET.ratio) {
    console.error(`The ratio is below the target of ${TARGET.ratio}.`);
    process.exitCode = 1;
  }
}

new Command("benchmark:kernel")
  .description("Compare the WebAssembly kernel with the plain TypeScript loop")
  .option("--order <n>", "the order of the matrix", parseOrder, TARGET.order)
  .action(({ order }: { order: number }) => benchmark(order))
  .parse();
