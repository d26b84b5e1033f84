import { InputError } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { foldHeading } from "../table/headings.ts";
import { fold, isTruthValue, type Meaning, type Palette } from "./palette.ts";

interface Seen {
  readonly meaning: Meaning | undefined;
  /** Where the value first stands: a line, or in JSON the position of an edge. */
  readonly place: number;
  count: number;
}

/** A column with more unknown values than this is not worth reading to its end. */
const MOST_UNKNOWN = 100;

/** With this many, the column may well hold names. */
const LIKELY_NAMES = 5;

const ANSWERS = [
  ["yes", "no"],
  ["y", "n"],
  ["x", ""],
];

/**
 * Reads the colours of one file and remembers what it saw. An unknown value is reported only by
 * `finish`, so that the message can list all the values at once.
 */
export class ColorTally {
  readonly #seen = new Map<string, Seen>();
  readonly #palette: Palette;
  readonly #heading: string;
  readonly #lineOf: (place: number) => number;
  #unknown = 0;

  constructor(palette: Palette, heading: string = "", lineOf: (place: number) => number = Number) {
    this.#palette = palette;
    this.#heading = heading;
    this.#lineOf = lineOf;
  }

  read(value: string, place: number): Meaning | undefined {
    let seen = this.#seen.get(value);
    if (seen === undefined) {
      seen = { meaning: this.#palette.meaningOf(value), place, count: 0 };
      this.#seen.set(value, seen);
      if (seen.meaning === undefined && ++this.#unknown > MOST_UNKNOWN) this.#checkValues();
    }
    seen.count++;
    return seen.meaning;
  }

  /** Where a value, in any spelling, was first read. */
  placeOf(value: string): number | undefined {
    for (const [spelling, { place }] of this.#seen) if (fold(spelling) === value) return place;
    return undefined;
  }

  /** A clause for the summary, and a note on what was skipped; `unit` is "row", "cell" or "edge". */
  finish(unit: string): { clause: string; notes: string[] } {
    this.#checkValues();
    const clause = (["red", "blue"] as const)
      .map((color) => {
        const values = this.#values(color);
        return values.length > 0 ? `${color} = ${quoteAll(values)}` : `nothing ${color}`;
      })
      .join(", ");
    let skipped = 0;
    for (const { meaning, count } of this.#seen.values()) if (meaning === "skip") skipped += count;
    const note = `Skipped ${counted(skipped, unit)} with ${quoteAll(this.#values("skip"))}; the names still count as vertices.`;
    return { clause, notes: skipped > 0 ? [note] : [] };
  }

  #checkValues(): void {
    const isHeadedBlue = /^(?:is ?)?blue$/.test(foldHeading(this.#heading));
    for (const [value, { meaning, place }] of this.#seen) {
      if (meaning === undefined) {
        const values = quoteAll(spellings(this.#seen.keys()));
        const cause =
          value === "" ? "the colour is missing" : `${quote(value)} is not a known colour`;
        const advice =
          this.#unknown > MOST_UNKNOWN
            ? `The first values seen are ${values}. If these are not the colours, name those with --color`
            : `The values seen are ${values}. Say what they mean with --red, --blue and --skip${this.#hint()}`;
        throw new InputError(`${cause}. ${advice}`, this.#lineOf(place));
      }
      if (isHeadedBlue && isTruthValue(value) && !this.#palette.isChosen(value)) {
        throw new InputError(
          `under ${quote(this.#heading)}, ${quote(value)} could mean either colour; say which with --red and --blue`,
          this.#lineOf(place),
        );
      }
    }
  }

  #hint(): string {
    if (this.#unknown >= LIKELY_NAMES) return ", or name another column with --color";
    // "no" may mean blue or no edge, so these flags are only suggested.
    const values = new Set([...this.#seen.keys()].map(fold));
    const pair = ANSWERS.find((answers) => answers.every((answer) => values.has(answer)));
    return pair && values.size === 2 ? `, as in --red ${pair[0]} --blue ${pair[1] || '""'}` : "";
  }

  #values(meaning: Meaning): string[] {
    return spellings(
      [...this.#seen.keys()].filter((value) => this.#seen.get(value)?.meaning === meaning),
    );
  }
}

/** The first spelling of each value. */
function spellings(values: Iterable<string>): string[] {
  const first = new Map<string, string>();
  for (const value of values) if (!first.has(fold(value))) first.set(fold(value), value);
  return [...first.values()];
}
