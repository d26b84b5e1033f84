/** The problems that a conflict speaks of. Only bounds change, so every row keeps its number. */
import { isIdle } from "../bridges/draft.ts";
import { exact, sumsIn } from "../bridges/sum.ts";
import {
  inUnits,
  type Limit,
  NO_RULE,
  type Problem,
  problemLimits,
  type Selection,
} from "../problem/problem.ts";
import type { Culprit, Repair } from "../problem/result.ts";

type Side = Culprit["side"];

const NO_BOUND = { lower: -Infinity, upper: Infinity } as const;

/** The problem under some of its rules. */
export function withOnly(problem: Problem, rules: Iterable<string>): Problem {
  const kept = new Set(rules);
  const part = withBounds(problem, (rule, side, bounds) =>
    kept.has(rule) ? bounds : bounds.map(() => NO_BOUND[side]),
  );
  const limits = part.limits.map((limit) =>
    kept.has(problem.rules[limit.rule]) ? limit : { ...limit, clamped: undefined },
  );
  return { ...part, limits };
}

/**
 * The rules without which a refutation of these would prove nothing: those that kept pairs from being
 * made, and those that forbid pairs whose lost values might have helped.
 */
export function premisesOf(problem: Problem, rules: readonly string[]): string[] {
  const kept = new Set(rules);
  const own = problem.limits.flatMap(({ rule, lost }) =>
    kept.has(problem.rules[rule]) && lost?.couldHelp ? lost.rules : [],
  );
  return [...new Set([...(problem.pruned ?? []), ...own].map((rule) => problem.rules[rule]))];
}

/**
 * Whether pairs that keep some of a problem's limits also keep them as they were stated. Without
 * the others, pairs may have values that were lost, reach a bound that was clamped, or add up to
 * more than is exact.
 */
export function isEvidence({ limits }: Problem, selection: Selection): boolean {
  return limits.every((limit) => {
    const { lost, clamped } = limit;
    if (isIdle(limit) && !clamped) return true;
    const unknown = new Set(lost?.pairs);
    return (
      !selection.some((pair) => unknown.has(pair)) &&
      !sumsIn(limit, selection).some(clamped ? isFar : Number.isNaN)
    );
  });
}

/** Whether a limit's bounds on a side are those that were stated, so that a move of them means something. */
export function isStated(limit: Limit, side: Repair["side"]): boolean {
  const bounds = side === "both" ? [limit.lower, limit.upper] : [limit[side]];
  return !bounds.some((own) => own.some((bound) => Number.isFinite(bound) && isFar(bound)));
}

function isFar(units: number): boolean {
  return !(Math.abs(units) <= problemLimits.sum);
}

/** The problem in which a rule that has culprits holds only for them. */
export function withOnlyCulprits(
  problem: Problem,
  culprits: readonly Omit<Culprit, "total">[],
): Problem {
  return withBounds(problem, (rule, side, bounds, { groups = [] }) => {
    const own = culprits.filter((culprit) => culprit.rule === rule);
    const kept = new Set(own.flatMap((culprit) => (culprit.side === side ? culprit.groups : [])));
    return own.length === 0
      ? bounds
      : bounds.map((bound, row) => (kept.has(groups[row]) ? bound : NO_BOUND[side]));
  });
}

/** The problem with one rule's limits moved outwards by a number of its units. */
export function loosened(
  problem: Problem,
  repair: Pick<Repair, "rule" | "side">,
  by: number,
): Problem {
  return withBounds(problem, (rule, side, bounds) => {
    const isMoved = rule === repair.rule && (repair.side === side || repair.side === "both");
    return isMoved ? bounds.map((bound) => (side === "lower" ? bound - by : bound + by)) : bounds;
  });
}

/** `rule` must be a limit of the problem. So too below. */
export function culpritOf(
  problem: Problem,
  rule: string,
  side: Side,
  groups: readonly string[],
): Culprit {
  const limit = limitOf(problem, rule);
  const named = new Set(groups);
  const total = limit[side].reduce(
    (sum, bound, row) =>
      limit.groups && named.has(limit.groups[row])
        ? exact(sum + (isFar(bound) ? Number.NaN : bound))
        : sum,
    0,
  );
  return {
    rule,
    side,
    groups: limit.groups?.filter((group) => named.has(group)) ?? [],
    total: inUnits(limit, total),
  };
}

export function describeRepair(
  problem: Problem,
  { rule, side }: Pick<Repair, "rule" | "side">,
  by: number,
): Repair {
  const limit = limitOf(loosened(problem, { rule, side }, by), rule);
  const shared = (moved: Side): number | undefined => {
    const [first] = limit[moved];
    const isShared = Number.isFinite(first) && limit[moved].every((bound) => bound === first);
    return isShared && (side === moved || side === "both") ? inUnits(limit, first) : undefined;
  };
  const [atLeast, atMost] = [shared("lower"), shared("upper")];
  return {
    rule,
    side,
    by: inUnits(limit, by),
    ...(atLeast !== undefined && { atLeast }),
    ...(atMost !== undefined && { atMost }),
  };
}

export function limitOf({ limits, rules }: Problem, rule: string): Limit {
  return limits.find((limit) => rules[limit.rule] === rule) as Limit;
}

/** The texts of the rules that are limits, each once. */
export function limitRules({ limits, rules }: Problem): string[] {
  return [...new Set(limits.flatMap(({ rule }) => (rule === NO_RULE ? [] : [rules[rule]])))];
}

function withBounds(
  problem: Problem,
  change: (rule: string, side: Side, bounds: Float64Array, limit: Limit) => Float64Array,
): Problem {
  const limits = problem.limits.map((limit) => {
    if (limit.rule === NO_RULE) return limit;
    const rule = problem.rules[limit.rule];
    return {
      ...limit,
      lower: change(rule, "lower", limit.lower, limit),
      upper: change(rule, "upper", limit.upper, limit),
    };
  });
  return { ...problem, limits };
}
