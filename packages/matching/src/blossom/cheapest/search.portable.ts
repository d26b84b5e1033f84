/**
 * Dual updates: the clock runs on to the next time at which something can be tight.
 *
 * The slack of an edge between two nodes falls at the sum of their labels. Every edge whose slack
 * falls has an end that is on the agenda no later than the edge is tight. A label that rises wakes
 * its vertices to keep this true. A label that falls only makes some scans come too early, and
 * these find the right time for themselves. So no edge is ever in a heap.
 *
 * Within one time, the search goes in rounds. Trees that have augmented rest until the round ends,
 * so that among ties a round finds many paths in one sweep, as a phase of `maximumPairing` does.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { EVEN, FREE, ODD } from "../graph.portable.ts";
import { Agenda } from "./agenda.portable.ts";
import { Blossoms } from "./blossoms.portable.ts";
import { Forest } from "./forest.portable.ts";
import { HalfCycles } from "./half-cycles.portable.ts";
import type { FeasibleStart, Instance } from "./start.portable.ts";

export const PAUSED: int = 0;
export const MATCHED: int = 1;
export const INFEASIBLE: int = 2;
export const OVERFLOW: int = 3;

export class Search {
  readonly blossoms: Blossoms;
  readonly forest: Forest;
  /** Only in the fractional stage. */
  readonly halfCycles: HalfCycles | undefined;
  private readonly instance: Instance;
  private readonly agenda: Agenda;

  constructor(instance: Instance, start: FeasibleStart, fractional: boolean) {
    const { potential, matched } = start;
    const { graph, optional } = instance;
    this.instance = instance;
    const agenda = new Agenda(graph);
    const blossoms = new Blossoms(potential);
    this.agenda = agenda;
    this.blossoms = blossoms;
    this.forest = new Forest(graph, blossoms, agenda, matched);
    this.halfCycles = fractional ? new HalfCycles(graph) : undefined;
    for (let vertex = 0; vertex < matched.length; vertex++) {
      const isContent = matched[vertex] >= 0 || (optional[vertex] === 1 && potential[vertex] === 0);
      if (!isContent) this.forest.plant(vertex);
    }
  }

  /** Makes up to `scans` scans, and stops the clock short of `horizon`. */
  advance(scans: int, horizon: number): int {
    const { agenda, blossoms } = this;
    const { turns } = agenda;
    for (let left = scans; left > 0; left--) {
      if (this.forest.trees.count === 0) return MATCHED;
      if (turns.size === 0) {
        const time = agenda.nextRound();
        if (time > horizon) return time === Infinity ? INFEASIBLE : OVERFLOW;
        blossoms.now = time;
      }
      const vertex = turns.take();
      const node = blossoms.leader[vertex];
      if (blossoms.label[node] !== ODD) this.scan(vertex);
      else if (node === vertex) this.watchWeight(node);
    }
    return PAUSED;
  }

  private watchWeight(odd: int): void {
    const reserve = this.blossoms.reserve(odd);
    if (reserve === 0) this.forest.expand(odd);
    else if (reserve < Infinity) this.agenda.schedule(odd, this.blossoms.now + reserve);
  }

  /** Acts on one tight edge of an even or free vertex, and foresees when the others will be. */
  private scan(vertex: int): void {
    const { agenda, blossoms, forest } = this;
    const { graph, doubled, optional } = this.instance;
    const { firstArc, arcs, heads } = graph;
    const { leader, label, now } = blossoms;
    const { treeOf, size } = forest.trees;
    const node = leader[vertex];
    const own: int = label[node];
    const potential = blossoms.potential(vertex);
    let wait = own === EVEN && optional[vertex] ? -potential : Infinity;
    if (wait === 0) {
      forest.augment(node, ~vertex);
      agenda.wake(vertex);
      return;
    }
    const end = firstArc[vertex + 1];
    const degree = end - firstArc[vertex];
    let tight = -1;
    let smallest = Infinity;
    for (let slot = agenda.turns.cursor[vertex]; slot < end; slot++) {
      const head = heads[slot];
      const other = leader[head];
      const rate = own + label[other];
      if (rate <= 0 || other === node) continue;
      const slack = doubled[slot] - potential - blossoms.potential(head);
      if (slack > 0) {
        const delay = slack / (rate as number);
        // A scan costs its degree, and a free end is scanned in vain less often than an even one.
        const headDegree = firstArc[head + 1] - firstArc[head];
        const isForHead =
          label[other] === FREE ? !dwarfs(headDegree, degree) : dwarfs(degree, headDegree);
        if (isForHead) agenda.schedule(head, now + delay);
        else if (delay < wait) wait = delay;
      } else if (own === FREE) {
        // Joining the smallest tree keeps the trees many and small.
        if (size[treeOf[other]] >= smallest) continue;
        smallest = size[treeOf[other]];
        tight = arcs[slot] ^ 1;
      } else {
        tight = arcs[slot];
        agenda.turns.resume(vertex, slot + 1);
        break;
      }
    }
    if (wait < Infinity) agenda.schedule(vertex, now + wait);
    if (tight >= 0) this.follow(tight);
  }

  /** The primal update for a tight arc from an even node to an even or a free one. */
  private follow(arc: int): void {
    const { agenda, forest, halfCycles } = this;
    const { leader, label } = this.blossoms;
    const { ends } = this.instance.graph;
    const node = leader[ends[arc]];
    const other = leader[ends[arc ^ 1]];
    if (label[other] === FREE) {
      if (forest.felledIn[other] === agenda.round) {
        agenda.schedule(ends[arc ^ 1], this.blossoms.now);
        return;
      }
      const isBroken = halfCycles ? halfCycles.breakAt(other, forest.matched) : false;
      if (!isBroken && forest.matched[other] >= 0) {
        forest.grow(arc);
        return;
      }
      // It stays free, and other trees may be waiting for it.
      agenda.wake(ends[arc ^ 1]);
    } else if (forest.trees.treeOf[node] === forest.trees.treeOf[other]) {
      this.close(forest.cycleThrough(arc));
      return;
    }
    forest.augment(node, arc);
    forest.augment(other, arc ^ 1);
  }

  private close(cycle: readonly int[]): void {
    const { halfCycles } = this;
    if (halfCycles) {
      const apex = this.instance.graph.ends[cycle[0]];
      this.forest.augment(apex, ~apex);
      halfCycles.add(cycle);
    } else this.forest.shrink(cycle);
  }
}

function dwarfs(degree: int, other: int): boolean {
  return degree > 2 * other + 32;
}
