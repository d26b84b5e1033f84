import { checkWhole } from "@exact-matching/core/internal/question";
import { seededRandom } from "@exact-matching/core/internal/task";
import type { Context, Tactics } from "./subproblem/subproblem.ts";
import { createContext } from "./tree/tree.ts";

/** The context of one call, from the seed in its options. */
export function seededContext(
  call: string,
  tactics: Tactics,
  { seed = 0 }: { readonly seed?: number },
): Context {
  checkWhole(call, "seed", seed);
  return createContext(seededRandom(seed), tactics);
}
