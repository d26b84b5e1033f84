/** What the files give before any rule is applied. */
import type { PairTable, Side } from "@exact-matching/core";
import type { JoinReport } from "../join/report.ts";
import { everyPair } from "../lists/generate.ts";
import { open, type Pairs } from "../lists/open.ts";
import type { TableOptions } from "../table/options.ts";
import { rowsAt } from "./chosen-rows.ts";
import { sideNames } from "./sides.ts";

export interface Preview {
  readonly pairCount: number;
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  /** What rules call each side. */
  readonly sides: Record<Side, string>;
  readonly joins: JoinReport[];
  readonly notes: string[];
  readonly warnings: string[];
  /** The first pairs in their order, with every joined column. */
  readonly first: PairTable;
}

/** Of lists, only the `most` pairs that are shown are made. */
export function previewPairs(pairs: Pairs, options: TableOptions = {}, most: number = 10): Preview {
  const { sheet, product, joins } = open("previewPairs", pairs, options);
  const pairCount = product?.size ?? sheet.count;
  const [notes, warnings] = [[...sheet.notes], [...sheet.warnings]];
  const shown = product ? everyPair(sheet, product, most) : sheet;
  const first = rowsAt(
    shown,
    Array.from({ length: Math.min(most, pairCount) }, (_, pair) => pair),
  );
  const { leftNames, rightNames } = sheet.pairs;
  return {
    pairCount,
    leftNames,
    rightNames,
    sides: sideNames(sheet.schema),
    joins,
    notes,
    warnings,
    first,
  };
}

/** The names, with those that only a joined table has. `pairTables` add none. */
export function namesOnSides(
  pairs: Pairs,
  options: TableOptions = {},
): Record<Side, readonly string[]> {
  const { leftNames, rightNames } = open("namesOnSides", pairs, options).sheet.pairs;
  return { left: leftNames, right: rightNames };
}
