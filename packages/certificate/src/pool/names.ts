/** Turns the names in a result into the pool's own vertex numbers. */
import type { Pool } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";

const COLORS = ["blue", "red"] as const;

/** Reads one name after another, and rejects one that it has read before. */
export type NameReader = (name: Field) => number;

/** A source of readers, which share one table of the pool's names. */
export function nameReaders({ names }: Pool): () => NameReader {
  const numbers = new Map<string, number>();
  for (const name of names) numbers.set(name, numbers.size);
  return () => {
    const seen = new Uint8Array(names.length);
    return (name) => {
      const vertex = numbers.get(name.text());
      if (vertex === undefined) throw name.fault(`the pool has no name ${quote(name.value)}`);
      if (seen[vertex]++) throw name.fault(`the name ${quote(name.value)} occurs twice`);
      return vertex;
    };
  };
}

/** Checks that the listed pairs are edges of the pool and share no vertex. */
export function readMatching(
  pool: Pool,
  list: Field,
  read: NameReader,
): { readonly pairs: number; readonly red: number } {
  const pairAt = new Int32Array(pool.vertexCount).fill(-1);
  const colors: number[] = [];
  for (const pair of list.items()) {
    pairAt[read(pair.get("left"))] = colors.length;
    pairAt[read(pair.get("right"))] = colors.length;
    colors.push(COLORS.indexOf(pair.get("color").oneOf(COLORS)));
  }
  const found = new Uint8Array(colors.length);
  for (let edge = 0; edge < pool.edgeCount; edge++) {
    const pair = pairAt[pool.left[edge]];
    if (pair < 0 || pair !== pairAt[pool.right[edge]]) continue;
    if (colors[pair] === pool.red[edge]) found[pair] = 1;
  }
  const missing = found.indexOf(0);
  if (missing >= 0) {
    const pair = list.at(missing);
    const ends = `${quote(pair.get("left").value)} and ${quote(pair.get("right").value)}`;
    throw pair.fault(`the pool has no ${COLORS[colors[missing]]} edge between ${ends}`);
  }
  return { pairs: colors.length, red: colors.reduce((sum, color) => sum + color, 0) };
}
