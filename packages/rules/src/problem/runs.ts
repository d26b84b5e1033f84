/**
 * `6 running day`: a group for every run of so many consecutive whole numbers or dates within a
 * column's range. Runs overlap, so a pair has a term in as many of them as a run is long.
 */
import type { Limit, Terms } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { excerpt } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import type { Cells } from "../table/cells.ts";
import { NO_GROUP } from "./groups.ts";
import { bothEnds } from "./totals.ts";

export interface Runs {
  readonly length: number;
  readonly count: number;
  /** For each end of the column: how far a pair's value lies past the least, or NaN if it has none. */
  readonly ends: readonly ((pair: number) => number)[];
  label(run: number): string;
}

const DATE = /^\d{4}-\d\d-\d\d$/;
const DAY = 86_400_000;

export function runsOf(scope: Scope, column: string, length: number, removed: Uint8Array): Runs {
  const { sheet, source } = scope;
  const ends = bothEnds(scope, column, `${length} running`).map((field) =>
    sheet.cells(field, true),
  );
  const [cells] = ends;
  const texts = Array.from({ length: cells.size }, (_, slot) => cells.text(slot));
  const areDates = texts.some((text) => DATE.test(text));
  const values = texts.map((text, slot) => (areDates ? dayOf(text) : wholeOf(cells, slot)));
  for (const end of ends) {
    for (let pair = 0; pair < sheet.count; pair++) {
      const slot = end.slot(pair);
      if (removed[pair] || !Number.isNaN(values[slot])) continue;
      const { text, line } = sheet.describe(end, slot);
      const wanted = areDates
        ? "a date such as 2026-03-05"
        : "a whole number, or a date such as 2026-03-05,";
      source.fail(`${text}, but ${wanted} is needed to tell what is consecutive`, column, line);
    }
  }
  const known = values.filter((value) => !Number.isNaN(value));
  const first = known.reduce((least, value) => Math.min(least, value), Infinity);
  const last = known.reduce((most, value) => Math.max(most, value), -Infinity);
  const count = Math.max(0, last - first - length + 2);
  if (count === 0)
    sheet.notes.add(
      `${quote(column)} spans fewer than ${length} values, so ${excerpt(source.text)} has no group.`,
    );
  const spelt = (value: number): string => (areDates ? dateOf(value) : String(value));
  return {
    length,
    count,
    ends: ends.map((end) => (pair) => values[end.slot(pair)] - first),
    label: (run) => `${spelt(first + run)} to ${spelt(first + run + length - 1)}`,
  };
}

function wholeOf({ numbers }: Cells, slot: number): number {
  return Number.isSafeInteger(numbers[slot]) ? numbers[slot] : Number.NaN;
}

function dayOf(text: string): number {
  const day = DATE.test(text) ? Date.parse(text) / DAY : Number.NaN;
  return !Number.isNaN(day) && dateOf(day) === text ? day : Number.NaN;
}

function dateOf(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

type Rows = Pick<Limit, "lower" | "upper" | "groups">;

/** Each group once for every run, in that order. `ends` has the lists of terms of each end of a pair. */
export function spreadOver(
  all: readonly Runs[],
  rows: Rows,
  ends: readonly Terms[][],
): Rows & Pick<Limit, "terms"> {
  const [runs, ...rest] = all;
  if (!runs) return { ...rows, terms: ends.flat() };
  const { count, length } = runs;
  const size = rows.lower.length * count;
  const repeated = (bounds: Float64Array): Float64Array =>
    new Float64Array(size).map((_, row) => bounds[Math.floor(row / count)]);
  const groups = Array.from({ length: size }, (_, row) =>
    [...(rows.groups ? [rows.groups[Math.floor(row / count)]] : []), runs.label(row % count)].join(
      ", ",
    ),
  );
  const spread = Array.from({ length: Math.max(ends.length, runs.ends.length) }, (_, end) => {
    const placeOf = runs.ends[end] ?? runs.ends[0];
    return (ends[end] ?? ends[0]).flatMap((terms) =>
      Array.from({ length: Math.min(length, count) }, (_, back) => ({
        ...terms,
        row: terms.row.map((group, term) => {
          const place = placeOf(terms.pair?.[term] ?? term);
          const run = Math.min(place, count - 1) - back;
          return group !== NO_GROUP && run >= 0 && run + length > place
            ? group * count + run
            : NO_GROUP;
        }),
      })),
    );
  });
  return spreadOver(
    rest,
    { lower: repeated(rows.lower), upper: repeated(rows.upper), groups },
    spread,
  );
}
