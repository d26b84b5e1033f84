import type { TraceStep } from "@exact-matching/core";
import type { PerfectForm } from "@exact-matching/matching/internal/maximum";
import { toOrigin } from "@exact-matching/matching/internal/network";

/** A step in the user's edge numbers, from one in the arcs of the perfect form. */
export function userStep(form: PerfectForm, step: TraceStep): TraceStep {
  const { network } = form;
  const edges = (arcs: readonly number[]): number[] =>
    arcs.map((arc) => form.edgeOf(network.origin[arc])).filter((edge) => edge >= 0);
  switch (step.kind) {
    case "start":
      return { ...step, matching: form.project(toOrigin(network, step.matching)) };
    case "cycle":
      return { ...step, cycle: edges(step.cycle) };
    case "stuck":
      return step;
    case "forced": {
      const taken = step.taken && { taken: form.project(toOrigin(network, step.taken)) };
      return { ...step, edges: edges(step.edges), ...taken };
    }
  }
}
