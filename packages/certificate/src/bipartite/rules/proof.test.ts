import { graphFromArrays } from "@exact-matching/core";
import { describe, expect, test } from "vitest";
import { ANYTHING, algebraic, graphOf, labels, yieldOf } from "../results.fixture.ts";

/** Its perfect matchings have 0 and 2 red edges. */
const SQUARE = graphOf("a-x a=y b=x b-y");
/** 0 and 3. */
const HEXAGON = graphOf("a-x b-y c-z a=y b=z c=x");
const EVEN = { rule: "congruence", modulus: 2, residues: labels([0, 1], [0, 1]) };

function bound(rule, left, right) {
  return { rule, potentials: labels(left, right) };
}

describe("ceiling", () => {
  test("is at most the number of pairs and the left vertices' heaviest edges", () => {
    expect(yieldOf(SQUARE, ANYTHING)).toEqual([0, 1, 2]);
    expect(yieldOf(graphOf("a-x a=y b-x b-y"), ANYTHING)).toEqual([0, 1]);
    expect(yieldOf(graphOf("a=x b=x c=x"), ANYTHING)).toEqual([0, 1]);
    expect(yieldOf(graphOf(""), ANYTHING)).toEqual([0]);
  });
});

describe("at-least and at-most", () => {
  const graph = graphOf("a=x a=y b=x b-y");

  test("yield one side of the potentials' sum", () => {
    expect(yieldOf(graph, bound("at-least", [1, 0], [0, 0]))).toEqual([1, 2]);
    expect(yieldOf(graphOf("a=x b=x a-y b-y"), bound("at-most", [0, 0], [1, 0]))).toEqual([0, 1]);
  });

  test("never build a set from a far-off sum", () => {
    const far = 2 ** 31 - 1;
    expect(yieldOf(graph, bound("at-least", [-far, -far], [0, 0]))).toEqual([0, 1, 2]);
    expect(yieldOf(graph, bound("at-most", [far, far], [far, far]))).toEqual([0, 1, 2]);
    const unmatchable = graphOf("a-x b-x", { left: "", right: "y" });
    expect(yieldOf(unmatchable, bound("at-least", [0, 0], [0, far]))).toEqual([]);
    expect(yieldOf(unmatchable, bound("at-most", [0, 0], [0, -far]))).toEqual([]);
  });

  test.each([
    [bound("at-least", [1, 1], [0, 0]), ": the edge (1, 1) of weight 0 is lighter than"],
    [bound("at-most", [1, 0], [0, 0]), ": the edge (1, 0) of weight 1 is heavier than"],
    [bound("at-least", [0], [0, 0]), ".left: must have length 2, not 1"],
    [bound("at-least", [0, 0], [0, 0.5]), ".right[1]: must be a whole number from"],
    [bound("at-least", [0, -(2 ** 53)], [0, 0]), ".left[1]: must be a whole number from"],
    [bound("at-least", ["0", 0], [0, 0]), ".left[0]: must be a whole number from"],
  ])("reject %j", (proof, reason) => {
    expect(yieldOf(graph, proof)).toContain(`proof.potentials${reason}`);
  });

  test("reject labels whose sum could be rounded", () => {
    const size = 2 ** 20 + 1;
    const empty = graphFromArrays({
      leftCount: size,
      rightCount: size,
      left: [],
      right: [],
      red: [],
    });
    const large = new Array(size).fill(2 ** 31 - 1);
    expect(yieldOf(empty, bound("at-most", large, large))).toContain("more than 2^52");
  });
});

describe("congruence", () => {
  test("yields a residue class, also from negative labels", () => {
    expect(yieldOf(SQUARE, EVEN)).toEqual([0, 2]);
    const odd = { ...EVEN, residues: labels([-1, -4], [0, -2]) };
    expect(yieldOf(graphOf("a=x a=y b-x b-y"), odd)).toEqual([1]);
  });

  test("rejects an edge outside the class, and a modulus below 2", () => {
    expect(yieldOf(SQUARE, { ...EVEN, modulus: 3 })).toContain(
      "(1, 1) of weight 0 is not congruent",
    );
    expect(yieldOf(SQUARE, { ...EVEN, modulus: 1 })).toContain("proof.modulus: must be");
  });
});

describe("all", () => {
  test("intersects, and checks every member", () => {
    const graph = graphOf("a-x a=y b=x b-y c=z");
    const odd = { ...EVEN, residues: labels([0, 1, 1], [0, 1, 0]) };
    const of = [odd, algebraic([0, 1, 3])];
    expect(yieldOf(graph, { rule: "all", of })).toEqual([1, 3]);
    expect(yieldOf(SQUARE, { rule: "all", of: [EVEN, { rule: "trust-me" }] })).toContain(
      "proof.of[1].rule: must be one of",
    );
  });
});

