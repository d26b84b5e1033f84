/**
 * The rules that the page starts from, and those that it offers. The first can always be kept, so the
 * first answer shows who is left out rather than that there is none. Only a telling heading makes a
 * capacity or a goal.
 */
import type { Clause, Predicate, WideLimit } from "@exact-matching/engine/internal/language";
import { isLimit, type Statement, textOf } from "../../job/entries.ts";
import type { MenuColumn } from "../../protocol.ts";
import { isNumeral, type Vocabulary } from "./vocabulary.ts";

const CAPACITY = /\b(places?|capacity|limit|max|maximum|most|seats?|slots?|spaces?|quota)\b/i;
const LESS_IS_BETTER = /\b(rank|ranking|choice|cost|price|distance|penalty|dislike|gap)\b/i;
const MORE_IS_BETTER = /\b(score|affinity|similarity|rating|profit|benefit|utility)\b/i;
const YES = /^(red|r|yes|y|true|1)$/i;
const NO = /^(no|n|false|not available|unavailable|cannot|can't|busy|conflict|nein|non|nee)$/i;

function headed(pattern: RegExp): (column: MenuColumn) => boolean {
  return ({ name }) => pattern.test(name.replaceAll("_", " "));
}

function capacities({ columns, isCountable }: Vocabulary): WideLimit[] {
  return columns
    .filter((column) => isCountable(column) && column.numeric && headed(CAPACITY)(column))
    .flatMap(({ name, key }) => (key === undefined ? [] : { each: key, atMost: { column: name } }));
}

/** The columns of numbers that are about a pair, and not about one of its names. */
export function pairNumbers({ columns }: Vocabulary): MenuColumn[] {
  return columns.filter(
    (column) =>
      column.numeric &&
      !column.side &&
      !column.isListing &&
      !(column.key && headed(CAPACITY)(column)),
  );
}

export function isMoreBetter(column: MenuColumn): boolean {
  return headed(MORE_IS_BETTER)(column) || /^(fit|shared)/.test(column.name);
}

/** The columns of the names, to group by. */
export function sidesOf({ pool, left, right }: Vocabulary): string[] {
  return pool ? ["name"] : [left, right];
}

export function firstRules(words: Vocabulary): Statement[] {
  const limits = capacities(words);
  const sides = sidesOf(words).map(
    (each): WideLimit => limits.find((rule) => rule.each === each) ?? { each, atMost: 1 },
  );
  const own = pairNumbers(words);
  const cost = own.find(({ name }) => name === "rank") ?? own.find(headed(LESS_IS_BETTER));
  const gain = own.find(headed(MORE_IS_BETTER));
  const goal = cost ?? gain;
  return [
    ...new Set([...sides, ...limits]),
    ...(goal ? [{ goal: cost ? "minimize" : "maximize", total: goal.name } as const] : []),
  ];
}

export interface Idea {
  readonly text: string;
  readonly rule: Statement;
  /** The rule that it would stand in for. */
  readonly instead?: Statement;
}

/** What the data suggests and no rule speaks of. */
export function ideasFor(words: Vocabulary, rules: readonly Statement[]): Idea[] {
  const texts = rules.map(textOf);
  const isUsed = (part: object): boolean =>
    rules.some((rule) => JSON.stringify(rule).includes(JSON.stringify(part).slice(1, -1)));
  const ruleOut = (text: string, test: Clause): Idea => ({
    text,
    rule: { none: true, where: [test] },
  });
  const limits = capacities(words)
    .filter(({ atMost }) => !isUsed(atMost as object))
    .map((rule): Idea => {
      const [each, { column }] = [rule.each as string, rule.atMost as { column: string }];
      const instead = rules.find(
        (own) => isLimit(own) && textOf(own) === textOf({ each, atMost: 1 }),
      );
      return {
        text: `Keep each ${words.label(each)} within ${words.label(column)}`,
        rule,
        instead,
      };
    });
  const refusals = words.columns
    .filter(({ side }) => !side)
    .flatMap(({ name: column, values, isListing }) => {
      if (isUsed({ column }) && isListing) return [];
      if (isListing)
        return ruleOut(`Rule out the pairs in “${column}”`, { column, is: "=", value: 1 });
      return values
        .filter((value) => NO.test(value) && !isUsed({ value }) && !isUsed({ word: value }))
        .map((value) =>
          ruleOut(`“${value}” in ${column} means unavailable`, { column, is: "=", value }),
        );
    });
  return [...limits, ...refusals].filter(({ rule }) => !texts.includes(textOf(rule)));
}

export function firstLottery(): Statement {
  return { lottery: `${new Date().getFullYear()}` };
}

/** A first guess at a quota: the pairs with a word like "red" or "yes" in some column. */
export function firstQuota(words: Vocabulary): Predicate {
  const fewest = words.columns
    .filter((column) => !column.names && words.isTestable(column))
    .toSorted((one, other) => one.values.length - other.values.length);
  for (const { name, values } of fewest) {
    const value = values.find((value) => YES.test(value));
    if (value !== undefined) return [{ column: name, is: "=", value }];
  }
  return [firstTest(words)];
}

/** Where a new condition starts: with a column that is not one of names, if there is one. */
export function firstTest(words: Vocabulary, name?: string): Clause {
  const testable = words.columns.filter(words.isTestable);
  const {
    name: column,
    numeric,
    values,
  } = testable.find((own) => (name === undefined ? !own.names : own.name === name)) ?? testable[0];
  // Among scores, a word such as "conflict" is what one most likely wants to speak of.
  const word = numeric ? values.find((value) => !isNumeral(value)) : values[0];
  if (word !== undefined || !numeric) return { column, is: "=", value: word ?? "" };
  const number = Number(values[0]);
  return { column, is: "=", value: Number.isFinite(number) ? number : 0 };
}
