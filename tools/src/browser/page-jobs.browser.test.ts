/**
 * Whole jobs by menus alone, from the files to the printed report. Each is held against the same
 * job written out for the command, and solved there as an integer program.
 */
import { expect, it } from "vitest";
import {
  coffee,
  family,
  mentoring,
  people,
  projects,
  rota,
  schools,
  study,
} from "./jobs.fixture.ts";
import { pageVisitor } from "./page.fixture.ts";

const visit = pageVisitor();

/** Gives the printed report, having checked that it names every pair and everyone without one. */
async function finish(user, flags, rules) {
  expect(await user.solve()).toMatch(/^best possible proof checked/);
  const result = await user.repeatInTerminal();
  const args = ["assign", ...flags.split(" "), ...rules, "--method", "ilp", "--json"];
  const values = ({ goals }) => goals.map(({ value }) => value);
  expect(values(result)).toEqual(values(JSON.parse(user.folder.exmatch(args).stdout)));

  const printed = await user.printed();
  for (const { left, right } of result.pairs) {
    expect(printed).toMatch(new RegExp(`${left} ${right}\\b|${right} ${left}\\b`));
  }
  for (const name of result.unmatched.left) expect(printed).toContain(name);
  expect(printed).not.toMatch(/Your rules|Download/);
  return { result, printed };
}

it("gives students projects, with nobody badly off", async () => {
  const user = await visit(projects());
  await user.start("Students to projects");
  await user.drop("staff.csv", "students.csv", "projects.csv");
  const students = user.card("students.csv");
  await students.press("Take columns 3-7 as “Choice”");
  await user.card("projects.csv").sees("All 12 rows match");
  await user.card("staff.csv").sees("All 4 rows match");
  await user.sees("100 possible pairs, between 20 under “student” and 12 under “project”");
  await user.add("goal", "As many pairs as possible");
  await user.add("goal", "Nobody badly off");

  const { result, printed } = await finish(
    user,
    "students.csv --choices 3-7 --table projects.csv --on code=right --table staff.csv --on name=supervisor",
    [
      "each supervisor: at most supervisor.capacity",
      "each right: at most right.capacity",
      "maximize count",
      "minimize largest rank",
      "minimize total rank",
    ],
  );
  expect(result.unmatched.left).toHaveLength(2);
  expect(printed).toMatch(/\d+ of 20 students got their first choice/);
  expect(printed).toContain("each project: at most project.capacity");

  const [unlucky] = result.unmatched.left;
  const why = user.card("Why not?");
  await why.choose("Student", unlucky);
  await why.press("Find out");
  await user.page.locator("#why-not .reply", { hasText: unlucky }).waitFor();
});

it("gives mentees mentors from two lists, by a score of three parts", async () => {
  const user = await visit(mentoring());
  await user.start("Mentees to mentors");
  await user.drop("mentees.csv");
  await user.sees("Now add the second list");
  await user.drop("mentors.csv");

  const hours = await user.add("computed column", "How far apart");
  await hours.type("Name of the column", "hours");
  const fit = await user.add("computed column", "Things in common");
  await fit.type("Name of the column", "fit");
  for (const _ of ["hours", "office"]) await fit.press("plus or minus…");
  await fit.group("Part 1").type("Weight", "10");
  await fit.group("Part 2").choose("Sign", "minus");
  await fit.group("Part 2").choose("Quantity", "hours");
  const office = fit.group("Part 3");
  await office.choose("Quantity", "a number that depends");

  await office.group("If so").type("Number", "0");
  await office.group("If not").type("Number", "2");

  await user.group("Rule 1").choose("Amount", "is exactly");
  const grades = await user.add("rule", "Keep alike apart");
  await grades.choose("Column", "mentor’s grade");
  await grades.choose("Comparison", "is at most");
  const far = await user.add("rule", "Rule out some pairs");
  await far.choose("Column", "hours");
  await far.choose("Comparison", "is above");
  await far.type("Value", "6");
  for (const goal of ["The best total", "Nobody badly off", "Even loads"])
    await user.add("goal", goal);

  const { printed } = await finish(user, "mentees.csv --with mentors.csv", [
    "let hours = abs(mentee.zone - mentor.zone)",
    "let fit = 10 * shared(interests, skills) - hours + if(mentee.office = mentor.office, 0, 2)",
    "each mentee: exactly 1",
    "each mentor: at most places",
    "none where mentor.grade <= mentee.grade",
    "none where hours > 6",
    "maximize smallest fit",
    "balance count per mentor",
    "maximize total fit",
  ]);
  expect(printed).toContain("By mentor");
});

