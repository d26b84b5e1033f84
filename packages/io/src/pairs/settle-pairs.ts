/** What happens to the table of every layout: skipped rows go, and the names are checked. */
import { InputError, type PairTable } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { doubtNames } from "../doubts/names.ts";
import { warnOfSharedNames } from "../doubts/shared-names.ts";
import type { FileOptions, Request } from "../options.ts";
import { type Listed, noted } from "../reading.ts";
import { withoutText } from "../table/column.ts";
import { lineFinder, namesOf, SIDES } from "../table/pair-table.ts";
import { joinLookAlikes, joinSpellings } from "../table/spelling.ts";
import { isFailedFormula } from "../table/values.ts";
import { foldHalves } from "./halves.ts";
import { withoutSkipped } from "./skipped-rows.ts";
import { withUnlisted } from "./unlisted.ts";

/** With `unlisted`, everyone also gets a pair with each of `morePartners`. */
export function settlePairs(
  listed: Listed,
  { palette, options }: Request,
  morePartners: readonly string[] = [],
): Listed {
  // The names of a Matrix Market file are our own numbers, and it has nothing to skip.
  const isNumbered = listed.unit === "entry";
  const spelt = isNumbered ? listed : withSpellingsJoined(listed, options);
  const named = isNumbered
    ? spelt
    : withoutBlankNames(withoutSkipped(spelt, palette, options.skip ?? []));
  const hasHalves = options.pool && (isNumbered || listed.unit === "cell");
  const settled = withUnlisted(
    hasHalves ? foldHalves(named, palette) : named,
    spelt.table,
    options,
    morePartners,
  );
  if (isNumbered) return settled;
  const [left, right] = SIDES.map((side) => namesOf(named.table, side).texts);
  if (options.pool) return noted(settled, doubtNames([[...left, ...right]], options));
  return noted(settled, doubtNames([left, right], options), { warnings: warnOfSharedNames(named) });
}

function withoutBlankNames(listed: Listed): Listed {
  const { table } = listed;
  const rows = SIDES.map((side) => {
    const { texts, codes } = namesOf(table, side);
    const isBad = (name: string): boolean =>
      name === "" || (listed.unit !== "edge" && isFailedFormula(name));
    return { side, row: texts.some(isBad) ? codes.findIndex((code) => isBad(texts[code])) : -1 };
  });
  const [first] = rows.filter(({ row }) => row >= 0).sort((a, b) => a.row - b.row);
  if (first) {
    const cells = table.columns.map((column) => cellText(column, first.row));
    const name = cells[table[first.side]];
    const mayBeOthers = listed.roles && !listed.columns && table.columns.length > 2;
    throw new InputError(
      name === ""
        ? `the ${first.side} name is missing from ${quoteAll(cells, 5)}${mayBeOthers ? "; if the columns have other roles, state them with --left, and --right, --choices or --options" : ""}`
        : `${quote(name)} is a formula's error, and no name; mend the formula`,
      lineFinder(listed)(first.row),
    );
  }
  const [left, right] = SIDES.map((side) => withoutText(namesOf(table, side), ""));
  return { ...listed, table: withNames(table, [left, right]) };
}

function withSpellingsJoined(listed: Listed, { alike, pool }: FileOptions): Listed {
  // A program wrote the names of an edge, and they are kept exactly.
  if (listed.unit === "edge" && alike !== "same") return listed;
  const join = alike === "same" ? joinLookAlikes : joinSpellings;
  const sides = SIDES.map((side) => namesOf(listed.table, side));
  const joined = pool ? join(sides) : sides.flatMap((names) => join([names]));
  return { ...listed, table: withNames(listed.table, joined) };
}

function withNames(table: PairTable, [left, right]: PairTable["columns"]): PairTable {
  return { ...table, columns: table.columns.with(table.left, left).with(table.right, right) };
}
