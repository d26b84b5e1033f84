import { ArgumentError, type Tuple } from "@exact-matching/core";
import { checkPerfect, checkWholeGraph } from "@exact-matching/core/internal/graph";
import { checkWhole } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";

/** Throws unless k is a whole number and M and M* are perfect matchings of the graph. */
export function checkTuple(call: string, tuple: Tuple): void {
  if (typeof tuple !== "object" || tuple === null) {
    throw new ArgumentError(
      `${call}: expected { graph, k, optimum, matching }, not ${quote(tuple)}`,
    );
  }
  checkWholeGraph(call, tuple.graph);
  checkWhole(call, "k", tuple.k);
  checkPerfect(`${call}: matching`, tuple.graph, tuple.matching);
  checkPerfect(`${call}: optimum`, tuple.graph, tuple.optimum);
}
