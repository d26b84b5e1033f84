/** One instance of a compiled module: its memory, and how values are copied into it and out of it. */

const ARRAYS = { Int8Array, Uint8Array, Int32Array, Float64Array };
type ArrayName = keyof typeof ARRAYS;
type Views = { readonly [Name in ArrayName]: InstanceType<(typeof ARRAYS)[Name]> };

/** An "object" is an instance of a class. It stays in the heap, and its address stands for it. */
export type Shape =
  | "void"
  | "boolean"
  | "int"
  | "number"
  | "object"
  | ArrayName
  | { readonly list: Shape }
  | {
      readonly bytes: number;
      readonly fields: readonly (readonly [name: string, offset: number, shape: Shape])[];
    };

/** A memory doubles when it is full. A large one at the start would set off a garbage collection. */
const FIRST_PAGES = 32;
/** AssemblyScript's arrays begin with four words: buffer, first element, bytes, and length. */
const HEADER = 16;
/** Small results share buffers of so many bytes, since a buffer costs much more than a view. */
const SLAB = 65_536;

/** What the library of AssemblyScript says of an array that is too long for it. */
const TOO_LONG = "Invalid length";

/** The work does not fit in 32 bits, or the memory cannot grow. As JavaScript it may still succeed. */
export class OutOfRoom extends Error {}

export class Heap {
  readonly exports: Record<string, (...words: number[]) => number>;
  private readonly memory: WebAssembly.Memory = new WebAssembly.Memory({ initial: FIRST_PAGES });
  private cached: Views = viewsOf(this.memory.buffer);
  private slab: ArrayBuffer = new ArrayBuffer(SLAB);
  private slabUsed: number = 0;

  constructor(module: WebAssembly.Module) {
    const outOfRoom = (): never => {
      throw new OutOfRoom();
    };
    const abort = (message: number, file: number, line: number): never => {
      const reason = message ? this.readText(message) : "Assertion failed";
      if (reason === TOO_LONG) outOfRoom();
      throw new Error(`${reason} in WebAssembly, at ${this.readText(file)}:${line}`);
    };
    const env = { memory: this.memory, outOfRoom, abort };
    this.exports = new WebAssembly.Instance(module, { env }).exports as Heap["exports"];
  }

  /** The number that stands for a value in a call: the value itself, or the address of a copy. */
  write(value: unknown, shape: Shape): number {
    if (value === undefined) return 0;
    if (shape === "int" && value !== (Number(value) | 0)) throw new OutOfRoom();
    if (typeof value !== "object") return Number(value);
    if (typeof shape === "string") return this.writeArray(value as Int32Array, shape as ArrayName);
    if ("list" in shape) {
      const words = (value as unknown[]).map((item) => this.write(item, shape.list));
      return this.writeArray(words, "Int32Array");
    }
    const address = this.exports.allocate(shape.bytes) >>> 0;
    for (const field of shape.fields) {
      const word = this.write((value as Record<string, unknown>)[field[0]], field[2]);
      if (field[2] === "number") this.views.Float64Array[(address + field[1]) / 8] = word;
      else this.views.Int32Array[(address + field[1]) / 4] = word;
    }
    return address;
  }

  read(word: number, shape: Shape): unknown {
    if (shape === "int" || shape === "number") return word;
    // In a record, a boolean takes one byte of its word.
    if (shape === "boolean") return (word & 1) === 1;
    if (shape === "void" || word === 0) return undefined;
    if (shape === "object") return word;
    const { Int32Array: words, Float64Array: doubles } = this.views;
    const address = word >>> 0;
    if (typeof shape === "object" && "fields" in shape) {
      const record: Record<string, unknown> = {};
      for (const field of shape.fields) {
        const at = address + field[1];
        record[field[0]] = this.read(
          field[2] === "number" ? doubles[at / 8] : words[at / 4],
          field[2],
        );
      }
      return record;
    }
    const start = words[address / 4 + 1] >>> 0;
    if (typeof shape === "object") {
      const items = words.subarray(start / 4, start / 4 + words[address / 4 + 3]);
      return Array.from(items, (item) => this.read(item, shape.list));
    }
    return this.readArray(start, words[address / 4 + 2], shape);
  }

  /** A string is in UTF-16, after its size in bytes. */
  private readText(address: number): string {
    const bytes = this.views.Int32Array[address / 4 - 1];
    return String.fromCharCode(...new Uint16Array(this.memory.buffer, address, bytes / 2));
  }

  private readArray(start: number, bytes: number, name: ArrayName): Views[ArrayName] {
    const view = this.views[name];
    const size = view.BYTES_PER_ELEMENT;
    if (bytes > SLAB / 8) return view.slice(start / size, (start + bytes) / size);
    if (this.slabUsed + bytes > SLAB) [this.slab, this.slabUsed] = [new ArrayBuffer(SLAB), 0];
    const copy = new ARRAYS[name](this.slab, this.slabUsed, bytes / size);
    this.slabUsed += 8 * Math.ceil(bytes / 8);
    copy.set(view.subarray(start / size, (start + bytes) / size));
    return copy;
  }

  private writeArray(values: ArrayLike<number>, name: ArrayName): number {
    const size = ARRAYS[name].BYTES_PER_ELEMENT;
    const address = this.exports.allocate(HEADER + size * values.length) >>> 0;
    const { views } = this;
    const header = address / 4;
    views.Int32Array[header] = views.Int32Array[header + 1] = address + HEADER;
    views.Int32Array[header + 2] = size * values.length;
    views.Int32Array[header + 3] = values.length;
    views[name].set(values, (address + HEADER) / size);
    return address;
  }

  private get views(): Views {
    if (this.cached.Int8Array.length === 0) this.cached = viewsOf(this.memory.buffer);
    return this.cached;
  }
}

function viewsOf(buffer: ArrayBuffer): Views {
  return {
    Int8Array: new Int8Array(buffer),
    Uint8Array: new Uint8Array(buffer),
    Int32Array: new Int32Array(buffer),
    Float64Array: new Float64Array(buffer),
  };
}
