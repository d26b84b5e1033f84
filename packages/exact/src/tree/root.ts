/**
 * The whole network. It tries the cheap means on all of it at once, and only a question that they
 * leave open pays for the split into blocks. Next to an extreme a window comes first, if it is cheap
 * and removes many arcs: a search cannot find a gap, and every block would have to prove its own.
 */

import type { Proof } from "@exact-matching/core";
import { type CountSet, contains } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "@exact-matching/matching/internal/network";
import type { Window } from "../block/refinements.ts";
import { openQuickWindow } from "../block/window.ts";
import { allOf } from "../bounds/bounds.ts";
import { BoundedSearch, type Vicinity } from "../search/bounded-search.ts";
import { canNest, type Instance, underRoot } from "../subproblem/instance.ts";
import { type Budget, lifted, type Outcome, REFUTED } from "../subproblem/outcome.ts";
import type { Context, Subproblem } from "../subproblem/subproblem.ts";
import { Folding, SHARES } from "./folding.ts";

export class Root implements Subproblem {
  private readonly context: Context;
  private readonly folding: Folding;
  private readonly search: BoundedSearch;
  private readonly windows: Window[] = [];
  private blocks: Subproblem | undefined;

  constructor(context: Context, instance: Instance) {
    this.context = context;
    this.folding = new Folding(instance, SHARES.hasty);
    this.search = new BoundedSearch(context, this.folding.instance);
  }

  get possible(): CountSet {
    return this.children().reduce((set, child) => set & child.possible, this.search.possible);
  }

  *find(target: number, budget: Budget): Task<Outcome> {
    if (!contains(this.possible, target)) return REFUTED;
    return lifted(yield* this.findFolded(target, budget), (arcs) => this.folding.lift(arcs));
  }

  /** The heaviest matching at hand within `limit`. */
  bestWithin(limit: number): ArcMatching | undefined {
    const found = this.search.bestWithin(limit);
    return found && this.folding.lift(found);
  }

  proof(): Proof {
    const children = this.children();
    const shown = children.reduce((set, child) => set & child.possible, -1n);
    const bounds = (shown & ~this.search.possible) === 0n ? [] : this.search.proofs();
    return this.folding.wrap(allOf([...bounds, ...children.map((child) => child.proof())]));
  }

  private children(): Subproblem[] {
    return this.blocks ? [...this.windows, this.blocks] : this.windows;
  }

  private *findFolded(target: number, budget: Budget): Task<Outcome> {
    const { context, search } = this;
    const cheap = this.blocks
      ? search.recall(target)
      : yield* search.find(target, (vicinity) => this.throughWindow(target, vicinity, budget));
    if (cheap.status !== "out-of-work") return cheap;
    this.blocks ??= context.open(search.instance);
    return yield* this.blocks.find(target, budget);
  }

  private *throughWindow(
    target: number,
    vicinity: Vicinity,
    budget: Budget,
  ): Task<Outcome | undefined> {
    const { context, windows } = this;
    const { instance } = this.search;
    let window = windows.find((each) => each.covers(target));
    if (!window) {
      if (!canNest(instance)) return undefined;
      // What remains may be easy as a whole, however many blocks it has.
      const open = (rest: Instance): Root => new Root(context, underRoot(rest));
      const narrowing = yield* openQuickWindow(context, instance, vicinity, target, { open });
      if (narrowing.status !== "narrowed")
        return narrowing.status === "found" ? narrowing : undefined;
      window = narrowing.window;
      windows.push(window);
    }
    return yield* window.find(target, budget);
  }
}
