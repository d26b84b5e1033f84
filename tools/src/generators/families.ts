/** Families of graphs, each hard in a way of its own. The same options give the same graph. */
import type { Graph } from "@exact-matching/core";
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import { addEdge, addPath, type Draft, emptyDraft, permutation, shuffled } from "./draft.ts";

interface Sized {
  /** Vertices a side, before any path is added. */
  readonly size: number;
  readonly seed: number;
}

/** The ordinary case: `degree` random perfect matchings, coloured by a fair coin. */
export function sparse({ size, seed, degree = 5 }: Sized & { readonly degree?: number }): Graph {
  const random = seededRandom(seed);
  return shuffled(randomMatchings(size, degree, random), random);
}

/** The edges of `sparse`, red if they join two groups of vertices. Every red count is even. */
export function parity({ size, seed, degree = 5 }: Sized & { readonly degree?: number }): Graph {
  const random = seededRandom(seed);
  return shuffled(redAcrossGroups(randomMatchings(size, degree, random)), random);
}

/** The tilings of a square board, with horizontal dominoes red. An odd side leaves one square. */
export function domino({ side, seed }: { readonly side: number; readonly seed: number }): Graph {
  const squares = side * side;
  const draft = emptyDraft(Math.ceil(squares / 2), Math.floor(squares / 2));
  for (let square = 0; square < squares; square++) {
    const row = Math.floor(square / side);
    const column = square % side;
    // Of the squares 2i and 2i + 1 one is dark and one light, so halving numbers each colour.
    const join = (other: number, red: number): void => {
      const [dark, light] = (row + column) % 2 === 0 ? [square, other] : [other, square];
      addEdge(draft, dark >> 1, light >> 1, red);
    };
    if (column + 1 < side) join(square + 1, 1);
    if (row + 1 < side) join(square + side, 0);
  }
  return shuffled(draft, seededRandom(seed));
}

/**
 * Subset sum: disjoint cycles of `shortest`, `shortest + step`, … pairs, each of which is matched
 * all red or all blue.
 */
export function rings({
  count,
  seed,
  shortest = 15,
  step = 3,
}: {
  readonly count: number;
  readonly seed: number;
  readonly shortest?: number;
  readonly step?: number;
}): Graph {
  const draft = emptyDraft(count, count);
  for (let ring = 0; ring < count; ring++) {
    addEdge(draft, ring, ring, 0);
    addPath(draft, ring, ring, shortest + ring * step);
  }
  return shuffled(draft, seededRandom(seed));
}

/** Irregular gaps: a cubic graph whose edges are paths worth 0 to `maxWeight` red edges. */
export function stretched({
  size,
  seed,
  maxWeight = 40,
}: Sized & { readonly maxWeight?: number }): Graph {
  const random = seededRandom(seed);
  const { left, right } = randomMatchings(size, 3, random);
  const draft = emptyDraft(size, size);
  for (let edge = 0; edge < left.length; edge++) {
    addPath(draft, left[edge], right[edge], random(maxWeight + 1));
  }
  return shuffled(draft, random);
}

/**
 * Gaps that no range or congruence explains: `parity` with one path worth `weight` red edges, and
 * the matchings that take the path are those with an odd count.
 */
export function oddDetour({
  size,
  seed,
  weight = 101,
  degree = 5,
}: Sized & { readonly weight?: number; readonly degree?: number }): Graph {
  const random = seededRandom(seed);
  const draft = redAcrossGroups(randomMatchings(size, degree, random));
  // An odd path goes within a group and an even one across, against the rule for the edges.
  if (size >= 2) addPath(draft, 0, 1 - (weight % 2), weight);
  return shuffled(draft, random);
}

/** Every pair is an edge, coloured by a fair coin. */
export function complete({ size, seed }: Sized): Graph {
  const random = seededRandom(seed);
  const draft = emptyDraft(size, size);
  for (let left = 0; left < size; left++) {
    for (let right = 0; right < size; right++) addEdge(draft, left, right, random(2));
  }
  return shuffled(draft, random);
}

/** The union of `degree` random perfect matchings. A pair that comes up twice is one edge. */
function randomMatchings(size: number, degree: number, random: Random): Draft {
  const partners = Array.from({ length: degree }, () => permutation(size, random));
  const draft = emptyDraft(size, size);
  for (let left = 0; left < size; left++) {
    const first = draft.right.length;
    for (const partner of partners) {
      if (!draft.right.includes(partner[left], first)) {
        addEdge(draft, left, partner[left], random(2));
      }
    }
  }
  return draft;
}

/** The groups are the even and the odd vertices. As many pairs cross one way as the other. */
function redAcrossGroups(draft: Draft): Draft {
  return { ...draft, red: draft.left.map((left, edge) => (left + draft.right[edge]) % 2) };
}
