/**
 * A knapsack as a longest path (Bellman). Layer `k` of the table has a cell for each weight that the
 * first `k` items can add up to, which holds the most that the later ones can gain from there. A
 * second pass, forwards, gives what it loses to decide any one item the other way.
 * Time and space are the items times the weights.
 */
import {
  bestOfTwo,
  greater,
  type int,
  largestSum,
  lesser,
} from "@exact-matching/core/internal/portable";

export class Table {
  /** By item. The caller writes the first `count` of these two, and the table the others. */
  readonly weight: Int32Array;
  readonly gain: Float64Array;
  /** Which of the caller's it is. */
  readonly item: Int32Array;
  readonly isTaken: Uint8Array;
  readonly loss: Float64Array;
  count: int = 0;
  /** By layer: the greatest weight so far. */
  private readonly reach: Int32Array;
  private cells: Float64Array = new Float64Array(0);
  private top: int = 0;
  private isOpen: boolean = false;

  constructor(mostItems: int) {
    this.weight = new Int32Array(mostItems);
    this.gain = new Float64Array(mostItems);
    this.item = new Int32Array(mostItems);
    this.isTaken = new Uint8Array(mostItems);
    this.loss = new Float64Array(mostItems);
    this.reach = new Int32Array(mostItems + 1);
  }

  /**
   * The most that items of a weight from `least` to `top` gain, or -Infinity if there are none. If
   * the top is open, any greater weight counts as the top. No item weighs more than `top + 1`.
   */
  solve(least: int, top: int, isOpen: boolean): number {
    const { weight, gain, reach, count } = this;
    const width = top + 1;
    if (this.cells.length < (count + 3) * width)
      this.cells = new Float64Array(greater((count + 3) * width, 2 * this.cells.length));
    const { cells } = this;
    this.top = top;
    this.isOpen = isOpen;
    for (let item = 0; item < count; item++)
      reach[item + 1] = lesser(top, reach[item] + weight[item]);
    for (let sum = 0, last = count * width; sum <= reach[count]; sum++)
      cells[last + sum] = sum < least ? -Infinity : 0;
    for (let item = count - 1; item >= 0; item--) {
      const layer = item * width;
      const next = layer + width;
      const size = reach[item] + 1;
      const fitting = lesser(size, width - weight[item]);
      bestOfTwo(cells, layer, next, next + weight[item], fitting, gain[item]);
      if (fitting === size) continue;
      const beyond = isOpen ? cells[next + top] + gain[item] : -Infinity;
      atLeast(cells, layer + fitting, next + fitting, size - fitting, beyond);
    }
    this.trace();
    return cells[0];
  }

  /** After a `solve` that found a solution. */
  findLosses(): void {
    const { weight, gain, reach, count, cells, top, isTaken, loss } = this;
    const width = top + 1;
    let earlier = (count + 1) * width;
    let later = earlier + width;
    cells.fill(-Infinity, earlier, later + width);
    cells[earlier] = 0;
    for (let item = 0; item < count; item++) {
      const next = (item + 1) * width;
      const own = weight[item];
      const size = reach[item] + 1;
      const fitting = lesser(size, width - own);
      let beyond = -Infinity;
      for (let sum = fitting; this.isOpen && sum < size; sum++)
        if (cells[earlier + sum] > beyond) beyond = cells[earlier + sum];
      let other = isTaken[item]
        ? largestSum(cells, earlier, next, size)
        : largestSum(cells, earlier, next + own, fitting) + gain[item];
      if (!isTaken[item] && beyond > -Infinity)
        other = Math.max(other, beyond + gain[item] + cells[next + top]);
      loss[item] = cells[0] - other;

      atLeast(cells, later, earlier, lesser(own, reach[item + 1] + 1), -Infinity);
      bestOfTwo(cells, later + own, earlier + own, earlier, reach[item + 1] + 1 - own, gain[item]);
      if (beyond + gain[item] > cells[later + top]) cells[later + top] = beyond + gain[item];
      const free = earlier;
      earlier = later;
      later = free;
    }
  }

  private trace(): void {
    const { weight, cells, top, isTaken, count } = this;
    for (let item = 0, sum = 0; item < count; item++) {
      const at = item * (top + 1) + sum;
      const isBetter = cells[at] !== cells[at + top + 1];
      isTaken[item] = isBetter ? 1 : 0;
      if (isBetter) sum = lesser(top, sum + weight[item]);
    }
  }
}

/** Copies cells, and raises them to `floor`. */
function atLeast(cells: Float64Array, to: int, from: int, count: int, floor: number): void {
  if (floor === -Infinity) bestOfTwo(cells, to, from, from, count, floor);
  else {
    for (let at = 0; at < count; at++) cells[to + at] = Math.max(cells[from + at], floor);
  }
}
