/**
 * What the three approximations share: find the fewest and the most red edges, and unless these
 * settle the question, climb from the fewest. They differ in how they climb.
 */
import type { TraceStep } from "@exact-matching/core";
import { progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { boundProof, type Extreme, extreme } from "@exact-matching/matching/internal/extremes";
import type { PerfectForm } from "@exact-matching/matching/internal/maximum";
import type {
  FormFindings,
  SolvingMethod,
  Standing,
} from "@exact-matching/matching/internal/method";
import { type ArcMatching, weightOf } from "@exact-matching/matching/internal/network";
import { type ArcStep, userStep } from "./walk/trace.ts";
import { TracedWalk } from "./walk/traced-walk.ts";

/** Where a climb starts: at the fewest red edges, with k between the fewest and the most. */
export interface Start {
  readonly form: PerfectForm;
  readonly walk: TracedWalk;
  readonly lightest: Extreme;
  readonly heaviest: Extreme;
}

export class Ascent implements SolvingMethod {
  private readonly form: PerfectForm;
  private readonly k: number;
  private readonly climb: (start: Start) => Task<void>;
  private readonly onStep: ((step: TraceStep) => void) | undefined;
  private lightest?: Extreme;
  private heaviest?: Extreme;
  private walk?: TracedWalk;

  constructor(
    form: PerfectForm,
    k: number,
    climb: (start: Start) => Task<void>,
    onStep?: (step: TraceStep) => void,
  ) {
    this.form = form;
    this.k = k;
    this.climb = climb;
    this.onStep = onStep;
  }

  /** The best matching so far. */
  get matching(): ArcMatching {
    return (this.walk ?? this.lightest ?? this.form).matching;
  }

  *steps(): Task<undefined> {
    const { form, k, onStep } = this;
    yield "fewest red edges";
    const lightest = yield* extreme(form.network, 1);
    this.lightest = lightest;
    if (lightest.weight > k) return;
    const trace = onStep && ((step: ArcStep): void => onStep(userStep(form, step)));
    const walk = new TracedWalk(form.network, lightest.matching, trace);
    this.walk = walk;
    yield "most red edges";
    const heaviest = yield* extreme(form.network, -1);
    this.heaviest = heaviest;
    if (heaviest.weight < k) walk.approach(heaviest.matching, k);
    else yield* this.climb({ form, walk, lightest, heaviest });
  }

  standing(): Standing {
    const { form, k, walk, heaviest } = this;
    return {
      red: walk && walk.red <= k ? walk.red : null,
      upperBound: Math.min(k, heaviest?.weight ?? form.pairs),
    };
  }

  findings(): FormFindings {
    const { form, k, matching, lightest, heaviest } = this;
    const found = weightOf(form.network, matching) <= k ? { below: matching } : { above: matching };
    if (lightest && lightest.weight > k) {
      const possible = progression(lightest.weight, form.pairs);
      return { ...found, possible, proof: () => boundProof(lightest) };
    }
    const possible = progression(0, heaviest?.weight ?? form.pairs);
    return { ...found, possible, proof: heaviest && (() => boundProof(heaviest)) };
  }
}
