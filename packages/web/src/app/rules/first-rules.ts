/**
 * The rules that the page starts from. They can always be kept, so the first answer shows who is
 * left out rather than that there is none. Only a telling heading makes a capacity or a goal.
 */
import {
  type Condition,
  formatCondition,
  formatRule,
  type KnownColumn,
  type Rule,
} from "@exact-matching/engine/internal/language";
import type { Joined } from "../../protocol.ts";

const CAPACITY = /\b(places?|capacity|limit|max|maximum|seats?|slots?|spaces?|quota)\b/i;
const LESS_IS_BETTER = /\b(rank|ranking|choice|cost|price|distance|penalty|dislike|gap)\b/i;
const MORE_IS_BETTER = /\b(score|affinity|similarity|rating|profit|benefit|utility)\b/i;
const RED_WORDS = /^(red|r|yes|y|true|1)$/i;

export function firstRules({ left, right, columns }: Joined, pool: boolean): string[] {
  const numeric = columns.filter((column) => column.numeric);
  const headed =
    (pattern: RegExp) =>
    (column: KnownColumn): boolean =>
      pattern.test(column.name.replaceAll("_", " "));

  const capacities = numeric
    .filter(headed(CAPACITY))
    .flatMap(({ name, key, side }) =>
      key === undefined || (pool && side !== "both")
        ? []
        : [{ each: key, atMost: { column: name } }],
    );
  const sides = (pool ? ["name"] : [left.name, right.name]).map(
    (each): Rule => capacities.find((rule) => rule.each === each) ?? { each, atMost: 1 },
  );
  const own = numeric.filter(({ side }) => side === undefined);
  const cost = own.find(headed(LESS_IS_BETTER));
  const gain = own.find(headed(MORE_IS_BETTER));
  const goals: Rule[] = cost
    ? [{ goal: "minimize", total: cost.name }]
    : gain
      ? [{ goal: "maximize", total: gain.name }]
      : [];
  return [...new Set([...sides, ...capacities, ...goals])].map(formatRule);
}

/** A first guess at which pairs are red: those with a word like "red" or "yes" in some column. */
export function firstRed({ columns }: Joined): string {
  const fewest = columns
    .filter(({ names, side }) => !names && side !== "both")
    .toSorted((one, other) => one.values.length - other.values.length);
  for (const { name, values } of fewest) {
    const value = values.find((value) => RED_WORDS.test(value));
    if (value !== undefined) return formatCondition([{ column: name, is: "=", value }]);
  }
  return formatCondition([firstTest(columns)]);
}

/** Where a new condition starts: with a column that is not one of names, if there is one. */
export function firstTest(columns: readonly KnownColumn[], name?: string): Condition[number] {
  const testable = columns.filter(({ side }) => side !== "both");
  const {
    name: column,
    numeric,
    values,
  } = testable.find((own) => (name === undefined ? !own.names : own.name === name)) ?? testable[0];
  const number = Number(values[0]);
  return {
    column,
    is: "=",
    value: numeric ? (Number.isFinite(number) ? number : 0) : (values[0] ?? ""),
  };
}
