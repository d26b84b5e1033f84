/** Simulated annealing for the skeleton with the worst ratio, and shrinking of what it finds. */
import type { Random } from "@exact-matching/core/internal/task";
import { mutate, withoutPair } from "./mutation.ts";
import { NO_SHORTFALL, ratio, type Shortfall, worstShortfall } from "./ratio.ts";
import type { Skeleton } from "./skeleton.ts";

export interface Finding extends Shortfall {
  readonly skeleton: Skeleton;
}

export interface Plan {
  readonly c: number;
  /** Mutations tried in all. */
  readonly steps: number;
  /** Gives the skeleton that each round of cooling begins with. */
  readonly start: (random: Random) => Skeleton;
}

const ROUND = 20_000;
/** A ratio worse by this much is accepted with probability 1/e when a round begins. */
const TEMPERATURE = 0.02;
const RESOLUTION = 2 ** 30;

export function search({ c, steps, start }: Plan, random: Random): Finding {
  function begin(): Finding {
    const skeleton = start(random);
    return measure(skeleton, c) ?? { skeleton, ...NO_SHORTFALL };
  }
  let current = begin();
  let worst = current;
  for (let step = 1; step <= steps; step++) {
    const heat = TEMPERATURE * (1 - (step % ROUND) / ROUND);
    const tolerance = -heat * Math.log((1 + random(RESOLUTION)) / RESOLUTION);
    const next = measure(mutate(current.skeleton, random), c);
    if (next && ratio(next) <= ratio(current) + tolerance) current = next;
    if (ratio(current) < ratio(worst)) worst = current;
    if (step % ROUND === 0) current = begin();
  }
  return shrink(worst, c);
}

/** Removes pairs, links and red edges for as long as the ratio does not rise. */
function shrink(finding: Finding, c: number): Finding {
  for (const skeleton of smaller(finding.skeleton)) {
    const next = measure(skeleton, c);
    if (next && ratio(next) <= ratio(finding)) return shrink(next, c);
  }
  return finding;
}

function* smaller(skeleton: Skeleton): Generator<Skeleton> {
  const { size, links } = skeleton;
  for (const link of links) {
    yield withoutPair(skeleton, link);
    const others = links.filter((other) => other !== link);
    yield { size, links: others };
    if (link.worth === 0) continue;
    for (const worth of [0, link.worth - 1]) yield { size, links: [...others, { ...link, worth }] };
  }
}

function measure(skeleton: Skeleton, c: number): Finding | undefined {
  const shortfall = skeleton.size > 0 ? worstShortfall(skeleton, c) : undefined;
  return shortfall && { skeleton, ...shortfall };
}
