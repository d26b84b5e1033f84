/**
 * Primal updates: the alternating trees, and the matching between their nodes.
 *
 * The matching inside a blossom is not kept up: it follows from the arc that is matched into the
 * blossom, and is worked out when the blossom is opened. Arcs end at vertices, so they stay right
 * however the nodes around those change.
 */
import type { int } from "@exact-matching/core/internal/portable";
import { EVEN, FREE, type GeneralGraph, ODD } from "../graph.portable.ts";
import type { Agenda } from "./agenda.portable.ts";
import type { Blossoms } from "./blossoms.portable.ts";
import { Trees } from "./trees.portable.ts";

export class Forest {
  readonly trees: Trees;
  /** By node: the matched arc that leaves it, or `~vertex` for the vertex that it leaves unmatched. */
  readonly matched: Int32Array;
  /** By node: the round in which its tree was felled. It rests until the next. */
  readonly felledIn: Float64Array;
  private readonly ends: Int32Array;
  private readonly blossoms: Blossoms;
  private readonly agenda: Agenda;
  /** By odd node: the arc to its parent. */
  private readonly entry: Int32Array;
  private readonly climbed: Uint8Array;

  constructor(graph: GeneralGraph, blossoms: Blossoms, agenda: Agenda, matched: Int32Array) {
    this.ends = graph.ends;
    this.blossoms = blossoms;
    this.agenda = agenda;
    this.matched = matched;
    this.trees = new Trees(graph.vertexCount);
    this.felledIn = new Float64Array(graph.vertexCount).fill(-1);
    this.entry = new Int32Array(graph.vertexCount);
    this.climbed = new Uint8Array(graph.vertexCount);
  }

  plant(vertex: int): void {
    this.attach(vertex, EVEN, vertex);
    this.wake(vertex);
  }

  /** `arc` leads from an even node to a free one, which joins the tree with its partner. */
  grow(arc: int): void {
    const tree = this.trees.treeOf[this.tail(arc)];
    const odd = this.tail(arc ^ 1);
    const even = this.tail(this.matched[odd] ^ 1);
    this.entry[odd] = arc ^ 1;
    this.attach(odd, ODD, tree);
    this.attach(even, EVEN, tree);
    if (this.blossoms.outermost[odd]) this.agenda.wake(odd);
    this.wake(even);
  }

  /** The cycle that an arc closes between even nodes of one tree, from their common ancestor on. */
  cycleThrough(bridge: int): int[] {
    const apex = this.apex(this.tail(bridge), this.tail(bridge ^ 1));
    const cycle = [bridge];
    for (let node = this.tail(bridge); node !== apex; node = this.parent(node)) {
      cycle.push(this.upward(node) ^ 1);
    }
    cycle.reverse();
    for (let node = this.tail(bridge ^ 1); node !== apex; node = this.parent(node)) {
      cycle.push(this.upward(node));
    }
    return cycle;
  }

