/** What a join matched and missed. */
import { printable, quote } from "@exact-matching/core/internal/text";
import { fold, nearest } from "../language/mistake.ts";
import type { JoinKey } from "../table/options.ts";

export interface JoinReport {
  /** The table's name. */
  readonly table: string;
  /** Whether it is joined on one column, or on both names. */
  readonly kind: "table" | "pairs";
  /** How it was joined and how many rows matched, in a sentence. */
  readonly text: string;
  /** What states this join, if it is on one column. */
  readonly on?: JoinKey;
  /** Whether its keys run along its header row. */
  readonly sideways: boolean;
  /** The label of a last row of totals, which was skipped. */
  readonly total?: string;
  /** Those with a key. */
  readonly rows: number;
  readonly matched: number;
  /** The known keys that have no row. */
  readonly missing: readonly string[];
  /** Its keys that match nothing. */
  readonly unused: readonly string[];
  readonly nearMisses: readonly NearMiss[];
}

/** Two spellings that were not joined, though they may mean the same. */
export interface NearMiss {
  readonly its: string;
  readonly known: string;
}

/** Of the spellings compared letter by letter, which takes long. */
const MOST_COMPARED = 200_000;
const MOST_SHOWN = 5;

/** P1 and P2 are one slip apart and still no near miss: a slip in the digits does not count. */
export function nearMisses(unused: readonly string[], known: readonly string[]): NearMiss[] {
  if (unused.length === 0 || known.length === 0) return [];
  const byDigits = new Map<string, Map<string, string>>();
  for (const key of known) {
    const [digits, letters] = skeleton(key);
    byDigits.set(digits, (byDigits.get(digits) ?? new Map()).set(letters, key));
  }
  let compared = 0;
  return unused.flatMap((its) => {
    const [digits, letters] = skeleton(its);
    const alike = byDigits.get(digits);
    if (!alike) return [];
    const isExact = alike.has(letters);
    if (!isExact) compared += alike.size;
    const isWorthIt = letters.length > 3 && compared < MOST_COMPARED;
    const meant = isExact ? letters : isWorthIt && nearest(letters, alike.keys());
    const found = typeof meant === "string" ? alike.get(meant) : undefined;
    return found === undefined ? [] : [{ its, known: found }];
  });
}

/** Two texts that differ, but only in accents, punctuation or the order of words. */
export function lookAlikes(texts: Iterable<string>): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const text of texts) {
    const shape = skeleton(text).join(" ");
    const other = seen.get(shape) ?? text;
    if (fold(other) !== fold(text) && /\p{L}/u.test(text)) return [other, text];
    seen.set(shape, other);
  }
  return undefined;
}

/** A key's numbers and last sign (A+ is not A-), and its words in any order, without case, accents and punctuation. */
function skeleton(key: string): [digits: string, letters: string] {
  const plain = fold(key).normalize("NFKD").replace(/\p{M}/gu, "");
  const digits = plain.replace(/\.0+$/, "").match(/\d+/g) ?? [];
  const sign = /[+#-]$/.exec(plain)?.[0] ?? "";
  const words = plain.match(/\p{L}+/gu) ?? [];
  return [digits.map((run) => run.replace(/^0+(?=.)/, "")).join() + sign, words.sort().join("")];
}

export function warningOfNearMisses(table: string, misses: readonly NearMiss[]): string {
  const shown = misses
    .slice(0, MOST_SHOWN)
    .map(({ its, known }) => `${quote(its)} for ${quote(known)}`);
  const more = misses.length > MOST_SHOWN ? ` and ${misses.length - MOST_SHOWN} more` : "";
  return `${printable(table)} may have ${shown.join(", ")}${more}. They were not joined; if they are the same, spell them alike.`;
}
