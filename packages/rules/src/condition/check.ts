import type { Cells } from "../table/cells.ts";

/** A test, ready to be asked about pairs. */
export interface Check {
  /** Undefined where a cell lacks the number that would tell. */
  holds(pair: number): boolean | undefined;
  /** Names that cell. */
  fail?(pair: number): void;
  /** The tests that it is made of, if several. */
  readonly size?: number;
  /** If it holds only in these slots. */
  readonly within?: { readonly cells: Cells; readonly slots: ReadonlySet<number> };
}

export function allOf(checks: readonly Check[]): Check {
  return decidedBy(false, checks);
}

export function anyOf(checks: readonly Check[]): Check {
  return decidedBy(true, checks);
}

/** Kleene's logic: one `decisive` verdict settles it, however many are undecided. */
function decidedBy(decisive: boolean, checks: readonly Check[]): Check {
  if (checks.length === 1) return checks[0];
  return {
    size: checks.reduce((sum, { size = 1 }) => sum + size, 1),
    holds(pair) {
      let verdict: boolean | undefined = !decisive;
      for (const check of checks) {
        const holds = check.holds(pair);
        if (holds === decisive) return decisive;
        if (holds === undefined) verdict = undefined;
      }
      return verdict;
    },
    fail: (pair) => checks.find((check) => check.holds(pair) === undefined)?.fail?.(pair),
  };
}
