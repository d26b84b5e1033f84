import { ArgumentError, InputError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";

interface Place {
  readonly text: string;
  readonly rule?: number;
  readonly offset?: number;
  readonly line?: number;
}

/** A rule cannot be read, or cannot be applied to the table. */
export class RuleError extends InputError {
  override readonly name: string = "RuleError";
  /** The message without the rule's place. */
  readonly reason: string;
  /** The position in the list that was given, from 0. Absent for a rule or condition on its own. */
  readonly rule: number | undefined;
  /** Where in the rule's text the mistake starts, from 0. Absent if it is the rule as a whole. */
  readonly offset: number | undefined;
  /** The line of the cell at fault, in the table that the message names. */
  override readonly line: number | undefined;

  constructor(reason: string, { text, rule, offset, line }: Place) {
    const number = rule === undefined ? "" : `rule ${rule + 1}, `;
    const character = offset === undefined || line !== undefined ? "" : `, character ${offset + 1}`;
    super(`${number}${excerpt(text, offset)}${character}: ${reason}`);
    this.reason = reason;
    this.rule = rule;
    this.offset = offset;
    this.line = line;
  }
}

/** A rule in quotes, cut to the part around `offset` if it is long. */
export function excerpt(text: string, offset: number = 0): string {
  const from = text.length <= 100 ? 0 : Math.max(0, offset - 50);
  const shown = printable(text.slice(from, from + 100));
  return `"${from > 0 ? "…" : ""}${shown}${from + 100 < text.length ? "…" : ""}"`;
}

/** The form in which keywords, headings and text are compared. */
export function fold(text: string): string {
  return (/^[ -~]*$/.test(text) ? text : text.normalize().replaceAll("\u00a0", " ")).toLowerCase();
}

/** The choice that a few slips of the hand would turn into `word`, if there is one. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  if (typeof word !== "string")
    throw new ArgumentError(`nearest: expected text, not ${quote(word)}`);
  if (word.length > 100) return undefined;
  const typed = fold(word);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) >= least) continue;
    const slips = editDistance(typed, fold(choice));
    if (slips < least) [best, least] = [choice, slips];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, last] = [last, row];
  }
  return last[b.length];
}
