import { seededRandom } from "@exact-matching/core/internal/task";
import { describe, expect, test } from "vitest";
import { verify } from "../verify.ts";
import { bound, cut, infeasible, poolOf, problemOf } from "./problems.fixture.ts";

const INF = Infinity;
const rowsOf = (...rows) =>
  problemOf(
    rows[0][1].length,
    rows.map((row, at) => [`rule ${at}`, [row]]),
  );
const verdict = (problem, nodes) =>
  verify(problem, infeasible(problem, nodes)).reason ?? "accepted";
const leaf = (...steps) => ({ steps });
const OPEN = /reaches no contradiction/;

describe("a bound", () => {
  test.each([
    ["too few pairs", [[3, [1, 1], INF]], [{ 0: 1 }], [[2, [1, 1], INF]]],
    ["too many", [[-INF, [-1, 2], -2]], [{ 0: -1 }], [[-INF, [-1, 2], -1]]],
    [
      "a pair fixed at 1",
      [
        [3, [3, 2], INF],
        [0, [1, 0], 0],
      ],
      [{ 0: 1 }, { 1: -1 }],
      [
        [3, [2, 3], INF],
        [0, [1, 0], 0],
      ],
    ],
    [
      "a pair that is just affordable",
      [
        [3, [3, 2], INF],
        [0, [1, 0], 0],
      ],
      [{ 0: 1 }, { 1: -1 }],
      [
        [2, [3, 2], INF],
        [0, [1, 0], 0],
      ],
    ],
    [
      "a pair fixed at 0",
      [
        [0, [3, 2], 2],
        [1, [1, 0], 1],
      ],
      [{ 0: -1 }, { 1: 1 }],
      [
        [0, [3, 2], 3],
        [1, [1, 0], 1],
      ],
    ],
    [
      "a row narrowed from above",
      [
        [0, [1, 1, 1], INF],
        [-INF, [2, 2, 2], 3],
        [2, [1, 1, 1], INF],
      ],
      [
        { 0: 2, 1: -1 },
        { 0: -1, 2: 1 },
      ],
      [
        [0, [1, 1, 1], INF],
        [-INF, [2, 2, 2], 4],
        [2, [1, 1, 1], INF],
      ],
    ],
    [
      "a row narrowed from below",
      [
        [-INF, [1, 1, 1], 3],
        [3, [2, 2, 2], INF],
        [-INF, [1, 1, 1], 1],
      ],
      [
        { 0: -2, 1: 1 },
        { 0: 1, 2: -1 },
      ],
      [
        [-INF, [1, 1, 1], 3],
        [2, [2, 2, 2], INF],
        [-INF, [1, 1, 1], 1],
      ],
    ],
  ])("refutes %s, and not the nearest problem with a solution", (_, rows, steps, feasible) => {
    const nodes = [leaf(...steps.map((terms) => bound(terms)))];
    expect(verdict(rowsOf(...rows), nodes)).toBe("accepted");
    expect(verdict(rowsOf(...feasible), nodes)).toMatch(OPEN);
  });

  test("keeps each row's own terms when pairs are fixed", () => {
    // Pair 0 is used, which leaves 1 for pair 2 in the last row. Both rows of the budgets share a list.
    const problem = (weight) =>
      withOneList(
        problemOf(4, [
          ["first", [[1, [1, 0, 0, 0], 1]]],
          ["third", [[1, [0, 0, 1, 0], 1]]],
          [
            "budgets",
            [
              [0, [0, 0, 0, 1], 2],
              [0, [2, 0, weight, 0], 3],
            ],
          ],
        ]),
        weight,
      );
    function withOneList(built, weight) {
      const terms = [
        {
          pair: Int32Array.of(0, 2, 3),
          row: Int32Array.of(1, 1, 0),
          coefficient: Float64Array.of(2, weight, 1),
        },
      ];
      return { ...built, limits: built.limits.with(2, { ...built.limits[2], terms }) };
    }
    const nodes = [leaf(bound({ 0: 1 }), bound({ 1: 2, 3: -1 }))];
    expect(verdict(problem(2), nodes)).toBe("accepted");
    expect(verdict(problem(1), nodes)).toMatch(OPEN);
  });

  test("keeps its sums exact beyond 2^53", () => {
    const large = 2 ** 51;
    const values = Array(8).fill(large);
    const nodes = [leaf(bound({ 0: 1, 1: 1 }))];
    const problem = (least) =>
      rowsOf([8 * large, [...values, 0], INF], [least, [...values.map(() => 0), 1], INF]);
    expect(verdict(problem(2), nodes)).toBe("accepted");
    expect(verdict(problem(1), nodes)).toMatch(OPEN);
  });

  test.each([
    [{ rule: "bound", rows: [0, 0], multipliers: [1, 1] }, /listed twice/],
    [bound({ 0: -1 }), /no bound/],
    [bound({ 1: 0 }), /multiplier 0/],
    [bound({ 0: 0.5 }), /whole number/],
    [bound({ 2: 1 }), /from 0 to 1/],
    [{ rule: "bound", rows: [0], multipliers: [] }, /length 1/],
    [{ ...bound({ 0: 1 }), rule: "guess" }, /one of/],
    [bound({ 0: 2 ** 52 }), /beyond 2\^53/],
    [bound({ 0: 2 ** 51, 1: 2 ** 52 + 1 }), /beyond 2\^53/],
    [cut({ 0: 1 }, 0), /1 or more/],
  ])("refuses the step %j", (step, reason) => {
    expect(verdict(rowsOf([9, [2, 1], INF], [0, [1, 1], 1]), [leaf(step)])).toMatch(reason);
  });
});

