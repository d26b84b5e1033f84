import { describe, expect, test } from "vitest";
import {
  ANYTHING,
  algebraic,
  answer,
  countsProof,
  edges,
  graphOf,
  OPEN,
  outcome,
} from "./results.fixture.ts";

describe("Hall violators", () => {
  const graph = graphOf("a-x b=x c-x c-y c-z");
  const hall = { side: "left", vertices: ["b", "a"], partners: ["x"] };
  const check = (graph, hall, cover = "smaller-side") =>
    outcome(graph, {
      ...OPEN,
      status: "infeasible",
      reason: "cover",
      cover,
      certificate: { hall },
    });

  test("rule out every count", () => {
    const none = { ...OPEN, status: "infeasible", reason: "count", k: 9, certificate: { hall } };
    expect(outcome(graph, none)).toBe("accepted");
  });

  test("count only on a side that must be matched", () => {
    expect(check(graph, hall)).toBe("accepted");
    expect(check(graph, { side: "right", vertices: ["y", "z"], partners: ["c"] })).toBe("accepted");
    expect(check(graph, hall, "maximum")).toContain("lets a left vertex stay free");
    expect(check(graphOf("a-x b=x"), hall)).toContain("lets a left vertex stay free");
    expect(check(graphOf("a-x b=x"), hall, "perfect")).toBe("accepted");
  });

  test.each([
    [{ vertices: ["a", "c"] }, 'partners: leaves out "y", a partner of "c"'],
    [{ vertices: ["c", "a"] }, 'partners: leaves out "y", a partner of "c"'],
    [{ vertices: {}, partners: {} }, "vertices: must be a list, not an object"],
    [{ vertices: ["a", "a"] }, 'vertices[1]: the left vertex "a" occurs twice'],
    [{ vertices: ["a", "ghost"] }, 'vertices[1]: the graph has no left vertex "ghost"'],
    [{ vertices: ["a"] }, "lists 1 partner for 1 vertex, which is no shortage"],
  ])("reject %j", (change, reason) => {
    expect(check(graph, { ...hall, ...change })).toContain(reason);
  });
});

describe("unequal sides and maximum matchings", () => {
  // The edge between c and x is in no maximum matching, and the mirror form leaves it out.
  const graph = graphOf("a-x b-x c=x c-y c-z");
  const vertexCover = { left: ["c"], right: ["x"] };
  const certificate = { vertexCover, counts: countsProof(graph, ANYTHING) };
  const result = answer("optimal", 2, "a-x c-z", { cover: "maximum", certificate });

  test("rest on a vertex cover", () => {
    expect(outcome(graph, result)).toBe("accepted");
  });

  test.each([
    [{ certificate: {} }, "matching: has 2 pairs, but the vertex cover allows 3"],
    [{ matching: edges("c=x") }, "matching: has 1 pair, but the vertex cover allows 2"],
    [{ cover: "smaller-side" }, 'vertexCover: has size 2, but the cover "smaller-side" asks for 3'],
    [
      { certificate: { vertexCover: { left: ["c"], right: ["y"] } } },
      'misses the edge between "a" and "x"',
    ],
  ])("reject change %#", (change, reason) => {
    expect(outcome(graph, { ...result, ...change })).toContain(reason);
  });

  test("prove nothing from a vertex cover that no matching meets", () => {
    const red = graphOf("a=x b=x c-y c-z");
    const certificate = { counts: countsProof(red, algebraic([])) };
    const bound = { ...OPEN, k: 1, upperBound: 0, errorBound: 2 ** -40, certificate };
    expect(outcome(red, bound)).toBe("accepted");
    expect(outcome(red, { ...bound, cover: "maximum" })).toContain("needs a matching as large");
  });

  test("prove nothing from a matching that is one pair short of the vertex cover", () => {
    const red = graphOf("a=x b=x c-y c-z");
    const certificate = { counts: countsProof(red, algebraic([])) };
    const more = { cover: "maximum", upperBound: null, errorBound: 0, certificate };
    expect(outcome(red, answer("almost-perfect", 1, "a=x c-y", more))).toContain(
      "needs a matching as large",
    );
  });

  test("take a perfect matching with a vertex cover of either side", () => {
    const certificate = { vertexCover: { left: [], right: ["x"] } };
    expect(
      outcome(graphOf("a-x"), answer("optimal", 0, "a-x", { cover: "perfect", certificate })),
    ).toBe("accepted");
  });

  test("number the mirror form by the proof's own order", () => {
    // The proof's right vertex 0 is y, which is the graph's right vertex 1.
    const edge = { left: 0, right: 0, weight: 1 };
    const proof = { rule: "cases", edge, used: algebraic([1]), unused: algebraic([0]) };
    const counts = { vertices: { left: ["a"], right: ["y", "x"] }, proof };
    const open = { ...OPEN, errorBound: 2 ** -40, certificate: { counts } };
    expect(outcome(graphOf("a-x a=y"), open)).toBe("accepted");
    expect(outcome(graphOf("a=x a-y"), open)).toContain("there is no edge (0, 0) of weight 1");
  });

  test("are never perfect", () => {
    const perfect = answer("optimal", 0, "a-x", { cover: "perfect" });
    expect(outcome(graphOf("a-x a-y"), perfect)).toContain("has no perfect matching");
  });
});
