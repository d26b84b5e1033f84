/** What `assign` returns. A result is plain JSON, and docs/proofs.md is its specification. */
import type { BySide } from "../result/certificate.ts";
import type { StopReason } from "../result/result.ts";
import type { AssignmentCertificate } from "./certificate.ts";

export interface ChosenPair {
  readonly left: string;
  readonly right: string;
  /** Which of the rows with these two names, from 0 in the problem's order. Absent if there is one. */
  readonly alternative?: number;
}

export interface GoalOutcome {
  readonly goal: string;
  /** Null without a solution. */
  readonly value: number | null;
  /** No solution that has the earlier goals' values is better than this. Null if nothing is proved. */
  readonly bound: number | null;
  /** For `prefer`: the groups that miss the limit. */
  readonly missed?: readonly Miss[];
  /** For the largest or smallest of some groups: those that have the goal's value. */
  readonly worst?: readonly string[];
}

export interface Miss {
  /** Absent for a rule without `each`. */
  readonly group?: string;
  readonly value: number;
  readonly by: number;
}

/** How near a solution comes to one rule's limits. */
export interface LimitUse {
  readonly rule: string;
  readonly groups: number;
  /** The least and the greatest value of a group. A mean of no pairs has none. */
  readonly least: number;
  readonly most: number;
  /** How many groups are at their lower and at their upper limit. */
  readonly atLower: number;
  readonly atUpper: number;
  /** The group that is nearest to a limit. Absent if there are no groups. */
  readonly nearest?: {
    readonly group?: string;
    readonly value: number;
    readonly lower: number | null;
    readonly upper: number | null;
  };
  /** For `none or` with `each`: the groups that did not open. The other fields leave them out. */
  readonly closed?: readonly string[];
}

/** A rule whose values were rounded to a multiple of `unit`. The proof is about the rounded ones. */
export interface Rounding {
  readonly rule: string;
  readonly unit: number;
}

interface AssignmentBase {
  readonly version: 2;
  readonly pool: boolean;
  /** Who found the result. A label for people: it proves nothing. */
  readonly method: string;
  readonly rules: readonly string[];
  /** Those of `rules` that the user did not state. */
  readonly assumed: readonly string[];
  /** The number that was taken for empty cells, if one was given. */
  readonly empty?: number;
  readonly rounded?: readonly Rounding[];
  readonly goals: readonly GoalOutcome[];
  /** The names that fare differently in another solution with the same values, if one was found. */
  readonly tie?: BySide<readonly string[]>;
  readonly certificate: AssignmentCertificate;
}

/** Pairs that keep every rule, and what follows from them. */
export interface Solution {
  readonly pairs: readonly ChosenPair[];
  /** The names in no pair. A pool lists them under `left`. */
  readonly unmatched: BySide<readonly string[]>;
  readonly limits: readonly LimitUse[];
}

type NoSolution = { readonly [Key in keyof Solution]: null };

/** Every goal's value equals its bound. */
export interface OptimalAssignment extends AssignmentBase, Solution {
  readonly status: "optimal";
}

/** Every goal's bound lies within `gap` per cent of its value. */
export interface ApproximateAssignment extends AssignmentBase, Solution {
  readonly status: "approximate";
  readonly gap: number;
}

export interface InfeasibleAssignment extends AssignmentBase, NoSolution {
  readonly status: "infeasible";
  /** Rules that cannot hold together. */
  readonly conflict?: readonly string[];
  /** Whether each of them is shown to be needed. False if the search for the conflict stopped short. */
  readonly minimal?: boolean;
  /** Where the conflict lies. The other groups of these rules play no part in it. */
  readonly culprits?: readonly Culprit[];
  /** Each of these alone removes the conflict, though other rules may then form another. */
  readonly repairs?: readonly Repair[];
}

/** Some groups of one rule, and the sum of their limits on one side. */
export interface Culprit {
  readonly rule: string;
  readonly side: "lower" | "upper";
  readonly groups: readonly string[];
  readonly total: number;
}

/** The least by which one rule's limits, in every group, must move outwards on one side or on both. */
export interface Repair {
  readonly rule: string;
  readonly side: "lower" | "upper" | "both";
  readonly by: number;
  /** A limit that has moved, if it is the same for all groups. */
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** Nothing is claimed beyond the best solution and the bounds so far, if any. */
export type UnknownAssignment = AssignmentBase &
  (Solution | NoSolution) & { readonly status: "unknown"; readonly stopped?: StopReason };

export type Assignment =
  OptimalAssignment | ApproximateAssignment | InfeasibleAssignment | UnknownAssignment;

/** Every best trade-off between two goals. It carries no certificate: `assign` proves any one point. */
export interface Tradeoff {
  readonly version: 2;
  /** Whether `points` is the whole list. If it is empty too, there is no solution. */
  readonly complete: boolean;
  readonly stopped?: StopReason;
  readonly pool: boolean;
  readonly rules: readonly string[];
  readonly assumed: readonly string[];
  readonly empty?: number;
  readonly rounded?: readonly Rounding[];
  /** The two stated goals. An assumed goal comes before both, and is at its best in every point. */
  readonly goals: readonly [string, string];
  /** From the best value of the first goal to the best of the second. */
  readonly points: readonly TradeoffPoint[];
}

/** No solution is as good in both goals and better in one. */
export interface TradeoffPoint {
  readonly values: readonly [number, number];
  /** With this rule added, `assign` returns these values. */
  readonly rule?: string;
}

/** Where a long `assign` stands. */
export interface AssignProgress {
  readonly phase: string;
  readonly seconds: number;
  /** The goal being worked on, its best value so far, and the bound on it. */
  readonly goal: string | null;
  readonly value: number | null;
  readonly bound: number | null;
  /** The distance between the two, in per cent of the value. */
  readonly gap: number | null;
}
