import { complete, seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { Field } from "../../field.ts";
import { checkBound } from "./labels.ts";
import { triples, trueWeights, weighted } from "./weighted.fixture.ts";
import { costsFor, narrowToWindow } from "./window.ts";

test.each([
  ["at-least", 1],
  ["at-most", -1],
])("an %s window keeps exactly the edges of the matchings in it", (rule, sign) => {
  const random = seededRandom(3);
  let dropped = 0;
  for (let round = 0; round < 300; round++) {
    const size = 1 + random(7);
    const [left, right] = [0, 1].map(() => Array.from({ length: size }, () => 2 + random(3)));
    const partners = shuffle([...left.keys()], random);
    const edgeAt = (l, r, cost) => [l, r, left[l] + right[r] + sign * cost];
    const edges = partners.map((r, l) => edgeAt(l, r, 0));
    while (edges.length < 3 * size) edges.push(edgeAt(random(size), random(size), random(4)));
    const graph = weighted(size, shuffle(edges, random));
    const cost = new Float64Array(edges.length);
    const bound = checkBound(
      graph,
      new Field({ rule, potentials: { left, right } }, "bound"),
      cost,
    );
    const slack = random(7);

    const expected = edges.filter((edge) => {
      const forced = edges.filter((other) => other === edge || other[0] !== edge[0]);
      return trueWeights(weighted(size, forced)).some((sum) => Math.abs(sum - bound.sum) <= slack);
    });
    const narrow = complete(narrowToWindow(graph, cost, new Field(partners, "partners"), slack));
    expect(triples(narrow)).toEqual(expected);
    dropped += edges.length - expected.length;
  }
  expect(dropped).toBeGreaterThan(300);
});

test.each([0, 254, 255, 256, 1000])("a slack of %i tells costs of any size apart", (slack) => {
  const zeros = { left: [0, 0], right: [0, 0] };
  for (const weight of [0, 254, 255, 256, 257, 1000, 1001, 2 ** 16]) {
    const graph = weighted(2, [
      [0, 0, 0],
      [1, 1, 0],
      [0, 1, weight],
      [1, 0, 0],
    ]);
    const cost = costsFor(slack, 4);
    checkBound(graph, new Field({ rule: "at-least", potentials: zeros }, "bound"), cost);
    const narrow = complete(narrowToWindow(graph, cost, new Field([0, 1], "partners"), slack));
    expect(narrow.weight.length).toBe(weight <= slack ? 4 : 2);
  }
});
