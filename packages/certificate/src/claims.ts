/** What each status claims, held against the evidence. Each check returns what it established. */

import type { Cover } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { type CountSet, lowest } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import type { Field } from "./field.ts";

/** What is known once the certificate has been checked, in a bipartite graph or in a pool. */
export interface Evidence {
  /** What an allowed matching is called, and how many pairs it has. */
  readonly noun: string;
  readonly pairs: number;
  /** Holds every reachable red count. */
  readonly possible: CountSet;
  /** Whether that rests on the algebraic rule. */
  readonly randomised: boolean;
  /** The result's own matching. */
  readonly own?: Tally;
  /** The red counts of the allowed matchings at hand. */
  readonly reached: readonly number[];
  /** What can show that no matching is allowed, and a sentence if it has. */
  readonly obstacle: { readonly name: string; readonly shown?: string };
  /** Tests the hypotheses of Theorem 1 on the result's own matching. It needs two sides. */
  readonly theorem?: (bound: number, guarantee: Field) => Task<string>;
}

export interface Tally {
  readonly pairs: number;
  readonly red: number;
}

interface Case extends Evidence {
  readonly k: number;
  readonly exact: boolean;
  readonly cover: Cover;
  readonly result: Field;
}

export const STATUSES = [
  "optimal",
  "approximate",
  "infeasible",
  "unknown",
  "two-sided",
  "almost-perfect",
] as const;

export type Status = (typeof STATUSES)[number];

export function* checkClaim(status: Status, claim: Case): Task<string[]> {
  switch (status) {
    case "optimal":
      return optimal(claim);
    case "approximate":
      return yield* approximate(claim);
    case "infeasible":
      return infeasible(claim);
    case "unknown":
      return unknown(claim);
    case "two-sided":
      return twoSided(claim);
    case "almost-perfect":
      return almostPerfect(claim);
  }
}

function optimal(claim: Case): string[] {
  const { result, k, exact } = claim;
  const own = ownMatching(claim, exact ? k : 0, k, `${exact ? "exactly" : "at most"} ${k}`);
  if (result.get("upperBound").integer() !== own.red) {
    throw result.get("upperBound").expected(`${own.red}, the red count of an optimal result`);
  }
  return [
    describe(claim, own),
    ...ruleOut(claim, result.get("status"), own.red + 1, k),
    `The matching is optimal for ${exact ? "exactly" : "at most"} ${redEdges(k)}.`,
  ];
}

function* approximate(claim: Case): Task<string[]> {
  const { result, k, exact } = claim;
  if (exact) throw result.get("status").fault("an exact question has no approximate answer");
  const own = ownMatching(claim, 0, k, `at most ${k}`);
  const bound = result.get("upperBound").integer(own.red);
  const facts = [describe(claim, own), ...upperBound(claim, bound)];
  const guarantee = result.get("guarantee");
  const ratio = "The matching has at least a third of the optimum";
  if (guarantee.oneOf(["bound", "theorem-1"]) === "theorem-1") {
    if (!claim.theorem) throw guarantee.fault("Theorem 1 needs two sides");
    const hypotheses = yield* claim.theorem(bound, guarantee);
    return [...facts, hypotheses, `${ratio}. This ratio rests on Theorem 1.`];
  }
  if (3 * own.red < bound) {
    throw guarantee.fault(`${own.red} is less than a third of the upper bound, ${bound}`);
  }
  return [...facts, `${ratio}, as the bound shows.`];
}

function infeasible(claim: Case): string[] {
  const { result, k, exact, obstacle } = claim;
  for (const key of ["matching", "red", "upperBound"]) result.get(key).oneOf([null]);
  const reason = result.get("reason");
  const facts: string[] = [];
  if (reason.oneOf(["cover", "count"]) === "cover") {
    if (!obstacle.shown) throw reason.fault(`the certificate has no ${obstacle.name}`);
    facts.push(obstacle.shown);
  } else {
    facts.push(...ruleOut(claim, result.get("status"), exact ? k : 0, k));
  }
  const nearest = result.get("nearest");
  if (!nearest.present) return facts;
  return [...facts, neighbour(claim, nearest, "below"), neighbour(claim, nearest, "above")];
}

