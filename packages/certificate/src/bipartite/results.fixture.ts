/** Small graphs and results, written in a notation that fits on a line. */
import { graphFromEdges } from "@exact-matching/core";
import { verify } from "../verify.ts";

/** "a=x b-y" is a red edge from a to x and a blue edge from b to y. */
export function edges(text: string) {
  return (text.match(/\S+/g) ?? []).map((word) => {
    const [left, right] = word.split(/[=-]/);
    return { left, right, color: word.includes("=") ? ("red" as const) : ("blue" as const) };
  });
}

/** Vertices are numbered in alphabetical order. `lone` adds vertices without edges. */
export function graphOf(text: string, lone = { left: "", right: "" }) {
  const list = edges(text);
  return graphFromEdges(list, {
    left: [...list.map((edge) => edge.left), ...lone.left].sort(),
    right: [...list.map((edge) => edge.right), ...lone.right].sort(),
  });
}

export function labels(left: number[], right: number[]) {
  return { left, right };
}

export function countsProof(graph, proof) {
  return { vertices: { left: graph.leftNames, right: graph.rightNames }, proof };
}

/** A result that claims nothing. */
export const OPEN = {
  version: 1,
  status: "unknown",
  k: 0,
  exact: false,
  cover: "smaller-side",
  method: "test",
  explanation: "",
  red: null,
  upperBound: null,
  matching: null,
  certificate: {},
};

/** A result with the given matching, whose red count is also its upper bound. */
export function answer(status, k, text, more = {}) {
  const matching = edges(text);
  const red = matching.filter((edge) => edge.color === "red").length;
  return { ...OPEN, status, k, red, upperBound: red, matching, ...more };
}

/** The proof that yields every count up to the ceiling. */
export const ANYTHING = { rule: "all", of: [] };

/** "accepted", or the reason for the rejection. */
export function outcome(graph, result) {
  const verdict = verify(graph, result);
  return verdict.accepted ? "accepted" : verdict.reason;
}

/** The counts that a proof yields, or the reason for its rejection with the place shortened. */
export function yieldOf(graph, proof) {
  const certificate = { counts: countsProof(graph, proof) };
  const verdict = verify(graph, { ...OPEN, errorBound: 2 ** -40, certificate });
  if (!verdict.accepted) return verdict.reason.replace("certificate.counts.", "");
  return (verdict.possible ?? []).flatMap(({ from, to, step }) =>
    Array.from({ length: (to - from) / step + 1 }, (_, at) => from + at * step),
  );
}

export function algebraic(weights: number[]) {
  return { rule: "algebraic", weights: weights.map((at) => ({ from: at, to: at, step: 1 })) };
}
