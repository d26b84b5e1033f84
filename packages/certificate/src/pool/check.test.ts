import { ArgumentError, graphFromEdges, poolFromEdges } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { describe, expect, test } from "vitest";
import { verify, verifyAsync } from "../verify.ts";
import { ANYTHING, OPEN, only, pairs } from "./pools.fixture.ts";

const reasonFor = (pool, result) => (verify(pool, result) as { reason?: string }).reason;

/** Its perfect matchings have 0 or 2 red edges. */
const FOUR = poolFromEdges(pairs("a-b c-d a=c b=d a=d b=c"));
const OPTIMAL = {
  ...OPEN,
  status: "optimal",
  k: 1,
  red: 0,
  upperBound: 0,
  matching: pairs("b-a c-d"),
  certificate: {
    counts: {
      vertices: ["c", "a", "b", "d"],
      proof: { rule: "congruence", modulus: 2, residues: [2, 0, 0, 2] },
    },
  },
};
const naming = (vertices) => ({ counts: { ...OPTIMAL.certificate.counts, vertices } });

test("a true result is accepted, in whatever order it names the ends and the vertices", async () => {
  const verdict = verify(FOUR, OPTIMAL);
  expect(verdict).toEqual({
    accepted: true,
    established: [
      "The matching, with 2 pairs and 0 red edges, is a perfect matching.",
      "No perfect matching has exactly 1 red edge.",
      "The matching is optimal for at most 1 red edge.",
    ],
    possible: expect.anything(),
  });
  expect(await verifyAsync(FOUR, OPTIMAL)).toEqual(verdict);
  expect(await verifyAsync(FOUR, OPTIMAL, { timeLimit: 0 })).toMatchObject({ accepted: null });
});

test.each([
  [{ version: 1 }, "version: this result is about two sides"],
  [{ version: 3 }, "version: must be 2"],
  [{ pool: false }, "pool: must be true"],
  [{ cover: "smaller-side" }, "cover: must be one of"],
  [{ status: "almost-perfect" }, "status: must be one of"],
  [{ k: 2 }, "does not rule out a perfect matching with 2 red edges"],
  [{ k: 2, certificate: {} }, "does not rule out a perfect matching with 1 red edge"],
  [{ status: "approximate", guarantee: "theorem-1" }, "Theorem 1 needs two sides"],
  [{ matching: pairs("a-b") }, "leaves out 2 names, but a perfect matching leaves out 0"],
  [{ matching: pairs("a-b"), cover: "maximum" }, "but the certificate accounts for 0"],
  [{ matching: pairs("a-b b-a") }, 'matching[1].left: the name "b" occurs twice'],
  [{ matching: pairs("a-a c-d") }, 'matching[0].right: the name "a" occurs twice'],
  [{ matching: pairs("a-b c-e") }, 'the pool has no name "e"'],
  [{ matching: pairs("a-c b-d") }, 'matching[0]: the pool has no blue edge between "a" and "c"'],
  [{ matching: pairs("a-b c=d") }, 'matching[1]: the pool has no red edge between "c" and "d"'],
  [{ matching: pairs("a=c b=d") }, "red: is 0, but the matching has 2 red edges"],
  [{ certificate: { witnesses: [pairs("a=c")] } }, "witnesses[0]: leaves out 2 names"],
  [{ certificate: naming(["c", "a", "b"]) }, "vertices: must have length 4"],
  [{ certificate: naming(["c", "a", "b", "c"]) }, 'the name "c" occurs twice'],
  [{ certificate: naming(["a", "c", "b", "d"]) }, "is not congruent"],
])("the change %j is rejected", (change, reason) => {
  expect(reasonFor(FOUR, { ...OPTIMAL, ...change })).toContain(reason);
});

test("without a proof, every count up to the number of pairs stays possible", () => {
  const bounded = (upperBound) => reasonFor(FOUR, { ...OPEN, k: 9, upperBound });
  expect(bounded(2)).toBeUndefined();
  expect(bounded(1)).toContain("with 2 red edges");
});

test("a result about a pool says nothing of a graph, and a broken pool is the caller's fault", () => {
  expect(reasonFor(graphFromEdges(pairs("a-b")), OPTIMAL)).toContain("version");
  expect(() => verify({ ...FOUR, names: [] }, OPTIMAL)).toThrow(ArgumentError);
});

