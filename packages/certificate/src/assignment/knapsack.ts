/**
 * The most that some items can gain while their weight stays in a range, as a longest path: through
 * a layer for each item, with a cell for each weight so far.
 */

/** Weights are whole and not negative. Gains are whole, and their magnitudes add up to below 2^53. */
export interface Knapsack {
  readonly weights: readonly number[];
  readonly gains: readonly number[];
  readonly low: number;
  readonly high: number;
}

/** The most that can be gained: in all, and with each item left or taken. -Infinity if nothing fits. */
export interface Gains {
  readonly best: number;
  readonly ifLeft: Float64Array;
  readonly ifTaken: Float64Array;
}

/** The weight of the last cell. It stands for all greater ones too, since they fare alike. */
export function lastWeight(low: number, high: number, total: number): number {
  return high < total ? high + 1 : low;
}

/** `cells` has room for two layers more than there are items, each from 0 to `last`. */
export function gainsOf(knapsack: Knapsack, last: number, cells: Float64Array): Gains {
  const { weights, gains, low, high } = knapsack;
  const [count, width] = [weights.length, last + 1];
  const reach = [0];
  for (const weight of weights) reach.push(Math.min(reach[reach.length - 1] + weight, last));

  // Backwards: the most that the items from this one on can add to a weight.
  for (let sum = 0; sum <= last; sum++)
    cells[count * width + sum] = low <= sum && sum <= high ? 0 : -Infinity;
  for (let item = count - 1; item >= 0; item--)
    fillLayer(cells, item * width, last, reach[item], Math.min(weights[item], last), gains[item]);

  // Forwards: the most that the earlier items gain at a weight.
  const earlier = cells.subarray((count + 1) * width, (count + 2) * width).fill(-Infinity);
  earlier[0] = 0;
  const [ifLeft, ifTaken] = [new Float64Array(count), new Float64Array(count)];
  for (let item = 0; item < count; item++) {
    const [later, weight, gain] = [(item + 1) * width, Math.min(weights[item], last), gains[item]];
    let [left, taken] = [-Infinity, -Infinity];
    for (let sum = reach[item]; sum >= 0; sum--) {
      const before = earlier[sum];
      if (before === -Infinity) continue;
      const next = Math.min(sum + weight, last);
      if (before + cells[later + sum] > left) left = before + cells[later + sum];
      if (before + gain + cells[later + next] > taken) taken = before + gain + cells[later + next];
      if (before + gain > earlier[next]) earlier[next] = before + gain;
    }
    ifLeft[item] = left;
    ifTaken[item] = taken;
  }
  return { best: cells[0], ifLeft, ifTaken };
}

function fillLayer(
  cells: Float64Array,
  layer: number,
  last: number,
  reach: number,
  weight: number,
  gain: number,
): void {
  const later = layer + last + 1;
  for (let sum = 0; sum <= reach; sum++) {
    let best = cells[later + sum];
    const taken = gain + cells[later + Math.min(sum + weight, last)];
    if (taken > best) best = taken;
    cells[layer + sum] = best;
  }
}
