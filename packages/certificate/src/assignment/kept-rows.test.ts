import { assignmentProofLimits } from "@exact-matching/core/internal/problem";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { describe, expect, test } from "vitest";
import { Field } from "../field.ts";
import { verify } from "../verify.ts";
import { Case, OPEN, UNUSED, USED } from "./case.ts";
import { Combination } from "./combination.ts";
import { KeptRows } from "./kept-rows.ts";
import { bound, infeasible, problemOf } from "./problems.fixture.ts";

const INF = Infinity;
const range = (length) => Array.from({ length }, (_, at) => at);
const dot = (values, use) => values.reduce((sum, value, at) => sum + value * use[at], 0);

/** A row is `[lower, ...bands, upper]`, and each band has a coefficient for every variable. */
function caseOf(rows) {
  const side = (value) => (Number.isFinite(value) ? BigInt(value) : undefined);
  const bands = rows.flatMap((row, firstRow) =>
    row.slice(1, -1).map((values) => ({
      firstRow,
      size: values.length,
      coefficient: Float64Array.from(values),
    })),
  );
  const known = rows.map((row) => ({ lower: side(row[0]), upper: side(row.at(-1)), fixed: 0n }));
  return new Case(known, { count: rows[0][1].length, bands });
}

/** The step that takes row 0 once, and keeps all the others. */
function stepOn(known, keptRows = new KeptRows()) {
  const step = new Field({ ...bound({ 0: 1 }), kept: range(known.rows.length).slice(1) }, "step");
  const combination = new Combination(step, known.rows.length);
  const sum = combination.sum(known, new Array(known.rows.length).fill(0));
  return keptRows.bound(known, combination, sum, step.get("kept"));
}

test("a step with kept rows concludes exactly what enumeration does", () => {
  const seen = { refuted: 0, fixing: 0, idle: 0 };
  for (const seed of range(1500)) {
    const random = seededRandom(seed);
    const count = 2 + random(6);
    const owner = range(count).map(() => random(5) % 3);
    const gains = range(count).map(() => random(15) - 6);
    const kept = range(2).map((row) => {
      const [unit, shift] = [1 + random(3), random(2) * 3];
      const band = () => owner.map((own) => (own === row ? unit * (random(7) - shift) : 0));
      const bands = range(1 + random(2)).map(band);
      const lower = random(12) - 2 * shift;
      return [random(3) ? lower : -INF, ...bands, random(3) ? lower + random(12) : INF];
    });
    const need = random(16) - 6;
    const fates = Uint8Array.from(range(count), () => (random(6) ? OPEN : USED + random(2)));
    const known = caseOf([[need, gains, INF], ...kept]);
    known.fix(fates);
    complete(stepOn(known));

    const holds = (row, use) => {
      const value = row.slice(1, -1).reduce((sum, values) => sum + dot(values, use), 0);
      return row[0] <= value && value <= row.at(-1);
    };
    const solutions = range(2 ** count)
      .map((bits) => range(count).map((at) => (bits >> at) & 1))
      .filter((use) => use.every((own, at) => fates[at] !== (own ? UNUSED : USED)))
      .filter((use) => dot(gains, use) >= need && kept.every((row) => holds(row, use)));
    expect(known.refuted, `seed ${seed}`).toBe(solutions.length === 0);
    if (known.refuted) {
      seen.refuted++;
      continue;
    }
    const open = range(count).filter((at) => solutions.some((use) => use[at] !== solutions[0][at]));
    expect([...(known.open.numbers ?? range(count))], `seed ${seed}`).toEqual(open);
    for (const at of range(count))
      if (!open.includes(at)) expect(known.used[at], `seed ${seed}`).toBe(solutions[0][at]);
    expect(Number(known.rows[0].upper)).toBe(Math.max(...solutions.map((use) => dot(gains, use))));
    seen[open.length < fates.filter((fate) => fate === OPEN).length ? "fixing" : "idle"]++;
  }
  for (const times of Object.values(seen)) expect(times).toBeGreaterThan(50);
});

