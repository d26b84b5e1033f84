/** The method of `solve`: ask for the best count that is not ruled out, until one is found. */
import { guaranteedMatching } from "@exact-matching/approx/internal";
import type { Proof, StopReason } from "@exact-matching/core";
import { highest, lowest } from "@exact-matching/core/internal/count-set";
import type { Question } from "@exact-matching/core/internal/question";
import type { Task } from "@exact-matching/core/internal/task";
import type { PerfectForm } from "@exact-matching/matching/internal/maximum";
import type {
  FormFindings,
  SolvingMethod,
  Standing,
} from "@exact-matching/matching/internal/method";
import { type ArcMatching, weightOf } from "@exact-matching/matching/internal/network";
import { wholeInstance } from "./subproblem/instance.ts";
import { TO_THE_END } from "./subproblem/outcome.ts";
import type { Context, Subproblem } from "./subproblem/subproblem.ts";
import { Root } from "./tree/root.ts";

/** The matchings next to the limit, filled in as they are found. */
export interface Nearest<M> {
  below?: M;
  above?: M;
}

/** Returns the count at which it had to give up, if it did. */
export function* descend<M>(
  root: Subproblem<M, unknown>,
  { k, exact }: Pick<Question, "k" | "exact">,
  nearest: Nearest<M>,
): Task<number | undefined> {
  for (let red = highest(root.possible, k); red !== undefined; red = highest(root.possible, k)) {
    const outcome = yield* root.find(red, TO_THE_END);
    if (outcome.status === "refuted") continue;
    if (outcome.status !== "found") return red;
    nearest.below = outcome.matching;
    if (red === k || !exact) return undefined;
    break;
  }
  // The answer is "infeasible", and the nearest count above k completes it.
  for (let red = lowest(root.possible, k); red !== undefined; red = lowest(root.possible, k)) {
    const outcome = yield* root.find(red, TO_THE_END);
    if (outcome.status === "found") nearest.above = outcome.matching;
    if (outcome.status !== "refuted") break;
  }
  return undefined;
}

export class Descent implements SolvingMethod {
  private readonly form: PerfectForm;
  private readonly question: Question;
  private readonly context: Context;
  private readonly root: Root;
  private readonly nearest: Nearest<ArcMatching> = {};
  private stuck: boolean = false;

  constructor(form: PerfectForm, question: Question, context: Context) {
    this.form = form;
    this.question = question;
    this.context = context;
    this.root = new Root(context, wholeInstance(form));
  }

  *steps(): Task<StopReason | undefined> {
    const open = yield* descend(this.root, this.question, this.nearest);
    return open === undefined ? undefined : yield* this.giveUp(open);
  }

  standing(): Standing {
    const best = this.best();
    return {
      red: best ? weightOf(this.form.network, best) : null,
      upperBound: highest(this.root.possible, this.question.k) ?? null,
    };
  }

  findings(): FormFindings {
    const { form, root } = this;
    const below = this.best();
    // Without a matching within the limit, any allowed one must show how large they all are.
    const above =
      this.nearest.above ??
      (below || this.question.cover !== "maximum" ? undefined : form.matching);
    return {
      below,
      above,
      possible: root.possible,
      proof: (): Proof => root.proof(),
      errorBound: this.context.risk.total,
      stuck: this.stuck,
    };
  }

  private best(): ArcMatching | undefined {
    return this.nearest.below ?? this.root.bestWithin(this.question.k);
  }

  /** The optimum is out of reach, but a third of it is not, and the climb may get nearer still. */
  private *giveUp(upperBound: number): Task<StopReason> {
    const { network } = this.form;
    const found = yield* guaranteedMatching(network, upperBound);
    const { red } = this.standing();
    if (
      found &&
      (red === null || 3 * red < upperBound || weightOf(network, found.matching) > red)
    ) {
      this.nearest.below = found.matching;
      this.stuck = found.stuck;
    }
    return "too-large";
  }
}
