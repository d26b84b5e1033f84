/** A mixture in flat arrays, from which a model with fewer variables takes what still fits. */
import { carried, positionsIn } from "../../model/positions.portable.ts";
import { Mixture } from "./mixture.portable.ts";
import { FREE, type Program, type Split } from "./split.portable.ts";

export interface Saved {
  /** The numbers of the variables, and how much the mixture uses of each. */
  readonly pairs: Int32Array;
  readonly use: Float64Array;
  /** By filling: the number of its row, ascending, its share, and where its `members` begin. */
  readonly owners: Int32Array;
  readonly shares: Float64Array;
  readonly first: Int32Array;
  /** Positions in `pairs`. */
  readonly members: Int32Array;
}

export function save(program: Program, split: Split, mixture: Mixture): Saved {
  const { use } = mixture;
  let count = 0;
  let size = 0;
  for (let knapsack = 0; knapsack < mixture.fillings.length; knapsack++) {
    const fillings = mixture.fillings[knapsack];
    count += fillings.length;
    for (let at = 0; at < fillings.length; at++) size += fillings[at].members.length;
  }
  const owners = new Int32Array(count);
  const shares = new Float64Array(count);
  const first = new Int32Array(count + 1);
  const members = new Int32Array(size);
  for (let at = 0; at < use.length; at++) if (split.owner[at] !== FREE) use[at] = 0;
  for (let knapsack = 0, next = 0; knapsack < mixture.fillings.length; knapsack++) {
    const fillings = mixture.fillings[knapsack];
    for (let at = 0; at < fillings.length; at++, next++) {
      const own = fillings[at].members;
      owners[next] = split.keptRows[knapsack];
      shares[next] = fillings[at].share;
      members.set(own, first[next]);
      first[next + 1] = first[next] + own.length;
      for (let member = 0; member < own.length; member++) use[own[member]] += shares[next];
    }
  }
  return { pairs: program.pairs as Int32Array, use, owners, shares, first, members };
}

/** A filling loses the variables that have been fixed, and stays if it then keeps its row. */
export function restore(program: Program, split: Split, saved: Saved): Mixture {
  const { owners, first, members, shares } = saved;
  const { keptRows, knapsacks } = split;
  const pairs = program.pairs as Int32Array;
  const mixture = new Mixture(program, split, carried(saved.use, saved.pairs, pairs, pairs.length));
  const position = positionsIn(pairs, saved.pairs);
  const lastIn = new Int32Array(pairs.length).fill(-1);
  for (let filling = 0, knapsack = 0; filling < owners.length; filling++) {
    while (knapsack < keptRows.length && keptRows[knapsack] < owners[filling]) knapsack++;
    if (knapsack === keptRows.length || keptRows[knapsack] !== owners[filling]) continue;
    for (let at = first[filling]; at < first[filling + 1]; at++)
      if (position[members[at]] >= 0) lastIn[position[members[at]]] = filling;
    const own = knapsacks[knapsack];
    for (let at = 0; at < own.members.length; at++)
      own.isUsed[at] = lastIn[own.members[at]] === filling ? 1 : 0;
    if (own.holds()) mixture.add(knapsack, shares[filling]);
  }
  return mixture;
}
