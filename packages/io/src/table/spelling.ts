/** Names as people type them in a sheet: which spellings are one name, and which merely look it. */
import type { TextColumn } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { respell } from "./column.ts";

/** Slips of the hand are for files of a size that hands make. */
const MOST_INSPECTED = 50_000;
const MOST_SHOWN = 10;
const PLAIN = /^[a-z\d]+$/i;
const PIECE_OF_LIST = /^[[{][^\]})]*$|^[^[{(]*[\]}]$/;
const WHOLE_LIST = /^\[[^\]]*\p{L}[^\]]*[,;][^\]]*\]$/u;
const NO_BREAK_SPACE = 0xa0;

/** What two spellings have in common if they are one name. */
export function identityOf({ alike }: FileOptions): (name: string) => string {
  return alike === "same" ? outline : canonical;
}

/** Makes one name of those that look alike, under the spelling that most rows have. */
export function joinLookAlikes(columns: readonly TextColumn[]): TextColumn[] {
  const uses = new Map(columns.flatMap(({ texts }) => texts.map((name) => [name, 0])));
  for (const { texts, codes } of columns)
    for (const code of codes) uses.set(texts[code], (uses.get(texts[code]) ?? 0) + 1);
  const leastUsedFirst = [...uses].reverse().sort(([, few], [, more]) => few - more);
  const spellings = new Map(leastUsedFirst.map(([name]) => [outline(name), name]));
  return columns.map((column) => respell(column, (name) => spellings.get(outline(name)) ?? name));
}

/**
 * Makes one name of "é" and "e" with an accent mark, and of the two kinds of space. A name keeps its
 * spelling. If these columns have several, it gets the canonical one, in any row order.
 */
export function joinSpellings(columns: readonly TextColumn[]): TextColumn[] {
  const spellings = new Map<string, string>();
  for (const { texts } of columns) {
    for (const name of texts) if (canonical(name) !== name) spellings.set(canonical(name), name);
  }
  if (spellings.size === 0) return [...columns];
  for (const name of columns.flatMap(({ texts }) => texts)) {
    const key = canonical(name);
    if ((spellings.get(key) ?? name) !== name) spellings.set(key, key);
  }
  return columns.map((column) => respell(column, (name) => spellings.get(canonical(name)) ?? name));
}

export function canonical(name: string): string {
  for (let at = 0; at < name.length; at++) {
    if (name.charCodeAt(at) >= NO_BREAK_SPACE) return name.normalize().replaceAll("\u00a0", " ");
  }
  return name;
}

/** Names that were taken as written, but may not be what was meant. */
export function doubtfulNames(
  sides: readonly (readonly string[])[],
  { alike, split, choices }: FileOptions,
): [notes: string[], warnings: string[]] {
  const notes: { quote?: string; comment?: string } = {};
  const [twins, cut]: string[][] = [[], []];
  for (const names of sides) {
    const spellings = new Map<string, string>();
    for (const name of names.slice(0, MOST_INSPECTED)) {
      const key = outline(name);
      const twin = spellings.get(key) ?? name;
      spellings.set(key, twin);
      if (twin !== name) twins.push(`${quote(twin)} and ${quote(name)}`);
      if (PLAIN.test(name)) continue;
      if (name.includes("\n")) {
        notes.quote ??= `The name ${quote(name)} spans lines; if it should not, look for a stray quote.`;
      }
      if (/^#\D/.test(name))
        notes.comment ??= `${quote(name)} was read as a name, not as a comment.`;
      if (PIECE_OF_LIST.test(name) || (split !== "none" && WHOLE_LIST.test(name))) cut.push(name);
    }
  }
  const more = twins.length > MOST_SHOWN ? `; and ${twins.length - MOST_SHOWN} more` : "";
  const advice =
    choices === undefined
      ? "give its column to --choices"
      : "put quotes around it, and give only its column to --choices";
  const warnings = [
    twins.length > 0 &&
      alike === undefined &&
      `${twins.slice(0, MOST_SHOWN).join("; ")}${more} look alike, but were read as different names. If they are the same, give --alike same; --alike different confirms this reading.`,
    cut.length > 0 &&
      `${quoteAll([...new Set(cut)], 3)} kept ${cut.length > 1 ? "their" : "its"} brackets as part of the name. If a cell in brackets lists what someone chose, ${advice}.`,
  ];
  return [Object.values(notes), warnings.filter((warning) => warning !== false)];
}

/** A name without case, width, accents, unseen characters, punctuation beside a letter, or a final ".0". */
export function outline(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  const bare = name
    .normalize("NFKD")
    .toLowerCase()
    .trim()
    .replace(/(?<=[a-z])\p{M}+|[\p{Cc}\p{Cf}]|(?<= ) |\.0*$/gu, "")
    .replace(/(?<=\p{L})[\s.,_-]+|(?<=\d)[\s.,_-]+(?=\p{L})|(?<=\p{L})['’](?=\p{L})/gu, "");
  return bare || name;
}
