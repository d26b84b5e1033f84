/** Names as people type them in a sheet: which spellings are one name, and which merely look it. */
import type { TextColumn } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { respell } from "./column.ts";

/** Slips of the hand are for files of a size that hands make. */
const MOST_INSPECTED = 50_000;
const NO_BREAK_SPACE = 0xa0;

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

/** Notes on names that were taken as written, but may not be what was meant. One of each kind. */
export function doubtfulNames(sides: readonly (readonly string[])[]): string[] {
  const notes: { twin?: string; quote?: string; comment?: string } = {};
  for (const names of sides) {
    const spellings = new Map<string, string>();
    for (const name of names.slice(0, MOST_INSPECTED)) {
      const key = outline(name);
      const twin = spellings.get(key);
      spellings.set(key, name);
      if (twin && twin !== name)
        notes.twin ??= `${quote(twin)} and ${quote(name)} were read as different vertices.`;
      if (name.includes("\n")) {
        notes.quote ??= `The name ${quote(name)} spans lines; if it should not, look for a stray quote.`;
      }
      if (/^#\D/.test(name))
        notes.comment ??= `${quote(name)} was read as a name, not as a comment.`;
    }
  }
  return Object.values(notes);
}

/** A name without case, width, outer spaces, unseen characters, or a final period or ".0". */
function outline(name: string): string {
  if (/^\w+$/.test(name)) return name.toLowerCase();
  return name
    .normalize("NFKC")
    .toLowerCase()
    .trim()
    .replace(/[\p{Cc}\p{Cf}]|(?<= ) |\.0*$/gu, "");
}
