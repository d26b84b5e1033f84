import { poolFromArrays } from "@exact-matching/core";
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import { complete, seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { enumeratePoolCounts } from "@exact-matching/oracle";
import { describe, expect, test } from "vitest";
import { Field } from "../../field.ts";
import { ANYTHING, numbered, only, verdictOn, yieldOf } from "../pools.fixture.ts";
import { checkDuals } from "./duals.ts";
import { checkPoolProof } from "./proof.ts";

/** Two blue triangles and a red bridge, which every perfect matching crosses. */
const BRIDGE = numbered(6, "0-1 1-2 2-0 3-4 4-5 5-3 2=3");
const NEGATIVE = numbered(6, "0=1 1=2 2=0 3=4 4=5 5=3 2-3");
/** Its perfect matchings have 0 or 2 red edges. */
const FOUR = numbered(4, "0-1 2-3 0=2 1=3 0=3 1=2");
const TRIANGLES = { order: [0, 1, 2, 3, 4, 5], from: [0, 3], to: [3, 6], multipliers: [2, 2] };
const ONES = [1, 1, 1, 1, 1, 1];

/** A graph of any size, for the price of its one edge. */
function oneEdgeAmong(size) {
  return { size, left: Int32Array.of(0), right: Int32Array.of(1), weight: Int32Array.of(0) };
}

function randomPool(random) {
  const vertexCount = 2 + 2 * random(4);
  const list = (length, bound) => Array.from({ length }, () => random(bound));
  const edges = vertexCount + random(2 * vertexCount);
  const [left, right] = [list(edges, vertexCount), list(edges, vertexCount)];
  return poolFromArrays({ vertexCount, left, right, red: list(edges, 2) });
}

describe("duals", () => {
  const least = { rule: "at-least", potentials: ONES, oddSets: TRIANGLES };
  const withSets = (change) => ({ ...least, oddSets: { ...TRIANGLES, ...change } });

  test("give bounds that no potentials alone could", () => {
    expect(yieldOf(BRIDGE, least)).toEqual([1, 2, 3]);
    const most = { rule: "at-most", potentials: [0, 0, 0, 0, 0, 0], oddSets: TRIANGLES };
    expect(yieldOf(NEGATIVE, most)).toEqual([0, 1, 2]);
  });

  test("round half their value inwards, and stay within the ceiling", () => {
    const red = numbered(4, "0=1 2=3");
    expect(yieldOf(red, { rule: "at-least", potentials: [1, 0, 0, 0] })).toEqual([1, 2]);
    expect(yieldOf(red, { rule: "at-least", potentials: [-9, 0, 0, 0] })).toEqual([0, 1, 2]);
    const blue = numbered(4, "0-1 2-3");
    expect(yieldOf(blue, { rule: "at-most", potentials: [-3, 0, 0, 0] })).toEqual([0, 1]);
    expect(yieldOf(blue, { rule: "at-most", potentials: [-9, 0, 0, 0] })).toEqual([0, 1, 2]);
  });

  test.each([
    [{ ...least, oddSets: undefined }, "the edge (0, 1) of weight 0 has slack -2"],
    [{ ...least, rule: "at-most" }, "the edge (2, 3) of weight 1 has slack -4"],
    [{ ...least, potentials: [1, 1, 1] }, "must have length 6"],
    [{ ...least, potentials: [0.5, 1, 1, 1, 1, 1] }, "must be a whole number"],
    [{ ...least, potentials: [-(2 ** 31), 1, 1, 1, 1, 1] }, "must be a whole number"],
    [withSets({ multipliers: [2, 1] }), "has slack -1"],
    [withSets({ multipliers: [2, -1] }), "multipliers[1]: must be a whole number"],
    [withSets({ order: [0, 1, 2, 3, 4, 0] }), "vertex 0 occurs twice"],
    [withSets({ order: [0, 1, 2, 3, 4, 6] }), "order[5]: must be a whole number"],
    [withSets({ order: [0, 1, 2] }), "order: must have length 6"],
    [withSets({ from: [0] }), "from: must have length 2"],
    [withSets({ to: [3] }), "to: must have length 2"],
    [withSets({ from: [-1, 3] }), "from[0]: must be a whole number"],
    [withSets({ to: [3, 7] }), "to[1]: must be a whole number"],
    [withSets({ to: [3, 4] }), "set 1 has fewer than two vertices"],
    [withSets({ to: [3, 0] }), "set 1 has fewer than two vertices"],
  ])("are rejected as %j", (proof, reason) => {
    expect(yieldOf(BRIDGE, proof)).toContain(reason);
  });

  test("with any sets at all, have the slacks and the value of the definition", () => {
    const random = seededRandom(1);
    const outcomes = new Set();
    for (let trial = 0; trial < 300; trial++) {
      const pool = randomPool(random);
      const size = pool.vertexCount;
      const order = shuffle([...pool.names.keys()], random);
      const from = Array.from({ length: random(4) }, () => random(size - 1));
      const to = from.map((first) => first + 2 + random(size - first - 1));
      const multipliers = from.map(() => random(3));
      const sets = from.map((first, set) => order.slice(first, to[set]));
      const sum = (term) => sets.reduce((total, set, at) => total + multipliers[at] * term(set), 0);
      const room = Array.from(pool.left, (one, edge) => {
        return (
          2 * pool.red[edge] + sum((set) => +(set.includes(one) && set.includes(pool.right[edge])))
        );
      });
      // Each potential is raised as far as it will go, and now and then one further.
      const potentials = order.map(() => 0);
      for (const vertex of order) {
        const limits = room.map((each, edge) => {
          const ends = [pool.left[edge], pool.right[edge]];
          return ends.includes(vertex) ? each - potentials[ends[0]] - potentials[ends[1]] : 9;
        });
        potentials[vertex] = Math.min(9, ...limits) + +(random(12) === 0);
      }
      const isValid = room.every(
        (each, edge) => each >= potentials[pool.left[edge]] + potentials[pool.right[edge]],
      );
      const value = potentials.reduce((a, b) => a + b) - sum((set) => set.length >> 1);
      const weights = Array.from({ length: size / 2 + 1 }, (_, weight) => weight);
      const oddSets = { order, from, to, multipliers };
      const yielded = yieldOf(pool, { rule: "at-least", potentials, oddSets });
      outcomes.add(isValid);
      if (!isValid) expect(yielded).toContain("has slack");
      else expect(yielded).toEqual(weights.filter((weight) => 2 * weight >= value));
    }
    expect(outcomes.size).toBe(2);
  });

  test("whose sums could be inexact are rejected", () => {
    const potentials = new Array(2 ** 20 + 1).fill(1 - 2 ** 31);
    const huge = () =>
      checkDuals(oneEdgeAmong(potentials.length), new Field({ potentials }, "proof"), 1);
    expect(huge).toThrow("add up to more than 2^51");

    const size = 2 ** 11;
    const [wide, largest] = [numbered(size, ""), 2 ** 31 - 1];
    const many = (value) => new Array(size).fill(value);
    const oddSets = {
      order: [...many(0).keys()],
      from: many(0),
      to: many(size),
      multipliers: many(largest),
    };
    expect(yieldOf(wide, { rule: "at-least", potentials: many(0), oddSets })).toContain("2^51");
  });
});

test("prune removes the edges with slack, and needs the value 0", () => {
  const pool = numbered(6, "0-1 1=2 2=0 3=4 4-5 5=3 2-3");
  const duals = {
    rule: "prune",
    potentials: [0, 0, -1, 1, 1, 1],
    rest: { rule: "components", parts: [] },
  };
  const oddSets = { order: [0, 1, 2, 3, 4, 5], from: [3], to: [6], multipliers: [2] };
  expect(
    yieldOf(pool, { ...duals, oddSets, rest: { rule: "components", parts: [ANYTHING] } }),
  ).toEqual([0, 1, 2]);
  expect(yieldOf(pool, { ...duals, potentials: [0, 0, -1, 1, -1, 1] })).toContain("has slack");
  expect(yieldOf(pool, { ...duals, potentials: [0, 0, -1, 0, 0, 0] })).toContain("value 0, not -1");
  const lonely = numbered(2, "");
  expect(yieldOf(lonely, { ...duals, potentials: [1, 0] })).toContain("value 0, not 1");
  const path = numbered(4, "0=1 1=2 2-3");
  expect(yieldOf(path, { ...duals, potentials: [1, -1, 0, 0] })).toEqual([1]);
});

test("a congruence counts in halves", () => {
  const congruence = (modulus, residues) => ({ rule: "congruence", modulus, residues });
  expect(yieldOf(FOUR, congruence(2, [0, 0, 2, 2]))).toEqual([0, 2]);
  expect(yieldOf(NEGATIVE, congruence(2, [1, 1, 1, -1, -1, -1]))).toEqual([0, 2]);
  expect(yieldOf(numbered(6, "0=1 2=3 4-5"), congruence(3, [-4, 0, -4, 0, 0, 0]))).toEqual([2]);
  expect(yieldOf(numbered(3, "0=1 1=2 2=0"), congruence(2, [1, 1, 1]))).toEqual([]);
  expect(yieldOf(BRIDGE, congruence(2, [0, 0, 0, 2, 2, 2]))).toEqual([1, 3]);
  expect(yieldOf(numbered(8, ""), congruence(2, [1, 0, 0, 0, 0, 0, 0, 0]))).toEqual([]);
  expect(yieldOf(FOUR, congruence(2, [0, 0, 0, 0]))).toContain("is not congruent");
  expect(yieldOf(FOUR, congruence(3, [0, 0, 2, 2]))).toContain("is not congruent");
  expect(yieldOf(FOUR, congruence(1, [0, 0, 0, 0]))).toContain("modulus: must be");
});

test("all intersects", () => {
  expect(yieldOf(FOUR, ANYTHING)).toEqual([0, 1, 2]);
  expect(yieldOf(BRIDGE, { rule: "all", of: [only(0, 1, 2), only(1, 2, 3)] })).toEqual([1, 2]);
  expect(yieldOf(FOUR, { rule: "fold" })).toContain("rule: must be one of");
});

test("components add up, in the order of their least vertices", () => {
  const pool = numbered(14, "0=13 13-12 12=11 11-0 1=2 2-3 3-4 4-1 5=6 7=8 7-8 9=10");
  const parts = (...proofs) => yieldOf(pool, { rule: "components", parts: proofs });
  expect(parts(only(0, 2), only(0, 1))).toEqual([2, 3, 4, 5, 6]);
  expect(parts(only(0, 1), only(0, 2))).toContain("parts[0].weights: leaves out 2");
  expect(parts(only(0, 2))).toContain("parts: must have length 2");
  expect(parts(ANYTHING, ANYTHING, ANYTHING)).toContain("parts: must have length 2");
  expect(parts(only(0, 2, 3), ANYTHING)).toEqual([2, 3, 4, 5, 6, 7]);
  expect(yieldOf(numbered(4, "0=1"), { rule: "components", parts: [] })).toEqual([]);
  expect(yieldOf(numbered(4, "0=1 1-2"), { rule: "components", parts: [] })).toContain("length 1");
});

test("a bipartite graph takes a proof about two sides", () => {
  const ring = numbered(6, "0=1 1-2 2=3 4-3 4=5 5-0");
  const sided = (side, rest) => ({ rule: "bipartite", side, rest });
  const side = [1, 0, 1, 0, 1, 0];
  expect(verdictOn(ring, sided(side, only(0, 3)))).toMatchObject({ errorBound: 2 ** -40 });
  expect(verdictOn(ring, sided(side, ANYTHING))).not.toHaveProperty("errorBound");
  expect(yieldOf(ring, sided(side, only(0, 3)))).toEqual([0, 3]);
  expect(yieldOf(ring, sided(side, only(0)))).toContain("leaves out 3");
  // The next proof about the same graph finds it as it was.
  expect(yieldOf(ring, { rule: "all", of: [sided(side, ANYTHING), only(0)] })).toContain(
    "leaves out 3",
  );
  const edge = { left: 0, right: 1, weight: 0 };
  expect(
    yieldOf(ring, sided(side, { rule: "cases", edge, used: only(0), unused: only(3) })),
  ).toEqual([0, 3]);
  expect(yieldOf(ring, sided([0, 0, 0, 1, 1, 1], ANYTHING))).toContain("stays on one side");
  expect(yieldOf(ring, sided([0, 1, 0, 1, 0, 2], ANYTHING))).toContain("side[5]: must be");
  expect(yieldOf(numbered(4, "0-1"), sided([0, 1, 0, 0], ANYTHING))).toContain(
    "3 left and 1 right",
  );
});

test("cases split on one colour of one pair", () => {
  const pool = numbered(4, "0=1 1-0 2=3 0-2 1-3");
  const cases = (used, unused, edge = { left: 1, right: 0, weight: 1 }) =>
    yieldOf(pool, { rule: "cases", edge, used, unused });
  expect(cases(only(2), only(0, 1))).toEqual([0, 1, 2]);
  expect(cases(only(), only(0, 1, 2))).toContain("used.weights: leaves out 2");
  expect(cases(only(0, 1, 2), only(0))).toContain("unused.weights: leaves out 1");
  expect(cases(only(0, 1, 2), only(1))).toContain("unused.weights: leaves out 0");
  const apart = { rule: "components", parts: [] };
  expect(cases(apart, only(0, 1))).toEqual([0, 1, 2]);
  for (const [left, right, weight] of [
    [0, 3, 0],
    [0, 2, 1],
    [0, 0, 1],
  ]) {
    expect(cases(ANYTHING, ANYTHING, { left, right, weight })).toContain("there is no edge");
  }
});

describe("a window", () => {
  // The blue pairs, with red cycles of two pairs and of three.
  const pool = numbered(10, "0-1 2-3 4-5 6-7 8-9 0=2 3=1 5=6 7=8 4=9");
  const partners = [1, 0, 3, 2, 5, 4, 7, 6, 9, 8];
  const bound = { rule: "at-least", potentials: partners.map(() => 0) };
  const window = (slack, rest, change = {}) =>
    yieldOf(pool, { rule: "window", bound, partners, slack, rest, ...change });

  test("keeps the edges of the cycles that fit, and claims nothing further off", () => {
    expect(window(1, only(0))).toEqual([0, 2, 3, 4, 5]);
    expect(window(1, only())).toContain("leaves out 0");
    expect(window(2, only(0, 2))).toEqual([0, 2, 3, 4, 5]);
    expect(window(2, only(0))).toContain("leaves out 2");
    expect(window(3, only(0, 2, 5))).toContain("leaves out 3");
    expect(window(4, only(0, 2, 3, 5))).toEqual([0, 2, 3, 5]);
  });

  test("without partners, keeps the edges that fit", () => {
    expect(window(0, only(0), { partners: undefined })).toEqual([0, 1, 2, 3, 4, 5]);
    expect(window(1, only(0), { partners: undefined })).toContain("leaves out 2");
  });

  test("counts its budget from the value, which may be odd, and from either end", () => {
    const pair = numbered(4, "0-1 0=1 2=3");
    const near = (rule, potentials, slack, rest) =>
      yieldOf(pair, { rule: "window", bound: { rule, potentials }, slack, rest });
    expect(near("at-least", [0, 0, 1, 0], 0, only())).toContain("leaves out 1");
    expect(near("at-least", [0, 0, 1, 0], 0, only(0, 1))).toEqual([1, 2]);
    expect(near("at-least", [0, 0, 1, 1], 0, only(1))).toEqual([1, 2]);
    expect(near("at-most", [-1, -1, -1, -1], 0, only())).toContain("leaves out 2");
    expect(near("at-most", [-1, -1, -1, -1], 0, only(2))).toEqual([0, 1, 2]);
    expect(near("at-most", [-1, -1, -1, -1], 1, only(1, 2))).toEqual([0, 1, 2]);
    expect(near("at-most", [-1, -1, -2, -2], 1, ANYTHING)).toEqual([0, 1, 2]);
    expect(near("at-most", [-1, -1, -1, -1], 1, only(2))).toContain("leaves out 1");
  });

  test.each([
    [{ partners: [2, 3, 0, 1, 5, 4, 7, 6, 9, 8] }, "of reduced cost 0"],
    [{ partners: [1, 2, 0, 3, 5, 4, 7, 6, 9, 8] }, "must be its partner's partner"],
    [{ partners: [1, 0] }, "must have length 10"],
    [{ slack: 6 }, "slack: must be a whole number from 0 to 5"],
    [{ slack: -1 }, "slack: must be a whole number from 0 to 5"],
    [{ bound: { ...bound, rule: "prune" } }, "bound.rule: must be one of"],
  ])("is rejected with %j", (change, reason) => {
    expect(window(1, ANYTHING, change)).toContain(reason);
  });
});

describe("the algebraic rule", () => {
  test("accepts the true weights, and rejects them without any one", () => {
    const random = seededRandom(2);
    for (let trial = 0; trial < 150; trial++) {
      const pool = randomPool(random);
      const truth = enumeratePoolCounts(pool);
      expect(yieldOf(pool, only(...truth))).toEqual(truth);
      for (const missing of truth) {
        const others = truth.filter((weight) => weight !== missing);
        expect(yieldOf(pool, only(...others))).toContain(`leaves out ${missing},`);
      }
    }
  });

  test("sees gaps that follow no pattern", () => {
    const ring = (first, length) =>
      Array.from(
        { length },
        (_, at) => `${first + at}${"=-"[at % 2]}${first + ((at + 1) % length)}`,
      );
    // A choice of 0 or 1 twice over, and a ring of 0 or 4.
    const pool = numbered(12, ["0-1 0=1 2-3 2=3", ...ring(4, 8)].join(" "));
    expect(yieldOf(pool, only(0, 1, 2, 4, 5, 6))).toEqual([0, 1, 2, 4, 5, 6]);
  });

  test("sees a gap that the determinant would fill, and is not fooled by odd cycles", () => {
    expect(verdictOn(FOUR, only(0, 2))).toMatchObject({ accepted: true, errorBound: 2 ** -40 });
    expect(yieldOf(numbered(6, "0-1 1-2 2-0 3=4 4=5 5=3"), only())).toEqual([]);
  });
});

describe("limits", () => {
  const nested = (depth) =>
    Array.from({ length: depth - 1 }).reduce((inner) => ({ rule: "all", of: [inner] }), ANYTHING);

  test("a proof may nest as deep as stated, and one far deeper overflows no stack", () => {
    expect(yieldOf(FOUR, nested(proofLimits.depth))).toEqual([0, 1, 2]);
    for (const depth of [proofLimits.depth + 1, 100_000]) {
      expect(yieldOf(FOUR, nested(depth))).toContain("nested more than 1000 levels");
    }
  });

  test("the graphs around a step must fit in memory, and one that is shared counts once", () => {
    const cases = (used) => ({
      rule: "cases",
      edge: { left: 0, right: 1, weight: 0 },
      used,
      unused: ANYTHING,
    });
    const check = (depth) => {
      const proof = Array.from({ length: depth }).reduce(cases, nested(20));
      return complete(
        checkPoolProof(oneEdgeAmong(proofLimits.room - 1), 1, new Field(proof, "proof")),
      );
    };
    expect(check(proofLimits.copies).possible).toBe(0b11n);
    expect(() => check(proofLimits.copies + 1)).toThrow("too many large graphs");
  });

  test("a Pfaffian that is too large is refused", () => {
    expect(yieldOf(numbered(proofLimits.order + 2, ""), only())).toContain("too large to check");
  });
});
