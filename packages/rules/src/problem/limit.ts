/** The rows of one limit. */
import type { Limit, Terms } from "@exact-matching/core";
import { NO_RULE } from "@exact-matching/core/internal/problem";
import { excerpt } from "../language/mistake.ts";
import type { Bound, LimitRule } from "../language/rule.ts";
import { heading } from "../language/spelling.ts";
import type { Scope } from "../scope.ts";
import { gather } from "../sort.ts";
import type { OrderedPairs } from "../table/order.ts";
import { boundsOf } from "./bounds.ts";
import { type Groups, NO_GROUP } from "./groups.ts";
import { type Summing, totalOf } from "./totals.ts";

/** `matching` are the pairs that meet the rule's condition, if it has one. */
export function limitOf(
  scope: Scope,
  rule: LimitRule,
  groups: Groups,
  matching: Int32Array | undefined,
  summing: Summing,
): Omit<Limit, "rule"> {
  const { sheet, source } = scope;
  const total =
    rule.total === undefined ? undefined : totalOf(scope, rule.total, matching, summing);
  // `all` asks for the pairs themselves, which a sum could not tell from others of the same total.
  const { decimals = 0, rounded = false, coefficient } = (rule.all ? undefined : total) ?? {};
  const least = rule.none ? 0 : (rule.exactly ?? rule.atLeast);
  const most = rule.none ? 0 : (rule.exactly ?? rule.atMost);

  let terms = groups.ends.map(
    ({ row }): Terms => ({
      ...(matching && { pair: matching }),
      row: !matching
        ? row
        : groups.labels
          ? gather(row, matching)
          : row.subarray(0, matching.length),
      ...(coefficient && { coefficient }),
    }),
  );
  if (!groups.complete) {
    reportUngrouped(scope, groups, terms, [least, most], summing.removed);
    terms = terms.map(withoutUngrouped);
  }
  if (groups.gaps && least !== undefined && least !== 0) {
    sheet.notes.add(`In ${excerpt(source.text)}, only combinations that some row has are groups.`);
  }

  const bounding = { groups, decimals, removed: summing.removed };
  const all = rule.all && countOfAll(sheet.pairs, groups.count, terms);
  return {
    decimals,
    rounded,
    lower: all ?? boundsOf(scope, least, "lower", bounding),
    upper: all ?? boundsOf(scope, most, "upper", bounding),
    ...(groups.labels && { groups: groups.labels }),
    terms,
  };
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
