// `buildProblem` against a second reading of docs/rules.md, which works on objects, one at a time.
import { goalValue, inUnits, rowValues } from "@exact-matching/core/internal/problem";
import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { holdGoal, parseRule } from "@exact-matching/rules";
import { expect, test } from "vitest";
import { buildDraft, smallProblem } from "../generators/index.ts";

const SLOW = { timeout: 120_000 };
const drafts = (count) => Array.from({ length: count }, (_, seed) => smallProblem({ seed }));
const byText = (a, b) => (a < b ? -1 : Number(a > b));
/** Near 10^12 a double has no ninth decimal, and no table has a third. */
const billionths = (number) => {
  const [whole, fraction = ""] = number.toFixed(number > 1e9 ? 2 : 9).split(".");
  return BigInt(whole + fraction.padEnd(9, "0"));
};

function naive({ pairs, tables: [members, teams], pool }) {
  const oriented = pairs
    .filter(({ left, right }) => !pool || left !== right)
    .map((pair) =>
      pool && pair.left > pair.right ? { ...pair, left: pair.right, right: pair.left } : pair,
    );
  const rows = [
    ...new Map(
      oriented.map((pair) => [
        ["left", "right", "cost", "flag", "kind", "weight"].map((field) => pair[field]).join("\0"),
        pair,
      ]),
    ),
  ]
    .sort(([a], [b]) => byText(a, b))
    .map(([, pair]) => pair);
  const about = (name) => {
    const member = members.find((entry) => (entry.name ?? entry.right) === name);
    return { ...teams.find(({ team }) => team === member.team), ...member };
  };
  const views = (pair) =>
    pool
      ? [
          [pair.left, pair.right],
          [pair.right, pair.left],
        ].map(([left, right]) => ({
          ...pair,
          ...about(left),
          left,
          right,
          "left.team": about(left).team,
          "right.team": about(right).team,
        }))
      : [{ ...pair, ...about(pair.right) }];
  const passes = (view, { column, is, value, values }) => {
    const [a, b] = [view[column], value?.column ? view[value.column] : value];
    return { "=": a === b, "!=": a !== b, "<": a < b, ">": a > b, in: values?.includes(a) }[is];
  };
  const meets = (pair, where = []) =>
    views(pair).some((view) => where.every((one) => passes(view, one)));
  const worth = (pair, rule) =>
    meets(pair, rule.where) ? billionths(rule.total ? pair[rule.total] : 1) : 0n;

  /** Whether each group keeps the limit, in the order of the keys. */
  function verdicts(rule, chosen) {
    const each = rule.each ?? [];
    const ends = (pair) =>
      views(pair).slice(0, each.some((key) => key === "name" || key === "team") ? 2 : 1);
    const keyOf = (view) => each.map((key) => view[key].toLowerCase()).join("\0");
    const listed = [...teams, ...members.map(({ name, right }) => about(name ?? right)), {}];
    const all = [
      ...listed.filter((entry) => each.every((key) => key in entry)),
      ...rows.flatMap(ends),
    ];
    const groups = [...new Map(all.map((view) => [keyOf(view), view]))].sort(([a], [b]) =>
      byText(a, b),
    );
    return groups.map(([key, view]) => {
      let sum = 0n;
      for (const pair of chosen)
        for (const end of ends(pair)) if (keyOf(end) === key) sum += worth(pair, rule);
      const wanted = new Set(
        rows.filter((pair) => meets(pair, rule.where)).map(({ left, right }) => left + right),
      );
      const exactly = rule.none ? 0 : rule.all ? wanted.size : rule.exactly;
      const [least, most] = [exactly ?? rule.atLeast, exactly ?? rule.atMost].map((bound) =>
        bound === undefined ? sum : billionths(bound.column ? view[bound.column] : bound),
      );
      return least <= sum && sum <= most;
    });
  }
  return {
    rows,
    verdicts,
    value: (rule, chosen) => chosen.reduce((sum, pair) => sum + worth(pair, rule), 0n),
  };
}

test("every row and goal means what its rule says", SLOW, () => {
  const seen = new Set();
  for (const [seed, draft] of drafts(60).entries()) {
    const { problem } = buildDraft(draft);
    const { rows, verdicts, value } = naive(draft);
    expect(
      Array.from(
        problem.left,
        (left, pair) => problem.leftNames[left] + problem.rightNames[problem.right[pair]],
      ),
    ).toEqual(rows.map(({ left, right }) => left + right));
    const random = seededRandom(seed);
    for (const inTen of [1, 3, 5]) {
      const selection = Int32Array.from(rows.keys()).filter(() => random(10) < inTen);
      const chosen = Array.from(selection, (pair) => rows[pair]);
      for (const limit of problem.limits) {
        const kept = Array.from(
          rowValues(limit, selection),
          (sum, row) => limit.lower[row] <= sum && sum <= limit.upper[row],
        );
        const text = problem.rules[limit.rule];
        if (text) expect(kept, `seed ${seed}: ${text}`).toEqual(verdicts(parseRule(text), chosen));
        else
          expect(kept.every(Boolean)).toBe(
            new Set(chosen.map(({ left, right }) => left + right)).size === chosen.length,
          );
        for (const verdict of kept) seen.add(`${text ? "rule" : "alternatives"} ${verdict}`);
      }
      for (const goal of problem.goals) {
        const rule = parseRule(problem.rules[goal.rule]);
        expect(BigInt(goalValue(goal, selection)) * 10n ** BigInt(9 - goal.decimals)).toBe(
          value(rule, chosen),
        );
        expect(goal.maximize).toBe(rule.goal === "maximize");
      }
    }
  }
  expect(seen.size).toBe(4);
});

test(
  "the order of no table's rows matters, nor a pool's directions, nor a repeated row",
  SLOW,
  () => {
    for (const [seed, draft] of drafts(40).entries()) {
      const random = seededRandom(seed);
      const mixed = (rows) => shuffle([...rows, rows[random(rows.length)]], random);
      const pairs = mixed(draft.pairs).map((pair) =>
        draft.pool && random(2) ? { ...pair, left: pair.right, right: pair.left } : pair,
      );
      const other = buildDraft({ ...draft, pairs, tables: draft.tables.map(mixed).reverse() });
      expect(other.problem).toEqual(buildDraft(draft).problem);
    }
  },
);

test(
  "a problem's own rules build it again, and a goal can be held without changing it",
  SLOW,
  () => {
    for (const draft of drafts(40)) {
      const { problem } = buildDraft(draft);
      expect(buildDraft({ ...draft, rules: problem.rules }).problem).toEqual({
        ...problem,
        assumed: [],
      });

      for (const goal of problem.goals) {
        const held = holdGoal(problem.rules[goal.rule], inUnits(goal, 7));
        const next = buildDraft({ ...draft, rules: [...draft.rules, held] }).problem;
        expect([next.rules, next.assumed, next.goals]).toEqual([
          [...problem.rules, held],
          problem.assumed,
          problem.goals,
        ]);
        const limit = next.limits.find(({ rule }) => rule === problem.rules.length);
        expect([limit.decimals, limit[goal.maximize ? "lower" : "upper"][0]]).toEqual([
          goal.decimals,
          7,
        ]);
        const everything = Int32Array.from(problem.left.keys());
        expect(rowValues(limit, everything)[0]).toBe(goalValue(goal, everything));
      }
    }
  },
);
