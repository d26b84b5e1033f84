/** Names as people type them in a sheet: which spellings are one name, and which merely look it. */
import type { Graph } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { Names } from "./names.ts";

/** Slips of the hand are for files of a size that hands make. */
const MOST_INSPECTED = 50_000;
const BEYOND_ASCII = /[\u00a0-\uffff]/;

/** Names in which "é" and "e" with an accent mark are the same, as are the two kinds of space. */
export class TypedNames extends Names {
  /** The vertices first met in a spelling that is not canonical. */
  readonly #respelled = new Set<number>();

  override has(name: string): boolean {
    return super.has(canonical(name));
  }

  /** A name keeps its spelling. If it has several, it gets the canonical one, in any row order. */
  override numberOf(name: string): number {
    const key = canonical(name);
    const count = this.list.length;
    const number = super.numberOf(key);
    if (number === count && key !== name) {
      this.list[number] = name;
      this.#respelled.add(number);
    } else if (
      this.#respelled.size > 0 &&
      this.#respelled.has(number) &&
      this.list[number] !== name
    ) {
      this.list[number] = key;
    }
    return number;
  }
}

function canonical(name: string): string {
  return BEYOND_ASCII.test(name) ? name.normalize().replaceAll("\u00a0", " ") : name;
}

/** Notes on names that were taken as written, but may not be what was meant. One of each kind. */
export function doubtfulNames(graph: Graph): string[] {
  const notes: { twin?: string; quote?: string; comment?: string } = {};
  for (const names of [graph.leftNames, graph.rightNames]) {
    const spellings = new Map<string, string>();
    for (const name of names.slice(0, MOST_INSPECTED)) {
      const key = outline(name);
      const twin = spellings.get(key);
      spellings.set(key, name);
      if (twin) notes.twin ??= `${quote(twin)} and ${quote(name)} were read as different vertices.`;
      if (name.includes("\n")) {
        notes.quote ??= `The name ${quote(name)} spans lines; if it should not, look for a stray quote.`;
      }
      if (/^#\D/.test(name))
        notes.comment ??= `${quote(name)} was read as a name, not as a comment.`;
    }
  }
  return Object.values(notes);
}

/** A name without case, width, unseen characters, or a final period or ".0". */
function outline(name: string): string {
  if (/^\w+$/.test(name)) return name.toLowerCase();
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{Cc}\p{Cf}]|(?<= ) |\.0*$/gu, "");
}
