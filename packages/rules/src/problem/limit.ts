/** The rows of one limit, or the groups and the measure of one goal. */
import type { Limit, Terms } from "@exact-matching/core";
import { NO_RULE } from "@exact-matching/core/internal/problem";
import { excerpt } from "../language/mistake.ts";
import type { Bound, WideLimit } from "../language/rule.ts";
import { heading } from "../language/spelling.ts";
import type { Scope } from "../scope.ts";
import { gather } from "../sort.ts";
import type { OrderedPairs } from "../table/order.ts";
import { boundsInUnits, statedBounds } from "./bounds.ts";
import { type Groups, groupsOf, NO_GROUP } from "./groups.ts";
import { type Runs, spreadOver } from "./runs.ts";
import { bothEnds, type Needs, type Summing, type Total, totalOf } from "./totals.ts";

/** What a rule is applied to. */
export interface Subject extends Scope {
  /** Its position among the rules. */
  readonly position: number;
  readonly groups: Groups;
  readonly runs: readonly Runs[];
  /** The pairs that meet its condition, if it has one. */
  readonly matching: Int32Array | undefined;
  /** The positions of the `none` rules that remove some of these pairs. */
  removersOf(pairs: Int32Array): number[];
}

const COUNT: Total = { decimals: 0, rounded: false, coefficients: [] };

export function limitOf(subject: Subject, rule: WideLimit, summing: Summing): Limit {
  const { sheet, source, groups, runs, matching } = subject;
  const least = rule.none ? 0 : (rule.exactly ?? rule.atLeast);
  const most = rule.none ? 0 : (rule.exactly ?? rule.atMost);
  const ends = groups.ends.map(
    ({ row }): Terms => ({
      ...(matching && { pair: matching }),
      row: !matching
        ? row
        : groups.labels
          ? gather(row, matching)
          : row.subarray(0, matching.length),
    }),
  );
  if (!groups.complete) reportUngrouped(subject, groups, ends, [least, most], summing.removed);
  if (groups.gaps && least !== undefined && least !== 0) {
    sheet.notes.add(`In ${excerpt(source.text)}, only combinations that some row has are groups.`);
  }
  const lowest = statedBounds(subject, least, "lower", groups, summing.removed);
  const highest = statedBounds(subject, most, "upper", groups, summing.removed);

  const measured = measureOf(subject, rule, summing, [lowest, highest].map(finiteIn));
  // `all` asks for the pairs themselves, which a sum could not tell from others of the same total.
  const { decimals, rounded, coefficients, lost } = rule.all ? COUNT : measured;
  const kind = rule.all
    ? undefined
    : (["mean", "distinct"] as const).find((own) => rule[own] !== undefined);
  const lower = boundsInUnits(lowest, "lower", groups.count, decimals);
  const upper = boundsInUnits(highest, "upper", groups.count, decimals);
  if (
    rule.prefer &&
    (lower.bounds.some((bound) => bound > MOST_MISS) ||
      upper.bounds.some((bound) => bound < -MOST_MISS))
  ) {
    source.fail("this limit is so far off that a miss of it cannot be counted exactly");
  }

  const valued = ends.map((own) =>
    coefficients.length > 0 ? coefficients.map((coefficient) => ({ ...own, coefficient })) : [own],
  );
  const rows = spreadOver(
    runs,
    { lower: lower.bounds, upper: upper.bounds, groups: groups.labels },
    valued,
  );
  const terms =
    groups.complete && runs.length === 0 ? rows.terms : rows.terms.map(withoutUngrouped);
  const all = rule.all && countOfAll(sheet.pairs, rows.lower.length, terms);
  return {
    rule: subject.position,
    decimals,
    // Rounding a bound inwards loses nothing of a sum that must keep it, but it moves a mean and a miss.
    rounded:
      rounded ||
      ((lower.rounded || upper.rounded) &&
        (kind === "mean" || (!!rule.prefer && rule.total !== undefined))),
    lower: all ?? rows.lower,
    upper: all ?? rows.upper,
    ...(rows.groups && { groups: rows.groups }),
    terms,
    ...(kind && { kind }),
    ...(rule.orNone && { orNone: true }),
    ...((lower.clamped || upper.clamped) && { clamped: true }),
    ...(lost && {
      lost: {
        pairs: lost.pairs,
        rules: subject.removersOf(lost.pairs),
        couldHelp:
          !!rule.orNone ||
          (lost.above && least !== undefined) ||
          (lost.below && most !== undefined),
      },
    }),
  };
}

/** Far below the limit of a sum, since every group's miss is added up. */
const MOST_MISS = 2 ** 50;

function finiteIn(bounds: readonly (string | undefined)[]): number[] {
  return [...new Set(bounds)].map(Number).filter(Number.isFinite);
}

