/** A problem's rows spelt out one by one, as integer programs want them. */
import type { Goal, Limit } from "../problem/problem.ts";

export interface Row {
  /** Distinct, each with a coefficient other than 0. */
  readonly pairs: readonly number[];
  readonly coefficients: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

export function* rowsOf({ lower, upper, terms }: Limit): Generator<Row> {
  // For each list of terms, each row's terms as a linked list.
  const chains = terms.map(({ row }) => {
    const first = new Int32Array(lower.length).fill(-1);
    const next = new Int32Array(row.length);
    for (let term = row.length - 1; term >= 0; term--) {
      next[term] = first[row[term]];
      first[row[term]] = term;
    }
    return { first, next };
  });
  for (let row = 0; row < lower.length; row++) {
    const sums = new Map<number, number>();
    terms.forEach(({ pair: pairs, coefficient }, list) => {
      const { first, next } = chains[list];
      for (let term = first[row]; term >= 0; term = next[term]) {
        const pair = pairs?.[term] ?? term;
        sums.set(pair, (sums.get(pair) ?? 0) + (coefficient?.[term] ?? 1));
      }
    });
    const pairs = [...sums.keys()].filter((pair) => sums.get(pair) !== 0);
    const coefficients = pairs.map((pair) => sums.get(pair) ?? 0);
    yield { pairs, coefficients, lower: lower[row], upper: upper[row] };
  }
}

/** The row that keeps a goal at `value` or better, or that leaves it free. */
export function goalRow({ coefficient, maximize }: Goal, value?: number): Row {
  const pairs = [...coefficient.keys()].filter((pair) => coefficient[pair] !== 0);
  return {
    pairs,
    coefficients: pairs.map((pair) => coefficient[pair]),
    lower: (maximize ? value : undefined) ?? -Infinity,
    upper: (maximize ? undefined : value) ?? Infinity,
  };
}

/** In integers, so that no rounding can hide a broken row. */
export function sumOf({ pairs, coefficients }: Row, used: Uint8Array): bigint {
  return pairs.reduce((sum, pair, at) => (used[pair] ? sum + BigInt(coefficients[at]) : sum), 0n);
}

export function holds(row: Row, used: Uint8Array): boolean {
  const sum = sumOf(row, used);
  return row.lower <= sum && sum <= row.upper;
}

export function selectionOf(used: Uint8Array): Int32Array {
  return Int32Array.from(used.keys()).filter((pair) => used[pair]);
}
