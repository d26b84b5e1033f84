/** Reads a column as colours. An unknown value is reported with all the values that stand there. */
import { InputError, type TextColumn } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import { foldHeading } from "../table/headings.ts";
import { isTruthValue, type Meaning, type Palette } from "../table/palette.ts";
import { isNumber } from "../table/values.ts";
import { fold, shortened, spellings } from "../text/fold.ts";

/** A column with more unknown values than this hardly holds colours. */
const MOST_UNKNOWN = 100;

/** With this many, the column may well hold names. */
const LIKELY_NAMES = 5;

const ANSWERS = [
  ["yes", "no"],
  ["y", "n"],
  ["x", ""],
];

/** Throws unless each text has a meaning. Returns a clause for the summary, and notes. */
export function checkColors(
  { heading, texts, codes }: TextColumn,
  palette: Palette,
  unit: Listed["unit"],
  lineOf: (row: number) => number | undefined,
): { clause: string; notes: string[] } {
  const lineOfText = (code: number): number | undefined => lineOf(codes.indexOf(code));
  const isHeadedBlue = /^(?:is ?)?blue$/.test(foldHeading(heading));
  const meanings = texts.map((value, code): Meaning => {
    const meaning = palette.read(value);
    if (meaning === undefined) {
      const cause =
        value === "" ? "the colour is missing" : `${quote(value)} is not a known colour`;
      const seen = spellings(texts.slice(0, code + 2 * MOST_UNKNOWN));
      const unknown = seen.filter((text) => !palette.read(text));
      throw new InputError(`${cause}. ${advise(heading, seen, unknown, unit)}`, lineOfText(code));
    }
    if (isHeadedBlue && isTruthValue(value) && !palette.isChosen(value)) {
      throw new InputError(
        `under ${quote(heading)}, ${quote(value)} could mean either colour; say which with --red and --blue`,
        lineOfText(code),
      );
    }
    return meaning;
  });
  const clause = (["red", "blue"] as const)
    .map((color) => {
      const values = spellings(texts.filter((_, code) => meanings[code] === color));
      return values.length > 0 ? `${color} = ${quoteAll(values)}` : `nothing ${color}`;
    })
    .join(", ");

  // In a grid or a matrix, people also write 0 for "no edge".
  const zero = unit === "cell" ? texts.findIndex((text) => fold(shortened(text)) === "0") : -1;
  if (zero < 0 || palette.isChosen("0")) return { clause, notes: [] };
  if (texts.some((text) => /^(?:blue|b|red|r)$/.test(fold(text)))) {
    throw new InputError(
      "beside colours in letters, 0 may mean no edge or blue; give --skip 0 or --blue 0",
      lineOfText(zero),
    );
  }
  const note = "Each 0 was read as a blue edge; if it means no edge, give --skip 0.";
  return { clause, notes: [note] };
}

function advise(heading: string, seen: string[], unknown: string[], unit: Listed["unit"]): string {
  const values = quoteAll(seen);
  const isMany = unknown.length > MOST_UNKNOWN;
  const list = `The ${isMany ? "first " : ""}values seen are ${values}`;
  const otherColumn = unit === "cell" ? "" : ", or name another column with --color";
  const least = unknown.find((value) => /^-?\d+(?:\.\d+)?$/.test(shortened(value)));
  if (least !== undefined && unknown.filter(isNumber).length > unknown.length / 2) {
    const column = /^[a-z]\w*$/i.test(heading) ? heading : `[${heading}]`;
    const condition = quote(`${column} >= ${shortened(least)}`);
    const listing = isMany ? "" : ", or say what each means with --red, --blue and --skip";
    return `${list}. Say which are red with a condition such as --red-where ${condition}${listing}${otherColumn}`;
  }
  if (isMany) return `${list}. Say which are red with --red-where${otherColumn}`;
  const advice = `${list}. Say what they mean with --red, --blue and --skip`;
  if (unknown.length >= LIKELY_NAMES) return advice + otherColumn;
  // "no" may mean blue or no edge, so these flags are only suggested.
  const folded = seen.map(fold);
  const pair = ANSWERS.find((answers) => answers.every((answer) => folded.includes(answer)));
  return pair && seen.length === 2
    ? `${advice}, as in --red ${pair[0]} --blue ${pair[1] || '""'}`
    : advice;
}
