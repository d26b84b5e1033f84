/**
 * The wider question, with a use of 0 or 1 for each possible pair:
 *
 *     optimise the goals in order, subject to   lower <= sum of coefficient * use <= upper
 *
 * for every row. A vertex's capacity is a row like any other. A limit or goal may also be more than
 * a sum; ../bridges says what each such kind means. Names, pairs and rows are numbered in an order
 * that does not depend on the order of the user's rows, so a certificate can cite them.
 */

export interface Problem {
  readonly kind: "problem";
  /** Whether both ends of a pair come from one list of names. */
  readonly pool: boolean;
  /** Ascending by UTF-16 code units. In a pool both are the same list. */
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  readonly pairCount: number;
  /**
   * The ends of each pair, ascending by left end and then by right. Neighbours with the same ends
   * are alternatives. In a pool the left end is the smaller.
   */
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** The text of every limit and goal, the assumed ones included. Only labels: nothing parses them. */
  readonly rules: readonly string[];
  /** The positions in `rules` of those that the user did not state. */
  readonly assumed: readonly number[];
  readonly limits: readonly Limit[];
  /** In order of priority. */
  readonly goals: readonly Goal[];
  /** The number that was taken for empty cells, if one was given. */
  readonly empty?: number;
  /** The positions in `rules` of those that kept pairs from being made at all. */
  readonly pruned?: readonly number[];
}

/** The rule of the limit that keeps all but one of each set of alternatives unused. */
export const NO_RULE = -1;

/** Coefficients and bounds are whole numbers of the unit 10^-decimals. */
export interface Measure {
  /** The position in `rules`, or `NO_RULE`. */
  readonly rule: number;
  /** Negative where the unit is a multiple of ten. */
  readonly decimals: number;
  /** Whether some value had more digits than that, and was rounded to keep every sum exact. */
  readonly rounded: boolean;
}

/** The rows of one rule: one for each of its groups. */
export interface Limit extends Measure {
  /** By row. They may be infinite. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** What people call each row's group. Absent for a rule without `each`. */
  readonly groups?: readonly string[];
  /** One list, or several where a pair counts in several groups, as in a pool's `each name`. */
  readonly terms: readonly Terms[];
  /** What is measured in place of the sum: the coefficients' mean, or how many of them differ. */
  readonly kind?: "mean" | "distinct";
  /** Whether a group may also have the value 0. */
  readonly orNone?: true;
  /** Whether some bound lay beyond `problemLimits.sum`, and so is not the one that was stated. */
  readonly clamped?: true;
  /** Values that would have taken the others' digits, and so were set to 0. */
  readonly lost?: LostValues;
}

export interface LostValues {
  /** Ascending. */
  readonly pairs: Int32Array;
  /** The positions in `rules` of those that forbid these pairs. */
  readonly rules: readonly number[];
  /** Whether one of the values could have helped a group to keep its limit. */
  readonly couldHelp: boolean;
}

/** Term `t` adds `coefficient[t]` times the use of `pair[t]` to `row[t]`. Arrays may be shared. */
export interface Terms {
  /** Strictly ascending. If absent, there is a term for every pair, in order. */
  readonly pair?: Int32Array;
  readonly row: Int32Array;
  /** If absent, all are 1. */
  readonly coefficient?: Float64Array;
}

export interface Goal extends Measure {
  readonly maximize: boolean;
  /** By pair. Empty for a wish. */
  readonly coefficient: Float64Array;
  /** For a goal that is more than a sum of pairs. */
  readonly wish?: GoalWish;
  /** Of a lottery, whose weights are the coefficients. */
  readonly seed?: string;
}

export interface GoalWish {
  readonly kind: "worst pair" | "worst group" | "balance" | "prefer" | "distinct";
  /** The groups and their measure. Only `prefer` has bounds. */
  readonly over: Limit;
}

/** The numbers of the used pairs, ascending. */
export type Selection = Readonly<Int32Array>;

export const problemLimits: {
  readonly rules: number;
  /** In characters. */
  readonly ruleLength: number;
  readonly pairs: number;
  readonly rows: number;
  /** Over all limits and goals. */
  readonly terms: number;
  /** The magnitudes that a solution adds up in one row or goal come to at most this many units. */
  readonly sum: number;
} = Object.freeze({
  rules: 10_000,
  ruleLength: 100_000,
  pairs: 50_000_000,
  rows: 10_000_000,
  terms: 400_000_000,
  sum: 2 ** 51,
});

/** Rows are numbered through the limits in order. The last entry is the number of all rows. */
export function firstRows({ limits }: Pick<Problem, "limits">): number[] {
  const first = [0];
  for (const { lower } of limits) first.push(first[first.length - 1] + lower.length);
  return first;
}

/** A whole number of a measure's units, as the user's own decimal. */
export function inUnits({ decimals }: Pick<Measure, "decimals">, whole: number): number {
  return Number.isFinite(whole) ? Number(`${whole}e${-decimals}`) + 0 : whole;
}
