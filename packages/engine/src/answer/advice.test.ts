import { expect, it } from "vitest";
import { assign } from "../index.ts";

const range = (length) => Array.from({ length }, (_, at) => at);

/** Every piece of advice is followed, and must give what it says. */
async function followed(pairs, rules, options) {
  const { status, advice = [] } = await assign(pairs, rules, options);
  expect(status).toBe("infeasible");
  const outcomes = [];
  for (const { text, rules: changed } of advice) {
    const result = await assign(pairs, changed, options);
    expect(result.status).toBe("optimal");
    expect(text).toContain(`That gives ${result.pairs.length} pair`);
    for (const rule of changed.filter((own) => !rules.includes(own)))
      expect(text).toContain(`"${rule}"`);
    outcomes.push({ text, ...result });
  }
  return outcomes;
}

const CHOICES = range(5).flatMap((student) =>
  ["Maps", "Tides"].map((project, at) => ({
    student: `s${student}`,
    project,
    rank: 1 + ((student + at) % 2),
  })),
);

it("leaves one student out, and not all of them", async () => {
  const [fewer, fuller] = await followed(CHOICES, [
    "each student: exactly 1",
    "each project: at most 2",
    "minimize total rank",
  ]);
  expect(fewer.pairs).toHaveLength(4);
  expect(fewer.text).toContain(`"${fewer.unmatched.left[0]}" has 0`);
  expect(fuller.pairs).toHaveLength(5);
  expect(fuller.text).toMatch(/^Or write "prefer each project: at most 2".* has 3/);
});

it("takes a review from the one paper that lacks reviewers", async () => {
  const pairs = range(30).flatMap((paper) =>
    range(paper === 7 ? 2 : 12).map((reviewer) => ({
      paper: `p${paper}`,
      reviewer: `r${reviewer}`,
      cost: 1 + ((paper * reviewer) % 5),
    })),
  );
  const [outcome] = await followed(pairs, [
    "each paper: exactly 3",
    "each reviewer: at most 9",
    "minimize total cost",
  ]);
  expect(outcome.pairs).toHaveLength(89);
  expect(outcome.text).toContain('Then "p7" has 2.');
});

it("moves the limit of one sum, and removes a pin", async () => {
  const rules = ["each project: at least 1", "total rank at most 1"];
  expect((await followed(CHOICES, rules))[0].text).toContain(
    'write "total rank at most 2" in place of',
  );
  const pins = [
    "all where student = s0 and project = Maps",
    "all where student = s0 and project = Tides",
  ];
  const texts = (await followed(CHOICES, pins)).map(({ text }) => text);
  expect(texts[0]).toContain(`remove "${pins[0]}"`);
});

it("puts an exception to an assumed rule before the assumed goal, which would use it up", async () => {
  const outcomes = await followed(CHOICES, ["at least 3"]);
  const exception = outcomes.find(({ text }) => text.includes('"prefer each project: at most 1"'));
  expect(exception.pairs).toHaveLength(3);
});

it("makes a second exception where the first leaves a conflict", async () => {
  const rules = ["each student: exactly 3", "each project: exactly 6"];
  const [outcome] = await followed(CHOICES, rules);
  expect(outcome.goals.map(({ goal }) => goal).sort()).toEqual(
    rules.map((rule) => `prefer ${rule}`).sort(),
  );
});

it("softens no rule that is then kept, and so says nothing twice", async () => {
  // Two students clash over a room and two over a tutor, so more of either is not enough.
  const pairs = [
    { student: "a", project: "Maps", room: "r1", tutor: "t1" },
    { student: "b", project: "Bees", room: "r1", tutor: "t2" },
    { student: "c", project: "Ice", room: "r2", tutor: "t3" },
    { student: "d", project: "Tides", room: "r3", tutor: "t3" },
  ];
  const rules = ["each student: exactly 1", "each room: at most 1", "each tutor: at most 1"];
  const outcomes = await followed(pairs, rules);
  expect(outcomes.map(({ goals }) => goals.map(({ goal }) => goal))).toEqual([
    ["prefer each student: exactly 1"],
  ]);
});

it("makes an exception to a sum whose repair would meet another conflict", async () => {
  const [outcome] = await followed(CHOICES, ["total rank at least 100"]);
  expect(outcome.text).toContain("Then it comes to 4.");
});
