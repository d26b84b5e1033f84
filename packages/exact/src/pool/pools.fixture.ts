import { verify } from "@exact-matching/certificate";
import { poolFromArrays } from "@exact-matching/core";
import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import {
  complete as completeTask,
  seededRandom,
  shuffle,
} from "@exact-matching/core/internal/task";
import { largestMatching, paddedForm } from "./form.ts";

/** Edges are `[one, other, red]`. */
export function poolOf(vertexCount, edges) {
  const [left, right, red] = [0, 1, 2].map((at) => edges.map((edge) => edge[at]));
  return poolFromArrays({ vertexCount, left, right, red });
}

/** The complete graph, without the edges for which `color` gives nothing. */
export function complete(size, color) {
  const edges = [];
  for (let one = 0; one < size; one++) {
    for (let other = 0; other < one; other++) {
      const red = color(one, other);
      if (red !== undefined) edges.push([one, other, +red]);
    }
  }
  return poolOf(size, edges);
}

/** Adds a path of `length` edges through new vertices, and returns the number of vertices. */
function addPath(edges, size, [from, to], length, color) {
  const inner = Array.from({ length: length - 1 }, (_, at) => size + at);
  const path = [from, ...inner, to];
  for (let at = 0; at < length; at++) edges.push([path[at], path[at + 1], color(at)]);
  return size + inner.length;
}

const FAMILIES = {
  /** Odd sizes, isolated names and pairs of both colours among them. */
  any(random) {
    const size = 1 + random(12);
    const edge = () => [random(size), random(size), random(2)];
    return [size, Array.from({ length: random(3 * size) }, edge)];
  },
  /** Odd ears on odd ears, which is how blossoms nest, and a last name that is joined to a few. */
  ears(random) {
    const edges = [];
    let size = 1;
    for (let ears = 3 + random(4); ears > 0; ears--) {
      const red = random(2);
      const color = () => (random(4) === 0 ? 1 - red : red);
      size = addPath(edges, size, [random(size), random(size)], random(4) === 0 ? 1 : 3, color);
    }
    for (let links = 1 + random(3); links > 0; links--) edges.push([size, random(size), random(2)]);
    return [size + 1, edges];
  },
  /** Triangles that share corners, and a last name that may take the place of most of the others. */
  necklace(random) {
    const { vertexCount: size, left, right, red } = necklace(4 + random(4), random);
    const edges = Array.from(left, (one, edge) => [one, right[edge], red[edge]]);
    for (let vertex = 0; vertex < size; vertex++)
      if (random(2)) edges.push([size, vertex, random(2)]);
    return [size + 1, edges];
  },
  /** Red between two groups, but for one edge now and then. */
  parity(random) {
    const size = 6 + 2 * random(4);
    const edge = () => [random(size), random(size)];
    const edges = Array.from({ length: size * (2 + random(2)) }, edge).map(([one, other]) => [
      one,
      other,
      (one % 3 === 0) !== (other % 3 === 0) ? 1 : 0,
    ]);
    if (random(2) === 0) edges[0][2] ^= 1;
    return [size, edges];
  },
  /** A small graph whose edges are paths that are used all red or all blue: gaps with no pattern. */
  stretched(random) {
    const core = 4 + 2 * random(2);
    const edges = [];
    let size = core;
    for (let one = 0; one < core; one++) {
      for (let other = 0; other < one; other++) {
        if (random(5) === 0) continue;
        const weight = random(2) * random(5);
        const color = (at) => (weight > 0 && at % 2 === 0 ? 1 : 0);
        size = addPath(edges, size, [one, other], Math.max(2 * weight - 1, 1), color);
      }
    }
    return [size, edges];
  },
  /** Last round's pairs are blue and all others red, so the counts near 0 need short cycles. */
  changes(random) {
    const size = 8 + 2 * random(5);
    const pairs = Array.from({ length: size / 2 }, (_, pair) => [2 * pair, 2 * pair + 1, 0]);
    const others = Array.from({ length: size + random(size) }, () => [
      random(size),
      random(size),
      1,
    ]);
    return [size, [...pairs, ...others]];
  },
  /** Two pools, with edges between them that may or may not be useless. */
  linked(random) {
    const [[size, edges], [more, others]] = [FAMILIES.ears(random), FAMILIES.any(random)];
    const moved = others.map(([one, other, red]) => [size + one, size + other, red]);
    const link = () => [random(size), size + random(more), random(2)];
    return [size + more, [...edges, ...moved, ...Array.from({ length: random(3) }, link)]];
  },
};

/** Small pools of every family in turn, each with a cover. */
export function* smallPools(count, seed) {
  const random = seededRandom(seed);
  const families = Object.values(FAMILIES);
  for (let index = 0; index < count; index++) {
    const [size, edges] = families[index % families.length](random);
    const cover = random(3) === 0 ? "maximum" : "perfect";
    yield { pool: poolOf(size, shuffle(edges, random)), cover, random } as const;
  }
}

/** The set that the checker finds a proof to yield. */
export function yieldOf(pool, proof) {
  const open = { version: 2, pool: true, status: "unknown", k: 0, red: null, upperBound: null };
  const certificate = { counts: { vertices: pool.names, proof } };
  const verdict = verify(pool, { ...open, matching: null, errorBound: 0, certificate });
  if (!verdict.accepted) throw new Error(verdict.reason);
  return members(fromRuns(verdict.possible));
}

/** Nothing unless the pool has a perfect matching. */
export function pieceOf(pool) {
  const largest = completeTask(largestMatching(pool));
  return largest.oddComponents > 0 ? undefined : paddedForm(pool, largest);
}

/** Triangles that share corners, in a row. Any one name may stay out. */
export function necklace(triangles, random) {
  const sides = (at) => [
    [at, at + 1],
    [at + 1, at + 2],
    [at, at + 2],
  ];
  const ends = Array.from({ length: triangles }, (_, triangle) => sides(2 * triangle)).flat();
  return poolOf(
    2 * triangles + 1,
    ends.map((pair) => [...pair, random(2)]),
  );
}

/** Every step of a proof about a pool. Those inside a bipartite part are left out. */
export function stepsOf(proof) {
  if (!proof) return [];
  const { rule, of, parts, used, unused, bound, rest } = proof;
  const inner = rule === "bipartite" ? [] : (of ?? parts ?? [used, unused, bound, rest]);
  return [proof, ...inner.flatMap(stepsOf)];
}
