import type { Graph } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { disjointUnion, linkedUnion, rings, smallRandom, stretched } from "../generators/index.ts";

/**
 * A graph with few enough perfect matchings to list. Most are made of long cycles and paths, since
 * on a random graph Algorithm 1 hardly ever gets past Step 4.
 */
export function auditGraph(seed: number): Graph {
  const random = seededRandom(seed);
  const ring = (): Graph => rings({ count: 1, shortest: 1 + random(5), seed: random(2 ** 32) });
  const someRings = (): Graph[] => Array.from({ length: 2 + random(6) }, ring);
  const rigid = (): Graph => stretched({ size: 2 + random(4), maxWeight: 2 + random(8), seed });
  const families = [
    (): Graph => smallRandom({ size: 8, seed }),
    (): Graph => disjointUnion(someRings(), seed),
    (): Graph => linkedUnion(someRings(), seed, 1),
    rigid,
    (): Graph => linkedUnion([rigid(), ring()], seed),
  ];
  return families[seed % families.length]();
}
