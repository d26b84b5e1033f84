import { expect, test } from "vitest";
import { built } from "./lists.fixture.ts";

const UNITS = "id|treat|age / b|1|30 / d|0|31 / a|1|40 / c|0|44";

test("two lists keep their headings, and a column that one has keeps its plain name", () => {
  const { pairs, cells, sides, problem, namesOf } = built({
    list: "grade|mentee / 1|b / 2|a",
    left: "mentee",
    with: "mentor|grade|places / x|5|2",
  });
  expect([pairs, cells(), sides]).toEqual([
    ["ax", "bx"],
    ["mentee", "mentor", "mentee.grade", "mentor.grade", "places"],
    { left: "mentee", right: "mentor" },
  ]);
  expect(problem.rules[0]).toBe("each mentee: at most 1");
  expect(namesOf("right").columns.map(({ heading, texts }) => [heading, ...texts])).toEqual([
    ["mentor", "x"],
    ["grade", "5"],
    ["places", "2"],
  ]);
});

test("a condition divides one list, and the sides can be given names", () => {
  const sides = { left: "treated", right: "control" };
  const { pairs, cells } = built(
    { list: UNITS, leftWhere: "treat = 1" },
    ["let older = treated.age - right.age"],
    { sides },
  );
  expect([pairs, cells("control"), cells("older")]).toEqual([
    ["ac", "ad", "bc", "bd"],
    ["c", "d", "c", "d"],
    ["-4", "9", "-14", "-1"],
  ]);
});

test("everyone pairs with everyone else, both ways or once", () => {
  const everyone = { list: "member / b / a / c", everyone: true };
  expect(built(everyone).pairs).toEqual(["ab", "ac", "ba", "bc", "ca", "cb"]);
  expect(built(everyone, ["each member: at most 2"], { pool: true })).toMatchObject({
    pairs: ["ab", "ac", "bc"],
    problem: { assumed: [0] },
  });
});

test.each(["id|pay / a|1 / b|2 / c|3 / d|4 / e|5", "pay|who / 1|a / 2|b / 3|c / 4|d / 5|e"])(
  "the table %j joins both sides of one list, and adds nobody",
  (rows) => {
    const { cells, problem, joins } = built(
      { list: UNITS, leftWhere: "treat = 1" },
      ["let d = distance(pay)"],
      { tables: [rows] },
    );
    expect([cells("d"), problem.leftNames, joins[0].unused, joins[0].on.known]).toEqual([
      ["2", "3", "1", "2"],
      ["a", "b"],
      ["e"],
      "id",
    ]);
  },
);

test.each(["died|treat / 0|1 / 0|0 / 1|0 / 1|1", "treat|age / yes|1 / no|2 / no|3 / yes|4"])(
  "the sample %j has no names, so its rows are numbered",
  (list) => {
    const { pairs, notes } = built({ list, leftWhere: "treat in (1, yes)" });
    expect([pairs, notes]).toEqual([
      ["12", "13", "42", "43"],
      expect.stringContaining("called 1 to 4"),
    ]);
  },
);

test("doubtful rows draw warnings", () => {
  expect(built({ list: `${UNITS} / e|#REF!|50`, leftWhere: "treat = 1" }).warnings).toContain(
    '"#REF!"',
  );
  expect(
    built({ list: "id|arm / a|new. / b|new / c|new / d|old", leftWhere: "arm = new" }).warnings,
  ).toContain('line 2: "arm" is "new."');
  expect(built({ list: "id|blood / a|A+ / b|A- / c|A", leftWhere: "blood = A+" }).warnings).toBe(
    "",
  );
  expect(built({ list: `${UNITS} / e|NA|50`, leftWhere: "treat = 1" }).warnings).toContain(
    'a.csv, line 6: "treat" is "NA"',
  );
  expect(built({ list: `${UNITS} / d|0|31 / ||`, everyone: true }).warnings).toContain(
    'line 6: "d" is listed again',
  );
});

test.each([
  [
    { list: `${UNITS} / a|0|9`, everyone: true },
    /line 6: "a" has a different "treat" in line 4; a list has one row for each person.*--left/,
  ],
  [{ list: UNITS, with: "id|x / |1" }, /b.csv, line 2: "id" is empty.*--right/],
  [{ list: UNITS, left: "name", everyone: true }, /no column "name" for --left, only "id"/],
  [{ list: "id", everyone: true }, /lists nobody/],
  [{ list: UNITS, leftWhere: "treat = yes" }, /no row of a.csv meets it.*Its values are "0", "1"/],
  [{ list: UNITS, leftWhere: "age > 0" }, /every row of a.csv meets it/],
  [{ list: UNITS, leftWhere: "traet = 1" }, /did you mean treat\?/],
  [{ list: `${UNITS} / e|1|`, leftWhere: "age > 35" }, /line 6: "age" is empty.*remove the row/],
  [{ list: UNITS, leftWhere: "treat = 1", everyone: true }, /exactly one of/],
])("%j is refused", (lists, message) => {
  expect(() => built(lists)).toThrow(message);
});
