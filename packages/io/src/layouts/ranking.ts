/** Rankings: a row for each chooser, with a column for each choice or a list of any length. */
import { InputError, type TextColumn } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import { describeLayout, describeTitles, type Sheet, withDecimalMark } from "../sheet/sheet.ts";
import type { Top } from "../sheet/top.ts";
import { ColumnBuilder, columnOf, pick, pruned, respell } from "../table/column.ts";
import { usualEnds } from "../table/headings.ts";
import { pairTable, withDistinctHeadings } from "../table/pair-table.ts";
import { hasCommentMark, type Row } from "../table/rows.ts";
import { MISSING } from "../table/values.ts";
import { axisOf } from "./axis.ts";
import { choiceColumns, rankIn } from "./choice-headings.ts";
import { planRanking } from "./ranking-plan.ts";

export function isRanking({ options }: Sheet, { first }: Top): boolean {
  return (
    options.header !== false &&
    options.right === undefined &&
    !usualEnds(first.cells) &&
    choiceColumns(first.cells).size > 1
  );
}

export function readRanking(sheet: Sheet, top: Top): Listed {
  const { header, firstLine, names, leftHeading, carried, choicesOf } = planRanking(sheet, top);
  const owners: Row[] = [];
  const [right, ranks] = [new ColumnBuilder("right"), new ColumnBuilder()];
  const ownerOfPair: number[] = [];
  let repeats = 0;
  for (const row of sheet.rows) {
    if (row.line < firstLine || hasCommentMark(row) || row.cells.join() === header?.cells.join())
      continue;
    if (names.every((at) => !row.cells[at]))
      throw new InputError("this ranking has no name", row.line);
    const seen = new Set<string>();
    for (const [at, choice] of choicesOf(row).entries()) {
      if (MISSING.test(choice)) continue;
      if (seen.has(choice)) {
        repeats++;
        continue;
      }
      seen.add(choice);
      right.add(choice);
      ranks.add(String(at + 1));
      ownerOfPair.push(owners.length);
    }
    owners.push(row);
  }
  const rows = Int32Array.from(ownerOfPair);
  const labels = owners.map(({ cells }) => [
    names
      .map((at) => cells[at] ?? "")
      .join(" ")
      .trim(),
  ]);
  const left = axisOf("left", leftHeading, labels, rows);
  const about = carried.map(({ heading, from }) =>
    pruned(
      pick(
        columnOf(
          heading,
          owners.map(({ cells }) => cells[from] ?? ""),
        ),
        rows,
      ),
    ),
  );
  const columns = [
    left.names,
    right.finish("right"),
    ranks.finish("rank"),
    ...withDecimalMark(sheet, about),
    ...left.parts,
  ];
  const source = header?.cells[names[0]] ? quote(leftHeading) : `column ${names[0] + 1}`;
  return {
    format: "ranking",
    ...(sheet.delimiter && { delimiter: sheet.delimiter }),
    ...(header && { headerLine: header.line }),
    table: pairTable(
      withDistinctHeadings(columns) as [TextColumn, TextColumn],
      rows.map((owner) => owners[owner].line),
    ),
    unit: "row",
    valueColumn: 2,
    clauses: [
      describeLayout(sheet, `rankings ${header ? "with" : "without"} a header`),
      `left = ${source}, right = each choice, with its "rank" from 1`,
    ],
    notes: [
      ...describeTitles(sheet.sample.filter(({ line }) => line < (header?.line ?? firstLine))),
      ...(repeats > 0
        ? [
            `${counted(repeats, "choice was", "choices were")} listed again further down, and kept the better rank.`,
          ]
        : []),
    ],
    // In a form, a second row under one name is as often a correction.
    warnings: left.notes.map((note) => `${note} If a row replaces an earlier one, delete that.`),
  };
}

/** A grid whose cells all say "1st choice" or the like also gets the column "rank". */
export function withRanks(listed: Listed): Listed {
  const { table } = listed;
  const values = table.columns[2];
  if (values.kind !== "text" || table.rowCount === 0 || !values.texts.every((text) => rankIn(text)))
    return listed;
  const ranks = respell({ ...values, heading: "rank" }, (text) => String(rankIn(text)));
  return {
    ...listed,
    table: { ...table, columns: withDistinctHeadings([...table.columns, ranks]) },
  };
}
