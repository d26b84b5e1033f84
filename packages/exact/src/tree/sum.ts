/** A network as the sum of its blocks. */

import type { Proof } from "@exact-matching/core";
import { singleton } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { type Blocks, splitBlocks } from "@exact-matching/matching/internal/blocks";
import {
  type ArcMatching,
  type Network,
  plainArray,
  weightOf,
} from "@exact-matching/matching/internal/network";
import { type Instance, nest } from "../subproblem/instance.ts";
import type { ListableSubproblem } from "../subproblem/subproblem.ts";
import { type BlockGroup, choice } from "./block-group.ts";
import { SumOfParts } from "./sum-of-parts.ts";

export class Sum extends SumOfParts<ArcMatching, Proof> {
  private readonly instance: Instance;
  private readonly blocks: Blocks;
  private readonly open: (instance: Instance) => ListableSubproblem;

  constructor(
    instance: Instance,
    blocks: Blocks,
    open: (instance: Instance) => ListableSubproblem,
  ) {
    super(instance.matching, instance.ceiling);
    this.instance = instance;
    this.blocks = blocks;
    this.open = open;
  }

  proof(): Proof {
    const parts = this.proofsOfParts();
    if (!parts) return { rule: "all", of: [] };
    const block = { left: plainArray(this.blocks.left), right: plainArray(this.blocks.right) };
    return { rule: "blocks", block, parts };
  }

  protected weightOf(matching: ArcMatching): number {
    return weightOf(this.instance.network, matching);
  }

  protected *split(): Task<void> {
    const { instance, blocks } = this;
    const { network, matching } = instance;
    for (const block of splitBlocks(network, matching, blocks)) {
      const { origin } = block.network;
      const part = this.open(nest(instance, block.network, block.matching, 1));
      yield* this.addPart(part, (own, whole) => {
        for (const arc of own) whole[network.tail[origin[arc]]] = origin[arc];
      });
    }
    const sizes = new Int32Array(blocks.count);
    for (const block of blocks.left) sizes[block]++;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      if (sizes[blocks.left[vertex]] > 1) continue;
      const pair = pairGroup(network, matching[vertex]);
      if (pair) this.groups.push(pair);
      else this.fixed += network.weight[matching[vertex]];
    }
  }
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
