/** A network that falls into blocks. No perfect matching joins two of them, so their weights add up. */

import type { Proof } from "@exact-matching/core";
import { type CountSet, progression, singleton } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { type Blocks, splitBlocks } from "@exact-matching/matching/internal/blocks";
import {
  type ArcMatching,
  type Network,
  plainArray,
  weightOf,
} from "@exact-matching/matching/internal/network";
import { addUp, type BlockGroup, choice, PLACED, type Placing } from "./block-group.ts";
import { type Instance, nest } from "./instance.ts";
import { type Budget, found, type Outcome } from "./outcome.ts";
import type { ListableSubproblem } from "./subproblem.ts";

export class Sum implements ListableSubproblem {
  private readonly instance: Instance;
  private readonly blocks: Blocks;
  private readonly open: (instance: Instance) => ListableSubproblem;
  private readonly parts: ListableSubproblem[] = [];
  private readonly groups: BlockGroup[] = [];
  /** The weight of the single pairs that leave no choice. */
  private fixed: number = 0;
  /** Built once every part has its bounds: looser sets would make most shares fail. */
  private total: BlockGroup | undefined;

  constructor(
    instance: Instance,
    blocks: Blocks,
    open: (instance: Instance) => ListableSubproblem,
  ) {
    this.instance = instance;
    this.blocks = blocks;
    this.open = open;
  }

  get possible(): CountSet {
    if (!this.total) return progression(0, this.instance.ceiling);
    return this.total.possible << BigInt(this.fixed);
  }

  get reached(): CountSet {
    const { network, matching } = this.instance;
    if (!this.total) return singleton(weightOf(network, matching));
    return this.total.reached << BigInt(this.fixed);
  }

  *bound(): Task<void> {
    if (!this.total) yield* this.openBlocks();
  }

  *find(weight: number, budget: Budget): Task<Outcome> {
    const total = this.total ?? (yield* this.openBlocks());
    const matching = this.instance.matching.slice();
    const placing = yield* total.place(weight - this.fixed, budget, matching);
    return placing.status === "placed" ? found(matching) : placing;
  }

  *survey(): Task<void> {
    yield* this.bound();
    if (this.reached === this.possible) return;
    try {
      for (const part of this.parts) yield* part.survey();
    } finally {
      // A stopped run still reports what its parts have learnt.
      this.total = addUp(this.groups);
    }
  }

  proof(): Proof {
    if (!this.total) return { rule: "all", of: [] };
    const block = { left: plainArray(this.blocks.left), right: plainArray(this.blocks.right) };
    return { rule: "blocks", block, parts: this.parts.map((part) => part.proof()) };
  }

  private *openBlocks(): Task<BlockGroup> {
    const { instance, blocks, groups } = this;
    const { network, matching } = instance;
    for (const block of splitBlocks(network, matching, blocks)) {
      const part = this.open(nest(instance, block.network, block.matching, 1));
      yield* part.bound();
      this.parts.push(part);
      groups.push(partGroup(part, block.network.origin, network));
    }
    const sizes = new Int32Array(blocks.count);
    for (const block of blocks.left) sizes[block]++;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      if (sizes[blocks.left[vertex]] > 1) continue;
      const pair = pairGroup(network, matching[vertex]);
      if (pair) groups.push(pair);
      else this.fixed += network.weight[matching[vertex]];
    }
    this.total = addUp(groups);
    return this.total;
  }
}

function partGroup(part: ListableSubproblem, origin: Int32Array, { tail }: Network): BlockGroup {
  return {
    get possible(): CountSet {
      return part.possible;
    },
    get reached(): CountSet {
      return part.reached;
    },
    *place(weight: number, budget: Budget, matching: ArcMatching): Task<Placing> {
      const outcome = yield* part.find(weight, budget);
      if (outcome.status !== "found") return outcome;
      for (const arc of outcome.matching) matching[tail[origin[arc]]] = origin[arc];
      return PLACED;
    },
  };
}

/** The choice between the parallel arcs of a single pair, if their weights differ. */
function pairGroup(
  { start, tail, head, weight }: Network,
  matched: number,
): BlockGroup | undefined {
  const vertex = tail[matched];
  let arcs: Map<number, number> | undefined;
  for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
    if (head[arc] !== head[matched] || weight[arc] === weight[matched]) continue;
    arcs ??= new Map([[weight[matched], matched]]);
    arcs.set(weight[arc], arc);
  }
  if (!arcs) return undefined;
  return choice(
    [...arcs.keys()].reduce((set, member) => set | singleton(member), 0n),
    (wanted, matching) => {
      matching[vertex] = arcs.get(wanted) ?? matched;
    },
  );
}
