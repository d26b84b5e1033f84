/** Work is counted in arcs scanned and never by the clock, so every machine stops at one point. */
import type { Task } from "@exact-matching/core/internal/task";
import type { Network } from "@exact-matching/matching/internal/network";

/** Arcs between two points at which a task may be stopped. */
const STRIDE = 2 ** 14;

/** About how many scans of the arcs it takes to set a peeling up. */
const SET_UP = 8;

export class Effort {
  spent: number = 0;
  private next: number = STRIDE;

  /** Charges for a peeling in advance, so that a caller who cannot afford it stops here. */
  *beginPeeling(network: Network, phase: string): Task<void> {
    this.spent += SET_UP * network.head.length;
    yield phase;
  }

  /** Whether enough has been done since the last true answer for a task to yield. */
  due(): boolean {
    if (this.spent < this.next) return false;
    this.next = this.spent + STRIDE;
    return true;
  }
}
