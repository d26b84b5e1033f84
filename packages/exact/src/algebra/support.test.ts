import { members } from "@exact-matching/core/internal/count-set";
import { complete, type Random, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { type Arc, blockOf, eachMatching, regularArcs, smallBlock } from "./algebra.fixture.ts";
import { PRIME } from "./field.ts";
import { expandedOrder } from "./pencil.ts";
import { shrink } from "./shrink.ts";
import { type Bracketed, support, supportCost } from "./support.ts";

function enumerate({ network }: Bracketed): number[] {
  const weights = new Set<number>();
  eachMatching(network, (arcs) =>
    weights.add(arcs.reduce((sum, arc) => sum + network.weight[arc], 0)),
  );
  return [...weights].sort((one, two) => one - two);
}

/** One pair for each list, with an arc for each of its weights. */
function choices(...lists: number[][]): Bracketed {
  return blockOf(
    lists.length,
    lists.flatMap((list, pair) => list.map((weight): Arc => [pair, pair, weight])),
  );
}

function roundsTaken(block: Bracketed, bits: number): number {
  const random = seededRandom(1);
  let draws = 0;
  complete(
    support(block, bits, (bound) => {
      draws++;
      return random(bound);
    }),
  );
  return draws / block.network.head.length;
}

test.each([1, 2, 5, 300])(
  "the support is that of enumeration, with weights up to %i",
  (heaviest) => {
    const random = seededRandom(heaviest);
    let withGaps = 0;
    for (let trial = 0; trial < 200; trial++) {
      const block = smallBlock(random, heaviest);
      const { weights, errorBound } = complete(support(block, 56, random));
      expect(members(weights)).toEqual(enumerate(block));
      expect(errorBound).toBeLessThanOrEqual(2 ** -56);
      if (errorBound > 0) withGaps++;
    }
    expect(withGaps).toBeGreaterThan(0);
  },
);

test("a range of more than 200,000", () => {
  const random = seededRandom(1);
  const block = blockOf(
    8,
    regularArcs(8, 3, () => random(80_000), random),
  );
  expect(block.most.weight - block.least.weight).toBeGreaterThan(200_000);
  expect(members(complete(support(block, 20, random)).weights)).toEqual(enumerate(block));
});

test("a block without vertices has the weight 0", () => {
  expect(complete(support(blockOf(0, []), 56, seededRandom(1)))).toEqual({
    weights: 1n,
    errorBound: 0,
  });
});

test("rounds follow the union bound while something is missing", () => {
  const block = choices([0, 1], [0, 10], [0, 100]);
  for (const [bits, rounds] of [
    [4, 1],
    [16, 1],
    [17, 2],
    [56, 3],
    [64, 4],
  ]) {
    expect(roundsTaken(block, bits)).toBe(rounds);
    const { errorBound } = complete(support(block, bits, seededRandom(1)));
    expect(errorBound).toBeLessThanOrEqual(2 ** -bits);
    expect(errorBound).toBeGreaterThan(110 * (3 / PRIME) ** rounds);
  }
});

test("one round is enough, and certain, when nothing is missing but for a modulus", () => {
  for (const block of [choices([0, 1], [0, 2], [0, 4]), choices([3, 10], [0, 14], [1, 29])]) {
    expect(roundsTaken(block, 56)).toBe(1);
    expect(complete(support(block, 56, seededRandom(1))).errorBound).toBe(0);
  }
});

test("a coefficient that vanishes in one round is found in the next; singular draws do not count", () => {
  // (1 - t)(1 + t) is singular at t = 1, and (1 + 2t)(1 - 2t) has no middle term.
  const block = choices([0, 1], [0, 1]);
  function scripted(...values: number[]): Random {
    const random = seededRandom(1);
    return (bound) => {
      const value = values.shift();
      return value === undefined ? random(bound) : value + (PRIME - 1) / 2;
    };
  }
  const run = (bits: number, random: Random) =>
    members(complete(support(block, bits, random)).weights);
  expect(run(4, scripted(1, 2, 1, -2))).toEqual([0, 2]);
  expect(run(56, scripted(1, 2, 1, -2))).toEqual([0, 1, 2]);
  expect(run(4, scripted(1, -1, 1, 1))).toEqual([0, 1, 2]);
});

test("potentials and a modulus shrink heavy weights to 0 and 1", () => {
  const random = seededRandom(1);
  const weigh = (left: number, right: number) => 1000 * random(2) + 7919 * left + 104 * right;
  const { network, least, most } = blockOf(40, regularArcs(40, 4, weigh, random));
  const shrunk = shrink(network, least, most);
  expect(Math.abs(shrunk.step)).toBe(1000);
  expect(expandedOrder(shrunk.network)).toBeLessThanOrEqual(80);
});

test("interleaved and abandoned runs do not disturb one another", () => {
  const random = seededRandom(1);
  const blocks = [
    blockOf(
      24,
      regularArcs(24, 3, () => random(60), random),
    ),
    blockOf(
      70,
      regularArcs(70, 12, (left) => (left === 0 ? 90 * random(2) : random(2)), random),
    ),
  ];
  const start = (at: number) => support(blocks[at % 2], 56, seededRandom(at));
  const alone = [0, 1, 2, 3].map((at) => complete(start(at)));
  const running = new Map([0, 1, 2, 3].map((at) => [at, start(at)]));
  const abandoned = start(1);
  for (let turn = 0; running.size > 0; turn++) {
    if (turn < 20) abandoned.next();
    for (const [at, task] of running) {
      const step = task.next();
      if (!step.done) continue;
      expect(step.value).toEqual(alone[at]);
      running.delete(at);
    }
  }
});

test("the estimate grows with the bits, and is infinite for blocks that are too large", () => {
  const random = seededRandom(1);
  const regular = (size: number, degree: number, heaviest: number) =>
    blockOf(
      size,
      regularArcs(size, degree, () => random(heaviest + 1), random),
    );
  const block = regular(300, 5, 1);
  expect(supportCost(block, 56)).toBeGreaterThan(3 * supportCost(block, 4));
  expect(supportCost(regular(4096, 5, 1), 56)).toBeLessThan(600e9);
  const tooLarge = [
    regular(4097, 3, 1),
    regular(1500, 6, 200),
    regular(100, 30, 30_000),
    choices([0, 1, 5e6]),
  ];
  for (const large of tooLarge) expect(supportCost(large, 56)).toBe(Infinity);
  expect(() => complete(support(tooLarge[0], 56, random))).toThrow("too large");
});
