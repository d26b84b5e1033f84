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
  const { gains, low, high } = knapsack;
  const count = gains.length;
  const weights = Int32Array.from(knapsack.weights, (weight) => Math.min(weight, last));
  const layer = (item: number): Float64Array =>
    cells.subarray(item * (last + 1), (item + 1) * (last + 1));
  /** By layer: the most that the earlier items weigh. */
  const reach = new Int32Array(count + 1);
  for (let item = 0; item < count; item++)
    reach[item + 1] = Math.min(reach[item] + weights[item], last);

  layer(count)
    .fill(-Infinity)
    .fill(0, low, high + 1);
  for (let item = count - 1; item >= 0; item--)
    stepBack(layer(item), layer(item + 1), reach[item], weights[item], gains[item]);

  const earlier = layer(count + 1).fill(-Infinity);
  earlier[0] = 0;
  const [ifLeft, ifTaken] = [new Float64Array(count), new Float64Array(count)];
  for (let item = 0; item < count; item++) {
    const later = layer(item + 1);
    ifLeft[item] = bestAcross(earlier, later, reach[item]);
    ifTaken[item] = stepOn(earlier, later, reach[item], weights[item], gains[item]);
  }
  return { best: cells[0], ifLeft, ifTaken };
}

/** A layer holds the most that its item and the later ones can add to each weight. */
function stepBack(
  layer: Float64Array,
  later: Float64Array,
  reach: number,
  weight: number,
  gain: number,
): void {
  const last = layer.length - 1;
  for (let sum = 0; sum <= reach; sum++) {
    const taken = gain + later[Math.min(sum + weight, last)];
    layer[sum] = later[sum];
    if (taken > later[sum]) layer[sum] = taken;
  }
}

/** `earlier` holds the most that the earlier items gain at each weight. This is the best without the item between. */
function bestAcross(earlier: Float64Array, later: Float64Array, reach: number): number {
  let best = -Infinity;
  for (let sum = 0; sum <= reach; sum++)
    if (earlier[sum] + later[sum] > best) best = earlier[sum] + later[sum];
  return best;
}

/** The best with that item, which then joins the earlier ones. */
function stepOn(
  earlier: Float64Array,
  later: Float64Array,
  reach: number,
  weight: number,
  gain: number,
): number {
  const last = earlier.length - 1;
  let best = -Infinity;
  for (let sum = reach; sum >= 0; sum--) {
    const next = Math.min(sum + weight, last);
    const taken = earlier[sum] + gain;
    if (taken + later[next] > best) best = taken + later[next];
    if (taken > earlier[next]) earlier[next] = taken;
  }
  return best;
}