function unknown(claim: Case): string[] {
  const { result, k } = claim;
  const own = claim.own && ownMatching(claim, 0, k, `at most ${k}`);
  if (!own) result.get("red").oneOf([null]);
  const bound = result.get("upperBound");
  return [
    ...(own ? [describe(claim, own)] : []),
    ...(bound.value === null ? [] : upperBound(claim, bound.integer(own?.red))),
    "The result leaves the question open.",
  ];
}

function twoSided(claim: Case): string[] {
  const { result, k } = claim;
  result.get("upperBound").oneOf([null]);
  const half = Math.floor(k / 2);
  const own = ownMatching(claim, k - half, k + half, `from ${k - half} to ${k + half}`);
  return [describe(claim, own), `Its red count lies between k/2 and 3k/2, for k = ${k}.`];
}

function almostPerfect(claim: Case): string[] {
  const { result, k, obstacle } = claim;
  result.get("upperBound").oneOf([null]);
  const own = ownMatching(claim, k, k, `exactly ${k}`);
  return [
    describe(claim, own),
    `Its red count is exactly k = ${k}.`,
    ...(obstacle.shown ? [obstacle.shown] : []),
  ];
}

/** The result's matching, whose red count must be as stated and from `least` to `most`. */
function ownMatching({ result, own }: Case, least: number, most: number, range: string): Tally {
  if (!own) throw result.get("matching").expected("a list");
  const red = result.get("red");
  if (red.integer() !== own.red) {
    throw red.fault(`is ${red.value}, but the matching has ${redEdges(own.red)}`);
  }
  if (own.red < least || own.red > most) throw red.expected(range);
  return own;
}

function upperBound(claim: Case, bound: number): string[] {
  return [
    ...ruleOut(claim, claim.result.get("upperBound"), bound + 1, claim.k),
    `The optimum${claim.own ? "" : ", if there is one,"} has at most ${redEdges(Math.min(bound, claim.k))}.`,
  ];
}

/** The reachable count next to k on one side, or null if that side has none. */
function neighbour(claim: Case, nearest: Field, side: "below" | "above"): string {
  const { k, reached } = claim;
  const given = nearest.get(side);
  const count = given.value === null ? undefined : given.integer();
  if (count !== undefined && (side === "below" ? count > k : count < k)) {
    throw given.expected(`${side} ${k}`);
  }
  if (count !== undefined && !reached.includes(count)) {
    throw given.fault(`no witness has ${redEdges(count)}`);
  }
  if (side === "below") ruleOut(claim, given, (count ?? -1) + 1, k);
  else ruleOut(claim, given, k, (count ?? Infinity) - 1);
  return count === undefined
    ? `No reachable red count lies ${side} ${k}.`
    : `The nearest reachable red count ${side} ${k} is ${count}.`;
}

/** Checks that no allowed matching has a red count from `from` to `to`. */
function ruleOut(claim: Case, place: Field, from: number, to: number): string[] {
  if (from > to) return [];
  const open = lowest(claim.possible, from);
  if (open !== undefined && open <= to) {
    throw place.fault(`the certificate does not rule out a ${claim.noun} with ${redEdges(open)}`);
  }
  if (from > 0 && to > claim.pairs) {
    return [`No ${claim.noun} has more than ${redEdges(from - 1)}.`];
  }
  const range = from === to ? "exactly" : from === 0 ? "at most" : `from ${from} to`;
  return [`No ${claim.noun} has ${range} ${redEdges(to)}.`];
}

function describe(claim: Case, { pairs, red }: Tally): string {
  const size = `${counted(pairs, "pair")} and ${redEdges(red)}`;
  const asked = claim.pairs;
  if (pairs === asked) return `The matching, with ${size}, is a ${claim.noun}.`;
  // A maximum matching always exists. That any other allowed matching does has not been checked.
  return claim.cover === "maximum"
    ? `The matching, with ${size}, is at most one pair short of a maximum matching.`
    : `The matching, with ${size}, is one pair short of the ${asked} that the cover asks for.`;
}
