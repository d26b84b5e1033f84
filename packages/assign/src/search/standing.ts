import type { Refutation } from "@exact-matching/core";
import type { Incumbent } from "./incumbent.ts";

/** No solution costs less than `least`. If that is infinite there is none, and no goal is cited. */
export interface Proved {
  readonly least: number;
  readonly refutation: Refutation;
}

/** A bound below this may have lost digits, and says nothing anyway. */
const LOWEST = -(2 ** 52);

/** What the searches for one goal have found and proved between them. */
export class Standing {
  readonly incumbent: Incumbent;
  proved: Proved | undefined;

  constructor(incumbent: Incumbent) {
    this.incumbent = incumbent;
  }

  get least(): number {
    return this.proved?.least ?? -Infinity;
  }

  get isDone(): boolean {
    return this.least === Infinity || this.least > this.incumbent.cutoff();
  }

  /** Keeps a bound if it is the best so far. */
  prove(least: number, refutation: () => Refutation): void {
    if (least > Math.max(this.least, LOWEST)) this.proved = { least, refutation: refutation() };
  }
}
