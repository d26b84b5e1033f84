/** The checker of version 1 results, which are about a bipartite graph. */
import type { Graph } from "@exact-matching/core";
import { covers } from "@exact-matching/core/internal/question";
import type { Task } from "@exact-matching/core/internal/task";
import { STATUSES } from "../claims.ts";
import type { Field } from "../field.ts";
import { checkResult } from "../result.ts";
import type { Acceptance } from "../verdict.ts";
import { checkEvidence } from "./evidence.ts";

export function* checkBipartite(graph: Graph, result: Field): Task<Acceptance> {
  result.get("version").oneOf([1]);
  return yield* checkResult(result, {
    statuses: STATUSES,
    covers,
    evidence: (cover, status) =>
      checkEvidence(graph, cover, result, status === "almost-perfect" ? 1 : 0),
  });
}
