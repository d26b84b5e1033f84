/**
 * The master program of Dantzig and Wolfe: a mixture of fillings for each knapsack. The other rows
 * are not enforced but priced, by an augmented Lagrangian: a row's multiplier is its centre, plus
 * its stride times what the mixture misses the row by. Moving a share from a dear filling to a cheap
 * one, as far as that pays, is a pairwise step of Frank and Wolfe.
 */
import type { int } from "@exact-matching/core/internal/portable";
import type { Lines } from "../../model/matrix.portable.ts";
import type { Program, Split } from "./split.portable.ts";

/** The variables that one knapsack uses, with their cost and their terms in the priced rows. */
export class Filling {
  readonly members: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
  readonly cost: number;
  share: number = 0;

  constructor(members: Int32Array, cost: Float64Array, terms: Lines) {
    const { start, index, value } = terms;
    let size = 0;
    for (let at = 0; at < members.length; at++) size += start[members[at] + 1] - start[members[at]];
    const rows = new Int32Array(size);
    const values = new Float64Array(size);
    let sum: number = 0;
    for (let at = 0, next = 0; at < members.length; at++) {
      sum += cost[members[at]];
      for (let term = start[members[at]]; term < start[members[at] + 1]; term++) {
        rows[next] = index[term];
        values[next++] = value[term];
      }
    }
    this.members = members;
    this.rows = rows;
    this.values = values;
    this.cost = sum;
  }

  addTo(sums: Float64Array, factor: number): void {
    const { rows, values } = this;
    for (let at = 0, size = rows.length; at < size; at++) sums[rows[at]] += factor * values[at];
  }

  priceAt(multipliers: Float64Array): number {
    const { rows, values } = this;
    let price = this.cost;
    for (let at = 0, size = rows.length; at < size; at++)
      price -= multipliers[rows[at]] * values[at];
    return price;
  }
}

export class Mixture {
  /** By knapsack. Their shares add up to 1. */
  readonly fillings: Filling[][] = [];
  /** By variable, for the free ones. */
  readonly use: Float64Array;
  /** By row. */
  readonly multipliers: Float64Array;
  readonly activity: Float64Array;
  private readonly centre: Float64Array;
  private readonly stride: Float64Array;
  private readonly change: Float64Array;
  private readonly touched: Int32Array;
  private readonly delta: Float64Array;
  private readonly program: Program;
  private readonly split: Split;

  constructor(program: Program, split: Split, use: Float64Array) {
    const rowCount = program.rows.length;
    this.program = program;
    this.split = split;
    this.use = use;
    this.multipliers = new Float64Array(rowCount);
    this.activity = new Float64Array(rowCount);
    this.centre = new Float64Array(rowCount);
    this.stride = new Float64Array(rowCount);
    this.change = new Float64Array(rowCount);
    this.touched = new Int32Array(rowCount + 1);
    this.delta = new Float64Array(rowCount + 1);
    for (let at = 0; at < split.knapsacks.length; at++) this.fillings.push([]);
  }

  /** Takes what a knapsack's `isUsed` says. */
  add(knapsack: int, share: number): void {
    const own = this.split.knapsacks[knapsack];
    const { members, isUsed } = own;
    let size = 0;
    for (let at = 0; at < members.length; at++) size += isUsed[at] as int;
    const used = new Int32Array(size);
    for (let at = 0, next = 0; next < size; at++) {
      used[next] = members[at];
      next += isUsed[at] as int;
    }
    const filling = new Filling(used, this.program.cost, this.split.terms);
    filling.share = share;
    this.fillings[knapsack].push(filling);
  }

  /** Scales each knapsack's shares to 1, and adds up the rows. */
  settle(): void {
    const { activity, use } = this;
    for (let knapsack = 0; knapsack < this.fillings.length; knapsack++) {
      const fillings = this.fillings[knapsack];
      let total: number = 0;
      for (let at = 0; at < fillings.length; at++) total += fillings[at].share;
      if (total === 0) total = fillings[fillings.length - 1].share = 1;
      for (let at = 0; at < fillings.length; at++) {
        const filling = fillings[at];
        filling.share /= total;
        filling.addTo(activity, filling.share);
      }
    }
    const { free } = this.split;
    const { start, index, value } = this.split.terms;
    for (let at = 0; at < free.length; at++) {
      for (let term = start[free[at]]; term < start[free[at] + 1]; term++)
        activity[index[term]] += use[free[at]] * value[term];
    }
  }

  /** A row of larger coefficients gets a shorter stride, so that its unit does not matter. */
  centreOn(centre: Float64Array, stride: number): void {
    const { largest } = this.program;
    for (let row = 1; row < centre.length; row++) {
      this.centre[row] = centre[row];
      this.stride[row] = this.split.isKept[row]
        ? 0
        : stride / Math.max(1, largest[row] * largest[row]);
      if (this.stride[row] > 0) this.shift(row, 0);
    }
  }

