/**
 * A source of solutions, which proves nothing. It fixes what the mixture uses most, a share at a
 * time, until it meets a dead end. Then it searches the models on its way exactly, from the last and
 * smallest, for as long as its allowance lasts.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { pairLines } from "../../model/matrix.ts";
import { type Model, positionIn } from "../../model/model.ts";
import { ProofWriter } from "../../model/proof-writer.ts";
import { restrict } from "../../model/restriction.ts";
import { fraction } from "../../relaxation/pricing/candidates.portable.ts";
import type { Listener } from "../../relaxation/relaxed.ts";
import { type Bounded, type BudgetTools, BudgetTree, usesOf } from "./budget-tree.ts";

/** Each step fixes this share of what is used in part, so a dive has some dozens of steps at any size. */
const SHARE = 1 / 8;
/** Later dives add up to this much noise to each use, and so take other ways. */
const NOISE = 0.3;
/** The exact searches do so many times the work of the way down. The first dive is often the only one. */
const [FIRST_EXACT_WORK, EXACT_WORK] = [1, 4];

/** Variables by position that are fixed together, and how much the mixture uses them together. */
interface Choice {
  readonly variables: ArrayLike<number> & Iterable<number>;
  readonly use: number;
}

/** Returns its work. `turn` counts the earlier dives. */
export function* dive(
  tools: BudgetTools,
  listener: Listener,
  root: Bounded,
  turn: number,
): Task<number> {
  const plant = (node: Bounded): BudgetTree =>
    new BudgetTree(tools, listener, new ProofWriter(), node);
  const descent = plant(root);
  const way: Bounded[] = [];
  for (let node = yield* descent.relax(root.model, root); node; ) {
    way.push(node);
    yield "looking for solutions";
    // Single variables keep more ways open. Whole fillings are better where budgets must be met to the unit.
    const fillings = turn % 2 === 1 ? fillingsOf(node) : [];
    const choices = fillings.length > 0 ? fillings : variablesOf(node);
    node = yield* descent.relax(roundedUp(node.model, inOrder(choices, turn)), node);
  }
  const allowed = (turn === 0 ? FIRST_EXACT_WORK : EXACT_WORK) * descent.work;
  let left = allowed;
  // The first model is the whole search.
  for (const node of way.slice(1).reverse()) {
    const tree = plant(node);
    while (!tree.isClosed && tree.work < left) {
      yield "looking for solutions";
      yield* tree.visit();
    }
    left -= tree.work;
  }
  return descent.work + allowed - left;
}

function variablesOf(node: Bounded): Choice[] {
  const uses = usesOf(node);
  const used = [...uses.keys()].filter((at) => uses[at] > 0);
  return used.map((at) => ({ variables: [at], use: uses[at] }));
}

function fillingsOf({ model, ascent }: Bounded): Choice[] {
  const { pairs, shares, first, members } = ascent.mixture;
  return Array.from(shares, (use, at) => ({
    variables: members
      .subarray(first[at], first[at + 1])
      .map((member) => positionIn(model.pairs, pairs[member]))
      .filter((position) => position >= 0),
    use,
  })).filter(({ variables, use }) => variables.length > 0 && use > 0);
}

/** From the most used. What is used wholly comes first, whatever the noise. */
function inOrder(choices: readonly Choice[], turn: number): Choice[] {
  const noise = (at: number): number =>
    turn > 1 ? NOISE * fraction(at + turn * choices.length) : 0;
  return choices
    .map((choice, at) => ({ choice, score: choice.use + (choice.use < 1 ? noise(at) : NOISE) }))
    .sort((one, other) => other.score - one.score)
    .map(({ choice }) => choice);
}

/** The model with the first choices fixed, as far as each row allows by itself. */
function roundedUp(model: Model, choices: readonly Choice[]): Model {
  const { start, index, value } = pairLines(model);
  const { lower, upper } = model;
  const [least, most] = [model.least.slice(), model.most.slice()];
  const isTaken = new Uint8Array(model.pairCount);

  /** Takes variables, or gives them back, and says whether their rows can still hold. */
  function take(variables: readonly number[], sign: 1 | -1): boolean {
    let canHold = true;
    for (const variable of variables) {
      isTaken[variable] += sign;
      for (let at = start[variable]; at < start[variable + 1]; at++) {
        const row = index[at];
        (value[at] > 0 ? least : most)[row] += sign * value[at];
        canHold &&= least[row] <= upper[row] && most[row] >= lower[row];
      }
    }
    return canHold;
  }

  let wanted = SHARE * choices.reduce((sum, { use }) => (use < 1 ? sum + use : sum), 0);
  for (const { variables, use } of choices) {
    if (use < 1 && wanted <= 0) break;
    const added = Array.from(variables).filter((variable) => !isTaken[variable]);
    if (!take(added, 1)) take(added, -1);
    else if (use < 1) wanted--;
  }
  const all = Int32Array.from(isTaken.keys());
  const used = all.filter((at) => isTaken[at]);
  // If nothing can be taken, a variable of the first choice is left out.
  const dropped = used.length > 0 ? -1 : (choices[0]?.variables[0] ?? 0);
  return restrict(
    model,
    all.filter((at) => !isTaken[at] && at !== dropped),
    used,
  );
}