describe("a Tutte witness", () => {
  // A maximum matching gives h to the triangle, to d or to e. The pair f, g stands apart.
  const pool = poolFromEdges(pairs("a=b b-c c-a h=a d-h h=e h-f f=g"));
  const tutte = { barrier: ["h"], groups: [["a", "b", "c"], ["d"], ["e"]] };
  const infeasible = (witness, more = {}) => ({
    ...OPEN,
    status: "infeasible",
    reason: "cover",
    certificate: { tutte: witness },
    ...more,
  });
  const largest = (certificate, matching = "h-d b-c f=g") => ({
    ...OPEN,
    cover: "maximum",
    k: 1,
    red: 1,
    matching: pairs(matching),
    errorBound: 0,
    certificate,
  });
  const counts = (proof) => ({ vertices: pool.names.toReversed(), proof });

  test("shows by name that no matching is perfect, and so rules out every count", () => {
    expect(verify(pool, infeasible(tutte))).toMatchObject({
      established: [expect.stringContaining('only 1 partner between them: "h"')],
    });
    expect(reasonFor(pool, infeasible(tutte, { reason: "count" }))).toBeUndefined();
    const claimed = { ...largest({ tutte }), cover: "perfect" };
    expect(reasonFor(pool, claimed)).toContain("a perfect matching leaves out 0");
  });

  test.each([
    [undefined, "the certificate has no witness"],
    [{ barrier: ["h"], groups: [["d"]] }, "which is no shortage"],
    [{ barrier: ["h"], groups: [["d"], ["f", "g"]] }, "groups[1]: must have an odd number"],
    [{ barrier: ["h"], groups: [["d"], ["d"]] }, "occurs twice"],
    [{ barrier: ["d"], groups: [["d"], ["e"]] }, "occurs twice"],
    [{ barrier: [], groups: [["d"]] }, 'between "d" and "h" leaves a group'],
    [{ barrier: [], groups: [["e"]] }, 'between "h" and "e" leaves a group'],
    [{ barrier: ["h"], groups: [["f"], ["g"]] }, 'between "f" and "g" leaves a group'],
    [{ barrier: ["h"], groups: [["d"], ["f"]] }, 'between "f" and "g" leaves a group'],
  ])("is rejected as %j", (witness, reason) => {
    expect(reasonFor(pool, infeasible(witness))).toContain(reason);
  });

  test("rules out nothing under the cover maximum, but fixes the size", () => {
    for (const reason of ["cover", "count"]) {
      expect(reasonFor(pool, infeasible(tutte, { cover: "maximum", reason }))).toBeDefined();
    }
    expect(reasonFor(pool, largest({ tutte }))).toBeUndefined();
    expect(reasonFor(pool, largest({ tutte }, "h-d f=g"))).toContain("accounts for 2");
    expect(reasonFor(pool, { ...largest({ tutte }), k: 9, upperBound: 3 })).toBeUndefined();
    expect(reasonFor(pool, { ...largest({ tutte }), k: 9, upperBound: 2 })).toContain(
      "3 red edges",
    );
  });

  test("makes the maximum matchings the perfect ones of the padded form", () => {
    const verdict = verify(pool, largest({ tutte, counts: counts(only(1, 2, 3, 4)) }));
    expect(verdict.accepted && members(fromRuns(verdict.possible))).toEqual([1, 2, 3]);
    for (const missing of [1, 2, 3]) {
      const proof = only(...[1, 2, 3].filter((weight) => weight !== missing));
      const reason = reasonFor(pool, largest({ tutte, counts: counts(proof) }));
      expect(reason).toContain(`leaves out ${missing}`);
    }
  });

  test("adds exactly the edges that the specification lists", () => {
    const wider = poolFromEdges(pairs("a=b b=c c=a a=h h=d d=i i=e h=i i=f f=g"));
    const witness = { ...tutte, barrier: ["h", "i"] };
    const vertices = wider.names.toReversed();
    // The stand-ins of the three groups, and the twins of h and i.
    const labels = [...vertices, "A", "D", "E", "H", "I"];
    function isBlueEdge(left, right) {
      const proof = {
        rule: "cases",
        edge: { left, right, weight: 0 },
        used: ANYTHING,
        unused: ANYTHING,
      };
      const certificate = {
        tutte: witness,
        witnesses: [pairs("h=d i=e b=c f=g")],
        counts: { vertices, proof },
      };
      return verify(wider, { ...OPEN, cover: "maximum", certificate }).accepted;
    }
    const blue = labels.flatMap((one, left) =>
      labels
        .slice(0, left)
        .flatMap((other, right) => (isBlueEdge(left, right) ? [one + other] : [])),
    );
    expect(blue.toSorted().join(" ")).toBe("Aa Ab Ac Dd Ee HA HD ID IE");
  });

  test("lets no edge between names that stay out vouch for a pair", () => {
    expect(reasonFor(pool, largest({ tutte }, "h-d a=e f=g"))).toContain(
      'no red edge between "a" and "e"',
    );
    expect(reasonFor(pool, largest({ tutte }, "h=a d-e f=g"))).toContain(
      'no blue edge between "d" and "e"',
    );
  });

  test("that is not tight cannot rule out counts by a form with no perfect matching", () => {
    const lying = {
      ...OPEN,
      status: "infeasible",
      reason: "count",
      cover: "maximum",
      k: 9,
      errorBound: 0,
    };
    const weak = { barrier: ["h"], groups: [["d"], ["e"]] };
    for (const given of [{}, { tutte: weak }]) {
      const certificate = { ...given, counts: counts(only()) };
      expect(reasonFor(pool, { ...lying, certificate })).toContain("needs a maximum matching");
    }
  });
});
