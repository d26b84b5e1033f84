/**
 * Evaluates a proof about red counts. Every rule keeps one invariant: the set that it yields holds
 * the weight of every perfect matching of its graph, and nothing above that graph's ceiling.
 */

import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../../field.ts";
import { pace } from "../../pace.ts";
import { checkAlgebraic } from "./algebraic.ts";
import { addUp, splitIntoBlocks } from "./blocks.ts";
import { foldLinks } from "./fold.ts";
import { beyond, checkBound, checkCongruence } from "./labels.ts";
import { bulk, enter, outermost, type Scope } from "./scope.ts";
import { heaviestSum, subgraph, type WeightedGraph } from "./weighted.ts";
import { costsFor, narrowToWindow } from "./window.ts";

const RULES = [
  "at-least",
  "at-most",
  "congruence",
  "all",
  "blocks",
  "fold",
  "cases",
  "window",
  "algebraic",
] as const;

/** What a step costs however small its graph is, in passes over one edge. */
const OVERHEAD = 256;

export const PROOF_PHASE = "checking the proof";

export interface Proved {
  readonly possible: CountSet;
  /** Whether the algebraic rule was used. */
  readonly randomised: boolean;
}

export function* checkProof(root: WeightedGraph, pairs: number, whole: Field): Task<Proved> {
  const isDue = pace();
  let randomised = false;

  function* evaluate(graph: WeightedGraph, proof: Field, outer: Scope): Task<CountSet> {
    if (isDue(OVERHEAD + bulk(graph))) yield PROOF_PHASE;
    const scope = enter(graph, proof, outer, heaviestSum);
    const { ceiling } = scope;
    switch (proof.get("rule").oneOf(RULES)) {
      case "at-least":
      case "at-most":
        return beyond(checkBound(graph, proof), 0, ceiling);
      case "congruence":
        return checkCongruence(graph, proof, ceiling);
      case "all": {
        let common = progression(0, ceiling);
        for (const each of proof.get("of").items()) common &= yield* evaluate(graph, each, scope);
        return common;
      }
      case "blocks": {
        const { parts, rest } = splitIntoBlocks(graph, proof.get("block"));
        const proofs = proof.get("parts");
        proofs.list(parts.length);
        const sets: CountSet[] = [];
        for (const part of parts) sets.push(yield* evaluate(part, proofs.at(sets.length), scope));
        return addUp(sets.concat(rest), ceiling);
      }
      case "fold":
        return yield* evaluate(foldLinks(graph, proof), proof.get("rest"), scope);
      case "cases": {
        const { isIt, touches } = readEdge(graph, proof.get("edge"));
        const used = (edge: number): boolean => isIt(edge) || !touches(edge);
        const unused = (edge: number): boolean => !isIt(edge);
        return (
          (yield* evaluate(subgraph(graph, used), proof.get("used"), scope)) |
          (yield* evaluate(subgraph(graph, unused), proof.get("unused"), scope))
        );
      }
      case "window": {
        // No two matchings lie further apart than the ceiling, so more slack changes nothing.
        const slack = Math.min(proof.get("slack").integer(), ceiling);
        const cost = costsFor(slack, graph.weight.length);
        const bound = checkBound(graph, proof.get("bound"), cost);
        const narrow = yield* narrowToWindow(graph, cost, proof.get("partners"), slack);
        const rest = yield* evaluate(narrow, proof.get("rest"), scope);
        return (rest & beyond(bound, 0, ceiling)) | beyond(bound, slack + 1, ceiling);
      }
      case "algebraic":
        randomised = true;
        return yield* checkAlgebraic(graph, proof, ceiling);
    }
  }

  const possible = yield* evaluate(root, whole, outermost(root, pairs));
  return { possible, randomised };
}

/** Tests for being the given edge, or a repeat of it, and for sharing an end with it. */
function readEdge(
  { size, left, right, weight }: WeightedGraph,
  given: Field,
): Record<"isIt" | "touches", (edge: number) => boolean> {
  const l = given.get("left").integer(0, size - 1);
  const r = given.get("right").integer(0, size - 1);
  const w = given.get("weight").integer();
  const isIt = (edge: number): boolean =>
    left[edge] === l && right[edge] === r && weight[edge] === w;
  if (!weight.some((_, edge) => isIt(edge))) {
    throw given.fault(`there is no edge (${l}, ${r}) of weight ${w}`);
  }
  return { isIt, touches: (edge) => left[edge] === l || right[edge] === r };
}
