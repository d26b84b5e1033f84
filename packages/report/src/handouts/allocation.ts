/** What every hand-out is made from. Of the result's pairs, all else is worked out again. */
import type { Assignment, BySide, ChosenPair, Problem, Side, Table } from "@exact-matching/core";
import { findPair, type Selection } from "@exact-matching/core/internal/problem";

/** But for `result`, `notes` and `unlisted`, this is what `buildProblem` returns. */
export interface Allocation {
  readonly problem: Problem;
  /** One that `verify` accepts. */
  readonly result: Assignment;
  /** The headings of the two columns of names. */
  readonly sides?: BySide<string>;
  /** What was dropped, merged or assumed in reading the input, a sentence each. */
  readonly notes?: readonly string[];
  /** For rules that conflict: what to ask for instead. */
  readonly advice?: readonly { readonly text: string }[];
  /** A question about a pair that was not chosen, and its answer. */
  readonly whyLines?: readonly string[];
  /** The rank that stands for what a person did not choose. */
  readonly unlisted?: number;
  /** The columns that a distance compares. */
  readonly covariates?: readonly string[];
  /** The user's rows for these pairs. */
  readonly rowsOf?: (pairs: readonly ChosenPair[]) => Table;
  readonly positionsOf?: (pairs: readonly ChosenPair[]) => number[];
  /** A row for each of the problem's names on this side: the name, then what is known of it. */
  readonly namesOf?: (side: Side) => Table;
  /** A covariate by row of `namesOf`. Undefined if it is text. */
  readonly numbersOf?: (side: Side, heading: string) => Float64Array | undefined;
}

export const OTHER: BySide<Side> = { left: "right", right: "left" };

/** A pool has one side, which goes by "left". */
export function sidesOf({ pool }: Problem): Side[] {
  return pool ? ["left"] : ["left", "right"];
}

export function selectionOf({ problem, result }: Allocation): Selection {
  return Int32Array.from(result.pairs ?? [], (pair) => findPair(problem, pair)).sort();
}

/** How many pairs each name is in. */
export function loadsOf(problem: Problem, selection: Selection, side: Side): Int32Array {
  const loads = new Int32Array(problem[`${side}Names`].length);
  for (const pair of selection) {
    loads[problem[side][pair]]++;
    if (problem.pool) loads[problem[OTHER[side]][pair]]++;
  }
  return loads;
}

/** Any of the problem's pairs, as a result would name it. */
export function pairAt({ left, right, leftNames, rightNames }: Problem, pair: number): ChosenPair {
  let first = pair;
  while (left[first - 1] === left[pair] && right[first - 1] === right[pair]) first--;
  return { left: leftNames[left[pair]], right: rightNames[right[pair]], alternative: pair - first };
}

/** A side's heading, unless it would not tell the two apart. */
export function labelOf({ sides }: Allocation, side: Side): string {
  return (sides?.left !== sides?.right && sides?.[side]) || side;
}

/** The rules that are neither limits nor goals: each `let`. */
export function definitionsOf({ rules, limits, goals }: Problem): string[] {
  const used = new Set([...limits, ...goals].map(({ rule }) => rule));
  return rules.filter((_, at) => !used.has(at));
}
