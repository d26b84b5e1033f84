/** What a cell says, from its type and its number format (ECMA-376, part 1, 18.3.1.4 and 18.8.31). */
import { type Element, isTrue, unescaped } from "./archive.ts";

/** What a sheet's cells refer to. */
export interface Book {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly Format[];
  /** As the workbook spells it. */
  readonly date1904: string | undefined;
  /** Whether its writer asks that every formula be calculated when it is opened. */
  readonly isStale: boolean;
  /** Takes what is now read otherwise than in the first releases, as the start of a sentence. */
  readonly corrected: Set<string>;
}

export type Format =
  | { readonly kind: "number" | "duration" }
  | { readonly kind: "date" | "time"; readonly isRunTogether?: boolean }
  | { readonly kind: "code"; readonly pattern: string };

/** A spreadsheet shows no more digits than this, and the rest are the noise of binary fractions. */
const DIGITS = 15;
const DAY = 86_400;
/** The serial numbers of 1970-01-01, and of 1900-02-29, which Excel takes for a day. */
const [EPOCH_1900, EPOCH_1904, FALSE_LEAP_DAY] = [25_569, 24_107, 60];

/** A format that the workbook does not spell out is known by its number. */
export function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) {
    if (id === 46) return { kind: "duration" };
    if ([18, 19, 20, 21, 32, 33, 45, 47].includes(id)) return { kind: "time" };
    const isDate = [14, 27, 50, 71].some((from, at) => id >= from && id <= [22, 36, 58, 81][at]);
    return { kind: isDate ? "date" : "number" };
  }
  const [bare] = code
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s\]?)[.,]0+/gi, " ")
    .split(";");
  if (/\[[hms]+\]/i.test(bare)) return { kind: "duration" };
  if (/[dmyhs]|aaa|^e+$/i.test(bare) && !/[0#?cfi-lnoqru-xz]/i.test(bare)) {
    const kind = /[hs]/i.test(bare) && !/[dy]/i.test(bare) ? "time" : "date";
    return { kind, isRunTogether: /([dmyhs])(?!\1)[dmyhs]/i.test(bare) };
  }
  // 000, "P"00 and 00000-0000 make a name of a number. 0.00 and 00 "kg" do not.
  const pattern = code.split(";")[0].replace(/["\\]/g, "");
  return /^(?:\p{L}+-?)?0[0 -]*0$/u.test(pattern) ? { kind: "code", pattern } : { kind: "number" };
}

/** The text of a shared or inline string, without the phonetic guides of Japanese. */
export function stringOf({ children }: Element, corrected: Set<string>): string {
  const runs = children.flatMap((child) => (child.name === "r" ? child.children : child));
  const written = runs.map(({ name, text }) => (name === "t" ? text : "")).join("");
  if (/&#(?:\d{6}|[7-9]\d{4}|x\w{5})/.test(written)) corrected.add("Emoji and rare characters");
  return unescaped(written).trim();
}

/** Undefined if the value does not suit the type. */
export function cellText(cell: Element, value: string, book: Book): string | undefined {
  const { t: type = "n", s: style = 0 } = cell.attributes;
  const inline = cell.children.find(({ name }) => name === "is");
  if (type === "inlineStr" && inline) return stringOf(inline, book.corrected);
  if (value === "") return "";
  if (type === "s") return book.strings[Number(value)];
  if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
  if (type === "d") return isoText(value, book);
  if (type !== "n") return unescaped(value).trim();
  const number = Number(value);
  if (Number.isNaN(number)) return undefined;
  return numberText(number, book.formats[Number(style)] ?? { kind: "number" }, book);
}

function numberText(number: number, format: Format, { date1904, corrected }: Book): string {
  if (format.kind === "duration") {
    if (number >= 1 || number < 0) corrected.add("Durations of 24 hours or more");
    return clock(Math.round(number * DAY));
  }
  if (format.kind === "date" || format.kind === "time") {
    if (format.isRunTogether) corrected.add("Dates with a format such as yyyymmdd");
    if (number >= 0 && number < (format.kind === "time" ? 2 : 1))
      return clock(Math.round(number * DAY) % DAY);
    if (date1904 === "true") corrected.add("Dates that count from 1904");
    if (isTrue(date1904)) return moment((number - EPOCH_1904) * DAY);
    if (number < FALSE_LEAP_DAY) corrected.add("Dates before March 1900");
    return moment((number - EPOCH_1900 + (number > 0 && number < FALSE_LEAP_DAY ? 1 : 0)) * DAY);
  }
  if (!Number.isInteger(number)) return String(Number(number.toPrecision(DIGITS)));
  if (format.kind !== "code" || number < 0 || number >= 10 ** DIGITS) return String(number);
  // Digits fill the zeros from the right, and the first zero takes all that are left.
  let zeros = format.pattern.replace(/[^0]/g, "").length;
  const digits = [...String(number).padStart(zeros, "0")];
  const text = format.pattern.replace(/0/g, () =>
    digits.splice(0, digits.length - --zeros).join(""),
  );
  if (text !== String(number)) corrected.add("Numbers with a format such as 000");
  return text;
}

/** A time without a zone is what the clock on the wall says, wherever the file is read. */
function isoText(value: string, { corrected }: Book): string {
  const dated = /^T?\d\d:/.test(value) ? `1899-12-31T${value.replace("T", "")}` : value;
  const isLocal = /T[\d:.]+$/.test(dated);
  if (isLocal) corrected.add("Dates saved as ISO text");
  const seconds = Date.parse(isLocal ? `${dated}Z` : dated) / 1000;
  if (Number.isNaN(seconds)) return value;
  const text = moment(seconds);
  return /^(?:1899-12-3.|1904-01-01)/.test(text) ? text.slice(11) || "00:00" : text;
}

/** "2024-03-04" or "2024-03-04 09:30", from seconds since 1970. */
function moment(seconds: number): string {
  const date = new Date(Math.round(seconds) * 1000);
  if (Number.isNaN(date.getTime())) return "#NUM!";
  const [day, time] = date.toISOString().split(/[T.]/);
  return time === "00:00:00" ? day : `${day} ${time.replace(/:00$/, "")}`;
}

/** "09:30", "36:00" or "-00:01:30". */
function clock(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const text = parts.map((part) => String(part).padStart(2, "0")).join(":");
  return (seconds < 0 ? "-" : "") + text.replace(/:00$/, "");
}
