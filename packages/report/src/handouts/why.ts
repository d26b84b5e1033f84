/** "Why did Ana not get Maps?", answered in words that can be sent to Ana. */
import type { Assignment, ChosenPair, GoalOutcome } from "@exact-matching/core";
import { counted, printable } from "@exact-matching/core/internal/text";
import { byName } from "../markup/text.ts";

/** More moves than this are counted, and not listed. */
const MOST_MOVES = 20;

/** `other` is the result of the same rules and one more, which asks for a pair that meets the condition. */
export function whyLines(result: Assignment, other: Assignment, condition: string): string[] {
  const asked = `Why is there no pair with ${condition}?`;
  return [asked, ...answer(result, other)].map(printable);
}

function answer(result: Assignment, other: Assignment): string[] {
  if (other.status === "infeasible") {
    const rules = other.conflict?.filter((rule) => rule !== other.rules.at(-1));
    if (!rules) return ["The rules do not allow it."];
    if (rules.length === 0)
      return [
        "No such pair was on offer: it is not among the possible pairs, so it could not be chosen.",
      ];
    const these = rules.length === 1 ? "this rule" : "these rules together";
    return [
      `No assignment can have such a pair and keep ${these}:`,
      ...rules.map((rule) => `  ${rule}`),
    ];
  }
  if (!result.pairs || !other.pairs) return ["The search was stopped before it could tell."];
  const moves = movesOf(result.pairs, other.pairs, result.pool);
  const changes = result.goals.flatMap((outcome, at) =>
    outcome.value === other.goals[at].value ? [] : [[outcome, other.goals[at]]],
  );
  if (moves.length === 0 && changes.length === 0)
    return ["There is one: the assignment has such a pair already."];
  const listed = [
    "These would change:",
    ...moves.slice(0, MOST_MOVES).map((move) => `  ${move}`),
    ...(moves.length > MOST_MOVES ? [`  and ${counted(moves.length - MOST_MOVES, "other")}`] : []),
  ];
  const isProved = result.status === "optimal" && other.status === "optimal";
  return [...verdict(changes, isProved), ...listed];
}

function verdict(changes: readonly GoalOutcome[][], isProved: boolean): string[] {
  const isDraw = ([{ goal }]: GoalOutcome[]): boolean => /^lottery\s/i.test(goal);
  const lines = changes
    .filter((change) => !isDraw(change))
    .map(([now, then]) => `  ${now.goal}: ${then.value} in place of ${now.value}`);
  if (!isProved) {
    const opening =
      "It is possible. The search was not run to its end, so neither assignment is proved to be the best.";
    return lines.length > 0
      ? [`${opening} The one found with such a pair has:`, ...lines]
      : [opening];
  }
  if (changes.length === 0) {
    return [
      "It would have been equally good. A tie decided, and was settled by a hash of the names that favours nobody.",
    ];
  }
  if (isDraw(changes[0]))
    return [
      `It would have been equally good up to the draw, and "${changes[0][0].goal}" decided against it.`,
    ];
  return [
    "It is possible, but the result as a whole would be worse. The best assignment with such a pair has:",
    ...lines,
  ];
}

/** A sentence for each name whose partners differ. */
function movesOf(
  before: readonly ChosenPair[],
  after: readonly ChosenPair[],
  pool: boolean,
): string[] {
  const keyOf = (pair: ChosenPair): string =>
    JSON.stringify([pair.left, pair.right, pair.alternative]);
  const moves = new Map<string, { lost: string[]; gained: string[] }>();
  function note(
    pairs: readonly ChosenPair[],
    others: readonly ChosenPair[],
    way: "lost" | "gained",
  ): void {
    const kept = new Set(others.map(keyOf));
    for (const { left, right } of pairs.filter((pair) => !kept.has(keyOf(pair)))) {
      for (const [name, partner] of pool
        ? [
            [left, right],
            [right, left],
          ]
        : [[left, right]]) {
        const own = moves.get(name) ?? { lost: [], gained: [] };
        moves.set(name, own);
        own[way].push(partner);
      }
    }
  }
  note(before, after, "lost");
  note(after, before, "gained");
  return [...moves.keys()].sort(byName()).map((name) => {
    const [lost, gained] = [moves.get(name)?.lost.join(", "), moves.get(name)?.gained.join(", ")];
    if (!gained) return `${name} would lose ${lost}.`;
    if (lost === gained) return `${name} would keep ${lost}, on other terms.`;
    return lost
      ? `${name} would get ${gained} in place of ${lost}.`
      : `${name} would get ${gained}.`;
  });
}
