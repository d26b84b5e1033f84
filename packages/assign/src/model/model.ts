/**
 * What is left of a problem at some point of the search: the pairs that are still open, the rows
 * that can still be broken, and a cost to minimise. A model never changes. Pairs and rows have
 * positions in it, and numbers in the problem, by which a proof cites them.
 */
import type { Limit } from "@exact-matching/core";
import { firstRows, type Program, variableCount } from "@exact-matching/core/internal/problem";
import { loops } from "../loops.ts";
import { type Band, NO_ROW } from "./bands.portable.ts";
import type { CostRow } from "./fixing.ts";
import type { Limits } from "./multipliers.portable.ts";
import { type Names, namesOf } from "./names.ts";
import { firstAtLeast, gather, gatherIndices } from "./positions.portable.ts";
import type { Ranges } from "./ranges.portable.ts";
import { partsOf } from "./stretches.ts";
import { positiveSum } from "./vectors.ts";

/** The pairs that are known to be used, as a list that models share with their ancestors. */
export interface Used {
  readonly pairs: Int32Array;
  readonly earlier?: Used;
}

export interface Model extends Ranges {
  readonly pairCount: number;
  /** The number of each pair, ascending. Absent while all are open. */
  readonly pairs?: Int32Array;
  /** Variables from this number on are helpers. All but the kernels treat them as pairs. */
  readonly firstHelper: number;
  readonly cost: Float64Array;
  /** The number of each row, ascending. Position 0 is `NO_ROW`. */
  readonly rows: Int32Array;
  /** By row: what the used pairs add, and the bounds on what the open ones may add. */
  readonly fixed: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly bands: readonly Band[];
  /** No pair has more terms than this. */
  readonly depth: number;
  readonly used?: Used;
  readonly fixedCost: number;
  /** The numbers of the first cut and of the next. A proof branches on no cut, since the checker may know a stronger one. */
  readonly firstCut: number;
  readonly nextRow: number;
  /** If its vast rows have coarse copies, the number of the first cut after those. */
  readonly afterStandIns?: number;
  /** In a pool that limits each name. */
  readonly names?: Names;
  /** The earlier goals at whose values no matching of the pool does better. */
  readonly faces: readonly CostRow[];
  /** Tells apart models whose cuts have the same numbers. */
  readonly lastCuts?: object;
}

/** A bound on the number of its terms, pairs and rows. */
export function sizeOf({ pairCount, depth, rows }: Model): number {
  return pairCount * Math.max(1, depth) + rows.length;
}

/** Remembers what is built from a model, for as long as the model lives. */
export function perModel<Built extends object>(
  build: (model: Model) => Built,
): (model: Model) => Built {
  const known: WeakMap<Model, Built> = new WeakMap();
  return (model) => {
    const built = known.get(model) ?? build(model);
    known.set(model, built);
    return built;
  };
}

/** A row with a larger coefficient is vast, as cuts/coarse.ts explains. */
export const VAST: number = 2 ** 28;

/** The bounds that a relaxation keeps: all but those of the vast rows that have coarse copies. */
export function pricedLimits(model: Model): Limits {
  const { afterStandIns, rows, largest, lower, upper } = model;
  if (afterStandIns === undefined) return model;
  const isFree = (row: number): boolean => largest[row] > VAST && rows[row] < afterStandIns;
  return {
    lower: lower.map((bound, row) => (isFree(row) ? -Infinity : bound)),
    upper: upper.map((bound, row) => (isFree(row) ? Infinity : bound)),
  };
}

/** No choice of its pairs costs more. */
export function mostCost({ fixedCost, cost }: Model): number {
  return fixedCost + positiveSum(cost);
}

function rangesOf(bands: readonly Band[], rowCount: number): Ranges {
  return loops.with(rowCount, ({ newTally, addToTally, rangesIn }) => {
    const tally = newTally(rowCount);
    for (const band of bands) for (const part of partsOf(band)) addToTally(tally, [part]);
    return rangesIn(tally);
  });
}

/** Whether a limit has no bounds, or is one count that all its pairs together would keep. */
function isIdle({ lower, upper, terms }: Limit): boolean {
  if (lower.length !== 1 || terms.some(({ coefficient }) => coefficient))
    return lower.every((own, row) => own === -Infinity && upper[row] === Infinity);
  return lower[0] <= 0 && terms.reduce((sum, { row }) => sum + row.length, 0) <= upper[0];
}

