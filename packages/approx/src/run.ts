/**
 * What the three solvers share: reduce the cover to perfect matchings, find the fewest and the most
 * red edges, and say at any moment what has been found and proved.
 */
import {
  type Graph,
  type HallViolator,
  type Matching,
  namedPairs,
  type RelaxedResult,
  type Result,
  type RunOptions,
  redCount,
  type StopReason,
  type TraceStep,
} from "@exact-matching/core";
import { conclude, type Findings } from "@exact-matching/core/internal/conclusion";
import { progression } from "@exact-matching/core/internal/count-set";
import { checkOptions, checkQuestion, type Question } from "@exact-matching/core/internal/question";
import { supervise, type Task } from "@exact-matching/core/internal/task";
import { boundProof, type Extreme, extreme } from "@exact-matching/matching/internal/extremes";
import { type PerfectForm, perfectForm } from "@exact-matching/matching/internal/maximum";
import { toOrigin } from "@exact-matching/matching/internal/network";
import { Position } from "./climb/position.ts";
import { userStep } from "./climb/trace.ts";

/** Where a method starts: at the fewest red edges, with k between the fewest and the most. */
export interface Start {
  readonly form: PerfectForm;
  readonly position: Position;
  readonly lightest: Extreme;
  readonly heaviest: Extreme;
}

export class MethodRun {
  stopped?: StopReason;
  private readonly question: Question;
  private readonly method: string;
  private hall?: HallViolator;
  private form?: PerfectForm;
  private lightest?: Extreme;
  private heaviest?: Extreme;
  private position?: Position;

  constructor(question: Question, method: string) {
    this.question = question;
    this.method = method;
  }

  /** Runs `climb`, unless the cover or the range of red counts settles the question first. */
  async perform(
    options: RunOptions,
    climb: (start: Start) => Task<void>,
    onStep?: (step: TraceStep) => void,
  ): Promise<void> {
    const { k } = this.question;
    this.stopped = await supervise(this.task(climb, onStep), options, () => ({
      red: this.position && this.position.red <= k ? this.position.red : null,
      upperBound: this.form ? Math.min(k, this.heaviest?.weight ?? this.form.pairs) : null,
    }));
  }

  /** The result that the findings support. `stuck` speaks of the position as it stands. */
  conclude(stuck: boolean = false): Result {
    const { hall, stopped } = this;
    return conclude(this.question, this.method, { hall, stopped, stuck, ...this.findings() });
  }

  /** The best allowed matching so far. */
  matching(): Matching | undefined {
    const { form, position, lightest } = this;
    return form && allowedMatching(form, (position ?? lightest ?? form).assignment);
  }

  /** The result for a matching that keeps the promise of a relaxation. */
  relaxed<Status extends RelaxedResult["status"]>(
    status: Status,
    matching: Matching,
    explanation: string,
  ): Omit<RelaxedResult, "status"> & { readonly status: Status } {
    const { form, method } = this;
    const { graph, k, exact, cover } = this.question;
    const pairs = namedPairs(graph, matching);
    // A vertex cover shows how many pairs are asked for only beside a matching that has them all.
    const certificate = form?.vertexCover && {
      vertexCover: form.vertexCover,
      ...(pairs.length < form.pairs && {
        witnesses: [namedPairs(graph, allowedMatching(form, form.assignment))],
      }),
    };
    return {
      version: 1,
      status,
      k,
      exact,
      cover,
      method,
      red: redCount(graph, matching),
      upperBound: null,
      explanation,
      matching: pairs,
      certificate: certificate ?? {},
    };
  }

  private *task(
    climb: (start: Start) => Task<void>,
    onStep?: (step: TraceStep) => void,
  ): Task<undefined> {
    const { graph, k, cover } = this.question;
    const form = yield* perfectForm(graph, cover);
    if ("hall" in form) {
      this.hall = form.hall;
      return;
    }
    this.form = form;
    yield "fewest red edges";
    const lightest = yield* extreme(form.network, 1);
    this.lightest = lightest;
    if (lightest.weight > k) return;
    const trace = onStep && ((step: TraceStep): void => onStep(userStep(form, step)));
    const position = new Position(form.network, lightest.assignment, trace);
    this.position = position;
    yield "most red edges";
    const heaviest = yield* extreme(form.network, -1);
    this.heaviest = heaviest;
    if (heaviest.weight < k) position.approach(heaviest.assignment, k);
    else yield* climb({ form, position, lightest, heaviest });
  }

  private findings(): Findings {
    const { form, lightest, heaviest } = this;
    const { graph, k } = this.question;
    const matching = this.matching();
    if (!form || !matching) return {};
    const { pairs, vertexCover } = form;
    const found = redCount(graph, matching) <= k ? { below: matching } : { above: matching };
    const known = { vertexCover, ...found };
    if (lightest && lightest.weight > k) {
      const possible = progression(lightest.weight, pairs);
      return { ...known, possible, proof: () => boundProof(lightest) };
    }
    const possible = progression(0, heaviest?.weight ?? pairs);
    return { ...known, possible, proof: heaviest && (() => boundProof(heaviest)) };
  }
}

/** Validates the arguments of a relaxation, which always stands in for "exactly k". */
export function exactQuestion(
  call: string,
  graph: Graph,
  k: number,
  options: RunOptions,
): Question {
  return checkQuestion(call, graph, k, { cover: checkOptions(call, graph, options), exact: true });
}

/** The user's matching for the arcs of a matching of the perfect form. */
export function allowedMatching(form: PerfectForm, arcs: Int32Array): Matching {
  return form.project(toOrigin(form.network, arcs));
}
