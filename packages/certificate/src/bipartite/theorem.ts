/**
 * The hypotheses of Theorem 1. If an optimum M* had k* red edges with 3 |R(M)| < k* <= bound, they
 * would make (G, k*, M*, M) a critical tuple, and by Lemma 9 there is none.
 */

import type { Graph } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import type { Task } from "@exact-matching/core/internal/task";
import { counted, quote } from "@exact-matching/core/internal/text";
import { forcedRedCounts } from "../cycles/forced-matchings.ts";
import { findPositiveCycle } from "../cycles/positive-cycle.ts";
import type { Field } from "../field.ts";
import type { VertexCover } from "./cover.ts";
import type { CheckedMatching } from "./names.ts";
import { extendMatching, perfectForm } from "./perfect-form.ts";

export function* checkTheorem(
  graph: Graph,
  cover: VertexCover,
  own: CheckedMatching,
  bound: number,
  guarantee: Field,
): Task<string> {
  yield "checking the hypotheses of Theorem 1";
  const form = perfectForm(graph, cover);
  const matching = extendMatching(graph, own.edges, form);

  // No cycle has more positive edges than a matching has pairs.
  const budget = Math.min(Math.floor((2 * bound) / 3), cover.size);
  const cycle = `positive cycle with at most ${counted(budget, "positive edge")}`;
  if (yield* findPositiveCycle(form, matching, budget)) throw guarantee.fault(`G_M has a ${cycle}`);

  const counts = yield* forcedRedCounts(form, matching, Math.min(bound, cover.size));
  counts.forEach((count, edge) => {
    if (!form.red[edge] || count <= own.red) return;
    const ends = [graph.leftNames[form.left[edge]], graph.rightNames[form.right[edge]]];
    const forced = `M^e for the red edge between ${ends.map(quote).join(" and ")}`;
    throw guarantee.fault(`${forced} has ${redEdges(count)}, more than the matching`);
  });
  return `G_M has no ${cycle}, and no M^e has more than ${own.red} and at most ${redEdges(bound)}.`;
}
