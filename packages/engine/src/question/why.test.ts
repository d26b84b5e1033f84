import { expect, it } from "vitest";
import { assign, RuleError, verifyAssignment, verifyResult } from "../index.ts";

const pairs = [
  ["Ana", "Maps", 1],
  ["Ana", "Tides", 2],
  ["Ana", "Bees", 9],
  ["Ben", "Maps", 1],
  ["Ben", "Tides", 4],
  ["Cy", "Birds", 1],
  ["Cy", "Soil", 1],
].map(([student, project, rank]) => ({ student, project, rank }));
const rules = ["each student: exactly 1", "none where rank > 5", "minimize total rank"];
const ask = (why, more = []) => assign(pairs, [...rules, ...more], { why });

it("says what each goal would lose, and who would move", async () => {
  const { why, whyText } = await ask("student = Ana and project = Maps");
  expect(why.goals[0]).toMatchObject({ value: 6, bound: 6 });
  expect(whyText).toContain("minimize total rank: 6 in place of 4");
  expect(whyText).toContain(
    "Ana would get Maps in place of Tides.\n  Ben would get Tides in place of Maps.",
  );
  expect(whyText).not.toContain("Cy");
});

it("tells a tie, a draw and a pair that was chosen apart", async () => {
  for (const [more, words] of [
    [[], "A tie decided"],
    [["lottery 7"], '"lottery 7" decided against it'],
  ]) {
    const texts = [];
    for (const value of ["Birds", "Soil"])
      texts.push((await ask([{ column: "project", is: "=", value }], more)).whyText);
    expect(texts.filter((text) => text.includes(words))).toHaveLength(1);
    expect(texts.filter((text) => text.includes("has such a pair already"))).toHaveLength(1);
  }
});

it("names the rule that forbids a pair, or says that there is no such pair", async () => {
  expect((await ask("project = Bees")).whyText).toMatch(
    /keep this rule:\n {2}none where rank > 5$/,
  );
  const misspelt = await ask("student = Anna");
  expect(misspelt.whyText).toContain("not among the possible pairs");
  expect(misspelt.notes.join()).toContain('no cell of "student" is "Anna"');
  await expect(ask("student =")).rejects.toThrow(RuleError);
});

it("is checked with its result, and must answer that result's question", async () => {
  const result = await ask("student = Ana and project = Maps");
  const { why: other } = await assign(pairs, [rules[0], rules[2]], { why: "project = Maps" });
  const better = { ...result.why, goals: [{ ...result.why.goals[0], value: 5, bound: 5 }] };
  for (const check of [verifyAssignment, verifyResult]) {
    const verdict = await check(pairs, result);
    expect(verdict.established.join()).toContain("no solution has less than 6");
    expect(verdict.unchecked ?? []).not.toContain("why");
    expect((await check(pairs, { ...result, why: better })).reason).toMatch(/^why\.goals/);
    expect((await check(pairs, { ...result, why: other })).reason).toMatch(/^why\.rules/);
  }
});
