import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { built } from "../lists/lists.fixture.ts";
import { buildInSteps } from "../problem/build.ts";
import { tableFromMatrix } from "../table/from-values.ts";
import { table } from "../tables.fixture.ts";
import { knownColumns } from "../view/known-columns.ts";

/** Fractions of whole numbers, with a positive denominator. */
function fraction(number) {
  const [, digits, places = "", power = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(
    String(number),
  );
  const shift = BigInt(power) - BigInt(places.length);
  return shift < 0n
    ? [BigInt(digits + places), 10n ** -shift]
    : [BigInt(digits + places) * 10n ** shift, 1n];
}
const abs = (n) => (n < 0n ? -n : n);
const below = ([a, b], [c, d]) => a * d < c * b;
function roundTo([n, d], places) {
  const unit = 10n ** BigInt(places);
  const size = (2n * abs(n) * unit + abs(d)) / (2n * abs(d));
  return [n < 0n === d < 0n ? size : -size, unit];
}
/** By bisection: the most millionths m for which (m - 1/2)^2 is at most the number. */
function sqrt([n, d]) {
  let [low, high] = [0n, (n / d + 2n) * 10n ** 6n];
  while (high - low > 1n) {
    const m = (low + high) / 2n;
    if ((2n * m - 1n) ** 2n * d <= 4n * n * 10n ** 12n) low = m;
    else high = m;
  }
  return [low, 10n ** 6n];
}
const BINARY = {
  "+": ([a, b], [c, d]) => [a * d + c * b, b * d],
  "-": ([a, b], [c, d]) => [a * d - c * b, b * d],
  "*": ([a, b], [c, d]) => [a * c, b * d],
  "/": ([a, b], [c, d]) => (c === 0n ? undefined : roundTo([a * d, b * c], 6)),
  min: (x, y) => (below(x, y) ? x : y),
  max: (x, y) => (below(x, y) ? y : x),
};
function evaluate(part, cells) {
  if (typeof part === "number") return fraction(part);
  if (part.column) return fraction(cells[part.column]);
  if (part.if) return evaluate(cells["left.x"] < cells["right.y"] ? part.yes : part.no, cells);
  if (part.columns) {
    const gaps = part.columns.map((name) =>
      BINARY["-"](fraction(cells[`left.${name}`]), fraction(cells[`right.${name}`])),
    );
    return sqrt(gaps.map((gap) => BINARY["*"](gap, gap)).reduce(BINARY["+"]));
  }
  const values = part.of.map((operand) => evaluate(operand, cells));
  if (values.includes(undefined)) return undefined;
  const [[n, d]] = values;
  if (part.op === "abs") return [abs(n), d];
  if (part.op === "round") return roundTo([n, d], part.of[1]);
  if (part.op === "sqrt") return n < 0n ? undefined : sqrt([n, d]);
  return values.length === 1 ? [-n, d] : values.reduce((x, y) => x && BINARY[part.op](x, y));
}

test("expressions give the double nearest to what exact fractions give", () => {
  const decimal = (most, places) =>
    fc
      .tuple(fc.integer({ min: -most, max: most }), fc.nat(places))
      .map(([digits, shift]) => Number(`${digits}e-${shift}`));
  const number = fc.oneof(
    decimal(12, 1),
    decimal(2e9, 8),
    fc.constantFrom(
      0.0000005,
      0.0000015,
      2.5e-13,
      2 ** 53 - 1,
      94906267,
      1 / 3,
      0.1 + 0.2,
      1e22,
      123456.7890123456,
    ),
  );
  const { part } = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        number,
        fc.record({ column: fc.constantFrom("left.x", "left.y", "right.x", "right.y") }),
      ),
      {
        weight: 3,
        arbitrary: fc.record({
          op: fc.constantFrom(...Object.keys(BINARY)),
          of: fc.array(tie("part"), { minLength: 2, maxLength: 3 }),
        }),
      },
      fc.record({ op: fc.constantFrom("abs", "-", "sqrt"), of: fc.tuple(tie("part")) }),
      fc.record({ op: fc.constant("round"), of: fc.tuple(tie("part"), fc.nat(7)) }),
      fc.record({ op: fc.constant("distance"), columns: fc.constantFrom(["x"], ["x", "y"]) }),
      fc.record({
        if: fc.constant([{ column: "left.x", is: "<", value: { column: "right.y" } }]),
        yes: tie("part"),
        no: tie("part"),
      }),
    ),
  }));
  const people = fc.array(fc.tuple(number, number), { minLength: 2, maxLength: 2 });
  const rows = (list) =>
    ["id|x|y", ...list.map((cells, at) => [`p${at}`, ...cells].join("|"))].join(" / ");
  let compared = 0;
  fc.assert(
    fc.property(part, people, people, (be, lefts, rights) => {
      const expected = lefts.flatMap((a) =>
        rights.map((b) => {
          const value = evaluate(be, {
            "left.x": a[0],
            "left.y": a[1],
            "right.x": b[0],
            "right.y": b[1],
          });
          const double = value && Number(`${(value[0] * 10n ** 900n) / value[1]}e-900`);
          return Number.isFinite(double) ? String(double) : "";
        }),
      );
      const { cells } = built({ list: rows(lefts), with: rows(rights) }, [
        { let: "v", be },
        'none where v = ""',
      ]);
      expect(cells("v")).toEqual(expected);
      compared += expected.filter(Boolean).length;
    }),
    { seed: 22, numRuns: 600 },
  );
  expect(compared).toBeGreaterThan(1500);
});