describe("a cut", () => {
  const parity = [leaf(cut({ 0: 1 }, 2), bound({ 0: -1, 1: 2 }))];
  test("refutes an odd sum of even numbers, and not an even one", () => {
    expect(verdict(rowsOf([3, [2, 2, 2], 3]), parity)).toBe("accepted");
    expect(verdict(rowsOf([-3, [-2, -2, -2], -3]), parity)).toBe("accepted");
    expect(verdict(rowsOf([4, [2, 2, 2], 4]), parity)).toMatch(OPEN);
    expect(verdict(rowsOf([-4, [-2, -2, -2], -4]), parity)).toMatch(OPEN);
    expect(verdict(rowsOf([3, [2, 2, 1], 3]), parity)).toMatch(OPEN);
  });

  test("rounds a complemented pair down, and its bound with it", () => {
    const nodes = (complemented) => [leaf(cut({ 0: 1 }, 3, complemented), bound({ 1: -1, 2: 1 }))];
    const problem = (least) => rowsOf([least, [1, 3, 3, 3], INF], [0, [0, 1, 1, 1], 1]);
    expect(verdict(problem(5), nodes([0]))).toBe("accepted");
    expect(verdict(problem(5), nodes([]))).toMatch(OPEN);
    expect(verdict(problem(4), nodes([0]))).toMatch(OPEN);
  });

  test("is gone in the other case", () => {
    const nodes = [{ steps: [], branch: { row: 0, atMost: 3 } }, ...parity, leaf(bound({ 1: 1 }))];
    expect(verdict(rowsOf([3, [2, 2, 2], 4]), nodes)).toMatch(
      /rows\[0\]: must be a whole number from 0 to 0/,
    );
  });
});

describe("a branch", () => {
  const [low, high] = [leaf(bound({ 0: 1 })), leaf(bound({ 0: -1 }))];
  const onPair = (used) => ({ steps: [], branch: { pair: 0, used } });

  test("needs both its cases, in order", () => {
    const problem = rowsOf([1, [2], 1]);
    expect(verdict(problem, [onPair(false), low, high])).toBe("accepted");
    expect(verdict(problem, [onPair(true), high, low])).toBe("accepted");
    expect(verdict(problem, [onPair(true), low, high])).toMatch(OPEN);
    expect(verdict(problem, [onPair(false), low])).toMatch(/leaves a case open/);
    expect(verdict(problem, [onPair(false), low, high, high])).toMatch(/follows the last case/);
    expect(verdict(problem, [])).toMatch(/leaves a case open/);
  });

  test("on a pair that is fixed at 0 closes only the case that uses it", () => {
    const nodes = [{ steps: [bound({ 0: -1 })], branch: { pair: 0, used: true } }, leaf(), leaf()];
    expect(verdict(rowsOf([0, [1, 0], 0]), nodes)).toMatch(/infeasible\[2\]: reaches no/);
  });

  test("on a fixed pair closes only the case that contradicts it", () => {
    const problem = rowsOf([1, [1, 0], 1]);
    for (const used of [true, false]) {
      const nodes = [{ steps: [bound({ 0: 1 })], branch: { pair: 0, used } }, leaf(), leaf()];
      expect(verdict(problem, nodes)).toMatch(
        used ? /infeasible\[1\]: reaches no/ : /infeasible\[2\]: reaches no/,
      );
    }
  });

  test.each([
    [{ row: 0, atMost: 1 }, 1],
    [{ row: 0, atMost: 0 }, 2],
    [{ row: 0, atLeast: 1 }, 1],
    [{ row: 0, atLeast: 2 }, 2],
  ])("%j leaves a row's one value to case %i", (branch, open) => {
    const reason = verdict(rowsOf([1, [1, 1], 1]), [{ steps: [], branch }, leaf(), leaf()]);
    expect(reason).toBe(`certificate.infeasible[${open}]: reaches no contradiction`);
  });
});

