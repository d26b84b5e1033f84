/** The names along one side of a grid or a form. */

import { type Column, LimitError, limits, type Side, type TextColumn } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import type { Remarks } from "../reading.ts";
import { columnOf } from "../table/column.ts";
import { numberRepeats } from "../table/pair-table.ts";
import { identityOf } from "../table/spelling.ts";

/** The headings of one row or column, the outermost first. */
export type Label = readonly string[];

/** Its columns have a row for each name. */
export interface Axis extends Remarks {
  readonly names: TextColumn;
  /** Where a name is more than one heading as written, columns that hold those headings. */
  readonly parts: readonly TextColumn[];
}

/** The pairs in the cells of a grid or a ranking. */
export interface Answers extends Remarks {
  /** How many rows are people. One more may hold totals. */
  readonly rowCount: number;
  readonly right: Axis;
  /** For each pair: its row, its place along `right`, and its rank or value. */
  readonly rows: Int32Array;
  readonly partners: Int32Array;
  readonly values: Column;
}

/**
 * A merged cell is saved as one heading and empty cells after it. This repeats the heading, until
 * one further out changes. A label that is wholly empty becomes [].
 */
export function filledIn(labels: readonly Label[]): Label[] {
  let previous: Label = [];
  return labels.map((label) => {
    const first = label.findIndex((part) => part !== "");
    if (first < 0) return [];
    previous = label.map((part, level) => (level < first ? (previous[level] ?? "") : part));
    return previous;
  });
}

/** A repeated label is one more name, with a number. */
export function axisOf(
  side: Side,
  heading: string,
  labels: readonly Label[],
  options: FileOptions,
): Axis {
  if (labels.length > limits.verticesPerSide) {
    throw new LimitError(`the ${side} side exceeds the limit of ${limits.verticesPerSide} names`);
  }
  const written = labels.map((label) => label.filter((part) => part !== "").join(" "));
  const names = numberRepeats(written, identityOf(options));
  const depth = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const parts = Array.from({ length: depth > 1 ? depth : 0 }, (_, at) =>
    columnOf(
      `${side} ${at + 1}`,
      labels.map((label) => label[at] ?? ""),
    ),
  );
  const repeats = names.filter((name, at) => name !== written[at]);
  if (repeats.length > 0) parts.push(columnOf(`${side} heading`, written));
  const notes = [
    depth > 1 &&
      `Each ${side} name joins ${depth} headings, which are also the columns [${side} 1] to [${side} ${depth}].`,
    repeats.length > 0 &&
      `${counted(repeats.length, `repeated ${side} name`)} got a number, as in ${quote(repeats[0])}; the column [${side} heading] has the names as written.`,
  ];
  return { names: columnOf(heading, names), parts, notes };
}
