import { expect, test } from "vitest";
import { buildInSteps, buildProblem, tableFromMatrix } from "../index.ts";

/** 500,000 pairs, whose values are their columns' numbers. */
const table = tableFromMatrix(Array(1000).fill(Array.from({ length: 500 }, (_, at) => at)));

const rulesWith = (count, condition) =>
  Array.from({ length: count }, (_, at) => `at most ${at + 1} where ${condition(at)}`);

test("conditions that count too many pairs are refused on an estimate", () => {
  const rules = rulesWith(900, (at) => `value < ${500 + at}`);
  expect(() => buildProblem(table, rules)).toThrow(/^about 45\d000000 pairs counted/);
});

test("as many conditions that count few pairs are not", () => {
  const { limits } = buildProblem(
    table,
    rulesWith(900, () => "value < 1"),
  ).problem;
  expect(limits.at(-1).terms[0].pair).toHaveLength(1000);
});

test("rules with the same condition share its pairs, and each gets its note", () => {
  const rules = [...rulesWith(2, () => "value > 3"), ...rulesWith(2, () => "value < 0")];
  const { problem, notes } = buildProblem(table, rules);
  const [first, second] = problem.limits.slice(-4).map(({ terms }) => terms[0].pair);
  expect(first).toHaveLength(496_000);
  expect(second).toBe(first);
  expect(notes.filter((note) => note.startsWith("No pair meets"))).toHaveLength(2);
});

test("many rules can be stopped before the last is looked at", () => {
  const rules = [...rulesWith(10, (at) => `value > ${at}`), "at most 1 where unknown > 1"];
  const phases = [];
  expect(() => {
    for (const phase of buildInSteps(table, rules)) phases.push(phase);
  }).toThrow("unknown");
  // Once through the rules for their groups, and once for their conditions.
  expect(phases.length).toBeGreaterThanOrEqual(20);
  expect(phases[0]).toMatch(/^applying the rules/);
});

test("so can one rule with a long condition, the more often the longer it is", () => {
  const few = tableFromMatrix(Array(100).fill(Array(100).fill(0)));
  const chances = (tests) =>
    [...buildInSteps(few, [`none where ${Array(tests).fill("value < 0").join(" and ")}`])].length;
  expect(chances(1)).toBe(0);
  expect(chances(200)).toBeGreaterThan(10);
});

test("a small problem is built in one go", () => {
  const rules = rulesWith(30, (at) => `value > ${at}`);
  expect([...buildInSteps(tableFromMatrix([[1, 2]]), rules)]).toEqual([]);
});
