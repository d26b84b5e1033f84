/** The values of k at which it is worth asking about a graph with the given red counts. */
import { type Random, shuffle } from "@exact-matching/core/internal/task";

/** The counts between the fewest and the most that no matching has. */
export function gaps(counts: readonly number[]): number[] {
  return counts.slice(1).flatMap((count, index) => range(counts[index] + 1, count - 1));
}

/** Zero, both ends with their neighbours, far above, and `samples` limits across the range. */
export function endsAndSamples(counts: readonly number[], samples: number): number[] {
  const fewest = counts[0] ?? 0;
  const most = counts.at(-1) ?? 0;
  const ends = [0, fewest - 1, fewest, fewest + 1, most - 1, most, most + 1, 2 * most + 10];
  return distinct([...ends, ...spread(range(fewest, most), samples)]).filter((k) => k >= 0);
}

/** At most `count` of the values, evenly spaced. */
export function spread(values: readonly number[], count: number): number[] {
  const parts = Math.min(count, values.length);
  return range(0, parts - 1).map(
    (part) => values[Math.floor(((part + 0.5) * values.length) / parts)],
  );
}

/** At most `count` of the items, drawn at random, in their order. */
export function drawn<Item>(items: readonly Item[], count: number, random: Random): Item[] {
  const places = new Set(shuffle(range(0, items.length - 1), random).slice(0, count));
  return items.filter((_, at) => places.has(at));
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
}

export function distinct(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
