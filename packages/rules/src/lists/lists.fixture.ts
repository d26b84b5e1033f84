import { complete } from "@exact-matching/core/internal/task";
import { cellsOf } from "../join/shape.ts";
import { buildInSteps } from "../problem/build.ts";
import { table } from "../tables.fixture.ts";

const named = (name) => (given) =>
  typeof given === "string" ? table(given, name) : { ...table(given.rows, name), ...given };

/** Tables are written as for `table`, or as `{ rows }` with further fields. */
export function built(pairs, rules = [], { tables = [], pairTables = [], ...options } = {}) {
  const source =
    typeof pairs === "string"
      ? table(pairs)
      : {
          ...pairs,
          list: named("a.csv")(pairs.list),
          with: pairs.with && named("b.csv")(pairs.with),
        };
  const whole = complete(
    buildInSteps(source, rules, {
      ...options,
      tables: tables.map(named("table.csv")),
      pairTables: pairTables.map(named("bids.csv")),
    }),
  );
  const { leftNames, rightNames, left, right } = whole.problem;
  /** The cell of each pair. */
  function cells(heading) {
    const chosen = Array.from(left, (a, pair) => ({
      left: leftNames[a],
      right: rightNames[right[pair]],
      alternative: Number(a === left[pair - 1] && right[pair] === right[pair - 1]),
    }));
    const all = whole.rowsOf(chosen);
    const column = all.columns.find((other) => other.heading === heading);
    return column ? cellsOf(column, all.rowCount) : all.columns.map((other) => other.heading);
  }
  return {
    ...whole,
    cells,
    pairs: Array.from(left, (a, pair) => leftNames[a] + rightNames[right[pair]]),
    notes: whole.notes.join("\n"),
    warnings: whole.warnings.join("\n"),
  };
}
