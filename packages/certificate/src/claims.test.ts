/** The sentences of a verdict are claims too. */
import { expect, test } from "vitest";
import {
  algebraic,
  answer,
  countsProof,
  edges,
  graphOf,
  OPEN,
} from "./bipartite/results.fixture.ts";
import { verify } from "./verify.ts";

/** Its perfect matchings have 2 and 5 red edges, of 5 pairs. */
const graph = graphOf("a-x b-y c-z a=y b=z c=x d=v e=w");
const [LIGHT, HEAVY] = ["a-x b-y c-z d=v e=w", "a=y b=z c=x d=v e=w"];
const certificate = {
  counts: countsProof(graph, algebraic([2, 5])),
  witnesses: [edges(LIGHT), edges(HEAVY)],
};
const none = (k, more) => ({ ...OPEN, status: "infeasible", reason: "count", k, ...more });

/** Without the last sentence, which is about the algebraic step. */
function established(result) {
  return verify(graph, { ...result, errorBound: 0, certificate }).established.slice(0, -1);
}

test.each([
  [none(1), ["No perfect matching has at most 1 red edge."]],
  [none(3, { exact: true }), ["No perfect matching has exactly 3 red edges."]],
  [
    none(1, { nearest: { below: null, above: 2 } }),
    [
      "No perfect matching has at most 1 red edge.",
      "No reachable red count lies below 1.",
      "The nearest reachable red count above 1 is 2.",
    ],
  ],
  [
    { ...OPEN, k: 4, upperBound: 9 },
    [
      "The optimum, if there is one, has at most 4 red edges.",
      "The result leaves the question open.",
    ],
  ],
])("says exactly what result %# shows", (result, sentences) => {
  expect(established(result)).toEqual(sentences);
});

test.each([
  [2, LIGHT, []],
  [4, LIGHT, ["No perfect matching has from 3 to 4 red edges."]],
  [6, HEAVY, ["No perfect matching has more than 5 red edges."]],
])("says what an optimum for k = %d rules out", (k, pairs, sentences) => {
  expect(established(answer("optimal", k, pairs)).slice(1, -1)).toEqual(sentences);
});