describe("odd sets", () => {
  const triangles = [
    [0, 1],
    [0, 2],
    [1, 2],
    [3, 4],
    [3, 5],
    [4, 5],
  ];
  const sets = { limit: 0, order: [0, 1, 2, 3, 4, 5], from: [0], to: [3], multipliers: [-2] };
  const nodes = (oddSets) => [leaf(bound({ 0: 1, 1: 1, 2: 1 }, oddSets))];
  const apart = poolOf([1, 1, 1, 1, 1, 1], triangles, 1);

  test("refute a triangle on its own, but not with a way out or with room for two", () => {
    expect(verdict(apart, nodes(sets))).toBe("accepted");
    expect(verdict(apart, nodes(undefined))).toMatch(OPEN);
    expect(
      verdict(poolOf([1, 1, 1, 1, 1, 1], triangles.toSpliced(3, 0, [2, 3]), 1), nodes(sets)),
    ).toMatch(OPEN);
    expect(verdict(poolOf([1, 1, 2, 1, 1, 2], triangles, 1), nodes(sets))).toMatch(OPEN);
  });

  test.each([
    [{ order: [0, 1, 1, 3, 4, 5] }, /listed twice/],
    [{ from: [0, 2], to: [3, 5], multipliers: [-2, -2] }, /set 1/],
    [{ from: [3, 0], to: [6, 3], multipliers: [-2, -2] }, /set 1/],
    [{ from: [2], to: [2] }, /set 0/],
    [{ from: [0, 0], to: [3, 3], multipliers: [-(2 ** 52), -(2 ** 52)] }, /set 1/],
    [{ multipliers: [1] }, /whole number/],
    [{ order: [0, 1, 0, 3, 4, 5] }, /listed twice/],
    [{ limit: 1 }, /from 0 to 0/],
    [{ order: [0, 1, 2, 3, 4, 6] }, /from 0 to 5/],
  ])("refuse %j", (change, reason) => {
    expect(verdict(apart, nodes({ ...sets, ...change }))).toMatch(reason);
  });

  test("may lie side by side, and hold no pair that leaves one", () => {
    const both = {
      ...sets,
      order: [3, 4, 5, 0, 1, 2],
      from: [0, 3],
      to: [3, 6],
      multipliers: [-2, -2],
    };
    const all = [leaf(bound({ 0: 1, 1: 1, 2: 1, 3: 1, 4: 1, 5: 1 }, both))];
    expect(verdict(apart, all)).toBe("accepted");
    for (const bridge of [
      [2, 3],
      [2, 4],
      [2, 5],
    ]) {
      expect(
        verdict(poolOf([1, 1, 1, 1, 1, 1], triangles.toSpliced(3, 0, bridge), 1), all),
      ).toMatch(OPEN);
    }
  });

  test("need upper bounds, and coefficients that stay exact", () => {
    expect(verdict(poolOf([1, INF, 1, 1, 1, 1], triangles, 1), nodes(sets))).toMatch(
      /no upper bound/,
    );
    const heavy = bound({ 0: -(2 ** 52) }, { ...sets, multipliers: [-(2 ** 52)] });
    expect(verdict(apart, [leaf(heavy)])).toMatch(/beyond 2\^53/);
  });

  test("need a limit that counts each pair twice", () => {
    for (const rows of [
      [[1, [1, 1], 1]],
      [
        [1, [1, 0], 1],
        [1, [0, 1], 1],
      ],
      [
        [1, [2, 1], 1],
        [1, [1, 1], 1],
      ],
    ]) {
      const step = bound({ 0: 1 }, { ...sets, order: [0], to: [1] });
      expect(verdict(problemOf(2, [["rule", rows]]), [leaf(step)])).toMatch(
        /counts every pair twice/,
      );
    }
  });
});

