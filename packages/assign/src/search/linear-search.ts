/**
 * Branch and cut on flows, blossoms or linear programs.
 *
 * Fixing by reduced costs leaves little of a model, but only under a cutoff near the bound, and a
 * good solution is hard to find before that. So the search guesses: it refutes a cutoff just above
 * the bound, then one further off, until a solution turns up below one. Each tree that closes
 * without one is the proof of a better bound.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { withStandIns } from "../cuts/coarse.ts";
import { roundCrossingLimits } from "../cuts/congruence.ts";
import { addCuts } from "../cuts/separation.ts";
import { loops } from "../loops.ts";
import { boundBy, type Duals, leastCost, reducedCosts } from "../model/duals.ts";
import { boundStep, impossibleRow } from "../model/fixing.ts";
import { type Model, mostCost } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import type { Listener, Relaxed } from "../relaxation/relaxed.ts";
import type { Priced } from "../relaxation/relaxer.ts";
import { enumerate, TINY } from "./enumeration.ts";
import { Heuristics } from "./heuristics.ts";
import { hasSeveralPartners, relaxByHalves } from "./several-partners.ts";
import type { Standing } from "./standing.ts";
import { type Tools, Tree } from "./tree.ts";

/** The first cutoff leaves about so many pairs open, besides those that cost nothing: a quick tree. */
const FREED = 48;
/** Up to so many pairs, the first relaxation gets cuts. A larger model gets them once fixing has made it small. */
const SMALL = 3000;
/** A tiny model whose trees need more cases than this is enumerated. Fewer give a shorter proof. */
const FEW_CASES = 12;
/** A tree's size is exponential in its reach, so the larger the last one was, the less the reach grows. */
const GROWTH = [
  { casesBelow: 8, factor: 3 },
  { casesBelow: 200, factor: 2 },
  { casesBelow: Infinity, factor: 1.5 },
];
/** A tree that is at most so many times the last one has hardly grown. */
const SAME_SIZE = 1.25;

/** Where the trees start. Without `reach`, the first cutoff is a guess. */
interface Start {
  readonly model: Model;
  readonly priced: Priced;
  readonly reach?: number;
}

export class LinearSearch {
  /** The first relaxation, which is about the model as it was given. */
  root: Priced | undefined;
  /** The best bound that this search has proved itself. */
  least: number = -Infinity;
  private readonly tools: Tools;
  private readonly standing: Standing;
  private cases: number = 0;
  private ceiling: number = Infinity;
  private readonly listener: Listener;

  constructor(tools: Tools, standing: Standing) {
    const { incumbent } = standing;
    this.tools = tools;
    this.standing = standing;
    this.listener = {
      offer: (model, use): void => void incumbent.offer(model, use),
      cutoff: (): number => Math.min(this.ceiling, incumbent.cutoff()),
    };
  }

  /** `opening` has the steps that led to the model. False if the proof would outgrow its limits. */
  *run(given: Model, opening: ProofWriter, earlier?: Relaxed): Task<boolean> {
    const { standing, listener } = this;
    const { incumbent } = standing;
    const { relaxer } = this.tools;
    const { meter } = relaxer;
    const proof = opening.copy();
    const first = yield* meter.charge("first bound", this.bound(given, proof, earlier), incumbent);
    if (!first) return standing.isDone;
    const { model, priced: root } = first;
    const least = Math.max(leastCost(root.bound), standing.least);
    const most = mostCost(model);
    const heuristics = new Heuristics(this.tools, incumbent, model, root);
    for (
      let reach = first.reach ?? firstReach(root), work = 0, stalls = 0, last: Tree | undefined;
      ;
    ) {
      // The next cutoff would pass the incumbent anyway, so this tree may as well be the last.
      const isLast =
        least + reach >= most || least + 2 * reach >= incumbent.cutoff() || root.bound.weight === 0;
      this.ceiling = isLast ? Infinity : Math.max(least + reach, standing.least);
      const attempt = proof.copy();
      const tree = new Tree(this.tools, listener, attempt, model, root);
      while (!tree.isClosed) {
        yield "branching";
        yield* meter.charge("tree", tree.visit(), incumbent);
        work += tree.width;
        if (!tree.isClosed) {
          const proved = Math.max(least, standing.least);
          yield* heuristics.afterWork(work, tree.width, proved, listener.cutoff());
        }
        if (++this.cases === FEW_CASES && given.pairCount <= TINY)
          yield* meter.charge("enumeration", this.enumerate(given, opening), incumbent);
        if (standing.isDone) return true;
        // A search that turns out long starts again on a linear program, to have its cuts.
        if (root.isMixed && !model.names && !relaxer.mayMix(root.core))
          return yield* this.run(given, opening, root);
        if (attempt.isTooLarge) return false;
      }
      this.least = listener.cutoff() + 1;
      standing.prove(this.least, attempt);
      if (standing.isDone) return true;
      const { factor } = GROWTH.filter(({ casesBelow }) => tree.size < casesBelow)[0];
      // A cutoff that frees no pair and adds few cases was far too near.
      const isSame =
        last &&
        tree.size > 1 &&
        tree.rootWidth === last.rootWidth &&
        tree.size <= SAME_SIZE * last.size;
      stalls = isSame ? stalls + 1 : 0;
      reach = Math.ceil((reach + 1) * factor ** (1 + stalls));
      last = tree;
    }
  }

