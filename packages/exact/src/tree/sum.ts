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
import { type Instance, nest } from "./instance.ts";
import type { Spectrum } from "./subproblem.ts";
import { addUp, choice, type Summand } from "./summand.ts";

export class Sum implements Spectrum {
  private readonly instance: Instance;
  private readonly blocks: Blocks;
  private readonly open: (instance: Instance) => Spectrum;
  private readonly parts: Spectrum[] = [];
  private readonly summands: Summand[] = [];
  /** The weight of the single pairs that leave no choice. */
  private fixed: number = 0;
  /** Built once every part has its bounds: looser sets would make most shares fail. */
  private total: Summand | undefined;

  constructor(instance: Instance, blocks: Blocks, open: (instance: Instance) => Spectrum) {
    this.instance = instance;
    this.blocks = blocks;
    this.open = open;
  }

  get possible(): CountSet {
    if (!this.total) return progression(0, this.instance.ceiling);
    return this.total.possible << BigInt(this.fixed);
  }

  get reached(): CountSet {
    const { network, assignment } = this.instance;
    if (!this.total) return singleton(weightOf(network, assignment));
    return this.total.reached << BigInt(this.fixed);
  }

  *bound(): Task<void> {
    if (this.total) return;
    const { instance, blocks, summands } = this;
    const { network, assignment } = instance;
    for (const block of splitBlocks(network, assignment, blocks)) {
      const part = this.open(nest(instance, block.network, block.assignment, 1));
      yield* part.bound();
      this.parts.push(part);
      summands.push(partSummand(part, block.network.origin, network));
    }
    const sizes = new Int32Array(blocks.count);
    for (const block of blocks.left) sizes[block]++;
    for (let vertex = 0; vertex < assignment.length; vertex++) {
      if (sizes[blocks.left[vertex]] > 1) continue;
      const pair = pairSummand(network, assignment[vertex]);
      if (pair) summands.push(pair);
      else this.fixed += network.weight[assignment[vertex]];
    }
    this.total = addUp(summands);
  }

  *find(weight: number, deadline: number): Task<ArcMatching | undefined> {
    yield* this.bound();
    const assignment = this.instance.assignment.slice();
    const placed =
      this.total && (yield* this.total.place(weight - this.fixed, deadline, assignment));
    return placed ? assignment : undefined;
  }

  *survey(): Task<void> {
    yield* this.bound();
    if (this.reached === this.possible) return;
    try {
      for (const part of this.parts) yield* part.survey();
    } finally {
      // A stopped run still reports what its parts have learnt.
      this.total = addUp(this.summands);
    }
  }

  proof(): Proof {
    if (!this.total) return { rule: "all", of: [] };
    const block = { left: plainArray(this.blocks.left), right: plainArray(this.blocks.right) };
    return { rule: "blocks", block, parts: this.parts.map((part) => part.proof()) };
  }
}

function partSummand(part: Spectrum, origin: Int32Array, { tail }: Network): Summand {
  return {
    get possible(): CountSet {
      return part.possible;
    },
    get reached(): CountSet {
      return part.reached;
    },
    *place(weight: number, deadline: number, assignment: ArcMatching): Task<boolean> {
      const found = yield* part.find(weight, deadline);
      for (const arc of found ?? []) assignment[tail[origin[arc]]] = origin[arc];
      return found !== undefined;
    },
  };
}

/** The choice between the parallel arcs of a single pair, if their weights differ. */
function pairSummand({ start, tail, head, weight }: Network, matched: number): Summand | undefined {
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
    (wanted, assignment) => {
      assignment[vertex] = arcs.get(wanted) ?? matched;
    },
  );
}
