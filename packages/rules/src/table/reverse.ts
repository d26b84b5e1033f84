/** The same pair in the other direction. */
import { NO_ROW } from "./join.ts";
import { BACK, FORTH, isTurned, type OrderedPairs, seekPair } from "./order.ts";

/** Of a pair that has several rows in the other direction. */
export const SEVERAL = -2;

/** For each pair its reverse, or `NO_ROW`, or `SEVERAL`. A pool's pair may be its own reverse. */
export function reversePairs(pairs: OrderedPairs, pool: boolean): Int32Array {
  const { leftNames, rightNames, left, right, ways } = pairs;
  const asRight = pool ? undefined : positionsIn(rightNames, leftNames);
  const asLeft = pool ? undefined : positionsIn(leftNames, rightNames);
  return left.map((_, pair) => {
    const a = asLeft ? asLeft[right[pair]] : left[pair];
    const b = asRight ? asRight[left[pair]] : right[pair];
    const otherWay = isTurned(pairs, pair) ? FORTH : BACK;
    let found = NO_ROW;
    for (let other = seekPair(pairs, a, b); left[other] === a && right[other] === b; other++) {
      if (!ways || ways[other] & otherWay) found = found === NO_ROW ? other : SEVERAL;
    }
    return found;
  });
}

function positionsIn(list: readonly string[], names: readonly string[]): Int32Array {
  const positions = new Map(list.map((name, at) => [name, at]));
  return Int32Array.from(names, (name) => positions.get(name) ?? NO_ROW);
}
