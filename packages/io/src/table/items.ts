/** Cells that list several items, some of which contain the mark that separates them. */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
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

export interface Items {
  /** For each text. */
  readonly items: readonly (readonly string[])[];
  readonly warnings?: readonly string[];
  readonly corrections?: readonly string[];
}

export function itemsIn(texts: readonly string[], mark: string): Items {
  const parts = texts.map((text) => partsOf(text, mark));
  const { items, doubtful } =
    mark === "," ? withInseparablesJoined(parts) : { items: parts, doubtful: [] };
  const plain = new Set(texts.flatMap((text) => text.split(mark).map((part) => part.trim())));
  const whole = items.flat().find((item) => !plain.has(item));
  const warning = `The two parts of ${quoteAll(doubtful, 3)} are never apart, but were read as two options. If such a phrase is one option, take the comma out of it in the file.`;
  return {
    items,
    warnings: doubtful.length > 0 ? [warning] : [],
    corrections:
      whole === undefined ? [] : [`${quote(whole)} is now read as one item of its cell.`],
  };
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

/** A list without the brackets that a program puts around it, and the quotes around its items. */
export function unbracketed(parts: readonly string[]): readonly string[] {
  const last = parts.findLastIndex((part) => part !== "");
  if (!/^[[{]/.test(parts[0] ?? "") || depthOf(parts[0]) < 1 || depthOf(parts[last]) > -1)
    return parts;
  return parts.map((part, at) =>
    unquoted(part.slice(at === 0 ? 1 : 0, at === last ? -1 : undefined)),
  );
}

/** Splits at the marks that are outside brackets, quotes and dates. */
function partsOf(text: string, mark: string): string[] {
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
 * Two parts that are neighbours wherever either stands are one item if the second goes on in small
 * letters, as in "Maps, old and new", or if all the parts are such twins, as in "Lee, Ann, Ng, Bo".
 * People may also just have ticked both, so otherwise they are only doubtful.
 */
function withInseparablesJoined(lists: readonly string[][]): {
  items: string[][];
  doubtful: string[];
} {
  const counts = new Map<string, number>();
  const count = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  const neighbours = lists.flatMap((list) => list.slice(1).map((part, at) => [list[at], part]));
  for (const part of lists.flat()) count(part);
  for (const pair of neighbours) count(pair.join(", "));
  const twins = new Map(
    neighbours.flatMap(([one, other]) => {
      const together = counts.get(`${one}, ${other}`) ?? 0;
      return together > 1 && together === counts.get(one) && together === counts.get(other)
        ? [[one, other]]
        : [];
    }),
  );
  const seconds = new Set(twins.values());
  const areAllTwins =
    twins.size > 1 && lists.flat().every((part) => twins.has(part) !== seconds.has(part));
  const isCapitalised = lists.every(([first = "A"]) => !/^\p{Ll}/u.test(first));
  const joins = (one: string, other: string): boolean =>
    twins.get(one) === other && (areAllTwins || (isCapitalised && /^\p{Ll}/u.test(other)));
  const items = lists.map((list) => {
    const joined: string[] = [];
    for (const [at, part] of list.entries())
      joined.push(joins(list[at - 1], part) ? `${joined.pop()}, ${part}` : part);
    return joined;
  });
  const doubtful = [...twins].filter(
    ([one, other]) => !joins(one, other) && (counts.get(one) ?? 0) > 3,
  );
  return { items, doubtful: doubtful.map((pair) => pair.join(", ")) };
}
