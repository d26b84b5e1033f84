/** The problems that a specialised solver can take: one goal, one partner each, and no other rule. */
import type { Limit, Problem } from "@exact-matching/core";

/** "two sides" matches all of the smaller side. "pool" matches everyone, or anyone. */
export type PlainKind = "two sides" | "pool" | null;

export function plainKind(problem: Problem): PlainKind {
  const { pool, left, right, leftNames, rightNames, limits, goals } = problem;
  if (goals.length !== 1 || limits.length !== (pool ? 1 : 2)) return null;
  if (pool) return leastPartners(limits[0], [left, right], leftNames) === undefined ? null : "pool";
  const [onLeft, onRight] = [
    { ends: left, names: leftNames },
    { ends: right, names: rightNames },
  ].map(({ ends, names }) => limits.flatMap((limit) => leastPartners(limit, [ends], names) ?? []));
  if (onLeft.length === 0 || onRight.length === 0) return null;
  const matchesAll = (least: number[], names: readonly string[]): boolean =>
    least.includes(1) && names.length === Math.min(leftNames.length, rightNames.length);
  const isSquare = leftNames.length === rightNames.length;
  const [allLeft, allRight] = [matchesAll(onLeft, leftNames), matchesAll(onRight, rightNames)];
  const asksTooMuch = !isSquare && onLeft.includes(1) && onRight.includes(1);
  return (allLeft || allRight) && !asksTooMuch ? "two sides" : null;
}

/**
 * In the machine's byte order. Four int32: the numbers of left names, right names and pairs, and 1
 * if the first limit gives everyone a partner. Then the left and the right ends as int32, and the
 * costs to minimise as float64.
 */
export function plainBytes(problem: Problem): Uint8Array[] {
  const { leftNames, rightNames, pairCount, left, right, limits } = problem;
  const everyone = Number(limits[0].lower[0] === 1);
  const head = Int32Array.of(leftNames.length, rightNames.length, pairCount, everyone);
  return [head, left, right, costs(problem)].map(
    ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  );
}

export function costs({ goals: [{ maximize, coefficient }] }: Problem): Float64Array {
  return maximize ? coefficient.map((value) => -value) : coefficient;
}

/** 1 if the limit gives each name exactly one partner, 0 if at most one, and otherwise undefined. */
function leastPartners(
  { lower, upper, terms }: Limit,
  ends: readonly Int32Array[],
  names: readonly string[],
): number | undefined {
  const countsPartners =
    lower.length === names.length &&
    terms.length === ends.length &&
    terms.every(
      ({ pair, row, coefficient }, end) =>
        !pair && !coefficient && row.every((name, at) => name === ends[end][at]),
    );
  if (!countsPartners || upper.some((most) => most !== 1)) return undefined;
  if (lower.every((least) => least === 1)) return 1;
  return lower.every((least) => least <= 0) ? 0 : undefined;
}
