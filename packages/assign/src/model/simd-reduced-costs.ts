/**
 * Reduced costs in WebAssembly. The model passes through its memory in chunks that stay in the
 * cache, since copying a chunk costs much less than a JavaScript loop over it.
 */
import type { Model } from "./model.ts";
import { firstAtLeast, joined } from "./positions.ts";
import { PRICING_BASE64 } from "./pricing.generated.ts";

/** See assembly/pricing.ts. */
interface Loops {
  scale(reduced: number, count: number, weight: number): void;
  subtract(
    reduced: number,
    count: number,
    first: number,
    multipliers: number,
    row: number,
    pair: number,
    coefficient: number,
  ): void;
  negatives(reduced: number, count: number, first: number, list: number): number;
}

const CHUNK = 4096;
const PAGE = 65_536;
/** Addresses in bytes. 0 stands for an array that a band does not have. */
const [REDUCED, COEFFICIENT, ROW, PAIR, MULTIPLIERS] = [0, 8, 16, 20, 24].map(
  (bytes) => bytes * CHUNK,
);

let compiled: WebAssembly.Module | undefined;
/** Growing a memory would detach its buffer, after which V8 checks every typed array for that. */
let held: { readonly loops: Loops; readonly buffer: ArrayBuffer } | undefined;

/** As `plainReducedCosts`, or undefined where WebAssembly or its SIMD is missing or forbidden. */
export function simdReducedCosts(
  { cost, bands, pairCount }: Model,
  weight: number,
  multipliers: Float64Array,
  reduced: Float64Array,
): Int32Array | undefined {
  const instance = withRoom(MULTIPLIERS + multipliers.byteLength);
  if (!instance) return undefined;
  const { loops, buffer } = instance;
  const [doubles, integers] = [new Float64Array(buffer), new Int32Array(buffer)];
  doubles.set(multipliers, MULTIPLIERS / 8);
  const nextTerm = bands.map(() => 0);
  const negative: Int32Array[] = [];
  for (let first = 0; first < pairCount; first += CHUNK) {
    const count = Math.min(CHUNK, pairCount - first);
    doubles.set(cost.subarray(first, first + count), REDUCED / 8);
    loops.scale(REDUCED, count, weight);
    for (let band = 0; band < bands.length; band++) {
      const { firstRow, pair, row, coefficient } = bands[band];
      const end = pair ? firstAtLeast(pair, nextTerm[band], first + count) : first + count;
      for (let from = nextTerm[band]; from < end; from += CHUNK) {
        const to = Math.min(from + CHUNK, end);
        integers.set(row.subarray(from, to), ROW / 4);
        if (pair) integers.set(pair.subarray(from, to), PAIR / 4);
        if (coefficient) doubles.set(coefficient.subarray(from, to), COEFFICIENT / 8);
        loops.subtract(
          REDUCED,
          to - from,
          first,
          MULTIPLIERS + 8 * firstRow,
          ROW,
          pair ? PAIR : 0,
          coefficient ? COEFFICIENT : 0,
        );
      }
      nextTerm[band] = end;
    }
    reduced.set(doubles.subarray(REDUCED / 8, REDUCED / 8 + count), first);
    const found = loops.negatives(REDUCED, count, first, PAIR);
    if (found > 0) negative.push(integers.slice(PAIR / 4, PAIR / 4 + found));
  }
  return joined(negative);
}

/** Each call fills all that it reads, and never yields, so one instance serves them all. */
function withRoom(bytes: number): typeof held {
  if (held && held.buffer.byteLength >= bytes) return held;
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(PRICING_BASE64), (byte) => byte.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: 2 * Math.ceil(bytes / PAGE) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    held = { loops: exports as unknown as Loops, buffer: memory.buffer };
    return held;
  } catch {
    return undefined;
  }
}
