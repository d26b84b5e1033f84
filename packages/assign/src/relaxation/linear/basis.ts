/** Where the simplex method starts. HiGHS completes a basis that has too few members or too many. */
import type { Task } from "@exact-matching/core/internal/task";
import { tightTree } from "@exact-matching/matching/internal/flow";
import { loops } from "../../loops.ts";
import { NO_ROW } from "../../model/bands.portable.ts";
import { type Model, pairNumber, positionIn } from "../../model/model.ts";
import { flowKernel } from "../flow/flow-kernel.ts";
import { networkOf } from "../flow/network.ts";

/** HiGHS's codes. */
const [AT_LOWER, BASIC, AT_UPPER] = [0, 1, 2];

export interface Basis {
  readonly model: Model;
  readonly colStatus: Int32Array;
  readonly rowStatus: Int32Array;
}

/**
 * The optimal basis of the nested rows alone, at these whole costs: a spanning tree of the network,
 * and every crossing row. The dual simplex method then has only the crossing rows to mend.
 */
export function* flowBasis(model: Model, cost: Float64Array): Task<Basis | undefined> {
  const { pairCount } = model;
  const network = networkOf(model);
  const cold = {
    use: new Float64Array(pairCount),
    multipliers: new Float64Array(network.nodeCount),
  };
  const outcome = yield* flowKernel(model).solve(cost, cold);
  if (outcome.status !== "optimal") return undefined;
  const { flowOf, potentialsOf } = loops.on(network.tail.length);
  const flow = flowOf(network, outcome.use);
  const arcCost = new Float64Array(flow.length);
  arcCost.set(cost);
  const tree = tightTree(network, arcCost, {
    flow,
    potential: potentialsOf(network, outcome.multipliers),
  });
  const status = flow.map((amount, arc) => (amount === network.upper[arc] ? AT_UPPER : AT_LOWER));
  for (let node = NO_ROW; node < tree.length; node++)
    status[tree[node] < 0 ? pairCount + node : tree[node]] = BASIC;
  return { model, colStatus: status.subarray(0, pairCount), rowStatus: status.subarray(pairCount) };
}

/** The same basis for another model. New pairs are unused, and new rows are basic. */
export function carryBasis({ colStatus, rowStatus, model: from }: Basis, to: Model): Basis {
  return {
    model: to,
    colStatus: new Int32Array(to.pairCount).map(
      (_, pair) => colStatus[positionIn(from.pairs, pairNumber(to, pair))] ?? AT_LOWER,
    ),
    rowStatus: to.rows.map((row) => rowStatus[positionIn(from.rows, row)] ?? BASIC),
  };
}
