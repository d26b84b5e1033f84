/** Families of pools, each hard in a way of its own. The same options give the same pool. */
import { type Pool, poolFromArrays } from "@exact-matching/core";
import { type Random, seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { permutation } from "./draft.ts";

type Ends = readonly [number, number];

export interface PoolOptions {
  /** About how many names. */
  readonly size: number;
  readonly seed: number;
  /** "coin" tosses for each edge. "parity" makes red the edges between two random groups. */
  readonly colors?: "coin" | "parity";
}

/** The ordinary case: a hidden perfect matching, and random edges up to a mean `degree`. */
export function sparsePool(options: PoolOptions & { readonly degree?: number }): Pool {
  const { size, seed, degree = 5 } = options;
  const random = seededRandom(seed);
  const ends = Array.from({ length: (size * degree) >> 1 }, (_, edge): Ends => {
    return edge < size >> 1 ? [2 * edge, 2 * edge + 1] : [random(size), random(size)];
  });
  return colored(size, ends, options, random);
}

/**
 * A chain of triangles. In a "strip" each shares an edge with the next. In a "necklace" each shares a
 * corner, and one more name joins both ends, so blossoms nest as deep as the chain is long. In "links"
 * an edge leads from each to the next, and all but one matching's edges are useless.
 */
export function triangleChain(
  options: PoolOptions & { readonly shape?: "strip" | "necklace" | "links" },
): Pool {
  const { seed, shape = "strip" } = options;
  const size = options.size - (options.size % (shape === "links" ? 6 : 2));
  const chordsEvery = { strip: 1, necklace: 2, links: 3 }[shape];
  const ends: Ends[] = shape === "necklace" ? [[0, size - 1]] : [];
  for (let vertex = 0; vertex + 1 < size; vertex++) {
    ends.push([vertex, vertex + 1]);
    if (vertex % chordsEvery === 0 && vertex + 2 < size) ends.push([vertex, vertex + 2]);
  }
  return colored(size, ends, options, seededRandom(seed));
}

/** Everyone may meet everyone. */
export function completePool(options: PoolOptions): Pool {
  const { size, seed } = options;
  const ends: Ends[] = [];
  for (let one = 0; one < size; one++) {
    for (let other = 0; other < one; other++) ends.push([one, other]);
  }
  return colored(size, ends, options, seededRandom(seed));
}

/** Everyone may meet everyone, and red joins different teams. With even teams, one red pair is a gap. */
export function teamsPool({
  size,
  seed,
  teams,
}: Omit<PoolOptions, "colors"> & { readonly teams: number }): Pool {
  const pool = completePool({ size, seed });
  const red = pool.left.map((one, edge) => +(one % teams !== pool.right[edge] % teams));
  return poolFromArrays({ ...pool, red });
}

/** The pool with its vertices and edges in random order, so that no solver profits from ours. */
function colored(size: number, ends: Ends[], { colors }: PoolOptions, random: Random): Pool {
  const number = permutation(size, random);
  const group = number.map(() => random(2));
  shuffle(ends, random);
  return poolFromArrays({
    vertexCount: size,
    left: ends.map(([one]) => number[one]),
    right: ends.map(([, other]) => number[other]),
    red: ends.map(([one, other]) => (colors === "parity" ? group[one] ^ group[other] : random(2))),
  });
}
