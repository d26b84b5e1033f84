export interface Buckets {
  /** The items, by key. Those with one key keep their order. */
  readonly items: Int32Array;
  /** Key `k` has `items[first[k]]` up to `items[first[k + 1] - 1]`. */
  readonly first: Int32Array;
}

/** Counting sort of the items 0, 1, … by `keys`, which lie below `keyCount`. */
export function bucketSort(keys: ArrayLike<number>, keyCount: number): Buckets {
  // A function for each loop: V8 gives up on one that it optimised before its later loops ran.
  const first = accumulate(countKeys(keys, keyCount));
  return { items: distribute(keys, first.slice()), first };
}

function countKeys(keys: ArrayLike<number>, keyCount: number): Int32Array {
  const counts = new Int32Array(keyCount + 1);
  for (let item = 0; item < keys.length; item++) counts[keys[item] + 1]++;
  return counts;
}

function accumulate(counts: Int32Array): Int32Array {
  for (let key = 1; key < counts.length; key++) counts[key] += counts[key - 1];
  return counts;
}

function distribute(keys: ArrayLike<number>, next: Int32Array): Int32Array {
  const items = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) items[next[keys[item]]++] = item;
  return items;
}

/** 0, 1, … up to `length - 1`. */
export function identity(length: number): Int32Array {
  const items = new Int32Array(length);
  for (let item = 0; item < length; item++) items[item] = item;
  return items;
}

export function isAscending(values: Int32Array): boolean {
  for (let at = 1; at < values.length; at++) if (values[at - 1] > values[at]) return false;
  return true;
}

/** `values[at[0]]`, `values[at[1]]`, … */
export function gather(values: ArrayLike<number>, at: ArrayLike<number>): Int32Array {
  const gathered = new Int32Array(at.length);
  for (let index = 0; index < at.length; index++) gathered[index] = values[at[index]];
  return gathered;
}

/** The distinct texts, ascending by code units, and the position of each text among them. */
export function rankTexts(texts: readonly string[]): { sorted: string[]; rank: Int32Array } {
  const order = Array.from(texts.keys()).sort((a, b) => compareTexts(texts[a], texts[b]));
  const sorted: string[] = [];
  const rank = new Int32Array(texts.length);
  for (const index of order) {
    if (texts[index] !== sorted.at(-1)) sorted.push(texts[index]);
    rank[index] = sorted.length - 1;
  }
  return { sorted, rank };
}

export function compareTexts(a: string, b: string): number {
  return a < b ? -1 : Number(a !== b);
}
