/** "First choice", "2nd preference", "Choice 3" and their like. */
import { foldHeading } from "./headings.ts";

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

/** The ranks that these headings give, if each has one and they rise. */
export function ranksIn(headings: readonly string[]): number[] | undefined {
  const ranks = headings.map((heading) => rankIn(heading) ?? rankIn(heading, false) ?? Number.NaN);
  if (!ranks.every((rank, at) => rank > (ranks[at - 1] ?? -1))) return undefined;
  return ranks[0] === 0 ? ranks.map((rank) => rank + 1) : ranks;
}

const CHOSEN =
  /\b(?:project|option|topic|workshop|course|module|elective|school|supervisor|placement|activity|paper|shift)$/;

/** The columns "Project 1", "Project 2" and so on. In a form any word will do. */
export function numberedChoices(headings: readonly string[], isForm: boolean): number[] {
  const parts = headings.map((heading) => /^(\D*\p{L})[ .]?#?(\d+)$/u.exec(foldHeading(heading)));
  const stem = parts.find((part) => part?.[2] === "1" && (isForm || CHOSEN.test(part[1])))?.[1];
  const columns = [...parts.keys()].filter((at) => stem !== undefined && parts[at]?.[1] === stem);
  return columns.length > 1 && columns.every((at, place) => Number(parts[at]?.[2]) === place + 1)
    ? columns
    : [];
}
