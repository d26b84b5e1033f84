/** The names along one side of a grid or a form. */
import { LimitError, limits, type Side, type TextColumn } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import { columnOf, pick, pruned } from "../table/column.ts";
import { numberRepeats } from "../table/pair-table.ts";
import { canonical } from "../table/spelling.ts";

/** The headings of one row or column, the outermost first. */
export type Label = readonly string[];

export interface Axis {
  readonly names: TextColumn;
  /** Where a name is more than one heading as written, columns that hold those headings. */
  readonly parts: readonly TextColumn[];
  readonly hasSeats: boolean;
  readonly notes: readonly string[];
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

/** The columns for pairs that lie at `positions` along the axis. A repeated label is one more seat. */
export function axisOf(
  side: Side,
  heading: string,
  labels: readonly (Label | undefined)[],
  positions: Int32Array,
): Axis {
  const named = labels.flatMap((label) => (label?.length ? [label] : []));
  if (named.length > limits.verticesPerSide) {
    throw new LimitError(
      `the ${side} side exceeds the limit of ${limits.verticesPerSide} vertices`,
    );
  }
  let count = 0;
  const places = labels.map((label) => (label?.length ? count++ : 0));
  const rows = positions.map((position) => places[position]);
  const written = named.map((label) => label.filter((part) => part !== "").join(" "));
  const seats = numberRepeats(written, canonical);
  const part = (name: string, texts: string[]): TextColumn =>
    pruned(pick(columnOf(name, texts), rows));

  const depth = named.reduce((most, label) => Math.max(most, label.length), 0);
  const levels = depth > 1 ? [...Array(depth).keys()] : [];
  const parts = levels.map((at) =>
    part(
      `${side} ${at + 1}`,
      named.map((label) => label[at] ?? ""),
    ),
  );
  const notes =
    levels.length > 0
      ? [
          `Each ${side} name joins ${depth} headings, which are also the columns [${side} 1] to [${side} ${depth}].`,
        ]
      : [];
  const repeats = [...seats.keys()].filter((at) => seats[at] !== written[at]);
  if (repeats.length > 0) {
    parts.push(part(`${side} heading`, written));
    notes.push(
      `${counted(repeats.length, `repeated ${side} name`)} made one more seat each, such as ${quote(seats[repeats[0]])}; the column [${side} heading] has the names as written.`,
    );
  }
  return {
    names: pick(columnOf(heading, seats), rows),
    parts,
    hasSeats: repeats.length > 0,
    notes,
  };
}
