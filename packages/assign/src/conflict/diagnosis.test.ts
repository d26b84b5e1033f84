import { expect, it } from "vitest";
import { densePairs, problemOf, range, verified } from "../problems.fixture.ts";

it("names the students who chose too few projects, and no bystander", async () => {
  const choices = {
    Ana: ["x", "y"],
    Ben: ["x", "y"],
    Cy: ["x", "y"],
    Dev: ["w"],
    Emma: ["y", "z"],
  };
  const pairs = Object.entries(choices).flatMap(([student, projects]) =>
    projects.map((project) => ({ student, project })),
  );
  expect(await verified(problemOf(pairs, ["each student: exactly 1", "at most 9"]))).toMatchObject({
    conflict: ["each project: at most 1", "each student: exactly 1"],
    minimal: true,
    culprits: [
      { rule: "each student: exactly 1", side: "lower", groups: ["Ana", "Ben", "Cy"], total: 3 },
      { rule: "each project: at most 1", side: "upper", groups: ["x", "y"], total: 2 },
    ],
  });
});

it("repairs a budget in its own decimals", async () => {
  const pairs = [
    { left: "a", right: "x", price: 1.25 },
    { left: "b", right: "y", price: 2.5 },
  ];
  const { repairs } = await verified(
    problemOf(pairs, ["each left: exactly 1", "total price at most 3"]),
  );
  expect(repairs[0]).toEqual({
    rule: "total price at most 3",
    side: "upper",
    by: 0.75,
    atMost: 3.75,
  });
});

const pins = range(40).map((at) => `all where left = a${at} and right = b${at}`);
const pinned = problemOf(densePairs(40, 40, 1), [
  ...pins,
  "all where left = a7 and right = b30",
  "each right: 0 to 2",
]);

it("finds the two pins that clash among many", async () => {
  const { conflict, minimal } = await verified(pinned);
  expect(conflict).toEqual([
    "each left: at most 1",
    pins[7],
    "all where left = a7 and right = b30",
  ]);
  expect(minimal).toBe(true);
});

it("says that it stopped short of a minimal set", async () => {
  const found = new Set();
  for (let steps = 1; !found.has(true); steps++) {
    let left = steps;
    const { status, minimal } = await verified(pinned, {
      signal: {
        get aborted() {
          return left-- < 1;
        },
      },
    });
    if (status === "infeasible") found.add(minimal);
  }
  expect(found).toContain(false);
});
