/** What people call their columns and fields. */

import type { FileOptions } from "../options.ts";
import { fold } from "../text/fold.ts";

const ENDS = [
  ["left", "right"],
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["row", "column"],
  ["row", "col"],
  ["u", "v"],
];

/** Headings of the left and the right column. If a file has several pairs, the first one counts. */
export const END_HEADINGS = ["", " id", " name", " node", " vertex"].flatMap((suffix) =>
  ENDS.map((pair) => pair.map((end) => end + suffix)),
);

export const COLOR_HEADINGS = ["color", "colour", "edge color", "edge colour", "is red", "isred"];

/** Words that mark a row as a header without saying which column is which. */
const HEADING_WORDS = new Set(
  `left right source target from to row column node vertex id name agent applicant candidate doctor
  driver employee machine nurse person reviewer staff student teacher user volunteer worker course
  item job paper position project role room shift slot task ward color colour category class cost flag
  kind label preference priority status type value weight farbe couleur colore kleur`.split(/\s+/),
);

/** Headings of columns that hold neither names nor colours. */
export const REMARK_HEADING = /^(?:note|comment|remark)s?$/;

/** One spelling for "Edge colour", "edge_colour" and "EDGE-COLOUR". */
export function foldHeading(heading: string): string {
  return fold(heading).replace(/[\s_-]+/g, " ");
}

export function isHeadingWord(cell: string): boolean {
  return foldHeading(cell)
    .split(" ")
    .every((word) => HEADING_WORDS.has(word));
}

export function isColumnNumber(choice: string): boolean {
  return /^\d+$/.test(choice);
}

/** The headings that the options name, folded. */
export function chosenHeadings({
  left,
  right,
  color,
  choices,
  options,
  latest,
}: FileOptions): string[] {
  return [left, right, color, choices, options, latest].flatMap((choice) =>
    choice === undefined || /^\d[\d\s,–-]*$/.test(choice) ? [] : [foldHeading(choice)],
  );
}

/** How many of the three columns these cells name, by the usual headings or by those chosen. */
export function namedColumns(cells: readonly string[], options: FileOptions): number {
  const headings = new Set(cells.map(foldHeading));
  const chosen = chosenHeadings(options).filter((heading) => headings.has(heading));
  const hasEnds = END_HEADINGS.some((pair) => pair.every((heading) => headings.has(heading)));
  const hasColor = COLOR_HEADINGS.some((heading) => headings.has(heading));
  return Math.min(3, chosen.length + (hasEnds ? 2 : 0) + (hasColor ? 1 : 0));
}

/** With no column of colours to show where the data begins, more words are needed to tell a header. */
const MORE_HEADING_WORDS = new Set(
  `first last full email address title number no index key group team player opponent partner mentor
  mentee treated control case donor patient recipient supervisor lecturer hospital resident school day
  date time score distance rank rating bid price amount count capacity limit places similarity affinity
  utility profit dist var1 var2 freq variable i j`.split(/\s+/),
);

/** Whether a cell consists of ordinary words for headings, as "Student name" does and "Room 2" does not. */
export function isOrdinaryHeading(cell: string): boolean {
  const words = foldHeading(cell).split(/[ .]/);
  return (
    words.every((word) => HEADING_WORDS.has(word) || MORE_HEADING_WORDS.has(word)) ||
    isTimestamp(cell)
  );
}

/** The positions of the left and the right column, if both have one of the usual headings. */
export function usualEnds(cells: readonly string[]): number[] | undefined {
  const headings = cells.map(foldHeading);
  const ends = END_HEADINGS.find((pair) => pair.every((end) => headings.includes(end)));
  return ends?.map((end) => headings.indexOf(end));
}

export function isTimestamp(heading: string): boolean {
  return /^(?:time ?stamp|(?:start|completion|last modified) time|submitted(?: at| on)?|submission date|zeitstempel|horodateur|marca temporal|tijdstempel|carimbo de data\/hora)$/.test(
    foldHeading(heading),
  );
}

/** What pandas, R and the makers of forms put before the columns that matter. */
export function isBookkeeping(heading: string): boolean {
  return /^(?:|#|unnamed: 0|\.{3}1)$/i.test(heading) || isTimestamp(heading);
}

export function isAddressHeading(heading: string): boolean {
  return /^(?:your )?(?:e ?mail(?: ad+ress?e?)?|adresse e ?mail|username|address)$/.test(
    foldHeading(heading),
  );
}

export function isTotalsHeading(heading: string): boolean {
  return /^(?:count|(?:grand |row |column )?totals?|sum|summe|gesamt|anzahl|totaal|somme):?$/.test(
    foldHeading(heading),
  );
}

export function isNameHeading(heading: string): boolean {
  return /(?:^|\s)(?:name|surname|nom|nombre|naam|nome)\b/.test(foldHeading(heading));
}

export function isPartOfName(heading: string): boolean {
  return /^(?:recipient )?(?:(?:first|last|given|family) name|surname)$/.test(foldHeading(heading));
}

/** A heading of `REMARK_HEADING`, or a form's last question. */
export function isRemarkHeading(heading: string): boolean {
  return /^(?:(?:any|other|further|additional|your) )*(?:note|comment|remark)s?\b|\banything\b|^(?:any )?(?:feedback|questions)\b|^(?:why|reasons?)\b/i.test(
    heading,
  );
}

/** The headings of the columns that together name a slot of a timetable. */
export function isSlotHeading(heading: string): boolean {
  return /^(?:week|(?:week)?day|date|time(?: ?slot)?|hour|slot|shift|session|period|tag|datum|(?:uhr)?zeit|jour|heure)$/.test(
    foldHeading(heading),
  );
}

const TRAITS =
  `age year years grade level gpa gender sex team group department dept class cohort semester
  programme program major degree household phone mobile email mail id number capacity limit quota hours fte seniority
  experience rank standing average mean salary income height weight lat lon latitude longitude shifts load credits maximum minimum needed places`.split(
    /\s+/,
  );
const QUALIFIERS =
  `of per a the your e no max min student staff employee study week weekly wanted worked contract
  contracted preferred total current`.split(/\s+/);

/** Whether a heading names a trait of the row, as "Year of study" does and "Group theory" does not. */
export function describesPerson(heading: string): boolean {
  const words = foldHeading(heading)
    .split(/[ .:?()]+/)
    .filter((word) => word !== "");
  const isTrait = (word: string): boolean => TRAITS.includes(word);
  return (
    words.some(isTrait) &&
    words.at(-1) !== "a" &&
    words.at(-1) !== "e" &&
    words.every((word) => isTrait(word) || QUALIFIERS.includes(word))
  );
}

/** What stands among the names without being one: a line of figures or a key, or a way to choose nothing. */
export function isPlaceholder(name: string): boolean {
  return /^(?:(?:grand |sub ?)?totals?|sum|count|average|mean|capacity|places|needed|required|minimum|maximum|(?:staff|people|number) needed|legend|(?:key|notes?):|none(?: of (?:these|them|the above))?|no (?:preference|choice)|n\/a|[-`]+):?$/i.test(
    name,
  );
}

/** Whether these are the headings of a form's answers. */
export function headsForm(headings: readonly string[]): boolean {
  return headings.slice(0, 2).some(isTimestamp);
}
