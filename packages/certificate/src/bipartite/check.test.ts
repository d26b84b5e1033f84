import { ArgumentError } from "@exact-matching/core";
import { describe, expect, test } from "vitest";
import { verify } from "../verify.ts";
import {
  algebraic,
  answer,
  countsProof,
  edges,
  graphOf,
  labels,
  OPEN,
  outcome,
} from "./results.fixture.ts";

/** Its perfect matchings have 0 and 2 red edges. */
const SQUARE = graphOf("a-x a=y b=x b-y");
const [BLUE, RED] = [edges("a-x b-y"), edges("a=y b=x")];
const counts = countsProof(SQUARE, {
  rule: "congruence",
  modulus: 2,
  residues: labels([0, 1], [0, 1]),
});

describe("optimal", () => {
  const result = answer("optimal", 1, "a-x b-y", { certificate: { counts } });

  test("says what it established", () => {
    expect(verify(SQUARE, result)).toEqual({
      accepted: true,
      established: [
        "The matching, with 2 pairs and 0 red edges, is a perfect matching.",
        "No perfect matching has exactly 1 red edge.",
        "The matching is optimal for at most 1 red edge.",
      ],
      possible: [
        { from: 0, to: 0, step: 1 },
        { from: 2, to: 2, step: 1 },
      ],
    });
  });

  test("needs no proof at the limit, or with every pair red", () => {
    expect(outcome(SQUARE, answer("optimal", 0, "a-x b-y"))).toBe("accepted");
    expect(outcome(SQUARE, answer("optimal", 2 ** 53 - 1, "b=x a=y"))).toBe("accepted");
    expect(outcome(graphOf(""), answer("optimal", 5, ""))).toBe("accepted");
  });

  test("ignores unknown fields, and takes the usual question if none is stated", () => {
    const { exact, cover, method, explanation, ...bare } = result;
    expect(outcome(SQUARE, { ...bare, seconds: 3 })).toBe("accepted");
  });

  test.each([
    [{ version: 2 }, "version: must be 1, not 2"],
    [{ status: "toString" }, 'status: must be one of "optimal", '],
    [{ k: -1 }, "k: must be a whole number, 0 or more, not -1"],
    [{ k: 2 }, "status: the certificate does not rule out a perfect matching with 2 red edges"],
    [{ certificate: {} }, "does not rule out a perfect matching with 1 red edge"],
    [{ certificate: undefined }, "certificate: must be an object, but it is missing"],
    [{ exact: true }, "red: must be exactly 1, not 0"],
    [{ exact: 1 }, "exact: must be one of false, true, not 1"],
    [{ cover: "all" }, "cover: must be one of"],
    [{ stopped: true }, "stopped: must be one of"],
    [{ method: 7 }, "method: must be a string, not 7"],
    [{ red: 1, upperBound: 1 }, "red: is 1, but the matching has 0 red edges"],
    [{ upperBound: 1 }, "upperBound: must be 0, the red count of an optimal result, not 1"],
    [{ matching: RED, red: 2, upperBound: 2 }, "red: must be at most 1, not 2"],
    [{ matching: null }, "matching: must be a list, not null"],
    [{ matching: edges("a-x") }, "matching: has 1 pair, but a perfect matching has 2"],
    [{ matching: edges("a-x b=x") }, 'matching[1].right: the right vertex "x" occurs twice'],
    [{ matching: edges("a-x a=y") }, 'matching[1].left: the left vertex "a" occurs twice'],
    [{ matching: edges("a-y b-x") }, 'matching[0]: the graph has no blue edge between "a" and "y"'],
    [{ matching: edges("x-a y-b") }, 'matching[0].left: the graph has no left vertex "x"'],
    [{ matching: edges("a-x b-\u001b[2J") }, 'between "b" and "\\u001b[2J"'],
    [{ matching: [BLUE[0], null] }, "matching[1]: must be an object, not null"],
    [{ matching: [BLUE[0], { ...BLUE[1], color: 0 }] }, "matching[1].color: must be one of"],
    [{ matching: [BLUE[0], { ...BLUE[1], right: 0 }] }, "matching[1].right: must be a string"],
    [{ matching: new Array(2 ** 32 - 1) }, "matching: has 4294967295 pairs for 2 left vertices"],
  ])("rejects change %#", (change, reason) => {
    expect(outcome(SQUARE, { ...result, ...change })).toContain(reason);
  });

  test("tells the two colours of a pair apart", () => {
    const both = graphOf("a=x a-x a=x");
    expect(outcome(both, answer("optimal", 0, "a-x"))).toBe("accepted");
    expect(outcome(both, answer("optimal", 1, "a=x"))).toBe("accepted");
  });
});

