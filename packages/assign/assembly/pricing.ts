/**
 * The loops of src/model/reduced-costs.ts in AssemblyScript, on one chunk of pairs. Every argument
 * but a count or a weight is an address in bytes.
 */

export function scale(reduced: usize, count: usize, weight: f64): void {
  const factor = f64x2.splat(weight);
  for (let at = reduced, end = reduced + 8 * count; at < end; at += 16) {
    v128.store(at, f64x2.mul(factor, v128.load(at)));
  }
}

/** `pair` and `coefficient` are 0 where a band has none. `first` is the chunk's first pair. */
export function subtract(
  reduced: usize,
  count: usize,
  first: usize,
  multipliers: usize,
  row: usize,
  pair: usize,
  coefficient: usize,
): void {
  for (let term: usize = 0; term < count; term++) {
    const at = reduced + 8 * (pair ? load<u32>(pair + 4 * term) - first : term);
    const multiplier = load<f64>(multipliers + 8 * load<u32>(row + 4 * term));
    const product = coefficient ? multiplier * load<f64>(coefficient + 8 * term) : multiplier;
    store<f64>(at, load<f64>(at) - product);
  }
}

/** Lists the pairs of negative reduced cost, and counts them. Most pairs are passed four at a time. */
export function negatives(reduced: usize, count: usize, first: usize, list: usize): usize {
  const zero = f64x2.splat(0);
  let found: usize = 0;
  for (let pair: usize = 0; pair < count; pair += 4) {
    const at = reduced + 8 * pair;
    if (!v128.any_true(v128.or(f64x2.lt(v128.load(at), zero), f64x2.lt(v128.load(at, 16), zero))))
      continue;
    for (let own = pair; own < min(pair + 4, count); own++) {
      if (load<f64>(reduced + 8 * own) < 0) store<u32>(list + 4 * found++, u32(first + own));
    }
  }
  return found;
}
