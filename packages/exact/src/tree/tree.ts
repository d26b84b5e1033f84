/** Puts the kinds of subproblem together. */

import type { Random } from "@exact-matching/core/internal/task";
import { findBlocks } from "@exact-matching/matching/internal/blocks";
import { Work } from "@exact-matching/matching/internal/network";
import { Block } from "../block/block.ts";
import type { Instance } from "../subproblem/instance.ts";
import { Risk } from "../subproblem/risk.ts";
import type { Context, ListableSubproblem, Tactics } from "../subproblem/subproblem.ts";
import { Folding, SHARES } from "./folding.ts";
import { Sum } from "./sum.ts";

/** The work of opening a subproblem: a fixed part, and a part for each arc. */
const OPENING = { fixed: 15_000, perArc: 20 };

export const ALL_TACTICS: Tactics = { combinatorial: true, bits: 40 };

export function createContext(random: Random, tactics: Tactics): Context {
  const context: Context = {
    ...tactics,
    random,
    work: new Work(),
    risk: new Risk(tactics.bits),
    open: (instance) => open(context, instance),
    fork: (others) => createContext(random, others),
  };
  return context;
}

/** Blocks first, then folds. Folding a single block leaves a single block. */
function open(context: Context, instance: Instance): ListableSubproblem {
  const { network, matching } = instance;
  context.work.charge(OPENING.fixed + OPENING.perArc * network.head.length);
  const blocks = findBlocks(network, matching);
  function openBlock(block: Instance): ListableSubproblem {
    const folding = new Folding(block, SHARES.thorough);
    const rest = folding.instance;
    return folding.unfold(
      rest.matching.length > 1 ? new Block(context, rest) : open(context, rest),
    );
  }
  const whole = blocks.count === 1 && matching.length > 1;
  return whole ? openBlock(instance) : new Sum(instance, blocks, openBlock);
}