const LISTS = {
  list: "pupil|age|likes|zone / Ana|30|Maps, Birds|1 / Ben|22.5|tides|0",
  with: "tutor|age|knows|places / Kim|41|Birds; Tides; Maps|2 / Lee||Maps|1",
};

describe("a computed column", () => {
  test("keeps its place among the rules, and serves as a total, a bound, a key and in conditions", () => {
    const { problem, cells } = built(LISTS, [
      "let fit = 0.1 * shared(likes, knows) + 0.2",
      "let most = places - 1",
      "each tutor: at most most",
      "let twice = 2 * fit",
      "each twice: at most 1 where fit > 0.2",
      "maximize total fit",
    ]);
    expect(cells("fit")).toEqual(["0.4", "0.3", "0.3", "0.2"]);
    expect(problem.limits.map(({ rule }) => problem.rules[rule])).toEqual([
      "each pupil: at most 1",
      "each tutor: at most most",
      "each twice: at most 1 where fit > 0.2",
    ]);
    expect([...problem.limits[1].upper]).toEqual([1, 0]);
    expect(problem.limits[2].groups).toEqual(["0.4", "0.6", "0.8"]);
    const goal = problem.goals.at(-1);
    expect([problem.rules[goal.rule], goal.rounded, ...goal.coefficient]).toEqual([
      "maximize total fit",
      false,
      4,
      3,
      3,
      2,
    ]);
  });

  test("of one side has a value for a name without pairs", () => {
    const tables = ["what|places / x|3 / z|2"];
    const { problem } = built(
      "who|what / a|x",
      ["let least = places - 1", "each what: at least least"],
      { tables },
    );
    expect([...problem.limits.at(-1).lower]).toEqual([2, 1]);
  });

  test("of what both sides have is made for each", () => {
    const list = "name|places / a|2 / b|5";
    const { cells } = built({ list, everyone: true }, [
      "let half = places / 2",
      "let d = distance(half)",
    ]);
    expect([cells("left.half"), cells("right.half"), cells("d")]).toEqual([
      ["1", "2.5"],
      ["2.5", "1"],
      ["1.5", "1.5"],
    ]);
    const { problem } = built(
      { list, everyone: true },
      ["let most = places - 1", "each name: at most most"],
      { pool: true },
    );
    expect([...problem.limits[0].upper]).toEqual([1, 4]);
  });

  test("says that it is rounded if it has more digits than a double", () => {
    const goal = (cell) =>
      built(`l|r|v / a|x|${cell}`, [
        "let w = v * 0.1 + 1000000",
        "let u = w - 1000000",
        "minimize total u",
      ]).problem.goals.at(-1);
    expect([goal(0.5).rounded, goal(0.1234567890123).rounded]).toEqual([false, true]);
  });

  test("needs no value for a forbidden pair, or in the branch not taken", () => {
    const gap = "let gap = tutor.age - pupil.age";
    expect(built(LISTS, [gap, "none where tutor.age is empty"]).cells("gap")).toEqual([
      "11",
      "",
      "18.5",
      "",
    ]);
    expect(built(LISTS, [gap], { empty: 0 }).cells("gap")).toEqual(["11", "-30", "18.5", "-22.5"]);
    expect(built(LISTS, ["let x = if(zone = 0, 9, places / zone)"]).cells("x")).toEqual([
      "2",
      "1",
      "9",
      "9",
    ]);
  });

  test("is listed for menus", () => {
    const known = knownColumns(table("l|r|v / a|x|1"), { rules: ["at most 1", "let w = 2 * v"] });
    expect(known.at(-1)).toMatchObject({ name: "w", numeric: true });
  });

  test("can be stopped while it is computed", () => {
    const matrix = tableFromMatrix(new Array(600).fill(new Float64Array(500)));
    const [first, second] = buildInSteps(matrix, ["let v = value + 1"]);
    expect([first, second]).toEqual(["computing v, 43%", "computing v, 87%"]);
  });

  test.each([
    ["let x = 1 + plases", /character 13: there is no column "plases"; did you mean places\?/],
    ["let x = age - zone", /"age" could be pupil.age or tutor.age/],
    ["let x = 2 * likes", /a.csv, line 2: "likes" is "Maps, Birds", but a number is needed/],
    ["let x = tutor.age - pupil.age", /b.csv, line 3: "age" is empty, but a number is needed/],
    ["let x = if(tutor.age > 3, 1, 0)", /b.csv, line 3: "age" is empty/],
    ["let x = distance(age)", /b.csv, line 3: "age" is empty/],
    ["let x = places / zone", /character 16: for "Ben" and "Kim", this divides by zero/],
    ["let x = 1 / zone", /for "Ben", this divides by zero/],
    [
      "let x = sqrt(zone - places)",
      /character 9: for "Ana" and "Kim", this is the square root of -1/,
    ],
    ["let x = zone * 1e300 * 1e300", /for "Ana", the value is too large/],
    ["let x = 1e-300 * 1e-300 * 1e-300 * 1e-300", /limit of 1000 decimal places/],
    ["let x = distance(zone)", /each side needs a column "zone" of its own, and "tutor" has none/],
    ["let x = distance(aeg)", /did you mean age\?/],
    ["let x = x + 1", /"x" cannot be computed from itself/],
    ["let zone = 1", /there is a column "zone" already/],
  ])("%s is refused", (rule, message) => {
    expect(() => built(LISTS, [rule])).toThrow(message);
  });

  test("is unknown to the rules before it", () => {
    for (const rule of ["minimize total x", "let y = x", "let y = distance(x)"]) {
      expect(() => built(LISTS, [rule, "let x = 2 * age"], { empty: 0 })).toThrow(
        'put "let x = 2 * age" first',
      );
    }
  });
});

