/** "First choice", "2nd preference", "Choice 3" and their like. */
import { foldHeading } from "../table/headings.ts";

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const NOUN = "(?:choice|preference|pref|pick|wish|priority|rank|wahl|wunsch|choix|voeu|keuze)";
const ORDINAL = `(${ORDINALS.join("|")}|top|\\d{1,3}(?:st|nd|rd|th|er|e|\\.))`;
const FORMS = [`${ORDINAL} ?(?:\\p{L}+ )?${NOUN}`, `(?:\\p{L}+ )?${NOUN}[ .]?#?(\\d{1,3})`].join(
  "|",
);
const WHOLE = new RegExp(`(?:^|\\[)(?:${FORMS})[:?]?(?:\\]|$)`, "u");
const WITHIN = new RegExp(`(?<![\\p{L}\\d])(?:${FORMS})(?![\\p{L}\\d])`, "u");

/** The rank that a text is wholly about, or that it mentions. */
export function rankIn(text: string, isWhole: boolean = true): number | undefined {
  const match = (isWhole ? WHOLE : WITHIN).exec(foldHeading(text));
  if (!match) return undefined;
  const word = match[1] ?? match[2];
  return word === "top" ? 1 : ORDINALS.indexOf(word) + 1 || Number.parseInt(word, 10);
}

/** The column of each rank. "Why is this your first choice?" yields to "First choice", or to an earlier question. */
export function choiceColumns(headings: readonly string[]): Map<number, number> {
  const columns = new Map<number, number>();
  for (const isWhole of [true, false]) {
    for (const [at, heading] of headings.entries()) {
      const rank = rankIn(heading, isWhole);
      if (rank !== undefined && !columns.has(rank)) columns.set(rank, at);
    }
  }
  // Programs may count from 0.
  return columns.has(0) ? new Map([...columns].map(([rank, at]) => [rank + 1, at])) : columns;
}
