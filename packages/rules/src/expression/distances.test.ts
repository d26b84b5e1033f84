import fc from "fast-check";
import { expect, test } from "vitest";
import { built } from "../lists/lists.fixture.ts";

const rows = (headings, list) =>
  [headings, ...list.map((cells, at) => [`p${at + 10}`, ...cells].join("|"))].join(" / ");

test("km agrees with Vincenty's formula for the sphere, computed with the engine's own sines", () => {
  const degrees = (most) =>
    fc.oneof(
      fc.integer({ min: -most * 1e5, max: most * 1e5 }).map((units) => units / 1e5),
      fc.constantFrom(0, most, -most, most / 2, 1e-7),
    );
  const places = fc.array(fc.tuple(degrees(90), degrees(360)), { minLength: 5, maxLength: 5 });
  const { sin, cos, atan2, hypot, PI } = Math;
  fc.assert(
    fc.property(places, places, (homes, schools) => {
      const { cells } = built(
        { list: rows("id|lat|lon", homes), with: rows("id|lat|lon", schools) },
        ["let d = km(lat, lon)"],
      );
      cells("d").forEach((cell, pair) => {
        const [a, x, b, y] = [...homes[Math.floor(pair / 5)], ...schools[pair % 5]].map(
          (angle) => (angle * PI) / 180,
        );
        const across = hypot(cos(b) * sin(y - x), cos(a) * sin(b) - sin(a) * cos(b) * cos(y - x));
        const expected = 6371.0088 * atan2(across, sin(a) * sin(b) + cos(a) * cos(b) * cos(y - x));
        expect(Math.abs(Number(cell) - expected)).toBeLessThan(5.001e-7);
      });
    }),
    { seed: 22, numRuns: 60 },
  );
});

test("km refuses what is no place", () => {
  const lists = { list: "id|lat|lon / a|120|35", with: "id|lat|lon / x|0|0" };
  expect(() => built(lists, ["let d = km(lat, lon)"])).toThrow(
    'a.csv, line 2: "lat" is "120", but km needs a latitude',
  );
});

test("a distance that is exactly half a millionth over is rounded up", () => {
  const lists = { list: "id|x|y / a|1000.0000003|7.0000004", with: "id|x|y / b|1000|7" };
  expect(built(lists, ["let d = distance(x, y)"]).cells("d")).toEqual(["0.000001"]);
});

const SAMPLE = [
  [1, 37, "north", 9930.5],
  [1, 22, "south", 3595.25],
  [1, 30, "North", 0],
  [0, 27, "east", 7506],
  [0, 33, "south", 289.75],
  [0, 48, "north", 4056],
  [0, 19, "east", 0],
  [0, 41, "south", 12418],
];
const sample = (list) => ({ list: rows("id|treat|age|region|pay", list), leftWhere: "treat = 1" });
const RULE = "let d = mahalanobis(age, region, pay)";

test("mahalanobis gives what MatchIt 4.7.2's mahalanobis_dist does, in any order of rows", () => {
  const expected = [
    17.282817, 16.076185, 16.554911, 14.712269, 15.013965, 15.966366, 14.498484, 15.335577,
    13.263159, 13.640982, 17.0824, 15.660472, 16.238777, 14.332031, 14.902449,
  ];
  const { cells, covariates, numbersOf } = built(sample(SAMPLE), [RULE]);
  expect(cells("d").map(Number)).toEqual(expected);
  const [headings, ...lines] = sample(SAMPLE).list.split(" / ");
  expect(
    built({ ...sample(SAMPLE), list: [headings, ...lines.reverse()].join(" / ") }, [RULE]).cells(
      "d",
    ),
  ).toEqual(cells("d"));
  expect([covariates, [...numbersOf("left", "age")], numbersOf("left", "region")]).toEqual([
    ["age", "region", "pay"],
    [37, 22, 30],
    undefined,
  ]);
});

test("in one list the covariance is the list's own", () => {
  const { cells } = built(
    { list: "id|x / a|1 / b|3 / c|5", everyone: true },
    ["let d = mahalanobis(x)"],
    { pool: true },
  );
  expect(cells("d")).toEqual(["1", "2", "1"]);
});

test("a unit with a missing cell is named, and once forbidden has no part in the covariance", () => {
  for (const [unit, heading] of [
    [[0, "NA", "west", 5], "age"],
    [[0, 20, "", 5], "region"],
  ]) {
    const more = sample([...SAMPLE, unit]);
    expect(() => built(more, [RULE])).toThrow(`a.csv, line 10: "${heading}" is`);
    expect(built(more, [RULE, "none where d is empty"]).cells("d").filter(Boolean)).toEqual(
      built(sample(SAMPLE), [RULE]).cells("d"),
    );
  }
});

test("numbers with a unit are text, with a warning", () => {
  const weighed = sample(SAMPLE.map((unit, at) => unit.with(2, `${60 + (at % 3)} kg`)));
  expect(built(weighed, [RULE]).warnings).toContain('"60 kg" and "61 kg" in "region" for text');
});

test("NA or another spelling among texts is a value of its own, with a warning", () => {
  expect(built(sample([...SAMPLE, [0, 20, "east.", 5]]), [RULE]).warnings).toContain(
    '"east" and "east."',
  );
  expect(built(sample([...SAMPLE, [0, 20, "NA", 5]]), [RULE]).warnings).toContain(
    '"NA" in "region"',
  );
});

test.each([
  [
    ["let d = mahalanobis(age, treat)"],
    /character 26: the covariance cannot be inverted: within each side, "treat" does not vary/,
  ],
  [
    ["let mix = 0.1 * age - pay", "let d = mahalanobis(age, region, pay, mix)"],
    /"mix" follows from "age", "pay"; leave it out/,
  ],
  [["let d = mahalanobis(age, age)"], /"age" is given twice/],
])("%j has no inverse", (rules, message) => {
  expect(() => built(sample(SAMPLE), rules)).toThrow(message);
});
