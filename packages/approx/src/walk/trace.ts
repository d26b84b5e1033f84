import type { TraceStep } from "@exact-matching/core";
import { allowedMatching, type PerfectForm } from "@exact-matching/matching/internal/maximum";
import type { ArcMatching } from "@exact-matching/matching/internal/network";

type Step<Kind> = Extract<TraceStep, { kind: Kind }>;

/** A `TraceStep` in the arcs of a network. */
export type ArcStep =
  | (Omit<Step<"start">, "matching"> & { readonly matching: ArcMatching })
  | Step<"cycle" | "stuck">
  | (Omit<Step<"forced">, "taken"> & { readonly taken?: ArcMatching });

export type Tracer = (step: ArcStep) => void;

/** A step in the user's edge numbers, from one in the arcs of the perfect form. */
export function userStep(form: PerfectForm, step: ArcStep): TraceStep {
  const edges = (arcs: readonly number[]): number[] =>
    arcs.map((arc) => form.edgeOf(form.network.origin[arc])).filter((edge) => edge >= 0);
  switch (step.kind) {
    case "start":
      return { ...step, matching: allowedMatching(form, step.matching) };
    case "cycle":
      return { ...step, cycle: edges(step.cycle) };
    case "stuck":
      return step;
    case "forced": {
      const { taken, ...rest } = step;
      return {
        ...rest,
        edges: edges(step.edges),
        ...(taken && { taken: allowedMatching(form, taken) }),
      };
    }
  }
}
