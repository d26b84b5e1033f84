import { describeProblem, describeSelection } from "@exact-matching/core/internal/problem";

/**
 * A problem with one left name for each pair. A limit is `[rule, rows]`, a row is
 * `[lower, coefficients, upper]`, and a goal is `[rule, coefficients]`.
 */
export function problemOf(pairCount, limits, goals = []) {
  const measure = { decimals: 0, rounded: false };
  return {
    kind: "problem",
    pool: false,
    leftNames: Array.from({ length: pairCount }, (_, pair) => `a${pair}`).sort(),
    rightNames: ["b"],
    pairCount,
    left: Int32Array.from({ length: pairCount }, (_, pair) => pair),
    right: new Int32Array(pairCount),
    rules: [...limits, ...goals].map(([rule]) => rule),
    assumed: [],
    limits: limits.map(([, rows], rule) => ({
      ...measure,
      rule,
      lower: Float64Array.from(rows, ([lower]) => lower),
      upper: Float64Array.from(rows, ([, , upper]) => upper),
      ...(rows.length > 1 && { groups: rows.map((_, row) => `g${row}`) }),
      terms: rows.map(([, values], row) => {
        const pair = Int32Array.from(values.keys()).filter((at) => values[at] !== 0);
        const isCount = values.every((value) => value === 0 || value === 1);
        const coefficient = isCount ? undefined : Float64Array.from(pair, (at) => values[at]);
        return {
          pair: pair.length < pairCount ? pair : undefined,
          row: pair.map(() => row),
          coefficient,
        };
      }),
    })),
    goals: goals.map(([rule, values], at) => ({
      ...measure,
      rule: limits.length + at,
      maximize: rule.startsWith("max"),
      coefficient: Float64Array.from(values),
    })),
  };
}

/** A pool whose names, numbered from 0, have between `lower` and their capacity of partners. */
export function poolOf(capacities, pairs, lower, goal) {
  const names = capacities.map((_, name) => `n${name}`);
  const [left, right] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const base = problemOf(pairs.length, [["each name", []]], goal ? [goal] : []);
  const upper = Float64Array.from(capacities);
  const limit = {
    ...base.limits[0],
    lower: upper.map(() => lower),
    upper,
    groups: names,
    terms: [{ row: left }, { row: right }],
  };
  return { ...base, pool: true, leftNames: names, rightNames: names, left, right, limits: [limit] };
}

/** `terms` maps rows to multipliers. */
export function bound(terms, oddSets) {
  return {
    rule: "bound",
    rows: Object.keys(terms).map(Number),
    multipliers: Object.values(terms),
    oddSets,
  };
}

export function cut(terms, divisor, complemented = []) {
  return { ...bound(terms), rule: "cut", divisor, complemented };
}

export function infeasible(problem, refutation, fields = {}, evidence = {}) {
  return {
    version: 2,
    status: "infeasible",
    ...describeProblem(problem),
    goals: problem.goals.map(({ rule }) => ({
      goal: problem.rules[rule],
      value: null,
      bound: null,
    })),
    pairs: null,
    unmatched: null,
    limits: null,
    ...fields,
    certificate: { infeasible: refutation, ...evidence },
  };
}

/** Each of `proofs` is `[bound, refutation]`, or null. */
export function solved(problem, status, pairs, proofs) {
  return {
    version: 2,
    status,
    ...describeProblem(problem),
    goals: problem.goals.map(({ rule, coefficient }, at) => ({
      goal: problem.rules[rule],
      value: pairs.reduce((sum, pair) => sum + coefficient[pair], 0),
      bound: proofs[at]?.[0] ?? null,
    })),
    ...describeSelection(problem, Int32Array.from(pairs)),
    certificate: {
      goals: proofs.map((proof) => proof && { bound: proof[0], refutation: proof[1] }),
    },
  };
}

/** A copy as JSON would give it, with another value at a path such as `goals.0.value`. */
export function changed(result, path, value) {
  const copy = JSON.parse(JSON.stringify(result));
  const keys = path.split(".");
  keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys.at(-1)] = value;
  return copy;
}
