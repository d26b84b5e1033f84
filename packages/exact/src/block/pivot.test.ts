import { seededRandom } from "@exact-matching/core/internal/task";
import { buildNetwork } from "@exact-matching/matching/internal/network";
import { expect, test } from "vitest";
import { pivotArc } from "./pivot.ts";

const SIZE = 300;

/** The pivot of a random network of degree 6, as the edge that it came from. */
function pivotOf(seed, weigh) {
  const random = seededRandom(seed);
  const left = Int32Array.from({ length: 6 * SIZE }, (_, edge) => edge % SIZE);
  const right = left.map((vertex, edge) =>
    edge < 3 * SIZE ? (vertex + edge / SIZE) % SIZE : random(SIZE),
  );
  const weights = left.map((vertex, edge) => weigh(edge, vertex + right[edge], random));
  const network = buildNetwork(SIZE, SIZE, left, right, weights);
  return network.origin[pivotArc(network, 1, random)];
}

test.each([2, 3, 5])("the one arc that breaks a congruence modulo %i is found", (modulus) => {
  for (let seed = 0; seed < 10; seed++) {
    expect(pivotOf(seed, (edge, ends) => (ends + +(edge === 777)) % modulus)).toBe(777);
  }
});

test("with no congruence in sight, the one heavy arc is found", () => {
  expect(pivotOf(1, (edge, _, random) => (edge === 777 ? 40 : random(4)))).toBe(777);
});
