/** The solutions met so far that no other beats in both costs. One search finds many for the next. */

export interface Found {
  /** The cost that is minimised, and the one that is capped. */
  readonly free: number;
  readonly capped: number;
  readonly pairs: Int32Array;
}

export class Archive {
  /** Ascending in `capped`, and so descending in `free`. */
  private readonly found: Found[] = [];

  add(solution: Found): void {
    const { found } = this;
    const end = this.countWithin(solution.capped);
    if (end > 0 && found[end - 1].free <= solution.free) return;
    const first = this.countWithin(solution.capped - 1);
    let last = first;
    while (last < found.length && found[last].free >= solution.free) last++;
    found.splice(first, last - first, solution);
  }

  /** The cheapest solution within a cap. Those beyond it are forgotten, since caps only fall. */
  bestWithin(cap: number): Found | undefined {
    this.found.length = this.countWithin(cap);
    return this.found.at(-1);
  }

  private countWithin(cap: number): number {
    return this.found.findLastIndex(({ capped }) => capped <= cap) + 1;
  }
}
