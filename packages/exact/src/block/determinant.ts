/** The algebraic step for one block, and its share of the run's chance of error. */
import type { Proof } from "@exact-matching/core";
import { proofLimits } from "@exact-matching/core/internal/conclusion";
import { type CountSet, toRuns } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import type { Network } from "@exact-matching/matching/internal/network";
import { NANOSECONDS_PER_STEP } from "../algebra/route.ts";
import { type Bracketed, support, supportCost } from "../algebra/support.ts";
import type { Context } from "../subproblem/subproblem.ts";

export class Determinant {
  /** Every weight of the block, once the determinant has been taken. */
  weights: CountSet | undefined;
  private readonly context: Context;
  private readonly block: Bracketed;
  /** What the bounds allow. */
  private readonly possible: CountSet;
  /** It holds for one number of bits, and each determinant taken elsewhere may raise that. */
  private estimate: { readonly bits: number; readonly cost: number } | undefined;

  constructor(context: Context, block: Bracketed, possible: CountSet) {
    this.context = context;
    this.block = block;
    this.possible = possible;
  }

  /** In steps of work. Infinite if the block is too large. */
  get cost(): number {
    if (this.context.bits === 0) return Infinity;
    const bits = this.context.risk.bitsOfNextStep;
    if (this.estimate?.bits !== bits) {
      const time = isCheckable(this.block.network) ? supportCost(this.block, bits) : Infinity;
      this.estimate = { bits, cost: time / NANOSECONDS_PER_STEP };
    }
    return this.estimate.cost;
  }

  /** `reached` is certain, so it is kept even if the determinant should miss some of it. */
  *take(reached: CountSet): Task<void> {
    const { context } = this;
    if (this.weights !== undefined) return;
    yield "taking a determinant";
    context.work.charge(this.cost);
    const { weights, errorBound } = yield* support(
      this.block,
      context.risk.bitsOfNextStep,
      context.random,
    );
    this.weights = weights | reached;
    if (this.weights !== this.possible) context.risk.add(errorBound);
  }

  /** What it adds to the bounds, once it has been taken. */
  proofs(): Proof[] | undefined {
    if (this.weights === undefined) return undefined;
    return this.weights === this.possible
      ? []
      : [{ rule: "algebraic", weights: toRuns(this.weights) }];
  }
}

/** Whether a checker's dense methods are sure to stay within its limits. Ours reach further. */
function isCheckable({ leftCount: size, start, weight }: Network): boolean {
  if (size > proofLimits.order) return false;
  let degree = 0;
  let order = size;
  for (let vertex = 0; vertex < size; vertex++) {
    const row = weight.subarray(start[vertex], start[vertex + 1]).toSorted();
    const spread = row[row.length - 1] - row[0];
    degree += spread;
    order += Math.max(spread - 1, 0);
  }
  const byInterpolation = (degree + 1) * (size ** 3 / 3 + weight.length + degree);
  return order <= proofLimits.order || byInterpolation <= proofLimits.products;
}