function measureOf(
  subject: Subject,
  rule: WideLimit,
  summing: Summing,
  [lower, upper]: number[][],
): Total {
  const { groups, runs, matching } = subject;
  if (rule.distinct !== undefined)
    return { ...COUNT, coefficients: valueNumbers(subject, rule.distinct) };
  const column = rule.total ?? rule.mean;
  if (column === undefined) return COUNT;
  const binding = [...lower.filter((bound) => bound > 0), ...upper.filter((bound) => bound < 0)];
  let needs: Needs = {
    reach: rule.orNone ? 0 : binding.reduce((far, bound) => Math.max(far, Math.abs(bound)), 0),
  };
  if (rule.prefer || rule.mean !== undefined) {
    // Here a bound is subtracted from the values, so it needs their unit. Misses add up over all groups.
    const numbers = [
      ...binding,
      ...[...lower, ...upper].filter(
        (bound) => !Number.isInteger(bound) || Math.abs(bound) < 2 ** 20,
      ),
    ];
    const overlap = runs.reduce((product, { length }) => product * length, groups.ends.length);
    const rows = runs.reduce((product, { count }) => product * count, groups.count);
    const times = 2 * (rule.prefer ? overlap + Math.ceil(rows / (summing.mostPairs + 1)) : 1);
    needs = { beside: { numbers, times }, apart: rule.mean !== undefined };
  }
  return totalOf(subject, column, matching, summing, needs);
}

/** For each end, a number that two terms share just if they have the same value. Empty cells are one more value. */
function valueNumbers(subject: Subject, column: string): Float64Array[] {
  const { sheet, matching } = subject;
  const values = groupsOf(
    sheet,
    bothEnds(subject, column, "distinct").map((field) => [field]),
  );
  if (!values.complete)
    sheet.notes.add(`In ${excerpt(subject.source.text)}, the empty cell counts as one value.`);
  return values.ends.map(({ row }) => Float64Array.from(matching ? gather(row, matching) : row));
}

/** A pair with an empty key is in no group. Where the bound is a column, it lacks a number too. */
function reportUngrouped(
  { sheet, source }: Scope,
  { ends }: Groups,
  terms: readonly Terms[],
  bounds: readonly (Bound | undefined)[],
  removed: Uint8Array,
): void {
  for (const [end, { pair: pairs, row }] of terms.entries()) {
    const term = row.findIndex((group, at) => group === NO_GROUP && !removed[pairs?.[at] ?? at]);
    if (term < 0) continue;
    const pair = pairs?.[term] ?? term;
    for (const key of ends[end].keys) {
      const cells = sheet.cells(key, true);
      if (cells.text(cells.slot(pair)) !== "") continue;
      const { text, line } = sheet.describe(cells, cells.slot(pair));
      if (bounds.some((bound) => typeof bound === "object" && "column" in bound)) {
        const advice = `fill it in, or add the test ${heading(sheet.schema.nameOf(key))} != ""`;
        source.fail(
          `${text}, so there is no group to take a bound from; ${advice}`,
          undefined,
          line,
        );
      }
      sheet.notes.add(
        `${text}. Pairs with such a cell are in no group of ${excerpt(source.text)}.`,
      );
      return;
    }
  }
}

function withoutUngrouped({ pair, row, coefficient }: Terms): Terms {
  const isGrouped = (_: number, term: number): boolean => row[term] !== NO_GROUP;
  return {
    pair: (pair ?? row.map((_, term) => term)).filter(isGrouped),
    row: row.filter(isGrouped),
    ...(coefficient && { coefficient: coefficient.filter(isGrouped) }),
  };
}

/** How many pairs each row has. Alternatives count once, since only one can be. */
function countOfAll(
  { left, right }: OrderedPairs,
  rows: number,
  terms: readonly Terms[],
): Float64Array {
  const counts = new Float64Array(rows);
  for (const { pair: pairs, row } of terms) {
    const last = new Int32Array(rows).fill(-1);
    row.forEach((group, term) => {
      const pair = pairs?.[term] ?? term;
      const repeated = left[last[group]] === left[pair] && right[last[group]] === right[pair];
      if (!repeated) counts[group]++;
      last[group] = pair;
    });
  }
  return counts;
}

/** A row for each two names that have several pairs, of which at most one is used. */
export function alternativesLimit({ repeats }: OrderedPairs): Limit {
  const pair: number[] = [];
  const row: number[] = [];
  let rows = 0;
  for (const repeat of repeats) {
    if (pair.at(-1) !== repeat - 1) {
      pair.push(repeat - 1);
      row.push(rows++);
    }
    pair.push(repeat);
    row.push(rows - 1);
  }
  return {
    rule: NO_RULE,
    decimals: 0,
    rounded: false,
    lower: new Float64Array(rows).fill(Number.NEGATIVE_INFINITY),
    upper: new Float64Array(rows).fill(1),
    terms: [{ pair: Int32Array.from(pair), row: Int32Array.from(row) }],
  };
}
