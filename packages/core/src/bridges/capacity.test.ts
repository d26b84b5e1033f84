import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { capacities } from "./capacity.ts";
import { standingOf } from "./limit.ts";
import { sizesIn } from "./mean.ts";
import { limit, problemOf, randomCapacity, SELECTIONS, terms } from "./tiny.fixture.ts";

const LEFT = terms([0, 0, 1, 1]);
const ONE_EACH = [
  [0, 1],
  [0, 1],
];

test.each([
  ["no limit", [], [3, 1]],
  ["a count", [limit(ONE_EACH, [LEFT])], [2, 1]],
  ["a count that may be none", [limit(ONE_EACH, [LEFT], { orNone: true })], [2, 1]],
  ["the tighter of two", [limit([[0, 1]], [terms([0, 0, 0, 0])]), limit(ONE_EACH, [LEFT])], [1, 1]],
  ["a count of some pairs", [limit(ONE_EACH, [terms([0, 0, 1, null])])], [3, 1]],
  ["a count of no pairs", [limit(ONE_EACH, [])], [3, 1]],
  ["a total", [limit(ONE_EACH, [LEFT, terms([0, 0, 1, 1], [-1, -1, -1, -1])])], [3, 1]],
  ["a number of values", [limit(ONE_EACH, [LEFT], { kind: "distinct" })], [3, 1]],
])("the capacities under %s", (_, limits, expected) => {
  expect([...capacities(problemOf(limits), [terms([0, 0, 0, 1])], 2)]).toEqual(expected);
});

test("a pair that counts at both ends uses up both", () => {
  const ends = [terms([0, 0, 1, 1]), terms([1, 1, 0, 0])];
  expect([...capacities(problemOf([limit(ONE_EACH, ends)]), ends, 2)]).toEqual([1, 1]);
});

test("no solution passes them", () => {
  const random = seededRandom(1);
  const list = () => terms([0, 1, 2, 3].map(() => (random(5) ? random(2) : null)));
  for (let round = 0; round < 150; round++) {
    const own = limit([[], []], Array.from({ length: 1 + random(3) }, list));
    const rule = randomCapacity(random);
    const most = capacities(problemOf([rule]), own.terms, 2);
    const passing = SELECTIONS.filter(
      (selection) =>
        standingOf(rule, selection).misses.every((miss) => miss === 0) &&
        sizesIn(own, selection).some((size, group) => !(size <= most[group])),
    );
    expect(passing).toEqual([]);
  }
});