describe("no refutation at all is accepted of a problem with a solution", () => {
  const list = (length, item) => Array.from({ length }, (_, at) => item(at));

  /** Steps at random soon make a contradiction out of any mistake, since all rows are tight at the solution. */
  function search(random, problem, rowCount, oddSets) {
    const terms = (rows) =>
      Object.fromEntries(
        list(1 + random(3), () => [random(rows), (random(2) ? 1 : -1) * (1 + random(3))]),
      );
    const { pairCount } = problem;
    const steps = [];
    const branch = random(2)
      ? { pair: random(pairCount), used: random(2) === 0 }
      : { row: random(rowCount), [random(2) ? "atMost" : "atLeast"]: random(5) - 1 };
    const reasons = [];
    for (let rows = rowCount, tries = 0; tries < 12; tries++) {
      const isCut = random(3) === 0;
      const step = isCut
        ? cut(
            terms(rows),
            2 + random(3),
            list(random(3), () => random(pairCount)),
          )
        : bound(terms(rows), oddSets?.());
      const reason = verdict(problem, [
        { steps: [], branch },
        leaf(...steps, step),
        leaf(...steps, step),
      ]);
      reasons.push(reason);
      if (!OPEN.test(reason)) continue;
      steps.push(step);
      rows += +isCut;
    }
    return reasons;
  }

  test("with any rows", () => {
    const random = seededRandom(1);
    const reasons = list(300, () => {
      const use = list(4, () => random(2));
      const rows = list(3, () => {
        const values = list(4, () => random(7) - 2);
        const value = values.reduce((sum, each, pair) => sum + each * use[pair], 0);
        return [value - random(2), values, value + random(2)];
      });
      return search(random, rowsOf(...rows), 3);
    }).flat();
    expect(reasons).not.toContain("accepted");
    expect(
      reasons.filter((reason) => reason.includes("infeasible[2]: reaches no")).length,
    ).toBeGreaterThan(500);
  });

  test("with odd sets", () => {
    const random = seededRandom(2);
    const reasons = list(150, () => {
      const pairs = list(6, (one) => list(6, (other) => [one, other]))
        .flat()
        .filter(([one, other]) => one < other && (other === one + 3 || random(3) === 0));
      function oddSets() {
        const order = list(6, (name) => name)
          .sort(() => random(3) - 1)
          .slice(random(2));
        const [outer, inner] = [random(2), random(3)];
        return {
          limit: 0,
          order,
          from: [outer, outer + inner],
          to: [order.length, outer + inner + 1 + random(4 - inner)].map((end) =>
            Math.min(end, order.length),
          ),
          multipliers: [-1 - random(2), -1 - random(4)],
        };
      }
      return search(random, poolOf([1, 1, 1, 1, 1, 1], pairs, 1), 6, oddSets);
    }).flat();
    expect(reasons).not.toContain("accepted");
    expect(reasons.filter((reason) => OPEN.test(reason)).length).toBeGreaterThan(1000);
  });
});

test("a refutation beyond the limits is refused before it is read", () => {
  const problem = rowsOf([3, [1, 1], INF]);
  expect(verdict(problem, new Array(2_000_001))).toMatch(/limit of 2000000 nodes/);
  const wide = { rule: "bound", rows: new Array(1_000_000) };
  expect(verdict(problem, [leaf(...Array(21).fill(wide))])).toMatch(/limit of 40000000 numbers/);
});

test("a row with few terms keeps them on their own pairs when others are fixed", () => {
  const proof = [leaf(bound({ 0: -1 }), bound({ 1: 1, 2: -1 }))];
  const withLast = (last) => rowsOf([0, [1, 0, 0, 0], 0], [1, [0, 0, 0, 1], INF], [0, last, 0]);
  expect(verdict(withLast([0, 0, 0, 1]), proof)).toBe("accepted");
  expect(verdict(withLast([0, 0, 1, 0]), proof)).toMatch(OPEN);
  expect(verdict(withLast([0, 1, 0, 0]), proof)).toMatch(OPEN);
});

describe("a problem of many stretches", () => {
  const size = 10_000;
  const values = (valueAt) => Array.from({ length: size }, (_, pair) => valueAt(pair));
  const weights = values((pair) => (pair % 3 === 0 ? 0 : 1 + (pair % 7)));
  const total = weights.reduce((sum, weight) => sum + weight);

  test("counts each term once", () => {
    const proof = [leaf(bound({ 0: 1 }))];
    expect(verdict(rowsOf([total + 1, weights, INF]), proof)).toBe("accepted");
    expect(verdict(rowsOf([total, weights, INF]), proof)).toMatch(OPEN);
  });

  test.each([4095, 4096, 8192, size - 1])("fixes and cuts pair %i and no other", (pair) => {
    const only = (wanted, weight) => values((own) => (own === wanted ? weight : 0));
    const fixing = [leaf(bound({ 0: 1 }), bound({ 1: -1 }))];
    const cutting = [leaf(cut({ 0: 1 }, 2), bound({ 1: -1, 2: 1 }))];
    for (const proof of [fixing, cutting]) {
      const against = (other) => rowsOf([1, only(pair, 2), INF], [-INF, only(other, 1), 0]);
      expect(verdict(against(pair), proof)).toBe("accepted");
      expect(verdict(against((pair + 4096) % 8192), proof)).toMatch(OPEN);
      expect(verdict(against(pair - 1), proof)).toMatch(OPEN);
    }
  });
});
