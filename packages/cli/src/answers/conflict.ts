/** Why rules cannot hold, and what to ask for instead. */
import type { InfeasibleAssignment } from "@exact-matching/core";
import type { Allocation } from "@exact-matching/report/internal/handouts";
import {
  conflictHeading,
  culpritInWords,
  repairInWords,
  repairsBeside,
} from "@exact-matching/report/internal/wording";
import { paragraphs } from "./layout.ts";
import { marked } from "./rule-list.ts";

export function conflictLines(
  { problem, advice = [] }: Allocation,
  result: InfeasibleAssignment,
): string[] {
  const { conflict = [], culprits = [] } = result;
  const repairs = repairsBeside(result, advice);
  const explained = conflict.flatMap((rule) => [
    `  ${marked(result, rule)}`,
    ...[
      ...culprits.filter((culprit) => culprit.rule === rule).map(culpritInWords),
      ...repairs.filter((repair) => repair.rule === rule).map(repairInWords),
    ].map((clause) => `    ${clause}`),
  ]);
  return paragraphs(
    [conflictHeading(result), ...explained, ...oddness(problem, conflict)],
    advice.map(({ text }) => text),
  );
}

function oddness(
  { pool, leftNames, limits, rules }: Allocation["problem"],
  conflict: readonly string[],
): string[] {
  const count = leftNames.length;
  const pairsAll = limits.some(
    ({ rule, groups, terms, kind, orNone, lower, upper }) =>
      conflict.includes(rules[rule]) &&
      groups === leftNames &&
      !kind &&
      !orNone &&
      terms.every(({ pair, coefficient }) => !pair && !coefficient) &&
      lower.every((least, name) => least === 1 && upper[name] === 1),
  );
  return pool && pairsAll && count % 2 === 1
    ? [`There are ${count} names, an odd number, so one must be left out.`]
    : [];
}
