/** Pins and bans. Each is a rule like any other, so it can be read, changed and downloaded. */
import type { BySide } from "@exact-matching/core";
import type { Predicate, WideLimit } from "@exact-matching/engine/internal/language";
import { type Entry, isLimit, withAdded } from "../../job/entries.ts";
import { nextId } from "../../job/job.ts";
import type { Vocabulary } from "./vocabulary.ts";

export type Mark = "Pin" | "Forbid";

/** One row of the pairs. `rest` tells it from others with the same names. */
export interface Row extends BySide<string> {
  readonly rest: Predicate;
}

function ruleOf({ left, right, rest }: Row, mark: Mark, words: Vocabulary): WideLimit {
  const where: Predicate = [
    { column: words.left, is: "=", value: left },
    { column: words.right, is: "=", value: right },
    ...rest,
  ];
  // Not `all`, which a row that has gone would meet, and a row that is there twice never could.
  return mark === "Pin" ? { atLeast: 1, where } : { none: true, where };
}

/** What a rule pins or forbids, if that is all it does. */
export function markIn(
  rule: Entry["rule"],
  words: Vocabulary,
): { mark: Mark; row: Row } | undefined {
  if (!isLimit(rule)) return undefined;
  const { where = [], exactly, atLeast, all, none, ...others } = rule;
  const mark = none ? "Forbid" : all || (exactly ?? atLeast) === 1 ? "Pin" : undefined;
  const [left, right] = [words.left, words.right].map((side, at) => {
    const test = where[at];
    const isName =
      test && "value" in test && test.is === "=" && words.find(test.column)?.name === side;
    return isName && typeof test.value === "string" ? test.value : undefined;
  });
  const isMark =
    mark &&
    left !== undefined &&
    right !== undefined &&
    Object.values(others).every((own) => own === undefined);
  return isMark ? { mark, row: { left, right, rest: where.slice(2) } } : undefined;
}

export function markOn(
  entries: readonly Entry[],
  row: Row,
  words: Vocabulary,
): { entry: Entry; mark: Mark } | undefined {
  for (const entry of entries) {
    const found = markIn(entry.rule, words);
    if (found && JSON.stringify(found.row) === JSON.stringify(row))
      return { entry, mark: found.mark };
  }
  return undefined;
}

export function withToggled(
  entries: readonly Entry[],
  row: Row,
  mark: Mark,
  words: Vocabulary,
): Entry[] {
  const old = markOn(entries, row, words);
  const others = entries.filter((entry) => entry !== old?.entry);
  return old?.mark === mark
    ? others
    : withAdded(others, { id: nextId(entries), rule: ruleOf(row, mark, words) });
}
