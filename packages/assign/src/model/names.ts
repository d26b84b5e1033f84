/** A pool's names, as rows of a model. */
import { firstRows, type Program } from "@exact-matching/core/internal/problem";
import type { Model } from "./model.ts";
import { gatherIndices } from "./positions.portable.ts";
import { joined } from "./stretches.ts";

/** The limit that gives each name of a pool a row, in which each of its pairs counts. */
export interface Names {
  /** Its position among the problem's limits. */
  readonly limit: number;
  /** The number of the first name's row. */
  readonly firstRow: number;
  readonly count: number;
  /** The two names of each variable. A helper has `count` twice, which is nobody. */
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** Of several such limits, the one that allows the fewest partners. */
export function namesOf(problem: Program): Names | undefined {
  const { pool, limits, left, right, leftNames } = problem;
  const first = firstRows(problem);
  let found: Names | undefined;
  let fewest = Infinity;
  for (const [limit, { terms, upper }] of pool ? limits.entries() : []) {
    if (terms.length !== 2 || terms.some(({ pair, coefficient }) => pair || coefficient)) continue;
    if (upper.length !== leftNames.length) continue;
    if (!isSame(terms[0].row, left) || !isSame(terms[1].row, right)) continue;
    const partners = upper.reduce((sum, own) => sum + Math.min(own, upper.length), 0);
    if (partners >= fewest) continue;
    fewest = partners;
    found = { limit, firstRow: first[limit], count: upper.length, left, right };
  }
  const { helperCount = 0 } = problem;
  if (!found || helperCount === 0) return found;
  const nobody = new Int32Array(helperCount).fill(found.count);
  return { ...found, left: joined([left, nobody]), right: joined([right, nobody]) };
}

/** By name: the position of its row, which is `NO_ROW` if its pairs can no longer break it. */
export function rowsByName({ rows }: Model, { firstRow, count }: Names): Int32Array {
  const rowOf = new Int32Array(count + 1);
  for (let row = 0; row < rows.length; row++) {
    if (rows[row] >= firstRow && rows[row] < firstRow + count) rowOf[rows[row] - firstRow] = row;
  }
  return rowOf;
}

/** The two names of each of these pairs, or of all. */
export function namesAt({ left, right }: Names, pairs: Int32Array | undefined): Int32Array[] {
  return [left, right].map((names) => (pairs ? gatherIndices(names, pairs) : names));
}

function isSame(one: Int32Array, other: Int32Array): boolean {
  return one === other || one.every((name, pair) => name === other[pair]);
}
