import { expect, it } from "vitest";
import { csv, dominoes, workspace } from "../command.fixture.ts";
import { shortageBehind } from "./shortage.ts";

it("says in one line that glpk.js is missing", () => {
  const { status, stderr } = workspace().withoutDependencies("solve shifts.csv -k 3 --method ilp");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^exmatch: .*glpk\.js .*not installed: npm install glpk\.js\n$/);
});

it("needs highs only for rules that are no flow, and says in one line that it is missing", () => {
  const rows = Array.from({ length: 24 * 8 }, (_, at) => [
    at >> 3,
    `b${at & 7}`,
    1 + ((at * at) % 37),
    (at * at * 7 + at * 3) % 47,
  ]);
  const { withoutDependencies } = workspace({
    "hours.csv": `left,right,hours,room\n${rows.join("\n")}`,
  });
  const choices = 'assign projects/choices.csv "minimize total rank"';
  expect(withoutDependencies(choices).status).toBe(0);
  const threeWays =
    '"each left: exactly 1" "each right: at most 3" "each room: at most 1" "minimize total hours"';
  const { status, stderr } = withoutDependencies(`assign hours.csv ${threeWays}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^exmatch: .*not installed: npm install highs\n$/);
});

it("says in one line that GLPK ran out of memory", () => {
  const { status, stderr } = workspace().exmatch("solve - -k 1 --method ilp", {
    input: csv(dominoes(200)),
    env: { NODE_OPTIONS: "--max-old-space-size=24" },
  });
  expect([status, stderr]).toEqual([2, "exmatch: GLPK gave no answer: out of memory\n"]);
});

it("finds a shortage among an error's causes, and takes no other fault for one", () => {
  const cause = new RangeError("Array buffer allocation failed");
  expect(shortageBehind(new Error("gave up", { cause }))).toBe("out of memory");
  expect(shortageBehind(new Error("Cannot find module './chunk.js'"))).toBeUndefined();
});
