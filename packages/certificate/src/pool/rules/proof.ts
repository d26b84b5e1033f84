/**
 * Evaluates a proof about a pool's red counts. Every rule keeps one invariant: the set that it
 * yields holds the weight of every perfect matching of its graph, and nothing above its ceiling.
 */
import { type CountSet, progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { addUp } from "../../bipartite/rules/blocks.ts";
import { beyond } from "../../bipartite/rules/labels.ts";
import { checkProof, PROOF_PHASE, type Proved } from "../../bipartite/rules/proof.ts";
import { enter, outermost, type Scope } from "../../bipartite/rules/scope.ts";
import type { Field } from "../../field.ts";
import { checkBound, narrowToWindow, prune } from "./bounds.ts";
import { checkCongruence } from "./duals.ts";
import { type PoolGraph, splitIntoCases, splitIntoComponents, splitIntoSides } from "./graph.ts";
import { checkPfaffian } from "./pfaffian.ts";

const RULES = [
  "at-least",
  "at-most",
  "congruence",
  "all",
  "prune",
  "components",
  "bipartite",
  "cases",
  "window",
  "algebraic",
] as const;

/** A step whose own evidence has been checked. What it yields follows from what its premises do. */
interface Step {
  readonly premises: readonly (readonly [graph: PoolGraph, proof: Field])[];
  conclude(sets: readonly CountSet[]): CountSet;
  readonly randomised?: boolean;
}

/** A step that waits for its premises. */
interface Frame extends Step {
  readonly sets: CountSet[];
  readonly scope: Scope;
}

export function* checkPoolProof(root: PoolGraph, pairs: number, whole: Field): Task<Proved> {
  const stack: Frame[] = [{ ...through(root, whole), sets: [], scope: outermost(root, pairs) }];
  let randomised = false;
  for (;;) {
    const outer = stack[stack.length - 1];
    if (outer.sets.length === outer.premises.length) {
      const possible = outer.conclude(outer.sets);
      stack.pop();
      if (stack.length === 0) return { possible, randomised };
      stack[stack.length - 1].sets.push(possible);
      continue;
    }
    yield PROOF_PHASE;
    const [graph, proof] = outer.premises[outer.sets.length];
    const scope = enter(graph, proof, outer.scope, ({ size }) => size >> 1);
    const step = yield* checkStep(graph, proof, scope.ceiling);
    if (step.randomised) randomised = true;
    stack.push({ ...step, sets: [], scope });
  }
}

function* checkStep(graph: PoolGraph, proof: Field, ceiling: number): Task<Step> {
  switch (proof.get("rule").oneOf(RULES)) {
    case "at-least":
    case "at-most":
      return leaf(beyond(checkBound(graph, proof), 0, ceiling));
    case "congruence":
      return leaf(checkCongruence(graph, proof, ceiling));
    case "all":
      return {
        premises: Array.from(proof.get("of").items(), (each) => [graph, each]),
        conclude: (sets) => sets.reduce((common, set) => common & set, progression(0, ceiling)),
      };
    case "prune":
      return through(prune(graph, proof), proof.get("rest"));
    case "components": {
      const { parts, rest } = splitIntoComponents(graph);
      const proofs = proof.get("parts");
      proofs.list(parts.length);
      return {
        premises: parts.map((part, index) => [part, proofs.at(index)]),
        conclude: (sets) => addUp(sets.concat(rest), ceiling),
      };
    }
    case "bipartite": {
      const sided = splitIntoSides(graph, proof.get("side"));
      const { possible, randomised } = yield* checkProof(sided, ceiling, proof.get("rest"));
      return { ...leaf(possible), randomised };
    }
    case "cases": {
      const graphs = splitIntoCases(graph, proof.get("edge"));
      return {
        premises: (["used", "unused"] as const).map((key) => [graphs[key], proof.get(key)]),
        conclude: ([used, unused]) => used | unused,
      };
    }
    case "window": {
      const bound = checkBound(graph, proof.get("bound"));
      const slack = proof.get("slack").integer(0, ceiling);
      const narrow = yield* narrowToWindow(graph, bound, proof.get("partners"), slack);
      return {
        premises: [[narrow, proof.get("rest")]],
        conclude: ([rest]) =>
          (rest & beyond(bound, 0, ceiling)) | beyond(bound, slack + 1, ceiling),
      };
    }
    case "algebraic":
      return { ...leaf(yield* checkPfaffian(graph, proof, ceiling)), randomised: true };
  }
}

function leaf(set: CountSet): Step {
  return { premises: [], conclude: () => set };
}

/** A step that yields what its one premise does. */
function through(graph: PoolGraph, proof: Field): Step {
  return { premises: [[graph, proof]], conclude: ([set]) => set };
}
