import { guaranteedMatching } from "@exact-matching/approx/internal";
import type { Graph, Matching, Proof, Result, RunOptions, StopReason } from "@exact-matching/core";
import { conclude, type Findings } from "@exact-matching/core/internal/conclusion";
import { contains, highest, lowest } from "@exact-matching/core/internal/count-set";
import { checkQuestion, checkWhole, type Question } from "@exact-matching/core/internal/question";
import { seededRandom, supervise, type Task } from "@exact-matching/core/internal/task";
import { type PerfectForm, perfectForm } from "@exact-matching/matching/internal/maximum";
import { type ArcMatching, toOrigin, weightOf } from "@exact-matching/matching/internal/network";
import { wholeInstance } from "./tree/instance.ts";
import { Root } from "./tree/root.ts";
import type { Context, Tactics } from "./tree/subproblem.ts";
import { ALL_TACTICS, chanceOfError, createContext } from "./tree/tree.ts";

export interface SolveOptions extends RunOptions {
  /** Accept only a matching with exactly `k` red edges. */
  readonly exact?: boolean;
  /** The same seed gives the same answer. The default is 0. */
  readonly seed?: number;
}

/** The matching with the most red edges within `k`, and a certificate for whatever is claimed. */
export function solve(graph: Graph, k: number, options: SolveOptions = {}): Promise<Result> {
  return solveWith(ALL_TACTICS, graph, k, options);
}

export async function solveWith(
  tactics: Tactics,
  graph: Graph,
  k: number,
  options: SolveOptions,
): Promise<Result> {
  const question = checkQuestion("solve", graph, k, options);
  const { seed = 0 } = options;
  checkWhole("solve", "seed", seed);
  const run = new Solver(question, createContext(seededRandom(seed), tactics));
  const stopped = await supervise(run.steps(), options, () => run.standing());
  return conclude(question, "auto", { ...run.findings(), stopped });
}

/** One call of `solve`. It can say at any moment what it has established. */
class Solver {
  private readonly question: Question;
  private readonly context: Context;
  private obstacle: Findings = {};
  private tree: { form: PerfectForm; root: Root } | undefined;
  private below: ArcMatching | undefined;
  private above: ArcMatching | undefined;
  private stuck: boolean = false;

  constructor(question: Question, context: Context) {
    this.question = question;
    this.context = context;
  }

  *steps(): Task<StopReason | undefined> {
    const { graph, k, exact, cover } = this.question;
    const form = yield* perfectForm(graph, cover);
    if ("hall" in form) {
      this.obstacle = form;
      return undefined;
    }
    const root = new Root(this.context, wholeInstance(form));
    this.tree = { form, root };

    // Ask for the best count that is not ruled out, until one is found. Each failure rules out more.
    for (let red = highest(root.possible, k); red !== undefined; red = highest(root.possible, k)) {
      this.below = yield* root.find(red, Infinity);
      if (this.below && (red === k || !exact)) return undefined;
      if (this.below) break;
      if (contains(root.possible, red)) return yield* this.giveUp(form, red);
    }
    // The answer is "infeasible", and the nearest count above k completes it.
    for (let red = lowest(root.possible, k); red !== undefined; red = lowest(root.possible, k)) {
      this.above = yield* root.find(red, Infinity);
      if (this.above || contains(root.possible, red)) break;
    }
    return undefined;
  }

  standing(): { red: number | null; upperBound: number | null } {
    if (!this.tree) return { red: null, upperBound: null };
    const { form, root } = this.tree;
    const best = this.best();
    return {
      red: best ? weightOf(form.network, best) : null,
      upperBound: highest(root.possible, this.question.k) ?? null,
    };
  }

  findings(): Findings {
    if (!this.tree) return this.obstacle;
    const { form, root } = this.tree;
    const project = (assignment?: ArcMatching): Matching | undefined =>
      assignment && form.project(toOrigin(form.network, assignment));
    const below = this.best();
    // Without a matching within the limit, any allowed one must show how large they all are.
    const above =
      this.above ?? (below || this.question.cover !== "maximum" ? undefined : form.assignment);
    return {
      vertexCover: form.vertexCover,
      below: project(below),
      above: project(above),
      possible: root.possible,
      proof: (): Proof => root.proof(),
      errorBound: chanceOfError(this.context),
      stuck: this.stuck,
    };
  }

  private best(): ArcMatching | undefined {
    return this.below ?? this.tree?.root.bestWithin(this.question.k);
  }

  /** The optimum is out of reach, but a third of it is not, and the climb may get nearer still. */
  private *giveUp(form: PerfectForm, upperBound: number): Task<StopReason> {
    const found = yield* guaranteedMatching(form.network, upperBound);
    const { red } = this.standing();
    if (
      found &&
      (red === null || 3 * red < upperBound || weightOf(form.network, found.assignment) > red)
    ) {
      this.below = found.assignment;
      this.stuck = found.stuck;
    }
    return "too-large";
  }
}
