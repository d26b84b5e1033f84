/** Names as people type them in a sheet: which spellings are one name, and which merely look it. */
import type { TextColumn } from "@exact-matching/core";
import type { FileOptions } from "../options.ts";
import { respell } from "./column.ts";

const PLAIN = /^[a-z\d]+$/i;
const NUMBERED = /^[a-z]+[ _-]\d+$/i;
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

/** A name without case, width, accents, unseen characters, punctuation beside a letter, or a final ".0". */
export function outline(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  if (NUMBERED.test(name)) return name.toLowerCase().replace(/[ _-]/, "");
  const bare = name
    .normalize("NFKD")
    .toLowerCase()
    .trim()
    .replace(/(?<=[a-z])\p{M}+|[\p{Cc}\p{Cf}]|(?<= ) |\.0*$/gu, "")
    .replace(/(?<=\p{L})[\s.,_-]+|(?<=\d)[\s.,_-]+(?=\p{L})|(?<=\p{L})['’](?=\p{L})/gu, "");
  return bare || name;
}