describe("blocks", () => {
  // The square on b, d and x, z; a pair with both colours; a red pair; and two useless edges.
  const graph = graphOf("b-x b=z d=x d-z a-w a=w c=y a=x b=y");
  const block = labels([0, 1, 2, 1], [0, 1, 2, 1]);

  test("adds the blocks up, with each block's vertices renumbered in order", () => {
    expect(yieldOf(graph, { rule: "blocks", block, parts: [EVEN] })).toEqual([1, 2, 3, 4]);
    const single = graphOf("b-x b=z d=x d-z a-w c=y a=x b=y");
    expect(yieldOf(single, { rule: "blocks", block, parts: [EVEN] })).toEqual([1, 3]);
  });

  test("yields nothing if a block of one pair has no edge", () => {
    const proof = { rule: "blocks", block: labels([0, 1], [0, 1]), parts: [] };
    expect(yieldOf(graphOf("a-y b-y", { left: "", right: "x" }), proof)).toEqual([]);
  });

  test.each([
    [labels([2, 1, 0, 1], [2, 1, 0, 1]), [EVEN], "leads from block 2 back to block 1"],
    [labels([0, 1, 2, 1], [0, 2, 2, 1]), [EVEN], "block 1 has 2 left and 1 right vertices"],
    [labels([0, 0, 0, 0], [0, 0, 0, 1]), [ANYTHING], "block 0 has 4 left and 3 right vertices"],
    [labels([0, 1, 1e9, 1], [0, 1, 1e9, 1]), [EVEN], "left[2]: must be a whole number from 0 to 3"],
    [block, [], "proof.parts: must have length 1, not 0"],
    [block, [{ ...EVEN, modulus: 3 }], "proof.parts[0].residues: the edge"],
  ])("rejects %j with %j", (block, parts, reason) => {
    expect(yieldOf(graph, { rule: "blocks", block, parts })).toContain(reason);
  });

  test("takes 100,000 blocks", () => {
    const size = 200_000;
    const left = Array.from({ length: 2 * size }, (_, edge) => edge >> 1);
    const red = left.map((_, edge) => edge & 1);
    const right = left.map((vertex, edge) => vertex ^ red[edge]);
    const squares = graphFromArrays({ leftCount: size, rightCount: size, left, right, red });
    const numbers = left.slice(0, size);
    const parts = new Array(size / 2).fill(EVEN);
    const counts = yieldOf(squares, { rule: "blocks", block: labels(numbers, numbers), parts });
    expect([counts.length, counts[1], counts.at(-1)]).toEqual([size / 2 + 1, 2, size]);
  });
});

describe("fold", () => {
  const pair = { rule: "blocks", block: labels([0], [0]), parts: [] };

  test.each(["left", "right"])("turns a cycle into one pair from the %s", (side) => {
    expect(yieldOf(HEXAGON, { rule: "fold", side, vertices: [2, 0], rest: pair })).toEqual([0, 3]);
  });

  test("counts a repeated edge once", () => {
    const repeated = graphOf("a-x a=y a-x a=y b=x b-y");
    const proof = { rule: "fold", side: "left", vertices: [0], rest: pair };
    expect(yieldOf(repeated, proof)).toEqual([0, 2]);
  });

  test("numbers the trees by their least vertex", () => {
    // The tree {x, z} comes before y, and the edges from a into it weigh 1 and 2.
    const graph = graphOf("b=x b=z a-x a=z c-y");
    const rest = { rule: "blocks", block: labels([0, 1], [0, 1]), parts: [] };
    expect(yieldOf(graph, { rule: "fold", side: "left", vertices: [1], rest })).toEqual([1, 2]);
  });

  test.each([
    ["a-x a=y b=x b-y", [0, 1], "vertices[1]: the link lies on a cycle"],
    ["a-x a=y b=x b-y", [0, 0], "vertices[1]: vertex 0 occurs twice"],
    ["a-x a=y b=x b-y", [2], "vertices[0]: must be a whole number from 0 to 1"],
    ["a-x b=x b-y", [0], "vertex 0 must have exactly two edges"],
    ["a-x a=x b-y", [0], "vertex 0 must have exactly two edges"],
    ["a-x a-y a=y b-y", [0], "vertex 0 must have exactly two edges"],
    ["a-x a-y a-z b-y c-z", [0], "vertex 0 must have exactly two edges"],
  ])("rejects in %s the links %j", (text, vertices, reason) => {
    const proof = { rule: "fold", side: "left", vertices, rest: ANYTHING };
    expect(yieldOf(graphOf(text), proof)).toContain(reason);
  });
});