  shrink(cycle: readonly int[]): void {
    const children = this.tails(cycle);
    const tree = this.trees.treeOf[children[0]];
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      if (this.blossoms.label[child] === ODD) this.wake(child);
      this.detach(child);
    }
    const node = this.blossoms.form(children, cycle);
    this.matched[node] = this.matched[children[0]];
    this.attach(node, EVEN, tree);
  }

  /** Opens an odd blossom of no weight. The even way from its entry to its base stays in the tree. */
  expand(node: int): void {
    const { entry, blossoms } = this;
    const tree = this.trees.treeOf[node];
    let arc = entry[node];
    this.detach(node);
    const cycle = this.open(node);
    const children = this.tails(cycle);
    let place = children.indexOf(this.tail(arc));
    const step = place % 2 === 1 ? 1 : -1;
    for (; ; place += 2 * step) {
      const odd = this.tail(arc);
      entry[odd] = arc;
      this.attach(odd, ODD, tree);
      if (blossoms.outermost[odd]) this.agenda.wake(odd);
      if (place % cycle.length === 0) break;
      const even = this.tail(this.matched[odd] ^ 1);
      this.attach(even, EVEN, tree);
      this.wake(even);
      arc = step > 0 ? cycle[place + 1] ^ 1 : cycle[place - 2];
    }
    for (let at = 0; at < children.length; at++) {
      const child = children[at];
      if (blossoms.label[child] !== FREE) continue;
      this.wake(child);
      this.loosen(child);
    }
  }

  /**
   * Gives a node a new entry in `matched`. If it is in a tree, it must be even: the path to the root
   * is flipped, which matches the root, and the tree is felled.
   */
  augment(node: int, match: int): void {
    const { matched, entry } = this;
    let dropped = matched[node];
    matched[node] = match;
    if (this.blossoms.label[node] === FREE) return;
    while (dropped >= 0) {
      const odd = this.tail(dropped ^ 1);
      const even = this.parent(odd);
      dropped = matched[even];
      matched[odd] = entry[odd];
      matched[even] = entry[odd] ^ 1;
    }
    this.fell(this.trees.treeOf[node]);
  }

  /** Opens every blossom, which spoils the duals, and gives the matching of the vertices. */
  finish(): Int32Array {
    const { leader, outermost } = this.blossoms;
    for (let vertex = 0; vertex < leader.length; vertex++) {
      while (outermost[leader[vertex]]) this.open(leader[vertex]);
    }
    const pairing = this.matched;
    for (let vertex = 0; vertex < pairing.length; vertex++)
      pairing[vertex] = pairing[vertex] < 0 ? -1 : pairing[vertex] >> 1;
    return pairing;
  }

  private fell(tree: int): void {
    while (this.trees.size[tree] > 0) {
      const node = this.trees.first(tree);
      if (this.blossoms.label[node] === ODD) this.wake(node);
      this.detach(node);
      this.felledIn[node] = this.agenda.round;
      if (this.blossoms.reserve(node) === 0) this.loosen(node);
    }
  }

  /** Opens the blossoms of no weight in a free node: each would let only one tree through. */
  private loosen(node: int): void {
    const felledIn = this.felledIn[node];
    const pending = [node];
    while (pending.length > 0) {
      const child = pending.pop() as int;
      this.felledIn[child] = felledIn;
      if (this.blossoms.reserve(child) > 0) continue;
      const cycle = this.open(child);
      for (let at = 0; at < cycle.length; at++) pending.push(this.tail(cycle[at]));
    }
  }

  /** Opens a free blossom and matches its children. Returns its cycle, from the base on. */
  private open(node: int): int[] {
    const { matched } = this;
    const match = matched[node];
    const arcs = this.blossoms.open(node);
    const base = match < 0 ? this.blossoms.leader[~match] : this.tail(match);
    let first = 0;
    while (this.tail(arcs[first]) !== base) first++;
    const cycle = arcs.slice(first).concat(arcs.slice(0, first));
    matched[base] = match;
    for (let place = 1; place < cycle.length; place += 2) {
      matched[this.tail(cycle[place])] = cycle[place];
      matched[this.tail(cycle[place] ^ 1)] = cycle[place] ^ 1;
    }
    return cycle;
  }

  /** Where the paths from two nodes meet. They climb in turn, so neither overshoots far. */
  private apex(one: int, other: int): int {
    const { climbed } = this;
    let climber = one;
    let waiting = other;
    while (!climbed[climber]) {
      climbed[climber] = 1;
      const next = this.parent(climber);
      climber = waiting < 0 ? next : waiting;
      if (waiting >= 0) waiting = next;
    }
    for (let node = one; node >= 0 && climbed[node]; node = this.parent(node)) climbed[node] = 0;
    for (let node = other; node >= 0 && climbed[node]; node = this.parent(node)) climbed[node] = 0;
    return climber;
  }

  /** The node that an arc leaves. */
  private tail(arc: int): int {
    return this.blossoms.leader[this.ends[arc]];
  }

  private tails(arcs: readonly int[]): int[] {
    const nodes = arcs.slice();
    for (let at = 0; at < arcs.length; at++) nodes[at] = this.tail(arcs[at]);
    return nodes;
  }

  private upward(node: int): int {
    return this.blossoms.label[node] === ODD ? this.entry[node] : this.matched[node];
  }

  private parent(node: int): int {
    const arc = this.upward(node);
    return arc < 0 ? -1 : this.tail(arc ^ 1);
  }

  private attach(node: int, label: int, tree: int): void {
    this.blossoms.relabel(node, label);
    this.trees.join(node, tree);
  }

  private detach(node: int): void {
    this.blossoms.relabel(node, FREE);
    this.trees.leave(node);
  }

  /** For a node whose label rises: its edges may now be tight sooner than was foreseen. */
  private wake(node: int): void {
    const { next } = this.blossoms;
    for (let left = this.blossoms.size(node), vertex = node; left > 0; left--) {
      this.agenda.wake(vertex);
      vertex = next[vertex];
    }
  }
}
