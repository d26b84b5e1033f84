/**
 * Sets of red counts as bit sets: bit `c` says whether count `c` is in the set. Union is `|`,
 * intersection is `&`, and adding a constant to every member is `<<`.
 */
import type { Run } from "./certificate.ts";

export type CountSet = bigint;

export function singleton(count: number): CountSet {
  return 1n << BigInt(count);
}

/** `from`, `from + step`, … up to `to`. Empty if `to < from`. */
export function progression(from: number, to: number, step: number = 1): CountSet {
  return to < from ? 0n : addRun(1n, { from, to, step });
}

export function contains(set: CountSet, count: number): boolean {
  return count >= 0 && BigInt.asUintN(1, set >> BigInt(count)) === 1n;
}

/** `contains` for many questions about one set, each in constant time. */
export function membership(set: CountSet): (count: number) => boolean {
  const digits = set.toString(2);
  return (count) => digits[digits.length - 1 - count] === "1";
}

/** The largest member that is at most `limit`. */
export function highest(set: CountSet, limit: number = Infinity): number | undefined {
  if (limit < 0) return undefined;
  const kept = limit < 2 ** 30 ? BigInt.asUintN(limit + 1, set) : set;
  if (kept === 0n) return undefined;
  const digits = kept.toString(16);
  return 4 * (digits.length - 1) + 31 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** The smallest member that is at least `limit`. */
export function lowest(set: CountSet, limit: number = 0): number | undefined {
  const from = Math.max(limit, 0);
  const kept = set >> BigInt(from);
  const offset = highest(kept & -kept);
  return offset === undefined ? undefined : from + offset;
}

/** The members in ascending order. */
export function members(set: CountSet): number[] {
  const digits = set.toString(2);
  const counts: number[] = [];
  for (let at = digits.length - 1; at >= 0; at--) {
    if (digits[at] === "1") counts.push(digits.length - 1 - at);
  }
  return counts;
}

/** The set whose members are the indices of the non-zero flags. */
export function fromFlags(flags: ArrayLike<number>): CountSet {
  let digits = "0x0";
  for (let at = (flags.length - 1) & ~3; at >= 0; at -= 4) {
    let digit = 0;
    for (let bit = 0; bit < 4; bit++) if (flags[at + bit]) digit |= 1 << bit;
    digits += digit.toString(16);
  }
  return BigInt(digits);
}

/** The set as ascending runs. Two members alone make a run only if they are consecutive. */
export function toRuns(set: CountSet): Run[] {
  const digits = set.toString(2);
  const top = digits.length - 1;
  /** The least member from `count` on, or else a number above `top`. */
  function next(count: number): number {
    let at = top - count;
    while (at >= 0 && digits[at] === "0") at--;
    return top - at;
  }
  const runs: Run[] = [];
  for (let from = next(0); from <= top; ) {
    const step = next(from + 1) - from;
    let to = step === 1 ? top - digits.lastIndexOf("0", top - from) - 1 : from;
    while (to + step <= top && next(to + 1) === to + step) to += step;
    if (step > 1 && to < from + 2 * step) to = from;
    runs.push({ from, to, step: to > from ? step : 1 });
    from = next(to + 1);
  }
  return runs;
}

export function fromRuns(runs: readonly Run[]): CountSet {
  return runs.reduce((set, { from, to, step }) => set | progression(from, to, step), 0n);
}

/** Every sum of one member from each set. Halving keeps the operands of most additions short. */
export function sumset(sets: readonly CountSet[]): CountSet {
  if (sets.length <= 1) return sets[0] ?? 1n;
  const half = sets.length >> 1;
  const first = sumset(sets.slice(0, half));
  const second = sumset(sets.slice(half));
  const [small, large] = first < second ? [first, second] : [second, first];
  return toRuns(small).reduce((sum, run) => sum | addRun(large, run), 0n);
}

/** `set` plus each member of `run`, by doubling the number of shifted copies. */
export function addRun(set: CountSet, { from, to, step }: Run): CountSet {
  const length = Math.floor((to - from) / step) + 1;
  let sum = set;
  for (let copies = 1; copies < length; copies *= 2) {
    sum |= sum << BigInt(Math.min(copies, length - copies) * step);
  }
  return sum << BigInt(from);
}
