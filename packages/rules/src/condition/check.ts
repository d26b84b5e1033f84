import type { Cells } from "../table/cells.ts";

/** A test, ready to be asked about pairs. */
export interface Check {
  /** Undefined where a cell lacks the number that would tell. */
  holds(pair: number): boolean | undefined;
  /** Names that cell. */
  fail?(pair: number): never;
  /** If it holds only in these slots. */
  readonly within?: { readonly cells: Cells; readonly slots: ReadonlySet<number> };
}
