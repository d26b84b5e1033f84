export interface Buckets {
  /** The items, by key. Those with one key keep their order. */
  readonly items: Int32Array;
  /** Key `k` has `items[first[k]]` up to `items[first[k + 1] - 1]`. */
  readonly first: Int32Array;
}

/** Counting sort of the items 0, 1, … by `keys`, which lie below `keyCount`, starting from `order`. */
export function bucketSort(keys: ArrayLike<number>, keyCount: number, order?: Int32Array): Buckets {
  const count = order ? order.length : keys.length;
  const first = new Int32Array(keyCount + 1);
  for (let at = 0; at < count; at++) first[keys[order ? order[at] : at] + 1]++;
  for (let key = 0; key < keyCount; key++) first[key + 1] += first[key];
  const next = first.slice();
  const items = new Int32Array(count);
  for (let at = 0; at < count; at++) {
    const item = order ? order[at] : at;
    items[next[keys[item]]++] = item;
  }
  return { items, first };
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
