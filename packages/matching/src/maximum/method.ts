/**
 * What every method for the red count shares. The cover is reduced to perfect matchings, the method
 * runs on those under the caller's supervision, and its findings are put in the caller's terms.
 */
import type { Cover, Graph, HallViolator, RunOptions, StopReason } from "@exact-matching/core";
import type { Findings } from "@exact-matching/core/internal/conclusion";
import { supervise, type Task } from "@exact-matching/core/internal/task";
import type { ArcMatching } from "../network/network.ts";
import { allowedMatching, type PerfectForm, perfectForm } from "./perfect-form.ts";

export interface Standing {
  readonly red: number | null;
  readonly upperBound: number | null;
}

/** `Findings` about a perfect form. */
export interface FormFindings
  extends Pick<Findings, "possible" | "proof" | "errorBound" | "stuck"> {
  readonly below?: ArcMatching;
  readonly above?: ArcMatching;
}

/** One method at work on a perfect form. Between any two steps it can say what it has established. */
export interface Method {
  steps(): Task<StopReason | undefined>;
  standing?(): Standing;
}

/** A method that looks for a matching within a limit. */
export interface SolvingMethod extends Method {
  findings(): FormFindings;
}

/** How a run ended. It has neither `hall` nor `started` if it was stopped before either was known. */
export interface MethodRun<M extends Method> {
  readonly hall?: HallViolator;
  readonly started?: { readonly form: PerfectForm; readonly method: M };
  readonly stopped?: StopReason;
}

const NO_STANDING: Standing = { red: null, upperBound: null };

export async function runMethod<M extends Method>(
  { graph, cover }: { readonly graph: Graph; readonly cover: Cover },
  options: RunOptions,
  start: (form: PerfectForm) => M,
): Promise<MethodRun<M>> {
  let run: MethodRun<M> = {};
  function* steps(): Task<StopReason | undefined> {
    const form = yield* perfectForm(graph, cover);
    if ("hall" in form) {
      run = form;
      return undefined;
    }
    const method = start(form);
    run = { started: { form, method } };
    return yield* method.steps();
  }
  const standing = (): Standing => run.started?.method.standing?.() ?? NO_STANDING;
  const stopped = await supervise(steps(), options, standing);
  return { ...run, stopped };
}

export function findingsOf({ hall, started, stopped }: MethodRun<SolvingMethod>): Findings {
  if (!started) return { hall, stopped };
  const { form, method } = started;
  const { below, above, ...rest } = method.findings();
  return {
    ...rest,
    below: below && allowedMatching(form, below),
    above: above && allowedMatching(form, above),
    vertexCover: form.vertexCover,
    stopped,
  };
}
