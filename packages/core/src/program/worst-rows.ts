/**
 * `minimize largest` and `maximize smallest` as other solvers want them: one more variable, which is
 * free and not 0/1, and rows that keep it from being better than the worst.
 */
import type { GoalWish } from "../problem/problem.ts";
import { type Row, rowsOf } from "./rows.ts";

export function* worstRows(
  { kind, over }: GoalWish,
  maximize: boolean,
  free: number,
): Generator<Row> {
  /** The free variable is no better than `base` and this sum together. */
  const row = (pairs: readonly number[], coefficients: readonly number[], base: number): Row => ({
    pairs: [...pairs, free],
    coefficients: [...coefficients.map((own) => 0 - own), 1],
    lower: maximize ? -Infinity : base,
    upper: maximize ? base : Infinity,
  });
  if (kind === "worst group") {
    for (const { pairs, coefficients } of rowsOf(over)) yield row(pairs, coefficients, 0);
    if (over.lower.length === 0) yield row([], [], 0);
    return;
  }
  // An unused pair stands for the best value of all, and it takes a pair to be better than 0.
  const cells = over.terms.flatMap(({ pair, coefficient = [] }) =>
    Array.from(coefficient, (value, term) => ({ pair: pair?.[term] ?? term, value })),
  );
  const best = cells.reduce((own, { value }) => (maximize ? Math.max : Math.min)(own, value), 0);
  yield row([], [], best);
  for (const { pair, value } of cells) if (value !== best) yield row([pair], [value - best], best);
  const pairs = [...new Set(cells.map(({ pair }) => pair))];
  if (best !== 0)
    yield row(
      pairs,
      pairs.map(() => best),
      0,
    );
}