describe("cases", () => {
  const edge = { left: 0, right: 1, weight: 1 };
  const used = bound("at-least", [1, 1], [0, 0]);
  const unused = bound("at-most", [0, 1], [0, -1]);

  test("unites both cases", () => {
    expect(yieldOf(SQUARE, { rule: "cases", edge, used, unused })).toEqual([0, 2]);
  });

  test("leaves the pair's other colour to the second case", () => {
    const both = graphOf("a-x a=y b=x b-y a-y");
    expect(yieldOf(both, { rule: "cases", edge, used, unused })).toContain(
      "proof.unused.potentials: the edge (0, 1) of weight 0",
    );
    const rest = algebraic([0, 1]);
    expect(yieldOf(both, { rule: "cases", edge, used, unused: rest })).toEqual([0, 1, 2]);
  });

  test("rejects swapped cases and an edge that is not there", () => {
    expect(yieldOf(SQUARE, { rule: "cases", edge, used: unused, unused: used })).toContain(
      "proof.used",
    );
    expect(yieldOf(SQUARE, { rule: "cases", edge: { ...edge, weight: 0 }, used, unused })).toBe(
      "proof.edge: there is no edge (0, 1) of weight 0",
    );
  });
});

describe("window", () => {
  const zeros = [0, 0, 0];
  const low = {
    rule: "window",
    bound: bound("at-least", zeros, zeros),
    partners: [0, 1, 2],
    slack: 2,
    rest: { rule: "blocks", block: labels([0, 1, 2], [0, 1, 2]), parts: [] },
  };

  test("drops the edges whose cheapest cycle costs more than the slack, at either end", () => {
    expect(yieldOf(HEXAGON, low)).toEqual([0, 3]);
    const high = { ...low, bound: bound("at-most", [1, 1, 1], zeros), partners: [1, 2, 0] };
    const rest = { ...low.rest, block: labels([1, 2, 0], [0, 1, 2]) };
    expect(yieldOf(HEXAGON, { ...high, rest })).toEqual([0, 3]);
  });

  test("keeps everything beyond the window", () => {
    expect(yieldOf(HEXAGON, { ...low, slack: 1 })).toEqual([0, 2, 3]);
  });

  test.each([3, 2 ** 53 - 1])("keeps a cycle within a slack of %d", (slack) => {
    expect(yieldOf(HEXAGON, { ...low, slack })).toContain("proof.rest.block: the edge (2, 0)");
  });

  test("takes an edge parallel to a matched one for a cycle", () => {
    const graph = graphOf("a-x b-y c-z a=y b=z c=x a=x");
    expect(yieldOf(graph, low)).toEqual([0, 1, 3]);
  });

  test.each([
    [{ partners: [1, 2, 0] }, "partners[0]: there is no edge (0, 1) of reduced cost 0"],
    [{ partners: [0, 0, 2] }, "partners[1]: right vertex 0 occurs twice"],
    [{ partners: [0, 1] }, "partners: must have length 3"],
    [{ slack: -1 }, "slack: must be a whole number, 0 or more"],
    [{ bound: bound("at-most", zeros, zeros) }, "bound.potentials: the edge"],
    [{ bound: ANYTHING }, 'bound.rule: must be one of "at-least", "at-most"'],
  ])("rejects %j", (change, reason) => {
    expect(yieldOf(HEXAGON, { ...low, ...change })).toContain(`proof.${reason}`);
  });
});

describe("nesting", () => {
  function nested(levels) {
    let proof = ANYTHING;
    for (let level = 1; level < levels; level++) {
      proof = { rule: "blocks", block: labels([0, 0], [0, 0]), parts: [proof] };
    }
    return proof;
  }

  test("stops at 1,000 levels, with a short reason", () => {
    expect(yieldOf(SQUARE, nested(1000))).toEqual([0, 1, 2]);
    for (const levels of [1001, 100_000]) {
      expect(yieldOf(SQUARE, nested(levels))).toMatch(/^.{0,200}: .* more than 1000 levels deep$/);
    }
  });

  test("stops before the copies of a large graph exhaust memory", () => {
    const size = 2 ** 19;
    const graph = graphFromArrays({
      leftCount: size,
      rightCount: size,
      left: [0],
      right: [0],
      red: [0],
    });
    const proof = { rule: "cases", edge: { left: 0, right: 0, weight: 0 } };
    proof.used = proof;
    expect(yieldOf(graph, proof)).toContain("too many large graphs");
  });
});
