/** Why rules cannot hold, and what to ask for instead. */
import type { InfeasibleAssignment } from "@exact-matching/core";
import { formatRule, parseRule } from "@exact-matching/rules";
import type { LoadedProblem } from "../files/problem.ts";
import { paragraphs } from "./layout.ts";
import { ruleList } from "./rule-list.ts";

export function conflictLines(loaded: LoadedProblem, result: InfeasibleAssignment): string[] {
  const rules = culprits(result).map((rule) => [rule, ""] as const);
  return paragraphs(
    ruleList(result, result.conflict ? "In conflict" : "Limits", rules),
    conflictAdvice(loaded, result),
  );
}

/** If the conflict has a rule that gives every name a partner: how to ask for as many as possible. */
export function conflictAdvice(
  { problem, sides }: LoadedProblem,
  result: InfeasibleAssignment,
): string[] {
  const names = ["left", "right", sides.left, sides.right, ...(problem.pool ? ["name"] : [])];
  for (const text of culprits(result)) {
    const rule = parseRule(text);
    if ("goal" in rule || rule.where || rule.total !== undefined || rule.exactly === undefined)
      continue;
    const each = [rule.each ?? []].flat();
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

function culprits({ conflict, rules, goals }: InfeasibleAssignment): readonly string[] {
  return conflict ?? rules.filter((rule) => !goals.some(({ goal }) => goal === rule));
}
