/**
 * The blocks rule. No edge leads from a left vertex to an earlier block, so the last block's left
 * vertices use up its right ones, and so on backwards: no perfect matching leaves a block.
 */
import { type CountSet, singleton, sumset } from "@exact-matching/core/internal/count-set";
import type { Field } from "../../field.ts";
import { describeEdge, gather, groupBy, type WeightedGraph } from "./weighted.ts";

export interface BlockSplit {
  /** The blocks of two pairs or more, in order. */
  readonly parts: readonly WeightedGraph[];
  /** Sets that add up to the weights of the blocks of one pair. */
  readonly rest: readonly CountSet[];
}

export function splitIntoBlocks(graph: WeightedGraph, labels: Field): BlockSplit {
  const rows = readSide(graph.size, labels.get("left"));
  const columns = readSide(graph.size, labels.get("right"));
  const uneven = rows.sizes.findIndex((size, block) => size !== columns.sizes[block]);
  if (uneven >= 0) {
    const sizes = `${rows.sizes[uneven]} left and ${columns.sizes[uneven]} right vertices`;
    throw labels.fault(`block ${uneven} has ${sizes}`);
  }
  const inside = new Int32Array(graph.left.length);
  for (let edge = 0; edge < inside.length; edge++) {
    const from = rows.block[graph.left[edge]];
    const to = columns.block[graph.right[edge]];
    if (from > to) {
      throw labels.fault(
        `${describeEdge(graph, edge)} leads from block ${from} back to block ${to}`,
      );
    }
    inside[edge] = from === to ? from : -1;
  }
  const { start, items } = groupBy(inside, graph.size);
  const left = gather(rows.rank, gather(graph.left, items));
  const right = gather(columns.rank, gather(graph.right, items));
  const weight = gather(graph.weight, items);

  const parts: WeightedGraph[] = [];
  const rest: CountSet[] = [];
  let forced = 0;
  for (let block = 0; block < graph.size; block++) {
    const size = rows.sizes[block];
    const from = start[block];
    const to = start[block + 1];
    if (size > 1) {
      parts.push({
        size,
        left: left.subarray(from, to),
        right: right.subarray(from, to),
        weight: weight.subarray(from, to),
      });
    } else if (to - from === 1) {
      forced += weight[from];
    } else if (size === 1) {
      rest.push(weight.subarray(from, to).reduce((set, each) => set | singleton(each), 0n));
    }
  }
  rest.push(singleton(forced));
  return { parts, rest };
}

/** The sums up to `ceiling` of one member from each set. No partial sum outgrows the ceiling. */
export function addUp(sets: readonly CountSet[], ceiling: number): CountSet {
  const half = sets.length >> 1;
  const terms =
    half > 1 ? [sets.slice(0, half), sets.slice(half)].map((some) => addUp(some, ceiling)) : sets;
  return BigInt.asUintN(ceiling + 1, sumset(terms));
}

/** Each vertex's block and its number in there, and how many vertices each block has. */
function readSide(
  size: number,
  labels: Field,
): { block: readonly number[]; rank: Int32Array; sizes: Int32Array } {
  const block = labels.integers(size, 0, size - 1);
  const rank = new Int32Array(size);
  const sizes = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) rank[vertex] = sizes[block[vertex]]++;
  return { block, rank, sizes };
}
