import { expect, it } from "vitest";
import { GROUPS, textOf } from "../../job/entries.ts";
import { inputOf } from "../../job/job.fixture.ts";
import { overview } from "../../worker/overview.ts";
import { review } from "../../worker/review.ts";
import { firstRules } from "./first-rules.ts";
import { templatesOf } from "./templates.ts";
import { vocabularyOf } from "./vocabulary.ts";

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
  const input = inputOf(Object.fromEntries(texts.map((text, at) => [`${at}.csv`, text])), { pool });
  const rules = firstRules(vocabularyOf((await overview(input)).joined)).map(textOf);
  expect(rules.join("; ")).toBe(expected);
  expect((await review({ input, question: { command: "assign", rules } })).mistakes.size).toBe(0);
});

it.each([
  ["nurse,day,cost\nAna,1,4\nAna,2,1\n", "each nurse, 6 running day: at most 5"],
  ["nurse,shift,weekend,day\nAna,a,no,1\nAna,b,no,2\n", "each nurse, 6 running day: at most 5"],
  ["job,candidate,cost\nCook,Ana,4\nCook,Ben,1\n", undefined],
])("offers a rule of rest where table %# has days", async (text, expected) => {
  const words = vocabularyOf((await overview(inputOf({ "a.csv": text }))).joined);
  const rest = templatesOf("musts", words).find(([title]) => title === "Rest");
  expect(rest && textOf(rest[2])).toBe(expected);
});

const PEOPLE =
  "name,team,age,lat,lon,likes,treated\nAl,x,30,1,2,a;b,1\nBo,y,41,2,2,b,0\nCy,x,25,3,1,c,1\nDi,y,33,1,5,a,0\nEd,y,39,4,4,a,0\n";

it.each([
  ["choices", { "a.csv": "name,1st choice,2nd choice\nAna,Bees,Ice\nBen,Ice,Bees\n" }],
  ["pairs", { "a.csv": "nurse,shift,day,cost\nAna,a,1,4\nAna,b,2,1\nBen,a,1,2\n" }],
  ["lists", { "a.csv": PEOPLE, "b.csv": PEOPLE }],
  ["pairUp", { "a.csv": PEOPLE }],
  ["samples", { "a.csv": PEOPLE }],
  ["gifts", { "a.csv": PEOPLE }],
])("offers for the job %s only what the engine takes as it is", async (kind, files) => {
  const input = inputOf(files, { kind });
  const words = vocabularyOf((await overview(input)).joined);
  const offered = GROUPS.flatMap((group) => templatesOf(group, words)).map(([, , rule]) =>
    textOf(rule),
  );
  expect(offered.length).toBeGreaterThan(12);
  const faults = [];
  for (const rule of offered) {
    const { mistakes, error } = await review({
      input,
      question: { command: "assign", rules: [rule] },
    });
    faults.push(...mistakes, ...(error ? [error] : []));
  }
  expect(faults).toEqual([]);
});
