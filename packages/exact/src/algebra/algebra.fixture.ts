/** Inputs for the algebra's tests, and slow arithmetic in BigInt to judge it by. */
import { complete, type Random, shuffle } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { buildNetwork, type Network } from "@exact-matching/matching/internal/network";
import { PRIME } from "./field.ts";
import { type Kernel, PlainKernel } from "./kernel.ts";
import { simdKernel } from "./simd-kernel.ts";
import type { Bracketed } from "./support.ts";

export type Arc = readonly [left: number, right: number, weight: number];

const P = BigInt(PRIME);

export function requireSimd(cellCount: number): Kernel {
  const kernel = simdKernel(cellCount);
  if (!kernel) throw new Error("the WebAssembly kernel did not load");
  return kernel;
}

/** Both kernels, full of NaN so that a cell which is read before it is written shows. */
export const kernels = [
  { name: "plain", create: (cellCount: number) => soiled(new PlainKernel(cellCount)) },
  { name: "SIMD", create: (cellCount: number) => soiled(requireSimd(cellCount)) },
];

function soiled(kernel: Kernel): Kernel {
  kernel.cells.fill(Number.NaN);
  return kernel;
}

export function randomElement(random: Random): number {
  return random(PRIME) - (PRIME - 1) / 2;
}

/** From 0 to p - 1. */
export function residue(value: number | bigint): number {
  return Number(((BigInt(value) % P) + P) % P);
}

export function blockOf(size: number, arcs: readonly Arc[]): Bracketed {
  const [left, right, weight] = [0, 1, 2].map((at) => Int32Array.from(arcs, (arc) => arc[at]));
  const network = buildNetwork(size, size, left, right, weight);
  return { network, least: complete(extreme(network, 1)), most: complete(extreme(network, -1)) };
}

/** The union of `degree` random perfect matchings. */
export function regularArcs(
  size: number,
  degree: number,
  weigh: (left: number, right: number) => number,
  random: Random,
): Arc[] {
  return Array.from({ length: degree }).flatMap(() =>
    shuffle([...Array(size).keys()], random).map(
      (right, left): Arc => [left, right, weigh(left, right)],
    ),
  );
}

/** Up to 7 pairs, often in several blocks, with parallel arcs, potentials and a hidden modulus. */
export function smallBlock(random: Random, heaviest: number): Bracketed {
  const size = 1 + random(7);
  const modulus = 1 + random(2) * random(4);
  const shift = random(2);
  const weigh = (left: number, right: number): number =>
    modulus * random(heaviest + 1) + shift * ((left % 3) + (right % 2));
  const arcs = regularArcs(size, 1, weigh, random);
  for (let extra = random(3 * size); extra > 0; extra--) {
    const [left, right] = [random(size), random(size)];
    arcs.push([left, right, weigh(left, right)]);
  }
  return blockOf(size, arcs);
}

/** Calls `visit` with the arcs of each perfect matching and the sign of its permutation. */
export function eachMatching(
  { leftCount, start, head }: Network,
  visit: (arcs: readonly number[], sign: number) => void,
): void {
  function extend(arcs: number[], sign: number): void {
    if (arcs.length === leftCount) {
      visit(arcs, sign);
      return;
    }
    for (let arc = start[arcs.length]; arc < start[arcs.length + 1]; arc++) {
      if (arcs.some((other) => head[other] === head[arc])) continue;
      const inversions = arcs.filter((other) => head[other] > head[arc]).length;
      extend([...arcs, arc], inversions % 2 === 0 ? sign : -sign);
    }
  }
  extend([], 1);
}

/** By Bareiss's elimination over the integers, reduced only at the end. */
export function exactDeterminant(matrix: readonly (readonly number[])[]): number {
  const rows = matrix.map((row) => row.map(BigInt));
  let sign = 1n;
  let previous = 1n;
  for (let step = 0; step < rows.length; step++) {
    const pivot = rows.findIndex((row, at) => at >= step && row[step] !== 0n);
    if (pivot < 0) return 0;
    if (pivot > step) sign = -sign;
    [rows[step], rows[pivot]] = [rows[pivot], rows[step]];
    const top = rows[step];
    for (let at = step + 1; at < rows.length; at++) {
      rows[at] = rows[at].map(
        (entry, column, row) => (entry * top[step] - row[step] * top[column]) / previous,
      );
    }
    previous = top[step];
  }
  return residue(sign * previous);
}

/** Dense ones, and sparse ones with small entries, on which pivots vanish all the time. */
export function awkwardMatrix(order: number, random: Random): number[][] {
  const gaps = [1, 2, order, 3 * order][random(4)];
  const entry = (): number =>
    gaps === 1 ? randomElement(random) : random(gaps) ? 0 : random(3) - 1;
  const matrix = Array.from({ length: order }, () => Array.from({ length: order }, entry));
  if (random(2)) {
    for (const [row, column] of shuffle([...matrix.keys()], random).entries())
      matrix[row][column] = 1;
  }
  return matrix;
}
