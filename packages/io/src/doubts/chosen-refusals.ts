import { ArgumentError, type PairTable } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { counted, quote } from "@exact-matching/core/internal/text";
import { foldHeading } from "../table/headings.ts";
import { namesOf } from "../table/pair-table.ts";
import { spellings } from "../text/fold.ts";
import { skipFlags } from "./names.ts";

/** The columns in which "no" means that a pair will not do, as it does not under "conflict". */
const WILLING =
  /^(?:value|answer|response|bid|preference|available|availability|eligible|allowed|possible|willing|qualified|ok|can\b.*)\??$/;
const REFUSAL =
  /^(?:no|n|false|nein|non|nee|never|(?:un|not )(?:available|willing|possible)|can(?:no|['’])t\b.*|busy|conflict|coi|[-✗✘])$/i;

/** A cell that says "no" makes a pair like any other. This warns if such a pair is among `rows`. */
export function warnOfChosen(table: PairTable, rows: Iterable<number>): string[] {
  if (typeof table?.columns?.length !== "number" || typeof rows?.[Symbol.iterator] !== "function") {
    throw new ArgumentError("warnOfChosen: expected a table of pairs and some of its rows");
  }
  const chosen = [...rows];
  return table.columns.flatMap((column, at) => {
    if (
      column.kind !== "text" ||
      at === table.left ||
      at === table.right ||
      !WILLING.test(foldHeading(column.heading))
    )
      return [];
    const areTicks =
      column.texts.includes("1") && column.texts.every((text) => /^[01]?$/.test(text));
    const refuses = column.texts.map((text) => REFUSAL.test(text) || (areTicks && text === "0"));
    const refused = chosen.filter((row) => refuses[column.codes[row]]);
    if (refused.length === 0) return [];
    const [person, partner] = (["left", "right"] as const).map((side) =>
      quote(cellText(namesOf(table, side), refused[0])),
    );
    const words = spellings(column.texts.filter((_, code) => refuses[code]));
    const others =
      refused.length > 1
        ? `, and so does that of ${counted(refused.length - 1, "other chosen pair")}`
        : "";
    return `${person} got ${partner}, though its cell under ${quote(column.heading)} says ${quote(cellText(column, refused[0]))}${others}. If that rules a pair out, give ${skipFlags(words)}.`;
  });
}
