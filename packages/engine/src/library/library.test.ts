import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import {
  ArgumentError,
  assign,
  assignMatrix,
  assignmentReport,
  buildProblem,
  RuleError,
  readPairs,
  readTable,
  tradeoff,
  verifyAssignment,
} from "../index.ts";

const pairs = [
  { student: "Ben", project: 'The "maps" #1', rank: 1 },
  { student: "Ana", project: "Tides", rank: 2 },
  { student: "Ana", project: 'The "maps" #1', rank: 1 },
  { student: "Ben", project: "Tides", rank: 3 },
];

test("objects and typed rules give a proved result that leads back to the objects", async () => {
  const rules = [
    {
      none: true,
      where: [
        { column: "project", is: "=", value: 'The "maps" #1' },
        { column: "student", is: "=", value: "Ben" },
      ],
    },
    "minimize total rank",
  ];
  const result = await assign(pairs, rules);
  expect([result.status, result.goals.at(-1).value, result.positions, result.notes]).toEqual([
    "optimal",
    4,
    [2, 3],
    [],
  ]);
  expect(verifyAssignment(pairs.toReversed(), JSON.parse(JSON.stringify(result))).accepted).toBe(
    true,
  );
  expect(verifyAssignment(pairs.with(3, { ...pairs[3], rank: 1 }), result).accepted).toBe(false);
  expect(await assignmentReport({ ...buildProblem(pairs, rules), result })).toContain("Tides");
});

test("each point of a trade-off has the rule that leads assign to it", async () => {
  const rules = ["minimize total rank", "minimize count where student = Ben and rank = 1"];
  const { complete, points } = await tradeoff(pairs, rules);
  expect([complete, points.map(({ values }) => values.join())]).toEqual([true, ["3,1", "4,0"]]);
  for (const { values, rule } of points) {
    const { goals } = await assign(pairs, [...rules, rule]);
    expect(goals.map(({ value }) => value)).toEqual([2, ...values]);
  }
});

test("files and objects can be mixed", async () => {
  const { table } = await readPairs("student,project,rank\nAna,Maps,1\nBen,Maps,\n");
  const tables = [(await readTable("project,boss\nMaps,Kim\n")).table, [{ boss: "Kim", limit: 2 }]];
  const result = await assign(table, ["each project: at most limit", "minimize total rank"], {
    tables,
    empty: 5,
  });
  expect(result.goals.map(({ value }) => value)).toEqual([2, 6]);
  expect(verifyAssignment(table, result, { tables }).accepted).toBe(true);
});

test("names on both sides draw a note, and are one pool on request", async () => {
  const triangle = ["ab", "bc", "ca"].map(([left, right]) => ({ left, right }));
  expect(await assign(triangle)).toMatchObject({
    pairs: { length: 3 },
    notes: [expect.stringContaining("pool: true")],
  });
  const result = await assign(triangle, [], { pool: true });
  expect(result).toMatchObject({ pairs: { length: 1 }, notes: [] });
  expect(
    [true, false].map((pool) => verifyAssignment(triangle, result, { pool }).accepted),
  ).toEqual([true, false]);
});

test("a mistake rejects the promise, and a malformed result is only a verdict", async () => {
  await expect(assign(pairs, ["minimize total rnak"])).rejects.toThrow(RuleError);
  await expect(
    assign([
      [1, 2],
      [3, 4],
    ]),
  ).rejects.toThrow("expected an object");
  for (const result of [
    null,
    7,
    { rules: [1] },
    { rules: ["nonsense"] },
    { rules: [], empty: "0" },
  ]) {
    expect(verifyAssignment(pairs, result).accepted).toBe(false);
  }
});

test("a matrix gets the best of its largest assignments", async () => {
  const random = seededRandom(1);
  for (let round = 0; round < 40; round++) {
    const [width, maximize] = [1 + random(12), random(2) === 1];
    const costs = Array.from({ length: 1 + random(3) }, () =>
      Float64Array.from({ length: width }, () => (random(3) ? Infinity : random(19) - 9)),
    );
    const all = costs.reduce(
      (starts, row) =>
        starts.flatMap(({ used, sum }) => [
          { used, sum },
          ...[...row.keys()]
            .filter((at) => row[at] < Infinity && !used.includes(at))
            .map((at) => ({ used: [...used, at], sum: sum + row[at] })),
        ]),
      [{ used: [], sum: 0 }],
    );
    const [best] = all.sort(
      (a, b) => b.used.length - a.used.length || (maximize ? b.sum - a.sum : a.sum - b.sum),
    );
    const result = await assignMatrix(costs, { maximize });
    const sum = result.entries.reduce((total, [row, column]) => total + costs[row][column], 0);
    expect([result.entries.length, result.total, sum]).toEqual([
      best.used.length,
      best.sum,
      best.sum,
    ]);
    expect(verifyAssignment(costs, result).accepted).toBe(true);
    expect(verifyAssignment(costs, { ...result, total: best.sum + 1 }).accepted).toBe(false);
  }
});

test("a pool's matrix is symmetric or a triangle", async () => {
  const distances = Array.from({ length: 12 }, (_, a) =>
    Array.from({ length: 12 }, (_, b) => Math.abs((a % 6) - (b % 6))),
  );
  const triangle = distances.map((row, a) => row.map((entry, b) => (b < a ? entry : Number.NaN)));
  for (const costs of [distances, triangle]) {
    expect((await assignMatrix(costs, { pool: true })).entries).toEqual(
      [0, 1, 2, 3, 4, 5].map((a) => [a, a + 6]),
    );
  }
  await expect(
    assignMatrix(
      [
        [0, 1],
        [2, 0],
      ],
      { pool: true },
    ),
  ).rejects.toThrow(ArgumentError);
});

test("still finds a person's own rank under the name that saved rules have for it", async () => {
  const content = "name,rank,First choice,Second choice\nAna,7,Maps,Tides\nBen,3,Maps,Bees\n";
  const { pairs } = await assign({ name: "form.csv", content }, ["none where [rank (2)] = 3"]);
  expect(pairs.map(({ left }) => left)).toEqual(["Ana"]);
});
