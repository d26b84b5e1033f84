/**
 * Chooses the arc on which to split a block. Any arc is correct. Gaps that no bound or congruence
 * explains tend to hang on a few unusual arcs, and a split on one of those leaves two easy cases.
 * So take one that breaks an otherwise valid congruence, or else the one whose weight stands out most.
 */
import { type Random, shuffle } from "@exact-matching/core/internal/task";
import type { Network } from "@exact-matching/matching/internal/network";
import { LabelForest } from "../bounds/label-forest.ts";

const MODULI = [2, 3, 5];
const TREES = 5;
/** A congruence nearly holds if no more than one arc in this many breaks it. */
const RARE = 32;

/** `step` is the modulus of the block's own congruence, or 1. */
export function pivotArc(network: Network, step: number, random: Random): number {
  return congruenceBreaker(network, step, random) ?? outlier(network);
}

/**
 * An arc that keeps a finer congruence from holding. A random spanning tree labels the vertices and
 * shares one vote among the arcs that disagree with the labels. A tree that contains a true breaker
 * blames innocent arcs, but many of them, and not the same ones as another tree.
 */
function congruenceBreaker(network: Network, step: number, random: Random): number | undefined {
  const { leftCount: size, tail, head, weight } = network;
  if (head.length < RARE) return undefined;
  const votes = MODULI.map(() => new Float64Array(head.length));
  const order = head.map((_, arc) => arc);
  for (let tree = 0; tree < TREES; tree++) {
    const forest = new LabelForest(2 * size);
    const blamed = MODULI.map((): number[] => []);
    for (const arc of shuffle(order, random)) {
      const cycle = Math.abs(forest.join(tail[arc], size + head[arc], weight[arc]));
      for (let at = 0; at < MODULI.length; at++) {
        if (cycle % (step * MODULI[at]) !== 0) blamed[at].push(arc);
      }
    }
    const lone = blamed.find((arcs) => arcs.length === 1);
    if (lone) return lone[0];
    blamed.forEach((arcs, at) => {
      if (arcs.length * RARE <= head.length)
        for (const arc of arcs) votes[at][arc] += 1 / arcs.length;
    });
  }
  const poll = votes.find((shares) => shares.some((share) => share > 0));
  return poll && largest(poll);
}

/** The arc whose weight stands out most once the mean at each vertex is taken away. */
function outlier({ leftCount: size, tail, head, weight }: Network): number {
  const residual = new Float64Array(weight);
  for (const ends of [tail, head, tail, head, tail, head]) {
    const sum = new Float64Array(size);
    const degree = new Int32Array(size);
    for (let arc = 0; arc < ends.length; arc++) {
      sum[ends[arc]] += residual[arc];
      degree[ends[arc]]++;
    }
    for (let arc = 0; arc < ends.length; arc++) residual[arc] -= sum[ends[arc]] / degree[ends[arc]];
  }
  return largest(residual);
}

/** Where the magnitude is greatest. */
function largest(values: Float64Array): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) {
    if (Math.abs(values[at]) > Math.abs(values[best])) best = at;
  }
  return best;
}
