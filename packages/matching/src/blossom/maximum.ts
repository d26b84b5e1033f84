/**
 * A maximum matching in a general graph, by Edmonds's blossoms with Gabow's labels ("An efficient
 * implementation of Edmonds' algorithm for maximum matching on graphs", 1976).
 *
 * It departs from the paper in growing a tree from every unmatched vertex at once. Two trees that
 * meet augment and then rest, so a phase finds many disjoint paths in O(m log n) time. There are at
 * most n / 2 + 1 phases, and usually a few dozen. The last finds no path, and its forest is the
 * Gallai-Edmonds decomposition.
 */
import type { Task } from "@exact-matching/core/internal/task";
import { arcFrom, EVEN, FREE, type GeneralGraph, ODD } from "./graph.portable.ts";
import { type Obstacle, obstacleOf, type Pairing } from "./graph.ts";
import { Turns } from "./turns.portable.ts";

/**
 * The components hold exactly the vertices that some maximum matching misses, and the barrier is
 * their neighbours. By Tutte and Berge, `oddComponents - barrier.length` vertices stay unmatched.
 */
export interface MaximumPairing extends Obstacle {
  readonly pairing: Pairing;
  /** The number of edges. */
  readonly size: number;
}

/** Every vertex that `start` matches stays matched. */
export function* maximumPairing(graph: GeneralGraph, start?: Pairing): Task<MaximumPairing> {
  const search = new PathSearch(graph, start);
  while (search.phase() > 0) yield;
  const obstacle = obstacleOf(search.label, (vertex) => search.baseOf(vertex));
  const unmatched = obstacle.oddComponents - obstacle.barrier.length;
  const pairing = search.matched.map((arc) => arc >> 1);
  return { pairing, size: (graph.vertexCount - unmatched) / 2, ...obstacle };
}

class PathSearch {
  /** By vertex: the matched arc that leaves it, or -1. */
  readonly matched: Int32Array;
  readonly label: Int8Array;
  private readonly graph: GeneralGraph;
  private readonly turns: Turns;
  private readonly root: Int32Array;
  /** For a vertex that joined its tree as odd: the arc to its parent. */
  private readonly entry: Int32Array;
  /** For an odd vertex that a blossom made even: the arc that closed the blossom. Otherwise -1. */
  private readonly bridge: Int32Array;
  /** A union-find forest, in which each blossom hangs from its base. */
  private readonly towardBase: Int32Array;
  /** The bridge whose search for an apex last came by. */
  private readonly visited: Int32Array;

  constructor(graph: GeneralGraph, start: Pairing | undefined) {
    const byVertex = (): Int32Array => new Int32Array(graph.vertexCount);
    this.graph = graph;
    this.matched =
      start?.map((edge, vertex) => (edge < 0 ? -1 : arcFrom(graph, edge, vertex))) ??
      byVertex().fill(-1);
    this.label = new Int8Array(graph.vertexCount);
    this.turns = new Turns(graph);
    this.root = byVertex();
    this.entry = byVertex();
    this.bridge = byVertex();
    this.towardBase = byVertex();
    this.visited = byVertex();
  }

  /** Returns the number of paths that it augmented. */
  phase(): number {
    const { matched, turns, root } = this;
    this.label.fill(FREE);
    this.bridge.fill(-1);
    this.visited.fill(-1);
    for (let vertex = 0; vertex < matched.length; vertex++) {
      this.towardBase[vertex] = vertex;
      if (matched[vertex] < 0) this.makeEven(vertex, vertex);
    }
    let paths = 0;
    while (turns.size > 0) {
      const vertex = turns.take();
      if (matched[root[vertex]] < 0 && this.scan(vertex)) paths++;
    }
    return paths;
  }

  baseOf(vertex: number): number {
    const { towardBase } = this;
    let base = vertex;
    while (towardBase[base] !== base) {
      towardBase[base] = towardBase[towardBase[base]];
      base = towardBase[base];
    }
    return base;
  }

  /** Scans an even vertex until its tree grows or augments, and says whether it augmented. */
  private scan(vertex: number): boolean {
    const { matched, label, root, turns } = this;
    const { firstArc, arcs, heads, ends } = this.graph;
    for (let slot = turns.cursor[vertex]; slot < firstArc[vertex + 1]; slot++) {
      const other = heads[slot];
      if (label[other] === FREE) {
        label[other] = ODD;
        this.entry[other] = arcs[slot] ^ 1;
        this.makeEven(ends[matched[other] ^ 1], root[vertex]);
        turns.resume(vertex, slot + 1);
        return false;
      }
      if (label[other] === ODD || matched[root[other]] >= 0) continue;
      if (root[other] !== root[vertex]) {
        this.augment(arcs[slot]);
        return true;
      }
      if (this.baseOf(other) !== this.baseOf(vertex)) this.shrink(arcs[slot]);
    }
    return false;
  }

  private makeEven(vertex: number, root: number): void {
    this.label[vertex] = EVEN;
    this.root[vertex] = root;
    this.turns.add(vertex);
  }

  /** The base of the even blossom above this one, or -1 at the root. */
  private above(base: number): number {
    const { ends } = this.graph;
    const arc = this.matched[base];
    return arc < 0 ? -1 : this.baseOf(ends[this.entry[ends[arc ^ 1]] ^ 1]);
  }

  /** Where the paths from a bridge's ends meet. They climb in turn, so neither overshoots far. */
  private apex(bridge: number): number {
    let climber = this.baseOf(this.graph.ends[bridge]);
    let other = this.baseOf(this.graph.ends[bridge ^ 1]);
    while (this.visited[climber] !== bridge) {
      this.visited[climber] = bridge;
      const next = this.above(climber);
      climber = other < 0 ? next : other;
      if (other >= 0) other = next;
    }
    return climber;
  }

  private shrink(bridge: number): void {
    const { ends } = this.graph;
    const apex = this.apex(bridge);
    for (let side = 0; side < 2; side++) {
      for (let base = this.baseOf(ends[bridge ^ side]); base !== apex; base = this.above(base)) {
        const odd = ends[this.matched[base] ^ 1];
        this.towardBase[base] = this.towardBase[odd] = apex;
        this.bridge[odd] = bridge;
        this.makeEven(odd, this.root[apex]);
      }
    }
  }

  /** Gabow's procedure R from both ends of an arc between two trees, with a stack of its own. */
  private augment(between: number): void {
    const { matched, entry, bridge } = this;
    const { ends } = this.graph;
    const pending = [between, between ^ 1];
    for (let arc = pending.pop(); arc !== undefined; arc = pending.pop()) {
      const vertex = ends[arc];
      const dropped = matched[vertex];
      matched[vertex] = arc;
      if (dropped < 0) continue;
      const partner = ends[dropped ^ 1];
      if (matched[partner] !== (dropped ^ 1)) continue;
      if (bridge[vertex] >= 0) pending.push(bridge[vertex], bridge[vertex] ^ 1);
      else {
        matched[partner] = entry[partner];
        pending.push(entry[partner] ^ 1);
      }
    }
  }
}
