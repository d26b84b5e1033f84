import type { Assignment } from "@exact-matching/core";
import { aligned } from "./layout.ts";

/** A longer rule does not push the others' figures to the right. */
export const WIDEST_RULE = 56;
/** A rules file may fix hundreds of single pairs. */
const MOST_RULES = 40;

/** A rule that nobody stated says so. */
export function marked({ assumed }: Pick<Assignment, "assumed">, rule: string): string {
  return assumed.includes(rule) ? `${rule} (assumed)` : rule;
}

/** Rules under a title, each beside what is said of it. */
export function ruleList(
  { assumed }: Pick<Assignment, "assumed">,
  title: string,
  rules: readonly (readonly [rule: string, comment: string])[],
): string[] {
  if (rules.length === 0) return [];
  const rows = rules
    .slice(0, MOST_RULES)
    .map(([rule, comment]) => [marked({ assumed }, rule), comment]);
  const hidden = rules.length - rows.length;
  return [
    `${title}:`,
    ...aligned(rows, WIDEST_RULE),
    ...(hidden > 0 ? [`  … and ${hidden} more. --json gives them all.`] : []),
  ];
}
