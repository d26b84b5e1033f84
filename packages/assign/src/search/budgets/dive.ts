/**
 * A source of solutions, which proves nothing. It fixes the variables that the mixture uses most, a
 * share at a time, until it meets a dead end. Then it searches the models on its way exactly, from
 * the last and smallest, for as long as its allowance lasts.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { pairLines } from "../../model/matrix.ts";
import { type Model, pairNumber } from "../../model/model.ts";
import { ProofWriter } from "../../model/proof-writer.ts";
import { restrict } from "../../model/restriction.ts";
import { fraction } from "../../relaxation/pricing/candidates.portable.ts";
import type { Listener } from "../../relaxation/relaxed.ts";
import { type Bounded, type BudgetTools, BudgetTree, usesOf } from "./budget-tree.ts";

/** Each step fixes this share of what is used in part, so a dive has some dozens of steps at any size. */
const SHARE = 1 / 5;
/** Dives after the first add up to this much noise to each use, and so take other ways. */
const NOISE = 0.3;
/** The exact searches may do so many times the work of the way down. */
const EXACT_WORK = 2;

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
    node = yield* descent.relax(roundedUp(node.model, usesOf(node), turn), node);
  }
  let left = EXACT_WORK * descent.work;
  // The first model is the whole search.
  for (const node of way.slice(1).reverse()) {
    const tree = plant(node);
    while (!tree.isClosed && tree.work < left) {
      yield "looking for solutions";
      yield* tree.visit();
    }
    left -= tree.work;
  }
  return (1 + EXACT_WORK) * descent.work - left;
}

/** The model with its most used variables fixed, as far as each row allows by itself. */
function roundedUp(model: Model, use: Float64Array, turn: number): Model {
  const { start, index, value } = pairLines(model);
  const score = use.map((own, at) =>
    own === 1
      ? 2
      : own + (turn > 0 ? NOISE * fraction(pairNumber(model, at) + turn * use.length) : 0),
  );
  const order = [...use.keys()].filter((at) => use[at] > 0);
  order.sort((one, other) => score[other] - score[one]);
  let wanted = SHARE * use.reduce((sum, own) => (own < 1 ? sum + own : sum), 0);
  const [least, most] = [model.least.slice(), model.most.slice()];
  const isTaken = new Uint8Array(use.length);
  for (const variable of order) {
    if (use[variable] < 1 && wanted <= 0) break;
    const terms = Array.from(
      { length: start[variable + 1] - start[variable] },
      (_, at) => start[variable] + at,
    );
    const fits = (term: number): boolean =>
      value[term] > 0
        ? least[index[term]] + value[term] <= model.upper[index[term]]
        : most[index[term]] + value[term] >= model.lower[index[term]];
    if (!terms.every(fits)) continue;
    for (const term of terms) (value[term] > 0 ? least : most)[index[term]] += value[term];
    isTaken[variable] = 1;
    if (use[variable] < 1) wanted--;
  }
  const all = Int32Array.from(use.keys());
  const used = all.filter((at) => isTaken[at]);
  // If nothing can be rounded up, what was the first choice is left out.
  const open = all.filter((at) => (used.length > 0 ? !isTaken[at] : at !== (order[0] ?? 0)));
  return restrict(model, open, used);
}
