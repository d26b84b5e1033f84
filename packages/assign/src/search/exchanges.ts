/**
 * A first solution by local search, where many rows cross a flow and rounding keeps breaking them. It
 * starts from the cheapest flow. A move brings in one pair and drops a neighbour, or lets two used pairs
 * exchange their partners. Rows that stay broken gain weight (the breakout method of Morris, 1993).
 */
import { seededRandom, type Task } from "@exact-matching/core/internal/task";
import { impossibleRow } from "../model/fixing.ts";
import { pairLines, rowLines, rowSums } from "../model/matrix.ts";
import { helpersFrom, type Model } from "../model/model.ts";
import { flowKernel } from "../relaxation/flow/flow-kernel.ts";
import { networkOf } from "../relaxation/flow/network.ts";
import type { Incumbent } from "./incumbent.ts";

/** A move is chosen among those of so many pairs, each with so many used neighbours at either end. */
const [CANDIDATES, NEIGHBOURS] = [48, 4];
const MOVES_IN_A_STEP = 100;
/** Beyond this, listing the pairs by their ends takes too long. */
const MOST_PAIRS = 200_000;

/** For each unit of `effort`, a move for every row. A pool's rows are no network, and no exchange opens a group. */
export function* offerExchanges(model: Model, incumbent: Incumbent, effort: number): Task<void> {
  const { names, pairCount, rows } = model;
  if (names || helpersFrom(model) < pairCount || pairCount > MOST_PAIRS || impossibleRow(model))
    return;
  const cold = { use: new Float64Array(pairCount), multipliers: new Float64Array(rows.length) };
  const flow = yield* flowKernel(model).solve(model.cost, cold);
  if (flow.status !== "optimal" || incumbent.offer(model, flow.use)) return;
  const walk = new Walk(model, flow.use, effort);
  for (let move = 0; move < effort * rows.length && walk.broken.size > 0; move++) {
    if (move % MOVES_IN_A_STEP === 0) yield "looking for solutions";
    walk.step();
  }
  incumbent.offer(model, walk.use);
}

class Walk {
  readonly use: Float64Array;
  readonly broken: Set<number> = new Set();
  private readonly model: Model;
  private readonly random: (below: number) => number;
  private readonly sums: Float64Array;
  /** By row: what breaking it by one costs. */
  private readonly weight: Float64Array;
  /** By node of the network: its used pairs, and all its pairs by their other node. */
  private readonly usedAt: Set<number>[];
  private readonly pairsAt: Map<number, number>[];

  constructor(model: Model, use: Float64Array, seed: number) {
    const { tail, head } = networkOf(model);
    this.model = model;
    this.use = use;
    this.random = seededRandom(seed);
    this.sums = rowSums(model, use);
    this.weight = model.largest.map((largest) => 1 / (largest || 1));
    this.usedAt = Array.from(model.rows, () => new Set());
    this.pairsAt = Array.from(model.rows, () => new Map());
    use.forEach((own, pair) => {
      this.pairsAt[tail[pair]].set(head[pair], pair);
      this.pairsAt[head[pair]].set(tail[pair], pair);
      if (own) for (const node of [tail[pair], head[pair]]) this.usedAt[node].add(pair);
    });
    for (let row = 1; row < model.rows.length; row++) if (this.miss(row) > 0) this.broken.add(row);
  }

  /** The best move for one broken row. If none helps, that row counts for more. */
  step(): void {
    const [row] = this.some([...this.broken], 1);
    let [best, least]: [number[], number] = [[], 0];
    for (const pair of this.entrants(row)) {
      for (const move of this.movesWith(pair)) {
        const change = move.reduce((sum, own) => sum + this.flip(own), 0);
        for (const own of move) this.flip(own);
        if (change < least) [best, least] = [move, change];
      }
    }
    if (best.length === 0) this.weight[row] += 1 / this.model.largest[row];
    for (const pair of best) this.flip(pair);
    for (const pair of best) this.record(pair);
  }

  /** Unused pairs that would help a row, or could replace one that harms it. */
  private entrants(row: number): number[] {
    const { model, use } = this;
    const { tail, head } = networkOf(model);
    const { start, index, value } = rowLines(model);
    const side = this.sums[row] < model.lower[row] ? 1 : -1;
    const [helping, harming]: number[][] = [[], []];
    for (let at = start[row]; at < start[row + 1]; at++) {
      const isGain = side * value[at] > 0;
      if (isGain !== (use[index[at]] === 1)) (isGain ? helping : harming).push(index[at]);
    }
    const instead = this.some(harming, 1).flatMap((pair) =>
      [tail[pair], head[pair]].flatMap((node) => [...this.pairsAt[node].values()]),
    );
    return this.some([...helping, ...instead.filter((pair) => !use[pair])], CANDIDATES);
  }

  /** Each is the pairs that change. */
  private movesWith(pair: number): number[][] {
    const { tail, head } = networkOf(this.model);
    const [atTail, atHead] = [tail[pair], head[pair]].map((node) =>
      this.some([...this.usedAt[node]], NEIGHBOURS),
    );
    const moves = [[pair], ...[...atTail, ...atHead].map((other) => [pair, other])];
    for (const one of atTail) {
      for (const other of atHead) {
        const closing = this.pairsAt[tail[other]].get(head[one]);
        if (closing !== undefined && closing !== pair && !this.use[closing])
          moves.push([pair, one, other, closing]);
      }
    }
    return moves;
  }

  /** Returns by how much the weighted misses grow. */
  private flip(pair: number): number {
    const { start, index, value } = pairLines(this.model);
    const sign = 1 - 2 * this.use[pair];
    this.use[pair] += sign;
    let change = 0;
    for (let at = start[pair]; at < start[pair + 1]; at++) {
      const before = this.miss(index[at]);
      this.sums[index[at]] += sign * value[at];
      change += this.weight[index[at]] * (this.miss(index[at]) - before);
    }
    return change;
  }

  /** Keeps the lists true once a pair has changed for good. */
  private record(pair: number): void {
    const { tail, head } = networkOf(this.model);
    const { start, index } = pairLines(this.model);
    for (const node of [tail[pair], head[pair]])
      this.usedAt[node][this.use[pair] ? "add" : "delete"](pair);
    for (const row of index.subarray(start[pair], start[pair + 1]))
      this.broken[this.miss(row) > 0 ? "add" : "delete"](row);
  }

  private miss(row: number): number {
    return Math.max(
      0,
      this.model.lower[row] - this.sums[row],
      this.sums[row] - this.model.upper[row],
    );
  }

  private some(items: number[], count: number): number[] {
    return items.length <= count
      ? items
      : Array.from({ length: count }, () => items[this.random(items.length)]);
  }
}
