/** What happens to the table of every layout: skipped rows go, and the names are checked. */
import { InputError, type PairTable, type Side } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quoteAll } from "@exact-matching/core/internal/text";
import type { Request } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { withoutText } from "../table/column.ts";
import { lineFinder, namesOf } from "../table/pair-table.ts";
import { doubtfulNames, joinSpellings } from "../table/spelling.ts";
import { foldHalves } from "./halves.ts";
import { warnOfSharedNames } from "./shared-names.ts";
import { withoutSkipped } from "./skipped-rows.ts";

const SIDES: readonly Side[] = ["left", "right"];

export function settlePairs(listed: Listed, { palette, options }: Request): Listed {
  // The names of a Matrix Market file are our own numbers, and it has nothing to skip.
  if (listed.unit === "entry") return options.pool ? foldHalves(listed, palette) : listed;
  const named = withoutBlankNames(withoutSkipped(listed, palette, options.skip ?? []));
  // A program wrote the names of an edge, and they are kept exactly.
  const settled = listed.unit === "edge" ? named : withSpellingsJoined(named, options.pool);
  const { table } = settled;
  const [left, right] = SIDES.map((side) => namesOf(table, side));
  if (options.pool) {
    const pool = listed.unit === "cell" ? foldHalves(settled, palette) : settled;
    return noted(pool, doubtfulNames([[...left.texts, ...right.texts]]));
  }
  return noted(settled, doubtfulNames([left.texts, right.texts]), warnOfSharedNames(settled));
}

function withoutBlankNames(listed: Listed): Listed {
  const { table } = listed;
  const rows = SIDES.map((side) => {
    const { texts, codes } = namesOf(table, side);
    const blank = texts.indexOf("");
    return { side, row: blank < 0 ? -1 : codes.indexOf(blank) };
  });
  const [first] = rows.filter(({ row }) => row >= 0).sort((a, b) => a.row - b.row);
  if (first) {
    const cells = table.columns.map((column) => cellText(column, first.row));
    throw new InputError(
      `the ${first.side} name is missing from ${quoteAll(cells, 5)}`,
      lineFinder(listed)(first.row),
    );
  }
  const [left, right] = SIDES.map((side) => withoutText(namesOf(table, side), ""));
  return { ...listed, table: withNames(table, [left, right]) };
}

function withSpellingsJoined(listed: Listed, isPool: boolean = false): Listed {
  const sides = SIDES.map((side) => namesOf(listed.table, side));
  const joined = isPool ? joinSpellings(sides) : sides.flatMap((names) => joinSpellings([names]));
  return { ...listed, table: withNames(listed.table, joined) };
}

function withNames(table: PairTable, [left, right]: PairTable["columns"]): PairTable {
  return { ...table, columns: table.columns.with(table.left, left).with(table.right, right) };
}
