/** Problems of four pairs, and the comparison of their programs with their plain meaning. */
import { expect } from "vitest";
import { programOf, variableCount } from "../program/program.ts";
import { goalRow, rowsOf } from "../program/rows.ts";
import { seededRandom } from "../random.ts";
import { goalValue, isWorst } from "./goal.ts";
import { standingOf } from "./limit.ts";

const PAIRS = [0, 1, 2, 3];
const MEASURE = { rule: 0, decimals: 0, rounded: false };

export const SELECTIONS = Array.from({ length: 2 ** PAIRS.length }, (_, bits) =>
  Int32Array.from(PAIRS.filter((pair) => (bits >> pair) & 1)),
);

/** Each pair's group, or null for none, and perhaps its value. */
export function terms(groups, values) {
  const pair = Int32Array.from(PAIRS.filter((own) => groups[own] !== null));
  return {
    ...(pair.length < PAIRS.length && { pair }),
    row: pair.map((own) => groups[own]),
    ...(values && { coefficient: Float64Array.from(pair, (own) => values[own]) }),
  };
}

/** `ranges` has each group's `[lower, upper]`, or `[]` for no bounds. */
export function limit(ranges, lists, more) {
  return {
    ...MEASURE,
    lower: Float64Array.from(ranges, ([lower = -Infinity]) => lower),
    upper: Float64Array.from(ranges, ([, upper = Infinity]) => upper),
    terms: lists,
    ...more,
  };
}

export function wish(kind, over, maximize = false) {
  return { ...MEASURE, maximize, coefficient: new Float64Array(0), wish: { kind, over } };
}

export function total(values, maximize = false) {
  return { ...MEASURE, maximize, coefficient: Float64Array.from(values) };
}

export function problemOf(limits, goals = []) {
  return { pairCount: PAIRS.length, rules: ["the rule"], limits, goals };
}

/** Lists of terms may be partial, or several as in a pool or a run. Bounds may cross. */
export function randomLimit(random, { groups = 1 + random(2), valued = random(2), ...more } = {}) {
  const isPartial = random(2);
  const list = () =>
    terms(
      PAIRS.map(() => (isPartial && random(3) === 0 ? null : random(groups))),
      valued ? PAIRS.map(() => random(6) - 2) : undefined,
    );
  const range = () => {
    const lower = random(6) - 2;
    return [random(4) ? lower : -Infinity, random(4) ? lower + random(4) - 1 : Infinity];
  };
  return limit(
    Array.from({ length: groups }, range),
    Array.from({ length: 1 + random(2) }, list),
    more,
  );
}

/** A limit on a count, or one that only looks so, from which bridges may infer what groups can reach. */
export function randomCapacity(random) {
  const [{ terms: lists }, form] = [randomLimit(random, { groups: 2, valued: false }), random(8)];
  const ranges = [0, 1].map(() => [-Infinity, random(4) - (form === 0 ? 1 : 0)]);
  if (form === 2) return limit(ranges, [terms([0, 0, 1, 1], [1, -1, 0, 1])]);
  return limit(ranges, lists, [{ orNone: true }, { kind: "distinct" }][form]);
}

/** Compares `count` problems. `make` gives the limits and goals, and half of them gain a capacity. */
export function expectBridged(count, make) {
  const random = seededRandom(count);
  for (let round = 0; round < count; round++) {
    const { limits = [], goals } = make(random);
    expectFaithful(problemOf(round % 2 ? [...limits, randomCapacity(random)] : limits, goals));
  }
}

/** The three promises of a program, for every set of pairs. */
export function expectFaithful(problem) {
  const { limits, goals } = problem;
  const insist = (isSo, promise, selection) => {
    if (!isSo) expect.fail(`${promise}, for [${selection}] in ${JSON.stringify(problem)}`);
  };
  const program = programOf(problem, goals.length);
  const rows = rowsIn(program);
  const capped = goals.map(() => new Map());
  for (const selection of SELECTIONS) {
    const holds = limits.every((own) => standingOf(own, selection).misses.every((by) => by === 0));
    insist(canKeep(rows, selection) === holds, "the rows hold just if the limits do", selection);
    if (!holds) continue;
    for (const [number, goal] of goals.entries()) {
      const value = goalValue(goal, selection);
      const better = goal.maximize ? value + 1 : value - 1;
      if (!isWorst(goal)) {
        const { pairs, coefficients } = goalRow(program.goals[number]);
        const exactly = { pairs, coefficients, lower: value, upper: value };
        insist(
          canKeep([...rows, exactly], selection) &&
            !canKeep([...rows, goalRow(program.goals[number], better)], selection),
          "the best use of the helpers gives the value",
          selection,
        );
      }
      for (const cap of [2 * value - better, value, better]) {
        const caps = goals.map((_, at) => (at === number ? cap : undefined));
        if (!capped[number].has(cap)) capped[number].set(cap, rowsIn(programOf(problem, 0, caps)));
        insist(
          canKeep(capped[number].get(cap), selection) === (cap !== better),
          "a cap holds just if the value is that good",
          selection,
        );
      }
    }
  }
}

/** Also insists on the form that the checker takes for granted. */
function rowsIn(program) {
  const isWellFormed = ({ lower, upper, terms: lists, kind, orNone }) =>
    !kind &&
    !orNone &&
    lower.length === upper.length &&
    lists.every(
      ({ pair = PAIRS, row, coefficient = row }) =>
        row.length === pair.length &&
        coefficient.length === pair.length &&
        coefficient.every(Number.isSafeInteger) &&
        row.every((group) => group >= 0 && group < lower.length) &&
        pair.every((own, at) => own > (pair[at - 1] ?? -1) && own < variableCount(program)),
    );
  if (!program.limits.every(isWellFormed)) expect.fail(`malformed: ${JSON.stringify(program)}`);
  return program.limits.flatMap((own) => [...rowsOf(own)]);
}

/** Whether some use of the helpers keeps the rows. Tries all, but for those that a row already rules out. */
function canKeep(rows, selection) {
  const uses = PAIRS.map((pair) => +selection.includes(pair));
  let cases = 0;
  function search() {
    if (++cases > 2 ** 16) expect.fail("the program has too many helpers to try");
    let isOpen = false;
    for (const { pairs, coefficients, lower, upper } of rows) {
      let [least, most] = [0, 0];
      for (let at = 0; at < pairs.length; at++) {
        least += coefficients[at] * (uses[pairs[at]] ?? +(coefficients[at] < 0));
        most += coefficients[at] * (uses[pairs[at]] ?? +(coefficients[at] > 0));
      }
      if (!(Math.max(least, lower) <= Math.min(most, upper))) return false;
      isOpen ||= least < lower || most > upper;
    }
    if (!isOpen) return true;
    return [0, 1].some((use) => {
      uses.push(use);
      const isKept = search();
      uses.pop();
      return isKept;
    });
  }
  return search();
}
