/**
 * Portable functions, run as WebAssembly. V8 takes several milliseconds to warm up each loop of
 * JavaScript, and a solver has dozens, so on a first call that is most of the wait. The same source
 * runs as it stands where WebAssembly is missing or forbidden, or runs out of room. Any other trap is
 * a fault of ours, and is thrown.
 *
 * Arguments are copied in and results out, so a function never writes to an argument that it gets
 * from outside. Only an instance of a class lasts from call to call, within one `with` or `during`.
 */
import type { Task } from "../task.ts";
import { Heap, OutOfRoom, type Shape } from "./heap.ts";

/** What tools/portable/compile.js writes. A signature has the result first. */
export interface Build {
  /** The module's bytes as JSON, which is much quicker to decode than base 64. */
  readonly bytes: string;
  readonly signatures: Readonly<Record<string, readonly Shape[]>>;
}

type Call = (...values: unknown[]) => unknown;

interface Instance<Functions> {
  readonly heap: Heap;
  readonly functions: Functions;
}

export class Compiled<Functions> {
  readonly plain: Functions;
  private readonly build: Build;
  private readonly largest: number;
  /** Null once it has failed to compile. */
  private module: WebAssembly.Module | null | undefined;
  /** A memory never shrinks, so an idle one is left to the garbage collector. */
  private idle: WeakRef<Instance<Functions>> | undefined;

  /** An input larger than `largest` is not worth trying in a 32-bit memory. */
  constructor(plain: Functions, build: Build, largest: number) {
    this.plain = plain;
    this.build = build;
    this.largest = largest;
  }

  /** The functions, for calls on an input of this size that make no object. */
  on(size: number): Functions {
    if (size > this.largest) return this.plain;
    return this.idle?.deref()?.functions ?? this.with(size, (functions) => functions);
  }

  /** Does some work on an input of this size. */
  with<Result>(size: number, work: (functions: Functions) => Result): Result {
    const instance = this.borrow(size);
    if (!instance) return work(this.plain);
    try {
      return this.giveBack(instance, work(instance.functions));
    } catch (error) {
      if (!(error instanceof OutOfRoom)) throw error;
      return work(this.plain);
    }
  }

  /** The same for work that yields. Other tasks get other instances meanwhile. */
  *during<Result>(size: number, work: (functions: Functions) => Task<Result>): Task<Result> {
    const instance = this.borrow(size);
    if (!instance) return yield* work(this.plain);
    try {
      return this.giveBack(instance, yield* work(instance.functions));
    } catch (error) {
      if (!(error instanceof OutOfRoom)) throw error;
      return yield* work(this.plain);
    }
  }

  private borrow(size: number): Instance<Functions> | undefined {
    if (size > this.largest || this.module === null) return undefined;
    const idle = this.idle?.deref();
    this.idle = undefined;
    try {
      return idle ?? this.instantiate();
    } catch {
      this.module ??= null;
      return undefined;
    }
  }

  private giveBack<Result>(instance: Instance<Functions>, result: Result): Result {
    instance.heap.exports.cutBack(0);
    this.idle = new WeakRef(instance);
    return result;
  }

  private instantiate(): Instance<Functions> {
    this.module ??= new WebAssembly.Module(new Uint8Array(JSON.parse(this.build.bytes)));
    const heap = new Heap(this.module);
    const bound = Object.entries(this.build.signatures).map(([name, signature]) => [
      name,
      bind(heap, name, signature, this.plain[name as keyof Functions] as Call),
    ]);
    return { heap, functions: Object.fromEntries(bound) };
  }
}

/** A call's memory is freed after it, unless it makes an object, or takes one and no array. */
function bind(heap: Heap, name: string, signature: readonly Shape[], plain: Call): Call {
  const [result, ...parameters] = signature;
  const { allocate, cutBack, [name]: run } = heap.exports;
  const copies = (shape: Shape): boolean => typeof shape === "object" || shape.endsWith("Array");
  const hasObject = signature.includes("object");
  const isLasting = result === "object" || (hasObject && !parameters.some(copies));
  return (...values) => {
    let mark: number | undefined;
    try {
      if (!isLasting) mark = allocate(0);
      const words = parameters.map((shape, at) => heap.write(values[at], shape));
      return heap.read(run(...words), result);
    } catch (error) {
      // Work that has objects in the heap can only be done again as a whole.
      if (hasObject || !(error instanceof OutOfRoom)) throw error;
      return plain(...values);
    } finally {
      if (mark !== undefined) cutBack(mark);
    }
  };
}
