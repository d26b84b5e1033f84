import { expect, it } from "vitest";
import { overview } from "../../worker/overview.ts";
import { review } from "../../worker/review.ts";
import { fromPaste, withSources } from "../data/sources.ts";
import { firstRules } from "./first-rules.ts";

const CHOICES = "student,project,rank\nAna,Bees,1\nAna,Ice,2\nBen,Bees,1\nBen,Ice,3\nCy,Ice,1\n";

it.each([
  [[CHOICES], false, "each student: at most 1; each project: at most 1; minimize total rank"],
  [
    ["tutor,limit\nT,2\n", CHOICES, "project,max_size,tutor\nBees,2,T\nIce,1,T\n"],
    false,
    "each student: at most 1; each project: at most max_size; each tutor: at most limit; minimize total rank",
  ],
  [
    ["who,room,Seats,Final score\nAna,A,2,1\nBen,A,2,7\nBen,B,1,3\n"],
    false,
    "each who: at most 1; each room: at most Seats; maximize total [Final score]",
  ],
  // A column that is not the same for a room is no capacity, and "hours" could be good or bad.
  [
    ["who,room,limit,hours\nAna,A,2,1\nBen,A,3,7\n"],
    false,
    "each who: at most 1; each room: at most 1",
  ],
  [
    ["one,other,distance\nAl,Bo,1\nBo,Cy,2\nCy,Al,4\n", "name,limit\nAl,2\nBo,1\nCy,1\n"],
    true,
    "each name: at most limit; minimize total distance",
  ],
])("starts from rules that fit input %#", async (texts, pool, expected) => {
  const input = { ...withSources(undefined, texts.map(fromPaste)), pool };
  const rules = firstRules((await overview(input)).joined, pool);
  expect(rules.join("; ")).toBe(expected);
  expect((await review({ input, question: { command: "assign", rules } })).mistakes.size).toBe(0);
});
