/**
 * Rules of release f956036, over a table whose headings and cells are words that later grammars
 * use. Each rule must parse as it did, and allow the same sets of pairs at the same values.
 */
import { createHash } from "node:crypto";
import { enumerateSolutions } from "@exact-matching/oracle";
import { buildProblem, parseRule, tableFromObjects } from "@exact-matching/rules";

const COLUMNS = {
  left: ["Ana", "Ana", "Ben", "Ben", "Let", "Let"],
  right: ["Or", "x", "Or", "y", "x", "y"],
  state: ["OR", "WA", "OR", "and", "or", "Is"],
  value: ["Prefer", "Empty", "contains", "Prefer", "not", "none"],
  day: ["Mon", "Tue", "Mon", "Tue", "Per", "Lottery"],
  "reverse.rank": [2, 1, 3, 1, 2, 2],
};
const WORDS = `let prefer mean distinct running balance lottery largest smallest per or contains is
  empty if abs min max round sqrt distance km mahalanobis shared reverse why`.split(/\s+/);

/** With a column of numbers for each of `words`. If they are `constant`, it can be a bound. */
function wordyRows(words, constant = false) {
  return COLUMNS.left.map((_, row) => ({
    ...Object.fromEntries(Object.entries(COLUMNS).map(([name, cells]) => [name, cells[row]])),
    ...Object.fromEntries(
      words.map((word, at) => [word, 1 + ((at + (constant ? 0 : row * (1 + (at % 3)))) % 4)]),
    ),
  }));
}

/** Every place in which a heading can stand. Each is tried with every word for `#`. */
const AS_HEADING = [
  "total # at most 5",
  "total # 2 to 5 where # > 1",
  "total # none",
  "each #: at most 1",
  "each day, #: at least 1 where left != Ana",
  "each #, day: none where # = 1 and # < 3",
  "none where # in (1, 2)",
  "none where # not in (1, 2)",
  "all where reverse.rank = #",
  "minimize total #",
  "maximize total # where # >= 2",
  "minimize count where # != 2",
];

/** Every place in which a bound can be a column. */
const AS_BOUND = [
  "# to 5",
  "# to 3 where state = WA",
  "0 to #",
  "# to #",
  "at most #",
  "exactly # where day != Mon",
  "each day: # to 3",
  "total reverse.rank # to 7",
  "total # # to 9",
];

/** Every place in which a bare word is a value. The table is then `valueRows`. */
const AS_VALUE = [
  "none where tag = #",
  "none where tag = # and left = Ana",
  "exactly 1 where left = Ben and tag != #",
  "none where tag in (#, other)",
  "maximize count where tag not in (other, #)",
];

function valueRows(word) {
  const tags = [word, "other", word.toUpperCase(), "more", `${word} more`, ""];
  return tags.map((tag, row) => ({ left: COLUMNS.left[row], right: COLUMNS.right[row], tag }));
}

/** Rules that read like later ones. */
const VALUE_LOOKALIKES = [
  "none where state = OR",
  "none where state = OR and value = Prefer",
  "none where state = and and value = Prefer",
  "none where state in (OR, Is) and value not in (not, none)",
  "none where value = Empty",
  "none where value = contains",
  "all where left = Let and day = Lottery",
  "all where day = Per",
  "each day: none where right = Or",
];
const HEADING_LOOKALIKES = [
  "none where or = 1 and is = 2",
  "none where is not in (1)",
  "each running, day: at most 1",
  "each prefer: total mean at most 4",
  "total mean at most 5 where distinct = 2",
  "MINIMISE TOTAL Balance WHERE state != WA",
  "maximize total smallest where per > 1",
  'none where [state] = "OR" # or WA',
  "total mean -1 to 4.5",
  "none",
];
const BOUND_LOOKALIKES = [
  "prefer to distinct",
  "mean to distinct",
  "distinct to mean",
  "each left: prefer to distinct",
  "each running: running to 6",
  "total mean distinct to 9",
  "total distinct or to 9",
];

const filled = (patterns, word) => patterns.map((pattern) => pattern.replaceAll("#", word));

/** By label: a table, and the rules that are tried on it one at a time. */
export const RULES = {
  "values like keywords": [wordyRows([]), VALUE_LOOKALIKES],
  "headings like keywords": [wordyRows(WORDS), HEADING_LOOKALIKES],
  "bounds like keywords": [wordyRows(WORDS, true), BOUND_LOOKALIKES],
  ...Object.fromEntries(
    WORDS.flatMap((word) => [
      [`${word} as a heading`, [wordyRows(WORDS), filled(AS_HEADING, word)]],
      [`${word} as a bound`, [wordyRows(WORDS, true), filled(AS_BOUND, word)]],
      [`${word} as a value`, [valueRows(word), filled(AS_VALUE, word)]],
    ]),
  ),
};

/** The sides may be used freely, so the rule alone decides. */
const OPEN = ["each left: 0 to 2", "each right: 0 to 2"];

/** How a rule is parsed and printed, and a digest of the sets of pairs that it allows. */
export function meaningOf(rows, rule) {
  const { problem } = buildProblem(tableFromObjects(rows), [...OPEN, rule]);
  const allowed = [...enumerateSolutions(problem)].map(
    ({ selection, values }) => `${selection}:${values}`,
  );
  const digest = createHash("sha256").update(allowed.sort().join(" ")).digest("hex").slice(0, 8);
  return [parseRule(rule), problem.rules.at(-1), allowed.length, digest];
}