describe("the vertices of a proof", () => {
  const graph = graphOf("a=x b=x b-y");
  const proof = { rule: "at-most", potentials: labels([0, 0], [0, 1]) };
  const check = (left) => {
    const certificate = { counts: { vertices: { left, right: ["y", "x"] }, proof } };
    return outcome(graph, answer("optimal", 2, "b-y a=x", { certificate }));
  };

  test("may come in any order, but each exactly once", () => {
    expect(check(["b", "a"])).toBe("accepted");
    expect(check(["a"])).toBe("certificate.counts.vertices.left: must have length 2, not 1");
    expect(check(["a", "a"])).toContain('left[1]: the left vertex "a" occurs twice');
    expect(check(["a", 1])).toContain("left[1]: must be a string, not 1");
  });
});

describe("approximate", () => {
  /** Disjoint cycles, each worth nothing or its length. The first `taken` are red in the matching. */
  function rings(lengths, taken, k, extra = "") {
    const pairs = (color, shift) =>
      lengths.map((length, ring) =>
        Array.from(
          { length },
          (_, at) => `${ring}.${at}${color}${ring}.${(at + shift) % length}`,
        ).join(" "),
      );
    const [blue, red] = [pairs("-", 0), pairs("=", 1)];
    const matching = [...red.slice(0, taken), ...blue.slice(taken)].join(" ");
    const result = answer("approximate", k, matching, { upperBound: k, guarantee: "theorem-1" });
    return [graphOf([...blue, ...red, extra].join(" ")), result];
  }

  test("checks a ratio that the bound shows", () => {
    const [graph, result] = rings([2, 9], 1, 6);
    const bound = { ...result, guarantee: "bound" };
    expect(verify(graph, bound).established.at(-1)).toContain("as the bound shows");
    expect(outcome(graph, { ...bound, k: 7, upperBound: 7 })).toContain("2 is less than a third");
    expect(outcome(graph, { ...bound, upperBound: 5 })).toContain(
      "upperBound: the certificate does not",
    );
    expect(outcome(graph, { ...bound, upperBound: 1 })).toContain(
      "upperBound: must be a whole number, 2",
    );
    expect(outcome(graph, { ...bound, exact: true })).toContain("no approximate answer");
    expect(outcome(graph, { ...bound, guarantee: undefined })).toContain(
      "guarantee: must be one of",
    );
  });

  test.each(["", "0.0-spare", "spare-0.0"])("checks the hypotheses of Theorem 1 %s", (extra) => {
    expect(verify(...rings([2, 9], 1, 8, extra)).established.at(-1)).toContain(
      "rests on Theorem 1",
    );
    expect(outcome(...rings([2, 5], 1, 8, extra))).toBe(
      "guarantee: G_M has a positive cycle with at most 5 positive edges",
    );
    expect(outcome(...rings([2, 8], 1, 8, extra))).toMatch(/^guarantee: M\^e .* has 8 red edges/);
  });
});

describe("infeasible by count", () => {
  const result = {
    ...OPEN,
    status: "infeasible",
    reason: "count",
    k: 1,
    exact: true,
    nearest: { below: 0, above: 2 },
    certificate: { counts, witnesses: [BLUE, RED] },
  };
  const beyond = { k: 7, nearest: { below: 2, above: null }, certificate: { witnesses: [RED] } };

  test("establishes the gap and its ends", () => {
    expect(verify(SQUARE, result).established).toEqual([
      "No perfect matching has exactly 1 red edge.",
      "The nearest reachable red count below 1 is 0.",
      "The nearest reachable red count above 1 is 2.",
    ]);
    expect(outcome(SQUARE, { ...result, ...beyond })).toBe("accepted");
  });

  test.each([
    [{ exact: false }, "status: the certificate does not rule out a perfect matching with 0 red"],
    [{ k: 2 }, "status: the certificate does not rule out a perfect matching with 2 red"],
    [{ red: 0 }, "red: must be null, not 0"],
    [{ matching: BLUE }, "matching: must be null, not a list"],
    [{ reason: "cover" }, "reason: the certificate has no Hall violator"],
    [{ certificate: { counts, witnesses: [RED] } }, "nearest.below: no witness has 0 red edges"],
    [{ certificate: { counts, witnesses: [BLUE, [RED[0]]] } }, "witnesses[1]: has 1 pair"],
    [{ nearest: { below: null, above: 2 } }, "nearest.below: the certificate does not rule out"],
    [{ nearest: { below: 0, above: null } }, "nearest.above: the certificate does not rule out"],
    [{ nearest: { below: 2, above: 2 } }, "nearest.below: must be below 1, not 2"],
    [{ nearest: { below: 0, above: 0 } }, "nearest.above: must be above 1, not 0"],
    [{ nearest: { below: 0 } }, "nearest.above: must be a whole number"],
    [
      { k: 3, nearest: { below: 0, above: null } },
      "nearest.below: the certificate does not rule out",
    ],
  ])("rejects change %#", (change, reason) => {
    expect(outcome(SQUARE, { ...result, ...change })).toContain(reason);
  });

  test("asks for an error bound with the algebraic rule, and gives its own", () => {
    const certificate = { ...result.certificate, counts: countsProof(SQUARE, algebraic([0, 2])) };
    const verdict = verify(SQUARE, { ...result, certificate, errorBound: 0 });
    expect(verdict).toMatchObject({ accepted: true, errorBound: 2 ** -40 });
    for (const errorBound of [undefined, -1, 2 ** -39, Number.NaN, "0"]) {
      expect(outcome(SQUARE, { ...result, certificate, errorBound })).toContain(
        "errorBound: must be",
      );
    }
  });
});

