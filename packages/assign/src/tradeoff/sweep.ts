/**
 * The epsilon-constraint method: minimise one goal under a cap on the other, then lower the cap
 * past the answer. The cap is one crossing row, and neighbouring points nearly share its
 * multiplier, so each search starts from the last one's relaxation and from all solutions met so far.
 */
import type { Goal, StopReason } from "@exact-matching/core";
import { goalValue, type Program } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import { costRowOf, holding, openingModel, withCost, withGoalRow } from "../goals/goal-models.ts";
import type { CostRow } from "../model/fixing.ts";
import type { Model } from "../model/model.ts";
import { ProofWriter } from "../model/proof-writer.ts";
import { narrow } from "../model/restriction.ts";
import { largestMagnitude } from "../model/vectors.ts";
import type { Relaxed } from "../relaxation/relaxed.ts";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Allowance } from "../search/allowance.ts";
import { Brancher } from "../search/branching.ts";
import { GoalSearch } from "../search/goal-search.ts";
import { Incumbent } from "../search/incumbent.ts";
import { Archive, type Found } from "./archive.ts";

interface Axis {
  readonly goal: Goal;
  readonly costRow: CostRow;
}

export class Sweep {
  private readonly problem: Program;
  private readonly relaxer: Relaxer;
  private readonly free: Axis;
  private readonly capped: Axis;
  private readonly archive: Archive = new Archive();
  /** The points that are certain, as costs, by falling cap. */
  private readonly certain: Pick<Found, "free" | "capped">[] = [];

  /** The problem's last two goals are traded. Any before them are held at their best. */
  constructor(problem: Program, relaxer: Relaxer) {
    this.problem = problem;
    this.relaxer = relaxer;
    const axes = [2, 1].map((fromEnd) => this.axis(problem.goals.length - fromEnd));
    // A cap on small numbers is met exactly more often, which leaves less to branch on.
    const [one, other] = axes.map(({ goal }) => largestMagnitude(goal.coefficient));
    [this.free, this.capped] = one < other ? axes.reverse() : axes;
  }

  /** The values of the two goals, in the problem's order and from the best of the first. */
  points(): [number, number][] {
    const asValue = ({ costRow }: Axis, cost: number): number => 0 + costRow.sign * cost;
    const points = this.certain.map(({ free, capped }): [number, number] => [
      asValue(this.free, free),
      asValue(this.capped, capped),
    ]);
    if (this.free.costRow.goalRow < this.capped.costRow.goalRow) return points;
    return points.map(([free, capped]): [number, number] => [capped, free]).reverse();
  }

  *run(): Task<StopReason | undefined> {
    const { problem, free, capped, archive } = this;
    let base = openingModel(problem, new ProofWriter());
    for (let number = 0; number < problem.goals.length - 2; number++) {
      const { goal, costRow } = this.axis(number);
      const [model, incumbent] = [withCost(base, goal), new Incumbent(goal, 0)];
      const search = yield* this.search(model, costRow, incumbent);
      if (!search) return "too-large";
      if (!incumbent.selection) return undefined;
      const proof = new ProofWriter();
      const left = search.leftAt(model, incumbent.cost, proof);
      base = holding(left.model, goal, costRow, incumbent.cost, left.bound, proof);
    }

    const [main, turned] = [
      this.cappedModel(base, free, capped),
      this.cappedModel(base, capped, free),
    ];
    let earlier: Relaxed | undefined;
    let last: Found | undefined;
    for (let cap = Infinity; ; cap = last.capped - 1) {
      const search = yield* this.search(
        main(cap),
        free.costRow,
        this.incumbent(free, cap),
        earlier,
      );
      if (!search) return "too-large";
      earlier = search.root ?? earlier;
      const best = archive.bestWithin(cap);
      if (last && best?.free !== last.free)
        this.certain.push({ free: last.free, capped: last.capped });
      if (!best) return undefined;
      // Where many solutions tie in the free goal, lowering the cap past each would be slow.
      if (
        best.free === last?.free &&
        !(yield* this.search(turned(best.free), capped.costRow, this.incumbent(capped, cap)))
      )
        return "too-large";
      last = archive.bestWithin(cap) as Found;
    }
  }

  private axis(number: number): Axis {
    return { goal: this.problem.goals[number], costRow: costRowOf(this.problem, number) };
  }

  /** For each cap on one goal's cost, the model that minimises the other's. */
  private cappedModel(
    base: Model,
    minimised: Axis,
    { goal, costRow }: Axis,
  ): (cap: number) => Model {
    const model = withGoalRow(withCost(base, minimised.goal), goal, costRow, -Infinity, Infinity);
    const row = model.rows.length - 1;
    return (cap) =>
      costRow.sign > 0
        ? narrow(model, row, -Infinity, cap - model.fixed[row])
        : narrow(model, row, -cap - model.fixed[row], Infinity);
  }

  /** It starts from the archive's best within the cap, and adds to the archive all that it meets. */
  private incumbent({ goal }: Axis, cap: number): Incumbent {
    const costOf = (axis: Axis, pairs: Int32Array): number =>
      axis.costRow.sign * goalValue(axis.goal, pairs);
    const incumbent = new Incumbent(goal, 0, (pairs) =>
      this.archive.add({
        free: costOf(this.free, pairs),
        capped: costOf(this.capped, pairs),
        // A copy, so that the archive keeps no buffer that the pairs share with much else.
        pairs: pairs.slice(),
      }),
    );
    const known = this.archive.bestWithin(cap);
    if (known) incumbent.take(known.pairs);
    return incumbent;
  }

  /** Undefined if the search grew too large. */
  private *search(
    model: Model,
    costRow: CostRow,
    incumbent: Incumbent,
    earlier?: Relaxed,
  ): Task<GoalSearch | undefined> {
    const tools = { relaxer: this.relaxer, brancher: new Brancher(), cuts: true, costRow };
    const search = new GoalSearch(tools, incumbent);
    const task = search.run(model, new ProofWriter(), earlier);
    const phase = `${counted(this.certain.length, "point")} so far`;
    return (yield* new Allowance(Infinity).spend(task, phase)) ? search : undefined;
  }
}
