/** Where a search's time goes. Nothing in the search depends on it. */
import type { Task } from "@exact-matching/core/internal/task";

export interface SearchStatistics {
  /** In the order in which they first ran. Their names may change between releases. */
  readonly parts: readonly PartStatistics[];
}

export interface PartStatistics {
  readonly part: string;
  /** Without those of the parts that it calls, so they add up. Loading HiGHS is in none. */
  readonly seconds: number;
  /** For a tree, its cases. */
  readonly calls: number;
  /** The calls that ended with a better solution. */
  readonly solutions: number;
}

type Tally = { -readonly [Key in keyof PartStatistics]: PartStatistics[Key] };

export class Meter {
  private readonly tallies: Map<string, Tally> = new Map();
  private readonly onStatistics: ((statistics: SearchStatistics) => void) | undefined;
  private running: Tally | undefined;
  private since: number = 0;

  /** Without a listener it measures nothing. */
  constructor(onStatistics?: (statistics: SearchStatistics) => void) {
    this.onStatistics = onStatistics;
  }

  /** The task, charged to a part. That is credited with a solution if the cost of `best` falls. */
  charge<T>(part: string, task: Task<T>, best?: { readonly cost: number }): Task<T> {
    return this.onStatistics ? this.measured(part, task, best) : task;
  }

  report(): void {
    this.onStatistics?.({ parts: [...this.tallies.values()] });
  }

  private *measured<T>(part: string, task: Task<T>, best?: { readonly cost: number }): Task<T> {
    const tally = this.tallies.get(part) ?? { part, seconds: 0, calls: 0, solutions: 0 };
    this.tallies.set(part, tally);
    tally.calls++;
    let hasFound = false;
    for (;;) {
      const [caller, before] = [this.switchTo(tally), best?.cost];
      const step = task.next();
      this.switchTo(caller);
      hasFound ||= best?.cost !== before;
      if (step.done) {
        tally.solutions += +hasFound;
        return step.value;
      }
      yield step.value;
    }
  }

  /** Returns the part that was running. */
  private switchTo(tally: Tally | undefined): Tally | undefined {
    const [earlier, now] = [this.running, performance.now()];
    if (earlier) earlier.seconds += (now - this.since) / 1000;
    [this.running, this.since] = [tally, now];
    return earlier;
  }
}
