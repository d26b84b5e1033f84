/** Long loops as tasks. Short ones never yield, so a small problem is built whatever the time limit. */
import type { Task } from "@exact-matching/core/internal/task";

/** The pairs between two chances to stop. */
const STEP = 2 ** 17;

/** Works through `count` pairs, each of which costs `weight` times what is usual. */
export function* inSteps(
  count: number,
  phase: string | undefined,
  work: (from: number, to: number) => void,
  weight: number = 1,
): Task<void> {
  const step = Math.ceil(STEP / weight);
  for (let from = 0; from < count; from += step) {
    if (from > 0) yield phase && progress(phase, from, count);
    work(from, Math.min(from + step, count));
  }
}

/** Each item costs as much as `weight` pairs do. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  phase: string,
  weight: number,
  work: (item: Item, at: number) => Result,
): Task<Result[]> {
  const results: Result[] = [];
  for (const [at, item] of items.entries()) {
    if (isDue(at, weight)) yield progress(phase, at, items.length);
    results.push(work(item, at));
  }
  return results;
}

/** Whether a chance to stop comes before the item at this position. */
export function isDue(at: number, weight: number): boolean {
  return at > 0 && at % Math.ceil(STEP / weight) === 0;
}

export function progress(phase: string, done: number, count: number): string {
  return `${phase}, ${Math.floor((100 * done) / count)}%`;
}
