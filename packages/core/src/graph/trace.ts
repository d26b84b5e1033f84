/** What an approximation run leaves behind for audits and pictures, in edge numbers. */
import type { Cycle } from "./alternating.ts";
import type { Graph } from "./graph.ts";
import type { Matching } from "./matching.ts";

/** One step of Algorithm 1, or of the climb that generalises it. */
export type TraceStep =
  /** Step 1: a matching with the fewest red edges. */
  | { readonly kind: "start"; readonly matching: Matching; readonly red: number }
  /** Steps 3 and 4: a positive cycle was flipped, which leaves `red` red edges. */
  | { readonly kind: "cycle"; readonly cycle: Cycle; readonly red: number }
  /** Step 5: no positive cycle has at most `budget` positive edges. */
  | { readonly kind: "stuck"; readonly budget: number }
  /** Steps 6 and 7: the fewest red edges of a matching through `edges`, and that matching if taken. */
  | {
      readonly kind: "forced";
      readonly edges: readonly number[];
      readonly red: number;
      readonly taken?: Matching;
    };

/** The paper's tuple (G, k, M*, M). */
export interface Tuple {
  readonly graph: Graph;
  readonly k: number;
  /** M* */
  readonly optimum: Matching;
  /** M */
  readonly matching: Matching;
}