describe("the other direction", () => {
  const RANKS = "who|whom|rank / a|b|1 / b|a|3 / a|c|2 / c|a|2 / c|b|1";
  const both = "let both = rank + reverse.rank";

  test("is found on two sides and in a pool, where identical rows are one pair", () => {
    const ban = "none where reverse.rank is empty";
    expect(built(RANKS, [both, ban]).cells("both")).toEqual(["4", "4", "4", "4", ""]);
    const pool = built(RANKS, [both, ban], { pool: true });
    expect([pool.pairs, pool.cells("both")]).toEqual([
      ["ab", "ab", "ac", "bc"],
      ["4", "4", "4", ""],
    ]);
    expect(built(RANKS, [both], { pool: true, empty: 9 }).cells("both").at(-1)).toBe("10");
  });

  test("is named where it is missing or unclear", () => {
    expect(() => built(RANKS, [both], { pool: true })).toThrow(
      'no pair of "b" and "c", in that order',
    );
    expect(() => built(`${RANKS} / b|a|4`, [both])).toThrow('"b" and "a" have several rows');
  });

  test("goes with the ends of the row as it is listed", () => {
    const tables = ["name|weight / a|10 / b|100 / c|1000"];
    const rule = "let v = left.weight * rank + right.weight * reverse.rank";
    const { cells } = built(RANKS, [rule, "none where reverse.rank is empty"], {
      pool: true,
      tables,
    });
    expect(cells("v")).toEqual(["310", "310", "2020", ""]);
    expect(built(RANKS, [rule], { pool: true, tables, empty: 9 }).cells("v").at(-1)).toBe("1900");
    expect(() =>
      built("l|r|rank / a|b|1", ["let v = rank - reverse.rank"], { pool: true, empty: 9 }),
    ).toThrow("no direction");
  });

  test.each([
    "rank - reverse.rank",
    "rank * rank",
    "left.age - right.age",
    "left.age",
    "if(left.age > 1, 1, 0)",
  ])("in a pool, %s is refused", (text) => {
    const tables = ["name|age / a|1 / b|2 / c|3"];
    expect(() => built(RANKS, [`let x = ${text}`], { pool: true, empty: 0, tables })).toThrow(
      "no direction",
    );
  });
});

test("cells that list items", () => {
  const lists = {
    list: "who|free|wants / a|Tue, March 5|maps / b|Mon, Wed| / c|['Mon', 'Thu']|Birds, Maps / d|Tue, March 5; Mon|Lee, Ann;x",
    with: "what|topics / x|Maps;Birds; / Lee, Ann|Tue, March 5;Mapsy",
  };
  const meeting = (condition) => {
    const { pairs, cells } = built(lists, [`let hit = if(${condition}, 1, 0)`]);
    return pairs.filter((_, pair) => cells("hit")[pair] === "1").join(" ");
  };
  expect(meeting("free contains mon and what = x")).toBe("bx cx dx");
  expect(meeting('free contains "Tue, March 5" and what = x')).toBe("ax dx");
  expect(meeting("topics contains wants")).toBe("ax cx");
  expect(meeting("wants contains what")).toBe("dLee, Ann dx");
  expect(meeting("what = x and (wants is empty or free not contains Mon)")).toBe("ax bx");
});
