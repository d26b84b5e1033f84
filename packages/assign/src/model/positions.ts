/** Ascending lists of positions. */

/**
 * Finds some pairs' terms in a sparse band, in time that follows the shorter of the two lists. For
 * each term that is found, `owners` has the place of its pair in `wanted`.
 */
export function termsOf(
  pair: Int32Array,
  wanted: Int32Array,
): { terms: Int32Array; owners: Int32Array } {
  const terms: number[] = [];
  const owners: number[] = [];
  for (let term = 0, owner = 0; term < pair.length && owner < wanted.length; ) {
    if (pair[term] < wanted[owner]) term = firstAtLeast(pair, term, wanted[owner]);
    else if (wanted[owner] < pair[term]) owner = firstAtLeast(wanted, owner, pair[term]);
    else {
      terms.push(term++);
      owners.push(owner);
    }
  }
  return { terms: new Int32Array(terms), owners: new Int32Array(owners) };
}

/** The first place from `from` on whose value is at least `value`, by galloping. */
export function firstAtLeast(list: Int32Array, from: number, value: number): number {
  let low = from - 1;
  let stride = 1;
  for (; low + stride < list.length && list[low + stride] < value; stride *= 2) low += stride;
  for (stride >>= 1; stride > 0; stride >>= 1) {
    if (low + stride < list.length && list[low + stride] < value) low += stride;
  }
  return low + 1;
}

export function joined(lists: readonly ArrayLike<number>[]): Int32Array {
  const all = new Int32Array(lists.reduce((size, list) => size + list.length, 0));
  let size = 0;
  for (const list of lists) {
    all.set(list, size);
    size += list.length;
  }
  return all;
}
