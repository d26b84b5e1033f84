import { seededRandom } from "@exact-matching/core/internal/task";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  blockOf,
  kernels,
  randomElement,
  regularArcs,
  requireSimd,
  residue,
} from "./algebra.fixture.ts";
import { DELAY, LARGEST } from "./field.ts";
import { KERNEL_BASE64 } from "./kernel.generated.ts";
import { PlainKernel } from "./kernel.ts";

test("the SIMD product equals the plain one on and off every boundary, and touches nothing else", () => {
  const random = seededRandom(1);
  for (const rows of [0, 1, 3, 4, 5, 9]) {
    for (const depth of [0, 1, 7, 8, 9, 31, 32, 33, 70]) {
      for (const width of [0, 4, 92, 96, 100]) {
        const stride = width + random(4);
        const source = 1 + rows * stride;
        const factors = source + depth * stride;
        const plain = new PlainKernel(factors + rows * depth + 1);
        const simd = requireSimd(plain.cells.length);
        plain.cells.set(plain.cells.map(() => randomElement(random)));
        simd.cells.set(plain.cells);
        for (const kernel of [plain, simd])
          kernel.addProduct(1, factors, source, rows, depth, width, stride);
        const wrong = plain.cells.findIndex(
          (cell, at) => cell !== simd.cells[at] && residue(cell) !== residue(simd.cells[at]),
        );
        expect({ rows, depth, width, wrong }).toEqual({ rows, depth, width, wrong: -1 });
      }
    }
  }
});

describe.each(kernels)("the $name kernel", ({ create }) => {
  // Odd, so that a sum past 2^53 would lose its last bit.
  const large = LARGEST - 1 + (LARGEST % 2);

  test.each([1, -1])("sums products of the largest magnitude, with sign %i", (sign) => {
    for (const depth of [DELAY, DELAY + 1, 5 * DELAY + 3]) {
      const kernel = create(20 + 9 * depth);
      const factors = 20 + 4 * depth;
      kernel.cells.fill(sign * large).fill(large, factors);
      kernel.addProduct(0, factors, 20, 5, depth, 4, 4);
      const sum = BigInt(sign * large) * (1n + BigInt(depth * large));
      for (const cell of kernel.cells.subarray(0, 20)) {
        expect(residue(cell)).toBe(residue(sum));
        expect(Math.abs(cell)).toBeLessThanOrEqual(LARGEST);
      }
    }
  });

  test("multiplies and accumulates lane by lane", () => {
    const kernel = create(24);
    const first = [large, -large, 0, 1, 12345678, -7];
    const second = [large, large, 5, -1, 7654321, 9];
    kernel.cells.set([...first, ...second]);
    kernel.multiply(12, 0, 6, 6);
    for (let call = 0; call < DELAY; call++) kernel.accumulate(12, 0, 6, 6);
    kernel.settle(12, 6);
    expect(Array.from(kernel.cells.subarray(12, 18), residue)).toEqual(
      first.map((value, lane) => residue(BigInt(value * second[lane]) * BigInt(DELAY + 1))),
    );
    expect(Math.max(...kernel.cells.subarray(12, 18).map(Math.abs))).toBeLessThanOrEqual(LARGEST);
    expect(kernel.cells[18]).toBeNaN();
  });
});

test("the module is small enough for any browser's main thread", () => {
  expect(atob(KERNEL_BASE64).length).toBeLessThanOrEqual(4096);
});

describe("the plain kernel stands in", () => {
  afterEach(() => vi.unstubAllGlobals());
  const refuse = (error: Error) =>
    class {
      constructor() {
        throw error;
      }
    };
  const { Module, CompileError } = WebAssembly;

  test.each([
    ["without WebAssembly", undefined],
    ["without SIMD", { Module: refuse(new CompileError("invalid opcode")) }],
    ["without memory", { Module, Memory: refuse(new RangeError("out of memory")) }],
  ])("%s", async (_, stub) => {
    const random = seededRandom(2);
    const block = blockOf(
      16,
      regularArcs(16, 3, () => random(200), random),
    );
    async function run() {
      vi.resetModules();
      const { complete } = await import("@exact-matching/core/internal/task");
      const { simdKernel } = await import("./simd-kernel.ts");
      const { support } = await import("./support.ts");
      return { loaded: Boolean(simdKernel(4)), ...complete(support(block, 56, seededRandom(3))) };
    }
    const usual = await run();
    expect(usual.loaded).toBe(true);
    vi.stubGlobal("WebAssembly", stub);
    expect(await run()).toEqual({ ...usual, loaded: false });
  });
});
