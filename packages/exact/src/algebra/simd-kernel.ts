/** Loads the WebAssembly kernel. The module is compiled once; each kernel has its own memory. */
import type { Task } from "@exact-matching/core/internal/task";
import { KERNEL_BASE64 } from "./kernel.generated.ts";
import { type Kernel, PlainKernel } from "./kernel.ts";

const CELLS_PER_PAGE = 8192;

/** Null once compilation has failed. */
let compiled: WebAssembly.Module | null | undefined;

/** An instance costs more than a small determinant, so one of 2 MB is kept while nobody uses it. */
const SPARE_CELLS = 1 << 18;
let spare: Kernel | undefined;

/** Runs a task with the fastest kernel to itself. The cells hold anything at first. */
export function* withKernel<T>(cellCount: number, use: (kernel: Kernel) => Task<T>): Task<T> {
  if (cellCount > SPARE_CELLS) {
    return yield* use(simdKernel(cellCount) ?? new PlainKernel(cellCount));
  }
  const kernel = spare ?? simdKernel(SPARE_CELLS) ?? new PlainKernel(SPARE_CELLS);
  spare = undefined;
  const result = yield* use(kernel);
  spare = kernel;
  return result;
}

/** Gives nothing where WebAssembly or its SIMD is missing or forbidden, or has no memory to give. */
export function simdKernel(cellCount: number): Kernel | undefined {
  if (compiled === undefined) compiled = compile();
  if (!compiled) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(cellCount / CELLS_PER_PAGE) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const operations = exports as unknown as Omit<Kernel, "cells">;
    return { ...operations, cells: new Float64Array(memory.buffer, 0, cellCount) };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Synchronous, which some browsers allow on the main thread only for modules of up to 4 KB. */
function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(
      Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0)),
    );
  } catch {
    return null;
  }
}
