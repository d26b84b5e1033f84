/** How a kernel stores potentials and distances: in 32 bits where they fit, which is faster. */

export type Integers = Int32Array | Float64Array;

export interface Width {
  /** Larger than any value that is stored. A sum of four such is still exact. */
  readonly far: number;
  array(length: number): Integers;
}

export const NARROW: Width = { far: 2 ** 30 - 1, array: (length) => new Int32Array(length) };
const WIDE: Width = { far: 2 ** 51, array: (length) => new Float64Array(length) };

/** The narrowest width for integers of magnitude up to `limit`. */
export function widthFor(limit: number): Width {
  if (limit < NARROW.far) return NARROW;
  if (limit < WIDE.far) return WIDE;
  throw new RangeError(
    `the weights are too large to add up exactly: sums may reach ${limit}, and the limit is 2^51`,
  );
}
