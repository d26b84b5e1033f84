import type { Refutation } from "@exact-matching/core";
import type { ProofWriter } from "../model/proof-writer.ts";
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

  /** Whether a bound would be the best so far. */
  isNews(least: number): boolean {
    return least > Math.max(this.least, LOWEST);
  }

  /** Keeps a bound if it is news, unless the checker would refuse its closed proof. */
  prove(least: number, proof: ProofWriter): void {
    if (this.isNews(least) && !proof.isTooLarge)
      this.proved = { least, refutation: proof.refutation() };
  }
}
