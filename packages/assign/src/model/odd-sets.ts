/**
 * Odd sets among a model's duals. The pairs inside a set of names number at most half of what the
 * names still have room for, rounded down. That holds for any set in any model, so sets outlive the
 * model that they were found in. A set's weight adds to the reduced cost of each pair inside it.
 */
import type { OddSets } from "@exact-matching/core";
import { type NestedSets, sharedWeights } from "@exact-matching/matching/internal/blossom";
import { NO_ROW } from "./bands.portable.ts";
import { type Model, pairNumbers } from "./model.ts";
import { type Names, namesAt, rowsByName } from "./names.ts";

/** `order` lists names. */
export interface NameSets extends NestedSets {
  readonly names: Names;
}

/**
 * The sets, with their weights times `scale` and rounded, and only with the names that have an upper
 * bound in `model`. Undefined if none is left.
 */
export function setsIn(model: Model, sets: NameSets, scale: number): NameSets | undefined {
  const rowOf = rowsByName(model, sets.names);
  const [order, from, to, weight]: number[][] = [[], [], [], []];
  const keptBefore = new Int32Array(sets.order.length + 1);
  for (let at = 0, set = 0, covered = 0; at < sets.order.length; at++) {
    for (; set < sets.from.length && sets.from[set] === at; set++)
      covered = Math.max(covered, sets.to[set]);
    const name = sets.order[at];
    if (at < covered && rowOf[name] !== NO_ROW && model.upper[rowOf[name]] < Infinity)
      order.push(name);
    keptBefore[at + 1] = order.length;
  }
  for (let set = 0; set < sets.weight.length; set++) {
    const rounded = Math.round(scale * sets.weight[set]);
    if (rounded === 0 || keptBefore[sets.to[set]] - keptBefore[sets.from[set]] < 2) continue;
    from.push(keptBefore[sets.from[set]]);
    to.push(keptBefore[sets.to[set]]);
    weight.push(rounded);
  }
  if (weight.length === 0) return undefined;
  return {
    names: sets.names,
    order: new Int32Array(order),
    from: new Int32Array(from),
    to: new Int32Array(to),
    weight: new Float64Array(weight),
  };
}

/** By set: the most pairs that it can hold. The sets must be those of `setsIn`. */
export function capacities(model: Model, { names, order, from, to }: NameSets): Float64Array {
  const rowOf = rowsByName(model, names);
  const roomBefore = new Float64Array(order.length + 1);
  for (let at = 0; at < order.length; at++)
    roomBefore[at + 1] = roomBefore[at] + model.upper[rowOf[order[at]]];
  return Float64Array.from(from, (first, set) =>
    Math.floor((roomBefore[to[set]] - roomBefore[first]) / 2),
  );
}

/** The weight of the sets that hold each pair at these positions, or each of all. */
export function weightsAt(model: Model, sets: NameSets, positions?: Int32Array): Float64Array {
  const [ones, others] = namesAt(
    sets.names,
    positions ? pairNumbers(model, positions) : model.pairs,
  );
  return sharedWeights(sets, sets.names.count + 1, ones, others);
}

/** The sets as a proof lists them. */
export function citeSets({ names, order, from, to, weight }: NameSets): OddSets {
  return {
    limit: names.limit,
    order: Array.from(order),
    from: Array.from(from),
    to: Array.from(to),
    multipliers: Array.from(weight, (own) => -own),
  };
}
