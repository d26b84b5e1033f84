/** What is known of each red count. A count stays undecided until something settles it. */
import { ArgumentError, type Counts, type PoolCounts, type Run } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";

export const RULED_OUT = 0;
export const UNDECIDED = 1;
export const REACHABLE = 2;
export type State = typeof RULED_OUT | typeof UNDECIDED | typeof REACHABLE;

/** The state of each count from 0 to the most pairs that a matching can have. */
export type CountStates = Readonly<Uint8Array>;

/** Knowledge from one source. Without `possible`, it rules nothing out. */
export interface Knowledge {
  readonly reachable: readonly Run[];
  readonly possible?: readonly Run[];
}

/** What the sources say together. Throws if one reaches a count that another rules out. */
export function countStates(
  call: string,
  mostPairs: number,
  sources: readonly Knowledge[],
): CountStates {
  const states = new Uint8Array(mostPairs + 1).fill(UNDECIDED);
  for (const { possible } of sources) {
    if (!possible) continue;
    const kept = new Uint8Array(states.length);
    for (const { from, to, step } of possible) {
      for (let count = from; count <= to && count < kept.length; count += step) kept[count] = 1;
    }
    for (let count = 0; count < kept.length; count++) if (!kept[count]) states[count] = RULED_OUT;
  }
  for (const { from, to, step } of sources.flatMap(({ reachable }) => reachable)) {
    for (let count = from; count <= to; count += step) {
      if (stateAt(states, count) === RULED_OUT) {
        throw new ArgumentError(
          `${call}: the red count ${count} is both reached and ruled out; the options do not all belong to one graph`,
        );
      }
      states[count] = REACHABLE;
    }
  }
  return states;
}

export function knowledgeOf(call: string, counts: Counts | PoolCounts): Knowledge {
  if (![1, 2].includes(counts?.version) || !isRuns(counts.counts) || !isRuns(counts.undecided)) {
    throw new ArgumentError(`${call}: expected what counts() returns, not ${quote(counts)}`);
  }
  return { reachable: counts.counts, possible: [...counts.counts, ...counts.undecided] };
}

function isRuns(runs: readonly Run[]): boolean {
  return (
    Array.isArray(runs) &&
    runs.every((run) => [run?.from, run?.to, run?.step].every(Number.isSafeInteger)) &&
    runs.every(({ from, to, step }) => from >= 0 && to >= from && step >= 1)
  );
}

export function stateAt(states: CountStates, count: number): State {
  return (states[count] ?? RULED_OUT) as State;
}

/** The least and the greatest count that is not ruled out. */
export function rangeOf(states: CountStates): { from: number; to: number } | undefined {
  const from = states.findIndex((state) => state !== RULED_OUT);
  const to = states.findLastIndex((state) => state !== RULED_OUT);
  return from < 0 ? undefined : { from, to };
}
