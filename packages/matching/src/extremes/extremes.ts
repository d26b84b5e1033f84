/** The perfect matchings with the fewest and the most red edges, and the paper's M^e. */
import type { Graph, HallViolator, Labels, Matching } from "@exact-matching/core";
import { checkEdge, checkGraph } from "@exact-matching/core/internal/graph";
import { complete } from "@exact-matching/core/internal/task";
import { perfectForm } from "../maximum/perfect-form.ts";
import { toOrigin } from "../network/network.ts";
import { CheapestCycles } from "./cheapest-cycles.ts";
import { boundProof, extreme, type Sign } from "./primal-dual.ts";

/** The graph has no perfect matching. */
export interface NoPerfectMatching {
  readonly status: "infeasible";
  readonly hall: HallViolator;
}

export interface ExtremeMatching {
  readonly status: "optimal";
  readonly matching: Matching;
  readonly red: number;
  /**
   * They sum to `red`. An edge's two sum to at most (for `mostRed`, at least) 1 if it is red and 0
   * if it is blue.
   */
  readonly potentials: Labels;
}

export type ForcedMatching =
  | { readonly status: "optimal"; readonly matching: Matching; readonly red: number }
  /** There are perfect matchings, but none has this edge. */
  | { readonly status: "useless" };

export function fewestRed(graph: Graph): ExtremeMatching | NoPerfectMatching {
  checkGraph("fewestRed", graph);
  return extremeMatching(graph, 1);
}

export function mostRed(graph: Graph): ExtremeMatching | NoPerfectMatching {
  checkGraph("mostRed", graph);
  return extremeMatching(graph, -1);
}

/** M^e: among the perfect matchings that contain `edge`, one with the fewest red edges. */
export function fewestRedThrough(graph: Graph, edge: number): ForcedMatching | NoPerfectMatching {
  checkGraph("fewestRedThrough", graph);
  checkEdge("fewestRedThrough", graph, edge);
  const form = complete(perfectForm(graph, "perfect"));
  if ("hall" in form) return { status: "infeasible", hall: form.hall };
  const { network } = form;
  const least = complete(extreme(network, 1));
  const cycles = new CheapestCycles(network, least);
  let forced: ForcedMatching = { status: "useless" };
  cycles.search(graph.right[edge], graph.leftCount, (arc, distance) => {
    if (network.origin[arc] !== edge) return;
    const matching = toOrigin(network, cycles.through(arc));
    forced = { status: "optimal", matching, red: least.weight + distance };
  });
  return forced;
}

function extremeMatching(graph: Graph, sign: Sign): ExtremeMatching | NoPerfectMatching {
  const form = complete(perfectForm(graph, "perfect"));
  if ("hall" in form) return { status: "infeasible", hall: form.hall };
  const found = complete(extreme(form.network, sign));
  return {
    status: "optimal",
    matching: toOrigin(form.network, found.matching),
    red: found.weight,
    potentials: boundProof(found).potentials,
  };
}
