/** Steps between two points at which a task may be stopped. */
const STRIDE = 2 ** 14;

/**
 * The work that a run has done, in steps of about one arc scanned. Nothing is decided by a clock,
 * so every machine stops at the same point and gives the same answer.
 */
export class Work {
  private steps: number = 0;
  private nextPause: number = STRIDE;

  get spent(): number {
    return this.steps;
  }

  charge(steps: number): void {
    this.steps += steps;
  }

  /** Whether enough has been done since the last true answer for a task to yield. */
  due(): boolean {
    if (this.steps < this.nextPause) return false;
    this.nextPause = this.steps + STRIDE;
    return true;
  }
}
