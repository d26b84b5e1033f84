/** Puts the kinds of subproblem together. */
import type { Random } from "@exact-matching/core/internal/task";
import { findBlocks } from "@exact-matching/matching/internal/blocks";
import { Block } from "../block/block.ts";
import { Folding, SHARES } from "./folding.ts";
import type { Instance } from "./instance.ts";
import type { Context, Spectrum, Tactics } from "./subproblem.ts";
import { Sum } from "./sum.ts";

/** The work of opening a subproblem: a fixed part, and a part for each arc. */
const OPENING = { fixed: 15_000, perArc: 20 };

export const ALL_TACTICS: Tactics = { combinatorial: true, bits: 40 };

export function createContext(random: Random, tactics: Tactics): Context {
  const context: Context = {
    ...tactics,
    random,
    work: 0,
    risks: [],
    open: (instance) => open(context, instance),
    fork: (others) => createContext(random, others),
  };
  return context;
}

/** The chance that any algebraic step so far has missed a weight. */
export function chanceOfError({ risks }: Context): number {
  return risks.reduce((sum, risk) => sum + risk, 0);
}

/** Blocks first, then folds. Folding a single block leaves a single block. */
function open(context: Context, instance: Instance): Spectrum {
  const { network, assignment } = instance;
  context.work += OPENING.fixed + OPENING.perArc * network.head.length;
  const blocks = findBlocks(network, assignment);
  function openBlock(block: Instance): Spectrum {
    const folding = new Folding(block, SHARES.thorough);
    const rest = folding.instance;
    return folding.unfold(
      rest.assignment.length > 1 ? new Block(context, rest) : open(context, rest),
    );
  }
  const whole = blocks.count === 1 && assignment.length > 1;
  return whole ? openBlock(instance) : new Sum(instance, blocks, openBlock);
}
