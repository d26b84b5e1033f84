/** Cells that list several items, some of which contain the mark that separates them. */

import type { TextColumn } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Remarks } from "../reading.ts";
import { isNumber } from "./values.ts";

const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?$/i;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const DATE = `(?:${MONTH} \\d{1,2}(?:st|nd|rd|th)?|\\d{1,2}(?:st|nd|rd|th|\\.)? ${MONTH}|\\d{1,2}[/.]\\d{1,2})`;
const [BEGINS_DATE, ENDS_DATE] = [
  new RegExp(`^${DATE}\\b`, "i"),
  new RegExp(`\\b${DATE}(?:,? \\d{4})?$`, "i"),
];
const YEAR_OR_HOUR = /^(?:\d{4}\b|\d{1,2}(?::\d\d|(?:\s?[-–]\s?\d{1,2})?\s?[ap]m))/i;

/** Forms have few different answers. */
const MOST_INSPECTED = 10_000;

/** The items of each text of a column. Without a mark it is one. A mark that the user `isSure` of draws no warning. */
export function itemsIn(
  { texts, codes }: TextColumn,
  mark: string | undefined,
  isSure: boolean = false,
): Remarks & { items: string[][] } {
  const parts =
    mark === undefined
      ? unbracketed(texts).map((text) => [text])
      : texts.map((text) => partsOf(text, mark));
  const items = mark === "," ? withTwinsJoined(parts) : parts;
  const rows =
    mark === "," && !isSure
      ? Array.from(codes.subarray(0, MOST_INSPECTED), (code) => items[code])
      : [];
  const doubtful = [...twinsIn(rows, 3)].map((pair) => pair.join(", "));
  const plain = new Set(
    mark === undefined
      ? texts
      : texts.flatMap((text) => text.split(mark).map((part) => part.trim())),
  );
  const whole = items.flat().find((item) => !plain.has(item));
  const warning = `The two parts of ${quoteAll(doubtful, 3)} are never apart, but were read as two options. If such a phrase is one option, take the comma out of it in the file; --split "," confirms that it is two.`;
  return {
    items,
    warnings: [doubtful.length > 0 && warning],
    corrections: [whole && `${quote(whole)} is now read as one item of its cell.`],
  };
}

/** The mark between the items of cells that are known to list some. */
export function separatorOf(cells: readonly string[]): string {
  const marks = [";", "|", "\n", ",", ">"].filter((mark) =>
    cells.some((cell) => cell.includes(mark)),
  );
  return marks.find((mark) => holdsLists(cells, mark)) ?? marks[0] ?? ",";
}

/** "Lee, Ann" and "Lee, Bo" share a part too, but an item also turns up alone or in another place. */
export function holdsLists(texts: readonly string[], mark: string): boolean {
  const places = new Map<string, string>();
  for (const text of texts.slice(0, MOST_INSPECTED)) {
    // Neither 1,5 nor the tuple (0, 1) is a list.
    const items = isNumber(text) || /^[([].*[)\]]$/.test(text) ? [text] : partsOf(text, mark);
    for (const [at, item] of items.entries()) {
      const place = items.length === 1 ? "alone" : String(at);
      if ((places.get(item) ?? place) !== place) return true;
      places.set(item, place);
    }
  }
  return false;
}

/** A list in brackets that was not in quotes is spread over several cells, with a bracket in its first and last. */
function unbracketed(texts: readonly string[]): readonly string[] {
  const [opens, closes] = [/^\[[^\]]*$/, /^[^[]*\]$/];
  if (![opens, closes].every((end) => texts.some((text) => end.test(text)))) return texts;
  const isEnd = (text: string): boolean =>
    opens.test(text) || closes.test(text) || /^\[[^[\]]*\]$/.test(text);
  return texts.map((text) => unquoted(isEnd(text) ? text.replace(/^\[|\]$/g, "") : text));
}

/** Splits at the marks that are outside brackets, quotes and dates. */
export function partsOf(text: string, mark: string): string[] {
  const isList = /^(?:\[[^\]]*(?:\[[^\]]*\][^\]]*)*\]|\{[^}]*\})$/.test(text);
  const pieces = (isList ? text.slice(1, -1) : text).split(mark);
  const parts: string[] = [];
  for (let at = 0; at < pieces.length; ) {
    let part = pieces[at++];
    while (at < pieces.length && continues(part.trim(), pieces[at].trim(), text, mark))
      part += mark + pieces[at++];
    parts.push(isList ? unquoted(part) : part.trim());
  }
  return parts.filter((part) => part !== "");
}

function continues(part: string, next: string, text: string, mark: string): boolean {
  if (depthOf(part) > 0 && depthOf(text) === 0) return true;
  if (/^[[{]/.test(text) && /^(["'])(?!.*\1$)/.test(part)) return true;
  if (mark !== ",") return false;
  return (
    (WEEKDAY.test(part) && BEGINS_DATE.test(next)) ||
    (ENDS_DATE.test(part) && YEAR_OR_HOUR.test(next))
  );
}

function depthOf(text: string): number {
  return text.split(/[([{]/).length - text.split(/[)\]}]/).length;
}

function unquoted(part: string): string {
  return part.trim().replace(/^(["'])(.*)\1$/, "$2");
}

/**
 * Two parts that are never apart are one item if the second goes on in small letters, as in "Maps, old
 * and new", or if there are several such twins and nothing else, as in "Lee, Ann, Ng, Bo, Oh, Cy".
 * Otherwise people may just have ticked both.
 */
function withTwinsJoined(lists: readonly string[][]): string[][] {
  const twins = twinsIn(lists, 2);
  const seconds = new Set(twins.values());
  const areAllTwins =
    twins.size > 2 &&
    lists.flat().every((part) => twins.has(part) !== seconds.has(part) && !WEEKDAY.test(part));
  const isCapitalised = lists.every(([first = "A"]) => !/^\p{Ll}/u.test(first));
  return lists.map((list) => {
    const items: string[] = [];
    for (const [at, part] of list.entries()) {
      const joins =
        twins.get(list[at - 1]) === part &&
        (areAllTwins || (isCapitalised && /^\p{Ll}/u.test(part)));
      items.push(joins ? `${items.pop()}, ${part}` : part);
    }
    return items;
  });
}

/** The parts that are neighbours wherever either stands, and that in at least so many lists. */
function twinsIn(lists: readonly (readonly string[])[], least: number): Map<string, string> {
  const neighbours = lists.flatMap((list) =>
    list.slice(1).map((part, at): [string, string] => [list[at], part]),
  );
  const counts = new Map<string, number>();
  for (const key of [...lists.flat(), ...neighbours.map((pair) => pair.join("\n"))])
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return new Map(
    neighbours.filter((pair) => {
      const together = counts.get(pair.join("\n")) ?? 0;
      return together >= least && pair.every((part) => counts.get(part) === together);
    }),
  );
}
