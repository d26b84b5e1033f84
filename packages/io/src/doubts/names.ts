/** Names that were taken as written, but may not be what was meant. */

import { quote, quoteAll } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../options.ts";
import type { Remarks } from "../reading.ts";
import { isPlaceholder } from "../table/headings.ts";
import { outline } from "../table/spelling.ts";

/** Slips of the hand are for files of a size that hands make. */
const MOST_INSPECTED = 50_000;
const MOST_SHOWN = 10;
const PIECE_OF_LIST = /^[[{][^\]})]*$|^[^[{(]*[\]}]$/;
const WHOLE_LIST = /^\[[^\]]*\p{L}[^\]]*[,;][^\]]*\]$/u;

export function doubtNames(
  sides: readonly (readonly string[])[],
  { alike, split, choices }: FileOptions,
): Remarks {
  const inspected = sides.map((names) => names.slice(0, MOST_INSPECTED));
  const twins = alike === undefined ? inspected.flatMap(twinsAmong) : [];
  const names = (test: (name: string) => boolean): string[] => [
    ...new Set(inspected.flatMap((side) => side.filter(test))),
  ];
  const [broken] = names((name) => name.includes("\n"));
  const [hashed] = names((name) => /^#\D/.test(name));
  const cut = names(
    (name) => PIECE_OF_LIST.test(name) || (split !== "none" && WHOLE_LIST.test(name)),
  );
  const [ditto] = names((name) => /^(?:["〃”]|''|ditto)$/i.test(name));
  const nobody = names(isPlaceholder);
  const more = twins.length > MOST_SHOWN ? `; and ${twins.length - MOST_SHOWN} more` : "";
  const advice =
    choices === undefined ? "give its column" : "put quotes around it, and give only its column";
  const notes = [
    broken && `The name ${quote(broken)} spans lines; if it should not, look for a stray quote.`,
    hashed && `${quote(hashed)} was read as a name, not as a comment.`,
  ];
  const warnings = [
    twins.length > 0 &&
      `${twins.slice(0, MOST_SHOWN).join("; ")}${more} look alike, but were read as different names. If they are the same, give --alike same; --alike different confirms this reading.`,
    cut.length > 0 &&
      `Brackets were left in ${quoteAll(cut, 3)}. If a cell in brackets lists what someone chose, ${advice} to --choices.`,
    ditto &&
      `${quote(ditto)} was read as a name. If it stands for the one above it, write that out.`,
    nobody.length > 0 &&
      `${quoteAll(nobody)} can get a partner like any other name. If that is wrong, give ${skipFlags(nobody)}.`,
  ];
  return { notes, warnings };
}

/** As they are typed in a shell. */
export function skipFlags(values: readonly string[]): string {
  return values.map((value) => `--skip ${/^\w+$/.test(value) ? value : quote(value)}`).join(" ");
}

function twinsAmong(names: readonly string[]): string[] {
  const spellings = new Map<string, string>();
  return names.flatMap((name) => {
    const key = outline(name);
    const twin = spellings.get(key) ?? name;
    spellings.set(key, twin);
    return twin === name ? [] : `${quote(twin)} and ${quote(name)}`;
  });
}
