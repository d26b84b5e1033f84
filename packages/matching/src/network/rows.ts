/**
 * The passes that put items into compressed rows. Each function has one loop, and nothing after it
 * but a return: V8 compiles a long loop while it runs, and throws that code away each time it meets
 * a statement that has not run yet.
 */

/** Where each row would begin if the items were sorted. With a `shift`, `2 ** shift` rows count as one. */
export function rowStarts(rowCount: number, rows: Int32Array, shift: number = 0): Int32Array {
  const start = tally(rowCount, rows, shift);
  for (let row = 0; row < rowCount; row++) start[row + 1] += start[row];
  return start;
}

/** Entry `row + 1` counts the items of that row. */
function tally(rowCount: number, rows: Int32Array, shift: number): Int32Array {
  const counts = new Int32Array(rowCount + 1);
  for (let item = 0; item < rows.length; item++)
    if (rows[item] >= 0) counts[(rows[item] >> shift) + 1]++;
  return counts;
}

export function isAscending(values: Int32Array): boolean {
  for (let at = 1; at < values.length; at++) if (values[at] < values[at - 1]) return false;
  return true;
}

export function sortedByRow(start: Int32Array, rows: Int32Array): Int32Array {
  const next = start.slice();
  const sorted = new Int32Array(start[start.length - 1]);
  for (let item = 0; item < rows.length; item++) {
    if (rows[item] >= 0) sorted[next[rows[item]]++] = item;
  }
  return sorted;
}

export function arcsThatPass(arcCount: number, keep: (arc: number) => boolean): Int32Array {
  const arcs = new Int32Array(arcCount);
  let count = 0;
  for (let arc = 0; arc < arcCount; arc++) if (keep(arc)) arcs[count++] = arc;
  return arcs.slice(0, count);
}

export function rowOfEach(start: Int32Array): Int32Array {
  const rows = new Int32Array(start[start.length - 1]);
  for (let row = 0, item = 0; item < rows.length; row++) {
    for (const end = start[row + 1]; item < end; item++) rows[item] = row;
  }
  return rows;
}

export function gather(values: Int32Array, indices: ArrayLike<number>): Int32Array {
  const gathered = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) gathered[at] = values[indices[at]];
  return gathered;
}
