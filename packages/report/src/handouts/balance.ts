/**
 * Standardised mean differences, as `summary()` of MatchIt 4.7 gives them for the effect on the
 * treated, who are the left side. Before and after are divided by the same deviation: that of all
 * the treated, or the pooled one if they are all alike.
 */
import type { BySide, Side } from "@exact-matching/core";
import { byName } from "../markup/text.ts";
import type { Allocation } from "./allocation.ts";
import { cellsOf } from "./columns.ts";
import { weightsOf } from "./units.ts";

export interface Balance {
  /** A column, or for text one of its values, as in "race = black". */
  readonly covariate: string;
  readonly before: Contrast;
  readonly after: Contrast;
}

/** The means of the two sides, and their difference in standard deviations. Null where undefined. */
export interface Contrast extends BySide<number | null> {
  readonly difference: number | null;
}

/** NaN is an empty cell, which no mean counts. */
type Values = BySide<Float64Array>;

/** The square root of the doubles' precision, below which MatchIt takes a number for 0. */
const TINY = 2 ** -26;

/** Empty without covariates, a solution or two sides. */
export function balanceOf(allocation: Allocation): Balance[] {
  const { problem, result, covariates = [] } = allocation;
  if (covariates.length === 0 || problem.pool || !result.pairs) return [];
  const weights = weightsOf(allocation);
  return covariates
    .flatMap((heading) => variablesOf(allocation, heading))
    .map(([covariate, values]) => {
      const deviation = deviationOf(values);
      return {
        covariate,
        before: contrast(values, deviation),
        after: contrast(values, deviation, weights),
      };
    });
}

/** For a terminal: a row of headings and one for each covariate, or nothing. */
export function balanceRows(allocation: Allocation): string[][] {
  const rows = balanceOf(allocation).map(({ covariate, before, after }) => [
    covariate,
    ...[before, after].map(({ difference }) => inThousandths(difference).padStart(6)),
  ]);
  return rows.length > 0 ? [["Standardised mean difference", "before", " after"], ...rows] : [];
}

export function inThousandths(value: number | null): string {
  return value === null ? "–" : value.toFixed(3).replace(/^-(?=0\.000$)/, "");
}

/** A covariate itself, or an indicator for each of its values in any letter case. */
function variablesOf({ namesOf, numbersOf }: Allocation, heading: string): [string, Values][] {
  const [left, right] = [numbersOf?.("left", heading), numbersOf?.("right", heading)];
  if (left && right) return [[heading, { left, right }]];
  const fold = (text: string): string => text.normalize().toLowerCase();
  const [lefts, rights] = (["left", "right"] as const).map((side) => {
    const column = namesOf?.(side).columns.find((own) => fold(own.heading) === fold(heading));
    return column ? cellsOf(column) : [];
  });
  const levels = new Map([...lefts, ...rights].reverse().map((cell) => [fold(cell), cell]));
  const indicator = (cells: readonly string[], level: string): Float64Array =>
    Float64Array.from(cells, (cell) => (cell === "" ? Number.NaN : Number(fold(cell) === level)));
  return [...levels.keys()]
    .filter((level) => level !== "")
    .sort(byName())
    .map((level) => [
      `${heading} = ${levels.get(level)}`,
      { left: indicator(lefts, level), right: indicator(rights, level) },
    ]);
}

function contrast(values: Values, deviation: number, weights?: Values): Contrast {
  const [left, right] = [meanOf(values.left, weights?.left), meanOf(values.right, weights?.right)];
  const difference = Math.abs(left - right) <= TINY ? 0 : (left - right) / deviation;
  const defined = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return { left: defined(left), right: defined(right), difference: defined(difference) };
}

/** A variable of zeros and ones has the variance p(1 − p); any other, that of a sample. */
function deviationOf(values: Values): number {
  const known = (side: Side): Float64Array => values[side].filter((value) => !Number.isNaN(value));
  const groups = [known("left"), known("right")];
  const lost = groups.every((group) => group.every((value) => value === 0 || value === 1)) ? 0 : 1;
  const [own, other] = groups.map((group) => {
    const mean = meanOf(group);
    return {
      squares: group.reduce((sum, value) => sum + (value - mean) ** 2, 0),
      freedom: group.length - lost,
    };
  });
  const deviation = Math.sqrt(own.squares / own.freedom);
  return deviation >= TINY
    ? deviation
    : Math.sqrt((own.squares + other.squares) / (own.freedom + other.freedom));
}

function meanOf(values: Float64Array, weights?: Float64Array): number {
  let [sum, total] = [0, 0];
  values.forEach((value, at) => {
    if (Number.isNaN(value)) return;
    sum += value * (weights?.[at] ?? 1);
    total += weights?.[at] ?? 1;
  });
  return sum / total;
}