  /** Keeps what one step proves after `proof`, and says whether that is enough. */
  conclude(proof: ProofWriter, duals: Duals, least: number): boolean {
    this.least = Math.max(this.least, least);
    if (this.standing.isNews(least)) {
      const closed = proof.copy();
      closed.close(boundStep(duals, this.tools.costRow));
      this.standing.prove(least, closed);
    }
    return this.standing.isDone;
  }

  private *enumerate(model: Model, opening: ProofWriter): Task<void> {
    const { standing } = this;
    const proof = opening.copy();
    yield "branching";
    if (enumerate(model, standing.incumbent, this.tools.costRow, proof))
      standing.prove(standing.incumbent.cutoff() + 1, proof);
  }

  /** The model with its limits rounded and its cuts, and its relaxation. Undefined if that leaves nothing to search. */
  private *bound(
    given: Model,
    proof: ProofWriter,
    earlier: Relaxed | undefined,
  ): Task<Start | undefined> {
    const { listener } = this;
    const { relaxer } = this.tools;
    if (hasSeveralPartners(given) && !impossibleRow(given)) {
      yield "relaxing";
      const task = relaxByHalves(given, this.standing.incumbent);
      const priced = yield* relaxer.meter.charge("several partners", task);
      this.root ??= priced;
      if (priced && this.conclude(proof, priced.bound, leastCost(priced.bound))) return undefined;
      if (priced && this.standing.incumbent.selection)
        return { model: given, priced, reach: Infinity };
    }
    for (let model = withStandIns(given, proof), start = earlier; ; ) {
      const impossible = impossibleRow(model);
      if (impossible) return void this.conclude(proof, impossible, Infinity);
      yield "relaxing";
      const priced = yield* relaxer.relax(
        model,
        start,
        listener,
        this.standing.incumbent.selection,
      );
      this.root ??= model === given ? priced : { ...priced, bound: boundBy(given, priced.duals) };
      if (this.conclude(proof, priced.bound, leastCost(priced.bound))) return undefined;
      const rounded = roundCrossingLimits(model, priced, proof);
      if (rounded) {
        [model, start] = [rounded, priced];
        continue;
      }
      // A pool needs its odd sets now, however large it is.
      if (model.pairCount > SMALL && !model.names) return { model, priced };
      const cut = yield* addCuts(model, priced, relaxer, listener, proof);
      return this.conclude(proof, cut.priced.bound, leastCost(cut.priced.bound)) ? undefined : cut;
    }
  }
}

/** How far above the bound the first cutoff lies: far enough to free a few of the core's pairs. */
function firstReach({ core, bound }: Priced): number {
  const { weight } = bound;
  const { nthMagnitude } = loops.on(core.pairCount);
  const distance = nthMagnitude(reducedCosts(core, bound), weight / 2, FREED - 1);
  return Math.max(0, Math.floor(distance / weight) - 1);
}
