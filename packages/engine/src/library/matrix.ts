import type { OptimizeOptions } from "@exact-matching/assign";
import { ArgumentError, type Assignment } from "@exact-matching/core";
import { checkList, checkObject } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";
import { type Rule, tableFromMatrix } from "@exact-matching/rules";
import type { Provenance } from "../answer/answer.ts";
import type { CheckOptions } from "../answer/check.ts";
import { assignAs } from "./assign.ts";
import { SEARCH } from "./options.ts";
import type { Noted, ProblemOptions } from "./problem.ts";

/** A list of rows of one length. An infinite entry or NaN is no pair. */
export type Matrix = readonly ArrayLike<number>[];

export interface MatrixOptions
  extends OptimizeOptions,
    CheckOptions,
    Pick<ProblemOptions, "tables" | "pool"> {
  /** Whether the entries are scores, and not costs. */
  readonly maximize?: boolean;
  /** Further limits, and goals that come before the total. An entry is the column `value`. */
  readonly rules?: readonly (string | Rule)[];
}

export interface MatrixSolution {
  /** The chosen entries, ascending. Empty without a solution. In a pool, the row is the smaller. */
  readonly entries: readonly (readonly [row: number, column: number])[];
  /** Their sum, or null without a solution. */
  readonly total: number | null;
}

export type MatrixResult = Assignment & MatrixSolution & Provenance & Noted;

/** As many entries as possible, at most one in each row and column, with the least total. */
export async function assignMatrix(
  costs: Matrix,
  options: MatrixOptions = {},
): Promise<MatrixResult> {
  checkObject("assignMatrix", "the options", options);
  const { maximize = false, rules = [] } = options;
  checkList("assignMatrix", "rules", rules);
  if (typeof maximize !== "boolean") {
    throw new ArgumentError(`assignMatrix: maximize must be true or false, not ${quote(maximize)}`);
  }
  const table = tableFromMatrix(costs);
  if (options.pool) checkSymmetric(costs);
  const goal: Rule = { goal: maximize ? "maximize" : "minimize", total: "value" };
  const known = ["maximize", "rules", "tables", "pool", "empty", "gap", ...SEARCH];
  const { positions: _, ...result } = await assignAs(
    "assignMatrix",
    known,
    table,
    [...rules, goal],
    options,
  );
  return { ...result, ...matrixSolution(result) };
}

export function matrixSolution({ pairs, goals, pool }: Assignment): MatrixSolution {
  const entries = (pairs ?? []).map(({ left, right }): [number, number] => {
    const [row, column] = [Number(left), Number(right)];
    return pool && row > column ? [column, row] : [row, column];
  });
  entries.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return { entries, total: goals.at(-1)?.value ?? null };
}

function checkSymmetric(costs: Matrix): void {
  costs.forEach((entries, row) => {
    if (entries.length !== costs.length)
      throw new ArgumentError("assignMatrix: a pool's matrix must be square");
    for (let column = 0; column < row; column++) {
      const [below, above] = [entries[column], costs[column][row]];
      if (below === above || !Number.isFinite(below) || !Number.isFinite(above)) continue;
      throw new ArgumentError(
        `assignMatrix: in a pool, entries [${row}][${column}] and [${column}][${row}] are one pair, but they are ${below} and ${above}`,
      );
    }
  });
}
