/** The body of a sheet as columns: by the scanner where it can, and else from the sheet's rows. */

import { type Column, LimitError, type Side } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import type { Remark } from "../reading.ts";
import { ColumnBuilder } from "./column.ts";
import { RowLines } from "./row-lines.ts";
import type { Row } from "./rows.ts";

/** Neighbouring cells of every row, gathered into one column, row after row. */
export interface Span {
  readonly heading: string;
  readonly from: number;
  readonly count: number;
  /** The side whose names these are, if any. */
  readonly side?: Side;
  /** If given, the cells may come as numbers, and the texts that match this as empty ones. */
  readonly blank?: RegExp;
}

/** A long row is kept without the cells beyond the width. */
export type Verdict = "row" | "long row" | "comment";

export interface Selection {
  readonly firstLine: number;
  /** A shorter row is filled up with empty cells. */
  readonly width: number;
  readonly spans: readonly Span[];
  /**
   * Judges a row, or throws. It is not asked about every row of full width whose first cell is
   * neither empty nor begins like a comment, so it must accept those.
   */
  readonly admit: (row: Row) => Verdict;
}

export interface Cells {
  readonly rowCount: number;
  /** One for each span. */
  readonly columns: readonly Column[];
  readonly lines: number | Int32Array;
  readonly notes: readonly Remark[];
}

/** Short rows under a long header would otherwise take memory that the file's size does not warn of. */
const MOST_FILLERS = 20_000_000;

export function gatherCells(rows: Iterable<Row>, selection: Selection): Cells {
  const { firstLine, width, spans, admit } = selection;
  const builders = spans.map(({ side }) => new ColumnBuilder(side));
  const lines = new RowLines();
  const verdicts = { row: 0, "long row": 0, comment: 0 };
  const gathered = spans.reduce((sum, { count }) => sum + count, 0);
  let fillers = 0;
  for (const row of rows) {
    if (row.line < firstLine) continue;
    const verdict = admit(row);
    verdicts[verdict]++;
    if (verdict === "comment") continue;
    lines.add(row.line);
    fillers += Math.max(0, gathered - 4 * row.width);
    if (fillers > MOST_FILLERS) {
      throw new LimitError(
        `line ${row.line}: short rows lack more than ${MOST_FILLERS} cells; list the pairs, one a row`,
      );
    }
    for (let at = 0; at < spans.length; at++) {
      const { from, count } = spans[at];
      for (let cell = from; cell < from + count; cell++) builders[at].add(row.cells[cell] ?? "");
    }
  }
  const columns = builders.map((builder, at) => builder.finish(spans[at].heading));
  return {
    rowCount: lines.count,
    columns,
    lines: lines.finish(),
    notes: describeVerdicts(verdicts, width),
  };
}

export function describeVerdicts(verdicts: Record<Verdict, number>, width: number): Remark[] {
  const { comment, "long row": long } = verdicts;
  return [
    comment > 0 && `Skipped ${counted(comment, "comment line")}.`,
    long > 0 && `Ignored what follows column ${width} in ${counted(long, "row")}.`,
  ];
}
