/**
 * The dynamic program of Proposition 5, from one root: Bellman and Ford's algorithm in layers, where
 * layer p has the walks with p positive edges. In place of the paper's table it keeps a walk only
 * if it gains more than every earlier walk to the same vertex. A kept walk that meets a vertex
 * twice has therefore gained in between, and that stretch is a positive cycle within the budget.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Exchange, Walk, Work } from "@exact-matching/matching/internal/network";
import type { Peeling } from "./peeling.ts";

const BLUE = 0;
const RED = 1;

export class BudgetedWalks {
  private readonly m: Walk;
  private readonly peeling: Peeling;
  private readonly work: Work;
  /** By walk: the left vertex where it ends, its weight w_M, its last arc, and the walk before. */
  private readonly end: number[] = [];
  private readonly gain: number[] = [];
  private readonly last: number[] = [];
  private readonly before: number[] = [];
  private count: number = 0;
  /** The best walk to each left vertex. An entry counts only if that walk does end there. */
  private readonly best: Int32Array;

  constructor(m: Walk, peeling: Peeling, work: Work) {
    this.m = m;
    this.peeling = peeling;
    this.work = work;
    this.best = new Int32Array(m.matching.length);
  }

  /**
   * A positive cycle with at most `budget` positive edges. There is one whenever such a closed walk
   * passes through `root`, though the cycle returned need not.
   */
  *cycleFrom(root: number, budget: number): Task<Exchange | undefined> {
    this.count = 0;
    this.keep(root, 0, -1, -1);
    let inspected = 0;
    for (let positive = 0, first = 0; first < this.count; positive++) {
      const spare = budget - positive;
      for (let walk = first; walk < this.count && this.best[root] === 0; walk++) {
        if (this.best[this.end[walk]] === walk) this.extend(walk, BLUE, spare);
      }
      const next = this.count;
      // Later walks are better, so going backwards spares the extensions of those they replaced.
      for (let walk = next - 1; spare > 0 && walk >= first && this.best[root] === 0; walk--) {
        this.extend(walk, RED, spare);
      }
      if (this.best[root] > 0) return this.loopIn(this.best[root]);
      // A cycle that the root cannot use would otherwise be circled until the budget ran out.
      if (this.count > 2 * inspected) {
        inspected = this.count;
        const loop = this.loopIn(this.count - 1);
        if (loop) return loop;
      }
      first = next;
      if (this.work.due()) yield;
    }
    return undefined;
  }

  /** Extends a walk by the arcs of one colour, if `spare` more positive edges could make it pay. */
  private extend(walk: number, color: number, spare: number): void {
    const { end, gain, best } = this;
    const { matching, owner, network } = this.m;
    const { start, head, weight } = network;
    const { left, right } = this.peeling;
    const vertex = end[walk];
    const released = gain[walk] - weight[matching[vertex]];
    if (released + spare <= 0) return;
    this.work.charge(start[vertex + 1] - start[vertex]);
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (weight[arc] !== color || right[head[arc]] !== left[vertex]) continue;
      const next = owner[head[arc]];
      const rival = best[next];
      if (rival < this.count && end[rival] === next && gain[rival] >= released + color) continue;
      this.keep(next, released + color, arc, walk);
    }
  }

  private keep(vertex: number, gain: number, arc: number, before: number): void {
    const walk = this.count++;
    this.end[walk] = vertex;
    this.gain[walk] = gain;
    this.last[walk] = arc;
    this.before[walk] = before;
    this.best[vertex] = walk;
  }

  /** The last simple cycle on a walk. */
  private loopIn(whole: number): Exchange | undefined {
    const met = new Map<number, number>();
    const arcs: number[] = [];
    for (let walk = whole; walk >= 0; walk = this.before[walk]) {
      const again = met.get(this.end[walk]);
      if (again !== undefined) return arcs.slice(again).reverse();
      met.set(this.end[walk], arcs.length);
      arcs.push(this.last[walk]);
    }
    return undefined;
  }
}