describe("unknown", () => {
  test("may claim nothing, a matching or a bound", () => {
    expect(verify(SQUARE, OPEN).established).toEqual(["The result leaves the question open."]);
    expect(outcome(SQUARE, { ...OPEN, k: 1, upperBound: 0, certificate: { counts } })).toBe(
      "accepted",
    );
    expect(outcome(SQUARE, answer("unknown", 2, "a-x b-y", { upperBound: 2 }))).toBe("accepted");
  });

  test("speaks of an optimum as existing only beside a matching", () => {
    const bound = (result) => verify(SQUARE, { ...result, k: 2, upperBound: 2 }).established.at(-2);
    expect(bound(OPEN)).toBe("The optimum, if there is one, has at most 2 red edges.");
    expect(bound(answer("unknown", 2, "a-x b-y"))).toBe("The optimum has at most 2 red edges.");
  });

  test("is still held to what it claims", () => {
    expect(outcome(SQUARE, { ...OPEN, red: 0 })).toBe("red: must be null, not 0");
    expect(outcome(SQUARE, answer("unknown", 2, "a-x b-y"))).toContain(
      "upperBound: the certificate",
    );
    expect(outcome(SQUARE, answer("unknown", 1, "a=y b=x"))).toBe("red: must be at most 1, not 2");
  });
});

describe("the relaxations", () => {
  const relaxed = (status, k, text, more = {}) =>
    answer(status, k, text, { upperBound: null, ...more });

  test("two-sided: from k/2 to 3k/2 red edges", () => {
    const accepted = [0, 1, 2, 3, 4, 5].filter(
      (k) => verify(SQUARE, relaxed("two-sided", k, "a=y b=x")).accepted,
    );
    expect(accepted).toEqual([2, 3, 4]);
    expect(outcome(SQUARE, relaxed("two-sided", 1, "a=y"))).toContain("has 1 pair");
    expect(outcome(SQUARE, answer("two-sided", 2, "a=y b=x"))).toContain(
      "upperBound: must be null",
    );
  });

  test("almost-perfect: exactly k red edges, and at most one pair short", () => {
    expect(verify(SQUARE, relaxed("almost-perfect", 1, "a=y")).established[0]).toContain(
      "one pair short",
    );
    expect(outcome(SQUARE, relaxed("almost-perfect", 2, "a=y b=x"))).toBe("accepted");
    expect(outcome(SQUARE, relaxed("almost-perfect", 2, "a=y"))).toBe(
      "red: must be exactly 2, not 1",
    );
    expect(outcome(SQUARE, relaxed("almost-perfect", 0, ""))).toContain("has 0 pairs");
  });

  test("almost-perfect: does not say that a perfect matching exists", () => {
    const crowded = graphOf("a=x b-x", { left: "", right: "y" });
    const hall = { side: "left", vertices: ["a", "b"], partners: ["x"] };
    const established = (more) =>
      verify(crowded, relaxed("almost-perfect", 1, "a=x", more)).established;
    const checked = [
      "The matching, with 1 pair and 1 red edge, is one pair short of the 2 that the cover asks for.",
      "Its red count is exactly k = 1.",
    ];
    expect(established({})).toEqual(checked);
    expect(established({ certificate: { hall } })).toEqual([
      ...checked,
      'There is no perfect matching: the 2 left vertices "a", "b" have only 1 partner between them: "x".',
    ]);
    expect(established({ cover: "maximum" })[0]).toContain(
      "at most one pair short of a maximum matching",
    );
  });
});

test.each([
  [null, "the result: must be an object, not null"],
  [[], "the result: must be an object, not a list"],
  [{}, "version: must be 1, but it is missing"],
  [
    { version: 1, complete: true, counts: [] },
    "the result: this is a list of counts, which carries no certificate",
  ],
])("%j is not a result", (value, reason) => {
  expect(outcome(SQUARE, value)).toBe(reason);
});

test("a bad graph is the caller's fault, and throws", () => {
  expect(() => verify(null, OPEN)).toThrow(ArgumentError);
});
