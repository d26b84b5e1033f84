import { ArgumentError, type Color } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import { fold, shortened } from "../text/fold.ts";

export type Meaning = Color | "skip";

/** The value that is always skipped. It lets an edge list name a vertex that has no edge. */
export const NO_EDGE = "no edge";

/** How strongly a cell suggests that it holds a colour. "b" or "1" could well be a name or a count. */
export const Evidence = { none: 0, terse: 1, word: 2 } as const;

const TERSE = { red: ["r", "1", "true"], blue: ["b", "0", "false"] };

/** Which values mean red, blue and no edge. */
export class Palette {
  readonly #chosen = new Map<string, Meaning>();
  readonly #defaults = new Map<string, Meaning>([[NO_EDGE, "skip"]]);

  constructor(options: Pick<FileOptions, Meaning>) {
    for (const meaning of ["red", "blue", "skip"] as const) {
      for (const value of options[meaning] ?? []) {
        const earlier = this.#chosen.get(fold(value)) ?? meaning;
        if (earlier !== meaning) {
          throw new ArgumentError(`${quote(value)} is given to both --${earlier} and --${meaning}`);
        }
        this.#chosen.set(fold(value), meaning);
      }
    }
    // Half a swap, `--red blue` without `--blue red`, must not make every edge red.
    const isSwapped = this.#chosen.get("blue") === "red" || this.#chosen.get("red") === "blue";
    for (const color of ["red", "blue"] as const) {
      if (!isSwapped) this.#defaults.set(color, color);
      if (options[color]?.length) continue;
      for (const value of TERSE[color]) this.#defaults.set(value, color);
    }
  }

  meaningOf(value: string): Meaning | undefined {
    const key = fold(value);
    return this.#chosen.get(key) ?? this.#defaults.get(key);
  }

  /** The same for a cell that is known to hold a value, where NumPy's 1.000000e+00 is 1. */
  read(value: string): Meaning | undefined {
    return this.meaningOf(value) ?? this.meaningOf(shortened(value));
  }

  /** Whether the user has said what this value means. */
  isChosen(value: string): boolean {
    return this.#chosen.has(fold(shortened(value))) || this.#chosen.has(fold(value));
  }

  evidence(value: string = ""): number {
    if (value === "" || this.meaningOf(value) === undefined) return Evidence.none;
    return /^(?:.|-?\d+|true|false)$/.test(fold(value)) ? Evidence.terse : Evidence.word;
  }
}

export function isTruthValue(value: string): boolean {
  return /^(?:0|1|true|false)$/.test(fold(value));
}