describe("in a refutation", () => {
  const verdict = (rows, kept, terms = { 0: 1 }) => {
    const problem = problemOf(rows[0][1].length, [["rows", rows]]);
    const nodes = [{ steps: [{ ...bound(terms), kept }] }];
    return verify(problem, infeasible(problem, nodes)).reason ?? "accepted";
  };
  const threeOfFour = [3, [1, 1, 1, 1], INF];
  const bins = (room) => [threeOfFour, [-INF, [3, 4, 0, 0], 6], [-INF, [0, 0, 3, 4], room]];

  test("two bins that hold one item each do not hold three", () => {
    expect(verdict(bins(6), [1, 2])).toBe("accepted");
    expect(verdict(bins(6), [1])).toMatch(/reaches no contradiction/);
    expect(verdict(bins(7), [1, 2])).toMatch(/reaches no contradiction/);
  });

  test("a row that only counts can be kept, and so can one that is listed", () => {
    expect(verdict([threeOfFour, [0, [1, 1, 1, 0], 1]], [1])).toBe("accepted");
    expect(verdict([[5, [3, 4, 4, 3], 5]], [0])).toBe("accepted");
    expect(verdict([[6, [3, 4, 4, 3], 6]], [0])).toMatch(/reaches no contradiction/);
  });

  test.each([
    [[1, 1], /kept: lists a row twice/],
    [[1, 0], /kept: rows \d and \d share an open variable/],
    [[3], /kept\[0\]: must be a whole number from 0 to 2/],
    [[-1], /kept\[0\]: must be a whole number/],
    [1, /kept: must be a list/],
  ])("the rows %j are refused", (kept, reason) => {
    expect(verdict(bins(6), kept)).toMatch(reason);
  });

  test("sums that a double cannot hold are refused", () => {
    const half = 2 ** 52;
    const run = (gains, values) => () =>
      complete(
        stepOn(
          caseOf([
            [0, gains, INF],
            [-INF, ...values, 1],
          ]),
        ),
      );
    const tooLarge = /add up beyond 2\^53/;
    expect(run([half, -half], [[1, 2]])).toThrow(tooLarge);
    expect(run([half, 1 - half], [[1, 2]])).not.toThrow();
    expect(run([1, 1], [[half, -half]])).toThrow(tooLarge);
    expect(run([1, 1], [[half, half - 1]])).not.toThrow();
    expect(
      run(
        [1, 1],
        [
          [half, 1],
          [half + 1, 1],
          [-half, 1],
        ],
      ),
    ).toThrow(tooLarge);
  });
});

describe("the work is limited", () => {
  const { tableCells, cells } = assignmentProofLimits;
  const wide = (room, weights = [2 ** 30, 2 ** 30 + 1]) =>
    caseOf([
      [0, [1, 1], INF],
      [-INF, weights, room],
    ]);
  const widest = tableCells / 4 - 2;

  test("for one table", () => {
    expect(() => complete(stepOn(wide(widest)))).not.toThrow();
    expect(() => complete(stepOn(wide(widest + 1)))).toThrow(`limit of ${tableCells} cells`);
  });

  test("which is taken from the nearer end, in the weights' common unit", () => {
    expect(() => complete(stepOn(wide(2 ** 31 - 5)))).not.toThrow();
    expect(() => complete(stepOn(wide(2 ** 30, [2 ** 30, 2 ** 31])))).not.toThrow();
  });

  test("for all tables, and a long step can be stopped", () => {
    const keptRows = Object.assign(new KeptRows(), { cellsLeft: tableCells });
    expect([...stepOn(wide(widest), keptRows)]).toHaveLength(1);
    expect(() => complete(stepOn(wide(0), keptRows))).toThrow(`limit of ${cells} cells in all`);
    expect([...stepOn(wide(5))]).toHaveLength(0);
  });
});