/** The problem's limits, at no cost. */
export function wholeModel(problem: Program): Model {
  const { limits, goals, left, right } = problem;
  const pairCount = variableCount(problem);
  const first = firstRows(problem);
  const rowCount = 1 + first[limits.length];
  const lower = new Float64Array(rowCount).fill(-Infinity);
  const upper = new Float64Array(rowCount).fill(Infinity);
  const bands = limits.flatMap((limit, number) => {
    const firstRow = 1 + first[number];
    if (isIdle(limit)) return [];
    lower.set(limit.lower, firstRow);
    upper.set(limit.upper, firstRow);
    return limit.terms.map(({ pair, row, coefficient }) => ({
      firstRow,
      pair,
      row,
      coefficient,
    }));
  });
  // Where rows cross, those of the earlier bands stay in the flow: the names' own.
  const isByName = ({ row }: Band): number => +(row === left || row === right);
  const ordered = bands
    .sort((one, other) => isByName(other) - isByName(one))
    .map((band) => padded(band, pairCount));
  return {
    pairCount,
    pairs: undefined,
    cost: new Float64Array(pairCount),
    rows: new Int32Array(rowCount).map((_, row) => row - 1),
    fixed: new Float64Array(rowCount),
    lower,
    upper,
    bands: ordered,
    depth: bands.length,
    firstHelper: problem.pairCount,
    used: undefined,
    fixedCost: 0,
    firstCut: rowCount - 1 + goals.length,
    lastCuts: undefined,
    nextRow: rowCount - 1 + goals.length,
    names: namesOf(problem),
    faces: [],
    ...rangesOf(bands, rowCount),
  };
}

/** A band without `pair` has a term for every variable. Those of the helpers are in no row. */
function padded(band: Band, count: number): Band {
  if (band.pair || band.row.length === count) return band;
  const row = new Int32Array(count).fill(NO_ROW);
  for (let pair = 0; pair < band.row.length; pair++) row[pair] = band.firstRow + band.row[pair];
  const coefficient = band.coefficient && new Float64Array(count);
  coefficient?.set(band.coefficient ?? []);
  return { firstRow: 0, pair: undefined, row, coefficient };
}

/** The position of the first open helper, or the end. */
export function helpersFrom({ pairs, pairCount, firstHelper }: Model): number {
  return pairs ? firstAtLeast(pairs, 0, firstHelper) : Math.min(firstHelper, pairCount);
}

export interface NewRow {
  /** Greater than that of any row of the model. */
  readonly number: number;
  readonly lower: number;
  readonly upper: number;
  readonly fixed: number;
  /** By position. Without `pair`, one for each. */
  readonly pair?: Int32Array;
  readonly coefficient: Float64Array;
}

export function withRows(model: Model, added: readonly NewRow[]): Model {
  const before = model.rows.length;
  const bands = added.map(({ pair, coefficient }, at) => ({
    firstRow: before + at,
    pair,
    row: new Int32Array(coefficient.length),
    coefficient,
  }));
  const ranges = rangesOf(bands, before + added.length);
  for (const key of ["least", "most", "largest"] as const) ranges[key].set(model[key]);
  const extended = (key: "fixed" | "lower" | "upper"): Float64Array =>
    Float64Array.from([...model[key], ...added.map((row) => row[key])]);
  return {
    ...model,
    rows: Int32Array.from([...model.rows, ...added.map(({ number }) => number)]),
    fixed: extended("fixed"),
    lower: extended("lower"),
    upper: extended("upper"),
    bands: [...model.bands, ...bands],
    depth: model.depth + added.length,
    lastCuts: added,
    nextRow: Math.max(model.nextRow, ...added.map(({ number }) => number + 1)),
    ...ranges,
  };
}

/** Values that the problem gives by pair: those of the open pairs, and the sum of the used ones. */
export function valuesIn(
  model: Model,
  values: Float64Array,
): { open: Float64Array; fixed: number } {
  let fixed = 0;
  for (let used = model.used; used; used = used.earlier) {
    for (const pair of used.pairs) fixed += values[pair];
  }
  return { open: model.pairs ? gather(values, model.pairs) : values, fixed };
}

export function pairNumber({ pairs }: Model, position: number): number {
  return pairs ? pairs[position] : position;
}

export function pairNumbers({ pairs }: Model, positions: Int32Array): Int32Array {
  return pairs ? gatherIndices(pairs, positions) : positions;
}

/** The position of a number in an ascending list, or -1. */
export function positionIn(numbers: Int32Array | undefined, number: number): number {
  if (!numbers) return number;
  let low = 0;
  for (let high = numbers.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low < numbers.length && numbers[low] === number ? low : -1;
}
