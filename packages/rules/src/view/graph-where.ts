import type { Graph } from "@exact-matching/core";
import { adoptGraph } from "@exact-matching/core/internal/graph";
import { matchesOf } from "../condition/matches.ts";
import type { Predicate } from "../language/condition.ts";
import { formatPredicate } from "../language/format-condition.ts";
import { readFinalPredicate } from "../language/parse-condition.ts";
import { Reader } from "../language/reader.ts";
import { everyPair } from "../lists/generate.ts";
import { open, type Pairs } from "../lists/open.ts";
import type { TableOptions } from "../table/options.ts";

export interface GraphOptions extends TableOptions {
  /** Called with each warning, such as that a value matches no cell. */
  readonly onNote?: (note: string) => void;
}

/** The graph of the pairs, red where they meet `condition`. In a pool both sides have every name. */
export function graphWhere(
  pairs: Pairs,
  condition: string | Predicate,
  options: GraphOptions = {},
): Graph {
  const source = new Reader(typeof condition === "string" ? condition : formatPredicate(condition));
  const tests = readFinalPredicate(source);
  const opened = open("graphWhere", pairs, options);
  const sheet = opened.product ? everyPair(opened.sheet, opened.product) : opened.sheet;
  const matches = matchesOf({ sheet, source }, tests);
  matches.insist(new Uint8Array(sheet.count));
  const red = new Uint8Array(sheet.count);
  for (const pair of matches.pairs) red[pair] = 1;
  for (const note of [...sheet.warnings, ...sheet.notes]) options.onNote?.(note);
  const { leftNames, rightNames, left, right } = sheet.pairs;
  const [leftCount, rightCount] = [leftNames.length, rightNames.length];
  return adoptGraph({ leftCount, rightCount, left, right, red, leftNames, rightNames });
}
