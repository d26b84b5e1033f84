/**
 * Why a problem has no solution. A deletion filter drops rules for as long as the rest still fail,
 * many at a time where there are many, and each refutation drops those that it does not cite. Then
 * each remaining rule is loosened. It can say at any moment what it has shown.
 */
import type {
  AssignmentCertificate,
  Goal,
  InfeasibleAssignment,
  Problem,
  Refutation,
  Repair,
  RepairProof,
} from "@exact-matching/core";
import {
  describeRepair,
  limitOf,
  premisesOf,
  type Selection,
  withOnly,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Relaxer } from "../relaxation/relaxer.ts";
import { Allowance } from "../search/allowance.ts";
import { citedGroups, citedRules } from "./citations.ts";
import { leastChange } from "./repair.ts";
import { type Trial, tryLimits } from "./trial.ts";

type Explanation = Pick<
  InfeasibleAssignment,
  "conflict" | "minimal" | "culprits" | "repairs" | "certificate"
>;

/** One trial may take as many steps as the solve did, and at least enough to look at so many pairs. */
const SPARE_WORK = 1_000_000;
const SPARE_STEPS = 40;
/** All trials together may take as much as this many. */
const FULL_TRIALS = 4;

export class Diagnosis {
  private readonly problem: Problem;
  private readonly relaxer: Relaxer;
  private readonly allowance: Allowance;
  private readonly trialSteps: number;
  private conflict: string[];
  private refutation: Refutation;
  /** For a rule, pairs that keep all the other rules of the conflict. */
  private readonly spared: Map<string, Selection> = new Map();
  private readonly repairs: { readonly repair: Repair; readonly proof: RepairProof }[] = [];

  constructor(problem: Problem, refutation: Refutation, relaxer: Relaxer, solveSteps: number) {
    this.problem = problem;
    this.relaxer = relaxer;
    this.trialSteps = solveSteps + SPARE_STEPS + Math.ceil(SPARE_WORK / (problem.pairCount + 500));
    this.allowance = new Allowance(FULL_TRIALS * this.trialSteps);
    this.refutation = refutation;
    this.conflict = citedRules(problem, refutation);
  }

  *run(): Task<void> {
    for (let size = Math.ceil(this.conflict.length / 8); size > 0; size >>= 1)
      yield* this.dropInBlocks(size);
    const problem = withOnly(this.problem, this.conflict);
    const premises = premisesOf(problem, this.conflict);
    // A limit on one sum is the likeliest to be changed, and the quickest to repair.
    const groups = (rule: string): number => limitOf(problem, rule).lower.length;
    for (const rule of this.conflict.toSorted((one, other) => groups(one) - groups(other))) {
      if (premises.includes(rule)) continue;
      const limit = limitOf(problem, rule);
      const sides = (["lower", "upper"] as const).filter((side) =>
        limit[side].some(Number.isFinite),
      );
      const before = this.repairs.length;
      for (const side of sides) yield* this.repair(problem, { rule, side });
      if (this.repairs.length === before && sides.length === 2)
        yield* this.repair(problem, { rule, side: "both" });
    }
  }

  explanation(): Explanation {
    const { conflict, refutation, spared, repairs } = this;
    const minimal = conflict.every((rule) => spared.has(rule));
    const certificate: AssignmentCertificate = {
      infeasible: refutation,
      ...(minimal && { spared: conflict.map((rule) => Array.from(spared.get(rule) ?? [])) }),
      repairs: repairs.map(({ proof }) => proof),
    };
    const culprits = citedGroups(withOnly(this.problem, conflict), refutation);
    return {
      conflict,
      minimal,
      culprits,
      repairs: repairs.map(({ repair }) => repair),
      certificate,
    };
  }

  private *dropInBlocks(size: number): Task<void> {
    const candidates = this.conflict;
    for (let first = 0; first < candidates.length; first += size) {
      const block = new Set(candidates.slice(first, first + size));
      const rest = this.conflict.filter((rule) => !block.has(rule));
      const dropped = this.conflict.filter((rule) => block.has(rule));
      if (dropped.length === 0 || dropped.some((rule) => this.spared.has(rule))) continue;
      const problem = withOnly(this.problem, rest);
      const trial = yield* this.attempt(problem, "finding the rules that conflict");
      if (trial.status === "holds" && dropped.length === 1)
        this.spared.set(dropped[0], trial.selection);
      if (
        trial.status !== "fails" ||
        premisesOf(problem, rest).some((rule) => !rest.includes(rule))
      )
        continue;
      this.refutation = trial.refutation;
      this.conflict = citedRules(problem, trial.refutation);
    }
  }

  private *repair(problem: Problem, change: Pick<Repair, "rule" | "side">): Task<void> {
    const proof = yield* leastChange(problem, change, (changed, goal) =>
      this.attempt(changed, "finding the least changes", goal),
    );
    if (proof) this.repairs.push({ repair: describeRepair(problem, change, proof.by), proof });
  }

  private attempt(problem: Problem, phase: string, goal?: Goal): Task<Trial> {
    return tryLimits(problem, goal, this.relaxer, this.allowance, phase, this.trialSteps);
  }
}
