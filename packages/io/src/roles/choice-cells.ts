/** The pairs of a ranking: a cell is the right name, and its place is the rank. */
import type { TextColumn } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import type { Sheet } from "../sheet/sheet.ts";
import { ColumnBuilder, columnOf } from "../table/column.ts";
import { itemsIn } from "../table/items.ts";
import { identityOf } from "../table/spelling.ts";
import { MISSING } from "../table/values.ts";
import type { Answers } from "./axis.ts";
import type { Body } from "./body.ts";
import type { Roles } from "./roles.ts";

export function readChoices(
  { options }: Sheet,
  { partners, ranks, split }: Roles,
  body: Body,
): Answers {
  const { rowCount, from, count } = body;
  const block = body.block as TextColumn;
  const { items, ...remarks } = itemsIn(block, split, options.split !== undefined);
  const identity = identityOf(options);
  const [names, values, rows] = [
    new ColumnBuilder("right"),
    new ColumnBuilder(),
    new ColumnBuilder(),
  ];
  let repeats = 0;
  for (let row = 0; row < rowCount; row++) {
    const cells = partners.map((column) => items[block.codes[row * count + column - from]]);
    // The choices that one cell lists under "First choice" are tied.
    const groups = ranks ? cells : cells.flat().map((choice) => [choice]);
    const seen = new Set<string>();
    for (const [at, group] of groups.entries()) {
      for (const choice of group.filter((text) => !MISSING.test(text))) {
        if (seen.has(identity(choice))) {
          repeats++;
          continue;
        }
        seen.add(identity(choice));
        names.add(choice);
        values.add(String(ranks?.[at] ?? at + 1));
        rows.addCode(row);
      }
    }
  }
  const note = `${counted(repeats, "choice was", "choices were")} listed again further down, and kept the better rank.`;
  return {
    rowCount,
    right: { names: columnOf("right", names.finish("right").texts), parts: [] },
    rows: rows.codes,
    partners: names.codes,
    values: values.finish("rank"),
    notes: [repeats > 0 && note],
    ...remarks,
  };
}
