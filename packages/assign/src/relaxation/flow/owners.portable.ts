/**
 * A helper that adds 1 or -1 to one counting row, and to none of those around it, takes no part in
 * the nesting. It is an arc beside that row's own. So `balance` and `prefer` leave a flow a flow.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { NO_ROW } from "../../model/bands.portable.ts";
import type { Lines } from "../../model/matrix.portable.ts";

export interface Owners {
  /** By helper: its row, or `NO_ROW`, and its coefficient there. */
  readonly owner: Int32Array;
  readonly sign: Int8Array;
  /** By row: 1 if it has a helper that is not its own, and so is no node of the network. */
  readonly isBarred: Uint8Array;
}

/** The lines of the pairs alone. */
export function withoutHelpers(byVariable: Lines, firstHelper: int): Lines {
  const end = byVariable.start[firstHelper];
  return {
    start: byVariable.start.subarray(0, firstHelper + 1),
    index: byVariable.index.subarray(0, end),
    value: byVariable.value.subarray(0, end),
  };
}

/** A helper belongs to the first row that could have it. `pairsByRow` has no helpers. */
export function ownersOf(byVariable: Lines, firstHelper: int, pairsByRow: Lines): Owners {
  const { start, index, value } = byVariable;
  const owner = new Int32Array(start.length - 1 - firstHelper);
  const sign = new Int8Array(owner.length);
  const isBarred = new Uint8Array(pairsByRow.start.length - 1);
  for (let helper = 0; helper < owner.length; helper++) {
    for (let at = start[firstHelper + helper]; at < start[firstHelper + helper + 1]; at++) {
      const row = index[at];
      const hasPairs = pairsByRow.start[row] < pairsByRow.start[row + 1];
      const isOnly = start[firstHelper + helper] + 1 === start[firstHelper + helper + 1];
      if (owner[helper] === NO_ROW && Math.abs(value[at]) === 1 && (hasPairs || isOnly)) {
        owner[helper] = row;
        sign[helper] = value[at] as int;
      } else isBarred[row] = 1;
    }
  }
  return { owner, sign, isBarred };
}
