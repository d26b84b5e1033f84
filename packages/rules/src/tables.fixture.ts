import { buildProblem } from "./problem/build.ts";
import { textColumn } from "./table/from-values.ts";

/** Rows end at a slash with spaces around it, and cells at a bar. */
export function table(text, name = "pairs.csv", decimalMark = undefined) {
  const [headings, ...rows] = text.split(" / ").map((row) => row.split("|"));
  const columns = headings.map((heading, at) => ({
    ...textColumn(
      heading,
      rows.map((row) => row[at] ?? ""),
    ),
    decimalMark,
  }));
  return { name, rowCount: rows.length, columns, lines: 2, left: 0, right: 1 };
}

/** The problem, with `last` for the rows of the last stated limit and `goal` for the last goal. */
export function build(pairs, rules, { tables = [], ...options } = {}) {
  const built = buildProblem(typeof pairs === "string" ? table(pairs) : pairs, rules, {
    ...options,
    tables: tables.map((text, at) => table(text, `table${at + 1}.csv`)),
  });
  const { problem } = built;
  const limit = problem.limits.findLast(({ rule }) => rule >= 0);
  const pairName = (pair) =>
    problem.leftNames[problem.left[pair]] + problem.rightNames[problem.right[pair]];
  const last = Array.from(limit.lower, (lower, group) => {
    const names = limit.terms.flatMap(({ pair, row }) =>
      [...row.keys()]
        .filter((term) => row[term] === group)
        .map((term) => pairName(pair?.[term] ?? term)),
    );
    const [from, to] = [lower, limit.upper[group]].map((bound) =>
      Number.isFinite(bound) ? bound : "",
    );
    return [limit.groups?.[group], `${from}..${to}`, ...names.sort()].filter(Boolean).join(" ");
  });
  const goal = problem.goals.at(-1);
  return {
    ...built,
    last,
    notes: built.notes.join("\n"),
    goal: goal && { ...goal, coefficient: [...goal.coefficient] },
  };
}