it("pairs people up for coffee, across teams and not as before", async () => {
  const user = await visit(coffee());
  await user.start("Pair people up");
  await user.drop("met.csv", "members.csv");
  await user.card("met.csv").sees("All 26 rows match");
  await user.press("Rule out the pairs in “met”");
  await user.add("rule", "Keep alike apart");
  await user.add("computed column", "How far apart");
  await user.press("smaller is better");

  const { result, printed } = await finish(
    user,
    "members.csv --everyone --pool --pair-table met=met.csv",
    [
      "let gap = abs(left.years - right.years)",
      "none where met = 1",
      "none where left.team = right.team",
      "maximize count",
      "minimize total gap",
    ],
  );
  expect(result.pairs).toHaveLength(6);
  for (const name of people(13)) expect(printed).toContain(name);
});

it("matches treated units to controls within a caliper", async () => {
  const user = await visit(study());
  await user.start("Treated to controls");
  await user.drop("study.csv");
  await user.sees("between 12 under “treated” and 32 under “control”");
  const distance = await user.add("computed column", "How unlike overall");
  for (const covariate of ["educ", "region", "married"]) await distance.tick(covariate);
  await user.press("smaller is better");
  await user.add("computed column", "How far apart");
  const caliper = await user.add("rule", "Rule out some pairs");
  await caliper.choose("Column", "gap");
  await caliper.choose("Comparison", "is above");
  await caliper.type("Value", "1");
  await (await user.add("rule", "Keep alike together")).choose("Column", "treated’s married");

  const { printed } = await finish(user, "study.csv --left-where treat=1", [
    "let d = mahalanobis(age, educ, region, married)",
    "let years = abs(left.age - right.age)",
    "none where years > 1",
    "none where left.married != right.married",
    "maximize count",
    "minimize total d",
  ]);
  expect(printed).toMatch(/Balance.* age /);
  const units = user.folder.read(await user.download("Download a row for each unit"));
  expect(units.trim().split("\n")).toHaveLength(45);
});

it("fills a rota with rest, one ward each and a fair mean", async () => {
  const user = await visit(rota());
  await user.drop("rota.csv");
  const load = user.group("Rule 1");
  await load.choose("Amount", "is 0, or at least");
  await load.type("Number", "2");
  await user.group("Rule 2").choose("Amount", "is exactly");
  const rest = await user.add("rule", "Rest");
  await rest.type("How many in a row", "2");
  await rest.type("Number", "1");
  await (await user.add("rule", "Not too many different")).type("Number", "1");
  const mean = await user.add("rule", "An average");
  await mean.type("Number", "9", 1);
  await mean.type("Number", "5.5");

  const { result } = await finish(user, "rota.csv --left 1 --right 2", [
    "each nurse: none or at least 2",
    "each day: exactly 1",
    "each nurse, 2 running day: at most 1",
    "each nurse: distinct ward at most 1",
    "mean cost 5.5 to 9",
    "minimize total cost",
  ]);
  expect(result.pairs).toHaveLength(6);
});

it("draws a gift exchange outside the household, and not as last year", async () => {
  const user = await visit(family());
  await user.start("Givers to receivers");
  await user.drop("family.csv", "last-year.csv");
  await user.press("Rule out the pairs in “met”");
  await user.add("rule", "Keep alike apart");
  await user.add("goal", "Draw lots");

  const { result } = await finish(user, "family.csv --everyone --pair-table met=last-year.csv", [
    "none where met = 1 or left.household = right.household",
    (await user.rules()).at(-1),
  ]);
  expect(result.pairs).toHaveLength(7);
});

it("sends pupils to the nearest school that has room", async () => {
  const user = await visit(schools());
  await user.start("Mentees to mentors");
  await user.drop("pupils.csv");
  await user.sees("Now add the second list");
  await user.drop("schools.csv");
  await user.add("computed column", "Kilometres");
  await user.press("smaller is better");

  const { result } = await finish(user, "pupils.csv --with schools.csv", [
    "let way = km(lat, lon)",
    "each school: at most places",
    "minimize total way",
  ]);
  expect(result.pairs).toHaveLength(9);
});

it("gives a student a project that was not chosen, where that is allowed", async () => {
  const user = await visit({
    "form.csv":
      "Student,First choice,Second choice\nAna,Bees,Ice\nBen,Bees,Ice\nCy,Ice,Bees\nDi,Maps,Tides\n",
  });
  await user.drop("form.csv");
  await user.tick("Allow what a person did not choose");
  await user.type("What it counts as", "7");

  const { result } = await finish(user, "form.csv --unlisted 7", ["minimize total rank"]);
  expect(result.goals.map(({ value }) => value)).toEqual([4, 10]);
});
