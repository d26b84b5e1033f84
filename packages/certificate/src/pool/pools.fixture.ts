import { poolFromEdges } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { verify } from "../verify.ts";

/** "a-b" is a blue edge and "a=b" a red one. */
export function pairs(text) {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [left, right] = pair.split(/[-=]/);
    return { left, right, color: pair.includes("=") ? "red" : "blue" };
  });
}

/** A pool of the names 0, 1, …, numbered in that order. */
export function numbered(size, text) {
  return poolFromEdges(
    pairs(text),
    Array.from({ length: size }, (_, vertex) => `${vertex}`),
  );
}

/** A result that claims nothing. */
export const OPEN = {
  version: 2,
  pool: true,
  status: "unknown",
  k: 0,
  red: null,
  upperBound: null,
  matching: null,
  certificate: {},
};

export const ANYTHING = { rule: "all", of: [] };

export function verdictOn(pool, proof) {
  const certificate = { counts: { vertices: pool.names, proof } };
  return verify(pool, { ...OPEN, errorBound: 0, certificate });
}

/** The weights that a proof yields, or the reason for its rejection. */
export function yieldOf(pool, proof) {
  const verdict = verdictOn(pool, proof);
  return verdict.accepted ? members(fromRuns(verdict.possible)) : verdict.reason;
}

/** The algebraic rule, which is accepted only if its graph has no other weights. */
export function only(...weights) {
  return { rule: "algebraic", weights: weights.map((from) => ({ from, to: from, step: 1 })) };
}
