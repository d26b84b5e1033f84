/** The pairs of two lists of names, in their order, without visiting those that are in different blocks. */
import { bucketSort } from "../sort.ts";
import type { Sheet } from "../table/sheet.ts";

/** By name, for each side. Only names of the same block pair, and those of block 0 with nobody. */
export interface Blocks {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly count: number;
}

export interface Batch {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

export class Product {
  readonly size: number;
  readonly #sheet: Sheet;
  /** Whether both sides are one list, so that equal positions are one person. */
  readonly #same: boolean;
  /** The right names, by block. Left name `a` pairs with those from `from[a]` to before `to[a]`. */
  readonly #partners: Int32Array;
  readonly #from: Int32Array;
  readonly #to: Int32Array;

  constructor(sheet: Sheet, same: boolean, blocks: Blocks = oneBlock(sheet)) {
    this.#sheet = sheet;
    this.#same = same;
    const { items, first } = bucketSort(blocks.right, blocks.count);
    this.#partners = items;
    this.#to = blocks.left.map((block) => (block === 0 ? 0 : first[block + 1]));
    this.#from = blocks.left.map((block, a) => {
      if (block === 0) return 0;
      return sheet.schema.pool
        ? firstAbove(items, a, first[block], first[block + 1])
        : first[block];
    });
    const hasSelf = (a: number): boolean =>
      same && !sheet.schema.pool && blocks.left[a] > 0 && blocks.left[a] === blocks.right[a];
    this.size = this.#to.reduce((size, to, a) => size + to - this.#from[a] - Number(hasSelf(a)), 0);
  }

  within(blocks: Blocks): Product {
    return new Product(this.#sheet, this.#same, blocks);
  }

  /** Whether two names make a pair, blocks aside. */
  allows(a: number, b: number): boolean {
    return !this.#same || a !== b;
  }

  /** Each batch but the last has `most` pairs. There is one even if it is empty. */
  *batches(most: number): Generator<Batch, void> {
    const partners = this.#partners;
    let [a, at, rest] = [0, this.#from[0], this.size];
    const fill = (left: Int32Array, right: Int32Array): void => {
      for (let pair = 0; pair < left.length; ) {
        while (at >= this.#to[a]) at = this.#from[++a];
        const run = partners.subarray(at, Math.min(this.#to[a], at + left.length - pair));
        const self = this.#same ? run.indexOf(a) : -1;
        const length = self < 0 ? run.length : self;
        left.fill(a, pair, pair + length);
        right.set(run.subarray(0, length), pair);
        pair += length;
        at += length + Number(self >= 0);
      }
    };
    do {
      const length = Math.min(most, rest);
      const [left, right] = [new Int32Array(length), new Int32Array(length)];
      fill(left, right);
      rest -= length;
      yield { left, right };
    } while (rest > 0);
  }
}

export function oneBlock({ pairs }: Sheet): Blocks {
  const [left, right] = [pairs.leftNames, pairs.rightNames].map(({ length }) =>
    new Int32Array(length).fill(1),
  );
  return { left, right, count: 2 };
}

/** In an ascending stretch of `items`. */
function firstAbove(items: Int32Array, value: number, from: number, to: number): number {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high) >>> 1;
    if (items[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