  /** Its cost, plus each multiplier times what it misses that row by. These multipliers prove no more. */
  value(): number {
    const { multipliers, activity, use } = this;
    const { lower, upper, cost } = this.program;
    const { free } = this.split;
    let sum: number = 0;
    for (let knapsack = 0; knapsack < this.fillings.length; knapsack++) {
      const fillings = this.fillings[knapsack];
      for (let at = 0; at < fillings.length; at++) sum += fillings[at].share * fillings[at].cost;
    }
    for (let at = 0; at < free.length; at++) sum += use[free[at]] * cost[free[at]];
    for (let row = 1; row < activity.length; row++) {
      const own = multipliers[row];
      if (own !== 0) sum += own * ((own > 0 ? lower[row] : upper[row]) - activity[row]);
    }
    return sum;
  }

  /** What it misses each row by, squared and times the stride: a cost. */
  miss(): number {
    const { multipliers, centre, stride } = this;
    let sum: number = 0;
    for (let row = 1; row < centre.length; row++)
      if (stride[row] > 0)
        sum += ((multipliers[row] - centre[row]) * (multipliers[row] - centre[row])) / stride[row];
    return sum;
  }

  /** One step for each filling and each free variable. Returns what they saved. */
  sweep(): number {
    const { multipliers } = this;
    let saved: number = 0;
    for (let knapsack = 0; knapsack < this.fillings.length; knapsack++) {
      const fillings = this.fillings[knapsack];
      if (fillings.length === 1) continue;
      let pivot = fillings[fillings.length - 1];
      let price = pivot.priceAt(multipliers);
      for (let at = 0; at < fillings.length - 1; at++) {
        const other = fillings[at];
        const difference = other.priceAt(multipliers) - price;
        if (difference > 0 && other.share > 0) saved += this.move(other, pivot, difference);
        else if (difference < 0 && pivot.share > 0) saved += this.move(pivot, other, -difference);
        else if (pivot.share > 0) continue;
        if (other.share > pivot.share || (pivot.share === 0 && difference < 0)) pivot = other;
        price = pivot.priceAt(multipliers);
      }
    }
    const { free } = this.split;
    for (let at = 0; at < free.length; at++) saved += this.adjust(free[at]);
    return saved;
  }

  /** Forgets the fillings without a share. */
  prune(): void {
    for (let knapsack = 0; knapsack < this.fillings.length; knapsack++) {
      const fillings = this.fillings[knapsack];
      let count = 0;
      for (let at = 0; at < fillings.length; at++)
        if (fillings[at].share > 0) fillings[count++] = fillings[at];
      fillings.length = count;
    }
  }

  private move(from: Filling, to: Filling, difference: number): number {
    const { stride, touched, delta } = this;
    from.addTo(this.change, -1);
    to.addTo(this.change, 1);
    const count = this.collect(to.rows, this.collect(from.rows, 0));
    let curvature: number = 0;
    for (let at = 0; at < count; at++) curvature += stride[touched[at]] * delta[at] * delta[at];
    const amount = Math.min(from.share, difference / curvature);
    from.share -= amount;
    to.share += amount;
    for (let at = 0; at < count; at++) this.shift(touched[at], amount * delta[at]);
    return amount * (difference - (amount * curvature) / 2);
  }

  /** Moves what is not 0 in `change` at these rows to `touched` and `delta`, from place `first` on. */
  private collect(rows: Int32Array, first: int): int {
    const { change, touched, delta } = this;
    let count = first;
    for (let at = 0, size = rows.length; at < size; at++) {
      const row = rows[at];
      const own = change[row];
      change[row] = 0;
      touched[count] = row;
      delta[count] = own;
      count += own !== 0 ? 1 : 0;
    }
    return count;
  }

  private adjust(variable: int): number {
    const { multipliers, stride, use } = this;
    const { start, index, value } = this.split.terms;
    let price = this.program.cost[variable];
    let curvature: number = 0;
    for (let at = start[variable]; at < start[variable + 1]; at++) {
      price -= multipliers[index[at]] * value[at];
      curvature += stride[index[at]] * value[at] * value[at];
    }
    if (price === 0) return 0;
    const amount = Math.min(1, Math.max(0, use[variable] - price / curvature)) - use[variable];
    if (amount === 0) return 0;
    use[variable] += amount;
    for (let at = start[variable]; at < start[variable + 1]; at++)
      this.shift(index[at], amount * value[at]);
    return -amount * (price + (amount * curvature) / 2);
  }

  private shift(row: int, amount: number): void {
    const activity = this.activity[row] + amount;
    const raised = this.centre[row] + this.stride[row] * (this.program.lower[row] - activity);
    const lowered = this.centre[row] + this.stride[row] * (this.program.upper[row] - activity);
    this.activity[row] = activity;
    if (lowered < 0) this.multipliers[row] = lowered;
    else this.multipliers[row] = Math.max(0, raised);
  }
}
