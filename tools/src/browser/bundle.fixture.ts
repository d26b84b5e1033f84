// What the browser gets: the published library, and a way straight into the algebraic step, which
// the solver takes only when its cheaper steps fail.
import { members } from "@exact-matching/core/internal/count-set";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { extreme } from "@exact-matching/matching/internal/extremes";
import { networkOf } from "@exact-matching/matching/internal/network";
import { support } from "../../../packages/exact/src/algebra/support.ts";

export * from "@exact-matching/engine";

export function countsByDeterminant(graph) {
  const network = networkOf(graph);
  const [least, most] = [1, -1].map((sign) => complete(extreme(network, sign)));
  return members(complete(support({ network, least, most }, 40, seededRandom(1))).weights);
}
