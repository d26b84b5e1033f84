/** Why rules cannot hold, and what to ask for instead. */
import type { InfeasibleAssignment, Repair } from "@exact-matching/core";
import type { LoadedProblem } from "@exact-matching/engine/internal/assignment";
import { formatRule, isLet, parseWish, withBounds } from "@exact-matching/engine/internal/language";
import {
  conflictHeading,
  culpritInWords,
  repairInWords,
} from "@exact-matching/report/internal/wording";
import { paragraphs } from "./layout.ts";
import { marked } from "./rule-list.ts";

export function conflictLines(loaded: LoadedProblem, result: InfeasibleAssignment): string[] {
  const { conflict = [], culprits = [], repairs = [] } = result;
  const explained = conflict.flatMap((rule) => [
    `  ${marked(result, rule)}`,
    ...[
      ...culprits.filter((culprit) => culprit.rule === rule).map(culpritInWords),
      ...repairs.filter((repair) => repair.rule === rule).map(repairLine),
    ].map((clause) => `    ${clause}`),
  ]);
  return paragraphs([conflictHeading(result), ...explained], conflictAdvice(loaded, result));
}

/** With the changed rule to copy, where one number says it all. */
function repairLine(repair: Repair): string {
  const { rule, side, atLeast, atMost } = repair;
  const limits = { lower: [atLeast], upper: [atMost], both: [atLeast, atMost] }[side];
  const changed = limits.includes(undefined) ? "" : `: "${withBounds(rule, repair)}"`;
  return repairInWords(repair) + changed;
}

/** If the conflict has a rule that gives every name a partner: how to ask for as many as possible. */
export function conflictAdvice(
  { problem, sides }: LoadedProblem,
  result: InfeasibleAssignment,
): string[] {
  const names = ["left", "right", sides.left, sides.right, ...(problem.pool ? ["name"] : [])];
  for (const text of result.conflict ?? result.rules.filter((rule) => !isLet(rule))) {
    const rule = parseWish(text);
    if (
      !("exactly" in rule) ||
      rule.prefer ||
      rule.orNone ||
      rule.mean ||
      rule.distinct ||
      rule.where ||
      rule.total !== undefined ||
      rule.exactly === undefined
    )
      continue;
    const each = [rule.each ?? []].flat().map(String);
    if (each.length !== 1 || !names.some((name) => name.toLowerCase() === each[0].toLowerCase()))
      continue;
    const count = problem.leftNames.length;
    const isOdd = problem.pool && rule.exactly === 1 && count % 2 === 1;
    const relaxed = formatRule({ each, atMost: rule.exactly });
    return [
      ...(isOdd ? [`There are ${count} names, an odd number, so one must be left out.`] : []),
      `For as many pairs as possible, write "${relaxed}" in place of "${text}", and make "maximize count" the first goal.`,
    ];
  }
  return [];
}
